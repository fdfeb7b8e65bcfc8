// The types as the NDK has them. On macOS the JDK's `jlong` is no `int64_t`, which nitrogen's code takes it for.
#pragma once

#include <stdint.h>

#define JNIEXPORT __attribute__((visibility("default")))
#define JNIIMPORT
#define JNICALL

typedef int8_t jbyte;
typedef int32_t jint;
typedef int64_t jlong;
