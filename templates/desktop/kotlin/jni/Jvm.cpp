#include <dlfcn.h>
#include <fbjni/fbjni.h>
#include <jni/Jvm.hpp>
#include <stdexcept>

namespace frame_plugin::jvm {

namespace {

namespace jni = facebook::jni;

struct JPackageLoader : jni::JavaClass<JPackageLoader> {
  static constexpr auto kJavaDescriptor = "Lframeplugin/PackageLoader;";
  using JavaBase::newInstance;
};

jobject packageLoader = nullptr;
jmethodID findInPackage = nullptr;

template <typename Function>
Function* functionOf(void* library, const char* name) {
  return reinterpret_cast<Function*>(dlsym(library, name));
}

JavaVM* create(void* libjvm, const Settings& settings) {
  std::vector<std::string> texts{
      "-Djava.class.path=" + settings.launcher,
      "-Djava.awt.headless=true",
      // As on Android, whatever the terminal's locale.
      "-Dfile.encoding=UTF-8",
      // From JDK 24 on, loading a library without this prints a warning.
      "--enable-native-access=ALL-UNNAMED",
      // Leaves Ctrl-C to Node.
      "-Xrs",
      // The JVM puts a guard this far down the stack of Node's thread, where V8 must not meet it.
      "-Xss8m",
      "-XX:+UseSerialGC",
      "-XX:-UsePerfData",
      "-XX:+DisplayVMOutputToStderr",
      "-XX:-CreateCoredumpOnCrash",
      "-XX:ErrorFile=" + settings.crashLog,
  };
  std::vector<JavaVMOption> options;
  for (auto& text : texts) options.push_back({text.data(), nullptr});
  JavaVMInitArgs arguments{JNI_VERSION_1_8, static_cast<jint>(options.size()), options.data(), JNI_FALSE};
  JavaVM* vm = nullptr;
  void* env = nullptr;
  if (functionOf<decltype(JNI_CreateJavaVM)>(libjvm, "JNI_CreateJavaVM")(&vm, &env, &arguments) == JNI_OK) return vm;
  throw std::runtime_error("The JVM does not start. Check JAVA_HOME and JAVA_TOOL_OPTIONS.");
}

} // namespace

JavaVM* attach(const Settings& settings) {
  void* libjvm = dlopen(settings.libjvm.c_str(), RTLD_NOW | RTLD_GLOBAL);
  if (libjvm == nullptr) throw std::runtime_error(std::string("The JVM does not load: ") + dlerror());
  JavaVM* vm = nullptr;
  jsize count = 0;
  functionOf<decltype(JNI_GetCreatedJavaVMs)>(libjvm, "JNI_GetCreatedJavaVMs")(&vm, 1, &count);
  if (count == 0) return create(libjvm, settings);
  void* env = nullptr;
  vm->AttachCurrentThread(&env, nullptr);
  return vm;
}

void openClasses(const Settings& settings) {
  const auto loader = JPackageLoader::newInstance(jni::make_jstring(settings.addon), jni::make_jstring(settings.library));
  const auto add = JPackageLoader::javaClassStatic()->getMethod<void(jstring)>("add");
  for (const auto& entry : settings.classpath) add(loader, jni::make_jstring(entry).get());
  findInPackage = JPackageLoader::javaClassStatic()->getMethod<jclass(jstring)>("find").getId();
  packageLoader = jni::make_global(loader).release();
}

jclass findClass(JNIEnv* env, const char* name) {
  if (packageLoader == nullptr) return env->FindClass(name);
  const jstring text = env->NewStringUTF(name);
  const jobject found = env->CallObjectMethod(packageLoader, findInPackage, text);
  const bool hasFailed = env->ExceptionCheck();
  env->DeleteLocalRef(text);
  return hasFailed ? nullptr : static_cast<jclass>(found);
}

} // namespace frame_plugin::jvm
