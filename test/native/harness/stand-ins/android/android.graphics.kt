package android.graphics

object ImageFormat {
  const val UNKNOWN = 0
  const val PRIVATE = 0x22
  const val YUV_420_888 = 0x23
  const val YUV_422_888 = 0x27
  const val YUV_444_888 = 0x28
  const val FLEX_RGB_888 = 0x29
  const val FLEX_RGBA_8888 = 0x2A
  const val YCBCR_P010 = 0x36
  const val JPEG = 0x100
  const val DEPTH_POINT_CLOUD = 0x101
  const val DEPTH16 = 0x44363159
}

object PixelFormat {
  const val RGBA_8888 = 1
  const val RGBX_8888 = 2
  const val RGB_888 = 3
}
