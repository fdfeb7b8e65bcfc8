#pragma once

#include <android/hardware_buffer.h>
#include <jni.h>
