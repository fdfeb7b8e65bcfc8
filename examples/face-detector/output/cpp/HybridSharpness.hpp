#pragma once

#include "HybridSharpnessSpec.hpp"

namespace margelo::nitro::facedetector {

/// Tells whether a frame is sharp enough to look for faces in.
class HybridSharpness final : public HybridSharpnessSpec {
public:
  HybridSharpness();

  double measure(const std::shared_ptr<margelo::nitro::camera::HybridFrameSpec>& frame) override;
};

} // namespace margelo::nitro::facedetector
