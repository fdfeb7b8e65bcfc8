// An iPhone: nitrogen's autolinking registers the classes, and frames are Swift objects.
#include "Phone.hpp"
#include "LaidImage.hpp"
#include "VisionCamera-Swift-Cxx-Umbrella.hpp"
#include <string_view>

/// The package's `+load`.
void framePluginAutolink();

/// Each gives a retained `_cxx` wrapper.
extern "C" void* framePluginMakeFrame(const void* laidImage) noexcept;
extern "C" void* framePluginMakeDepth(const void* laidImage) noexcept;

namespace frame_plugin::phone {

namespace {

LaidPlane planeOf(const Fields& size, const std::shared_ptr<ArrayBuffer>& bytes) {
  return {bytes->data(), size.get<int>("width"), size.get<int>("height"), size.get<int>("bytesPerRow")};
}

/// It points into the buffers of `laid`.
LaidImage imageOf(const Fields& laid) {
  const auto blocks = laid.get<std::vector<std::shared_ptr<ArrayBuffer>>>("blocks");
  LaidImage image{};
  image.first = planeOf(laid, blocks.at(0));
  if (blocks.size() > 1) image.second = planeOf(laid.list("planes").at(1), blocks[1]);
  image.orientation = laid.get<camera::CameraOrientation>("orientation");
  image.isMirrored = laid.get<bool>("isMirrored");
  image.timestamp = laid.get<double>("timestamp");
  return image;
}

} // namespace

void start(const std::vector<std::string>&) {
  framePluginAutolink();
}

std::shared_ptr<HybridObject> makeFrame(const Fields& laid) {
  if (laid.get<bool>("isAndroid")) return nullptr;
  LaidImage image = imageOf(laid);
  image.frameFormat = laid.get<camera::PixelFormat>("pixelFormat");
  return VisionCamera::HybridFrameSpec_cxx::fromUnsafe(framePluginMakeFrame(&image)).getCxxPart();
}

std::shared_ptr<HybridObject> makeDepth(const Fields& laid) {
  if (laid.get<bool>("isAndroid")) return nullptr;
  LaidImage image = imageOf(laid);
  image.depthFormat = laid.get<camera::DepthPixelFormat>("pixelFormat");
  return VisionCamera::HybridDepthSpec_cxx::fromUnsafe(framePluginMakeDepth(&image)).getCxxPart();
}

bool isBridged(const HybridObject& object) {
  // Nitrogen's classes for Swift have no common base, only a common end to their names.
  return std::string_view(typeid(object).name()).ends_with("SpecSwiftE");
}

bool isAndroid() {
  return false;
}

} // namespace frame_plugin::phone
