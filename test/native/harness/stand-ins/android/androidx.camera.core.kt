package androidx.camera.core

import java.nio.ByteBuffer

/** An interface in CameraX too: a test implements it over its own bytes. */
interface ImageProxy : AutoCloseable {
  val format: Int
  val width: Int
  val height: Int
  val planes: Array<PlaneProxy>
  val imageInfo: ImageInfo

  interface PlaneProxy {
    val buffer: ByteBuffer
    val pixelStride: Int
    val rowStride: Int
  }
}

interface ImageInfo {
  val rotationDegrees: Int
  val timestamp: Long
}
