package frameplugin

import android.graphics.Rect
import android.media.Image
import androidx.camera.core.ImageInfo
import androidx.camera.core.ImageProxy
import java.nio.ByteBuffer

/** Like an image of an `ImageReader`, it throws at any use once it is closed. */
internal class DesktopImage(
  private val format: Int,
  private val width: Int,
  private val height: Int,
  private val timestamp: Long,
  private val dataSpace: Int,
) : Image() {
  private val planes = mutableListOf<DesktopPlane>()

  init {
    mIsImageValid = true
  }

  fun addPlane(buffer: ByteBuffer, rowStride: Int, pixelStride: Int) {
    planes += DesktopPlane(buffer, rowStride, pixelStride)
  }

  private fun <T> whileOpen(value: T): T {
    throwISEIfImageIsInvalid()
    return value
  }

  override fun getFormat() = whileOpen(format)
  override fun getWidth() = whileOpen(width)
  override fun getHeight() = whileOpen(height)
  override fun getTimestamp() = whileOpen(timestamp)
  override fun getDataSpace() = whileOpen(dataSpace)
  override fun getTransform() = whileOpen(0)
  override fun getScalingMode() = whileOpen(0)
  override fun getPlanes(): Array<Plane> = whileOpen(planes).toTypedArray()

  override fun close() {
    mIsImageValid = false
    planes.forEach { it.bytes = null }
  }

  private inner class DesktopPlane(var bytes: ByteBuffer?, private val rowStride: Int, private val pixelStride: Int) : Plane() {
    override fun getRowStride() = whileOpen(rowStride)
    override fun getPixelStride() = whileOpen(pixelStride)
    override fun getBuffer() = whileOpen(bytes)
  }
}

/** As in CameraX, the list of planes and the info outlive the image, and all else is asked of it. */
internal class DesktopImageProxy(private val image: Image, rotationDegrees: Int) : ImageProxy {
  private val planes = image.planes.map<Image.Plane, ImageProxy.PlaneProxy>(::PlaneProxy).toTypedArray()
  private val info = Info(image.timestamp, rotationDegrees)

  override fun close() = image.close()
  override fun getCropRect(): Rect = image.cropRect
  override fun setCropRect(rect: Rect?) = image.setCropRect(rect)
  override fun getFormat() = image.format
  override fun getWidth() = image.width
  override fun getHeight() = image.height
  override fun getPlanes() = planes
  override fun getImageInfo(): ImageInfo = info
  override fun getImage() = image

  private class PlaneProxy(private val plane: Image.Plane) : ImageProxy.PlaneProxy {
    override fun getRowStride() = plane.rowStride
    override fun getPixelStride() = plane.pixelStride
    override fun getBuffer(): ByteBuffer = plane.buffer
  }

  private class Info(private val timestamp: Long, private val rotationDegrees: Int) : ImageInfo {
    override fun getTimestamp() = timestamp
    override fun getRotationDegrees() = rotationDegrees
  }
}
