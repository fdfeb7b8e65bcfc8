package com.margelo.nitro.facedetector

import androidx.annotation.Keep
import com.facebook.proguard.annotations.DoNotStrip
import com.margelo.nitro.camera.HybridFrameSpec

/** Finds faces. */
@Keep
@DoNotStrip
class HybridFaceDetector(private val options: FaceDetectorOptions) : HybridFaceDetectorSpec() {
  /** The narrowest face to report, as a fraction of the picture. */
  override var minSize: Double = 0.0

  override fun detect(frame: HybridFrameSpec): Array<Face> {
    // Pass its `proxy` on, or read it with `withPixels`.
    val image = FrameImage(frame)
    throw NotImplementedError("FaceDetector.detect() is not implemented")
  }
}
