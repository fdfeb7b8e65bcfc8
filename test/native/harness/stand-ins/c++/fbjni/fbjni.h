// As much of fbjni as a library's JNI_OnLoad uses.
#pragma once

#include <functional>
#include <jni.h>

namespace facebook::jni {

jint initialize(JavaVM*, std::function<void()>&&) noexcept;

} // namespace facebook::jni
