package frameplugin

import android.graphics.Rect
import android.hardware.HardwareBuffer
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
  override fun getHardwareBuffer(): HardwareBuffer? = whileOpen(null)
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

/** As in CameraX 1.7, the format, the size, the planes and the info are copied, and so outlive the image. */
internal class DesktopImageProxy(private val image: Image, rotationDegrees: Int) : ImageProxy {
  private val format = image.format
  private val width = image.width
  private val height = image.height
  private val planes = image.planes.map<Image.Plane, ImageProxy.PlaneProxy>(::PlaneProxy).toTypedArray()
  private val info = Info(image.timestamp, rotationDegrees)

  override fun close() = image.close()
  override fun getCropRect(): Rect = image.cropRect
  override fun setCropRect(rect: Rect?) = image.setCropRect(rect)
  override fun getFormat() = format
  override fun getWidth() = width
  override fun getHeight() = height
  override fun getPlanes() = planes
  override fun getImageInfo(): ImageInfo = info
  override fun getImage() = image
  override fun getHardwareBuffer() = image.hardwareBuffer

  private class PlaneProxy(plane: Image.Plane) : ImageProxy.PlaneProxy {
    private val rowStride = plane.rowStride
    private val pixelStride = plane.pixelStride
    private val buffer: ByteBuffer = plane.buffer

    override fun getRowStride() = rowStride
    override fun getPixelStride() = pixelStride
    override fun getBuffer() = buffer
  }

  private class Info(private val timestamp: Long, private val rotationDegrees: Int) : ImageInfo {
    override fun getTimestamp() = timestamp
    override fun getRotationDegrees() = rotationDegrees
  }
}
