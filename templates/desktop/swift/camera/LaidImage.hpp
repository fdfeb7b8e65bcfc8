// What JS has laid out, as Swift reads it.
#pragma once

#include "CameraOrientation.hpp"
#include "DepthPixelFormat.hpp"
#include "PixelFormat.hpp"

namespace frame_plugin {

struct LaidPlane {
  const void* _Nullable bytes;
  long width, height, bytesPerRow;
};

struct LaidImage {
  /// The second has bytes only in a YUV frame.
  LaidPlane first, second;
  margelo::nitro::camera::PixelFormat frameFormat;
  margelo::nitro::camera::DepthPixelFormat depthFormat;
  margelo::nitro::camera::CameraOrientation orientation;
  bool isMirrored;
  double timestamp;
};

} // namespace frame_plugin
