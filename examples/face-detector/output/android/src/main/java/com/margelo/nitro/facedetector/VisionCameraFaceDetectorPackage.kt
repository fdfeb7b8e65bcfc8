package com.margelo.nitro.facedetector

import com.facebook.react.BaseReactPackage
import com.facebook.react.bridge.NativeModule
import com.facebook.react.bridge.ReactApplicationContext
import com.facebook.react.module.model.ReactModuleInfoProvider

/** Autolinking finds the package by this class, and loading it registers the plugins with Nitro. */
class VisionCameraFaceDetectorPackage : BaseReactPackage() {
  override fun getModule(name: String, reactContext: ReactApplicationContext): NativeModule? = null

  override fun getReactModuleInfoProvider() = ReactModuleInfoProvider { emptyMap() }

  override fun createViewManagers(reactContext: ReactApplicationContext) = VisionCameraFaceDetectorViewManagers.create()

  companion object {
    init {
      VisionCameraFaceDetectorOnLoad.initializeNative()
    }
  }
}
