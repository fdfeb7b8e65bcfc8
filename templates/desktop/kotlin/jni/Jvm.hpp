// The process's one JVM, and this addon's classes in it.
#pragma once

#include <jni.h>
#include <string>
#include <vector>

namespace frame_plugin::jvm {

/// In the order in which `src/desktop/kotlin/build.ts` lists them.
struct Settings {
  explicit Settings(const std::vector<std::string>& list)
      : libjvm(list.at(0)), launcher(list.at(1)), crashLog(list.at(2)), addon(list.at(3)), library(list.at(4)), reactPackage(list.at(5)),
        classpath(list.begin() + 6, list.end()) {}

  std::string libjvm, launcher, crashLog, addon, library, reactPackage;
  std::vector<std::string> classpath;
};

/// Starts the JVM unless another addon has, and attaches this thread to it.
JavaVM* attach(const Settings& settings);

/// Needs fbjni to be initialised.
void openClasses(const Settings& settings);

/// Takes the place of `FindClass` in fbjni. On Node's thread, which no Java method has called, that would not look among this addon's classes.
jclass findClass(JNIEnv* env, const char* name);

} // namespace frame_plugin::jvm
