#include "HybridSharpness.hpp"

#include "VisionCameraFaceDetectorFrames.hpp"
#include <stdexcept>

namespace margelo::nitro::facedetector {

HybridSharpness::HybridSharpness() : HybridObject(TAG) {}

double HybridSharpness::measure(const std::shared_ptr<margelo::nitro::camera::HybridFrameSpec>& frame) {
  // Read it with `pixels()`.
  const FrameImage image(frame);
  throw std::runtime_error("Sharpness.measure() is not implemented");
}

} // namespace margelo::nitro::facedetector
