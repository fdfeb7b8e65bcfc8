// The NDK's logging. Logcat is the standard error stream.
#pragma once

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

typedef enum android_LogPriority {
  ANDROID_LOG_UNKNOWN = 0,
  ANDROID_LOG_DEFAULT,
  ANDROID_LOG_VERBOSE,
  ANDROID_LOG_DEBUG,
  ANDROID_LOG_INFO,
  ANDROID_LOG_WARN,
  ANDROID_LOG_ERROR,
  ANDROID_LOG_FATAL,
  ANDROID_LOG_SILENT,
} android_LogPriority;

static inline int __android_log_write(int priority, const char* tag, const char* text) {
  const int isNitroChatter = priority < ANDROID_LOG_WARN && strncmp(tag, "Nitro.", strlen("Nitro.")) == 0;
  if (!isNitroChatter) fprintf(stderr, "%c/%s: %s\n", "??VDIWEFS"[priority], tag, text);
  return 1;
}

static inline int __android_log_vprint(int priority, const char* tag, const char* format, va_list values) {
  char text[1024];
  vsnprintf(text, sizeof text, format, values);
  return __android_log_write(priority, tag, text);
}

static inline int __android_log_print(int priority, const char* tag, const char* format, ...) {
  va_list values;
  va_start(values, format);
  const int result = __android_log_vprint(priority, tag, format, values);
  va_end(values);
  return result;
}
