package com.facebook.jni

class HybridData {
  fun resetNative() {}
}
