// Frames whose bytes JS has laid out as a phone would.
#pragma once

#include "Fields.hpp"
#include <VisionCamera/HybridDepthSpec.hpp>
#include <VisionCamera/HybridFramePlaneSpec.hpp>
#include <VisionCamera/HybridFrameSpec.hpp>

namespace frame_plugin {

/// Each block is an allocation of its exact size, so that AddressSanitizer sees a read past it, or after `dispose()`.
struct Memory {
  std::vector<std::vector<uint8_t>> blocks;
  bool isAndroid = false;

  void requireValid() const {
    if (blocks.empty()) throw std::runtime_error("This Frame has already been disposed!");
  }

  static std::shared_ptr<ArrayBuffer> view(const std::shared_ptr<Memory>& memory, size_t block, size_t offset, size_t size) {
    memory->requireValid();
    return ArrayBuffer::wrap(memory->blocks.at(block).data() + offset, size, [memory] {});
  }
};

class DesktopPlane final : public camera::HybridFramePlaneSpec {
public:
  DesktopPlane(const Fields& fields, std::shared_ptr<Memory> memory)
      : HybridObject(TAG), memory_(std::move(memory)), width_(fields.get<double>("width")), height_(fields.get<double>("height")),
        bytesPerRow_(fields.get<double>("bytesPerRow")), block_(fields.get<int>("block")), offset_(fields.get<int>("offset")),
        size_(fields.get<int>("size")) {}

  double getWidth() override { return width_; }
  double getHeight() override { return height_; }
  double getBytesPerRow() override { return bytesPerRow_; }
  bool getIsValid() override { return !memory_->blocks.empty(); }
  std::shared_ptr<ArrayBuffer> getPixelBuffer() override { return Memory::view(memory_, block_, offset_, size_); }

private:
  std::shared_ptr<Memory> memory_;
  double width_, height_, bytesPerRow_;
  size_t block_, offset_, size_;
};

struct ImitatesPhone {
  std::shared_ptr<Memory> memory = std::make_shared<Memory>();
};

/// What a Frame and a Depth have in common.
template <typename Spec, typename Format>
class DesktopImage : public Spec, public ImitatesPhone {
public:
  explicit DesktopImage(const Fields& fields)
      : width_(fields.get<double>("width")), height_(fields.get<double>("height")), bytesPerRow_(fields.get<double>("bytesPerRow")),
        timestamp_(fields.get<double>("timestamp")), isMirrored_(fields.get<bool>("isMirrored")),
        orientation_(fields.get<camera::CameraOrientation>("orientation")), format_(fields.get<Format>("pixelFormat")) {
    memory->isAndroid = fields.get<bool>("isAndroid");
    for (const auto& block : fields.get<std::vector<std::shared_ptr<ArrayBuffer>>>("blocks")) {
      memory->blocks.emplace_back(block->data(), block->data() + block->size());
    }
  }

  bool getIsValid() override { return !memory->blocks.empty(); }
  double getWidth() override { return getIsValid() ? width_ : 0; }
  double getHeight() override { return getIsValid() ? height_ : 0; }
  double getBytesPerRow() override { return getIsValid() ? bytesPerRow_ : 0; }
  Format getPixelFormat() override { return getIsValid() ? format_ : Format::UNKNOWN; }
  double getTimestamp() override { return timestamp_; }
  bool getIsMirrored() override { return isMirrored_; }
  camera::CameraOrientation getOrientation() override { return orientation_; }
  camera::NativeBuffer getNativeBuffer() override { lacks("native buffer"); }
  void dispose() override { memory->blocks.clear(); }

protected:
  [[noreturn]] static void lacks(const std::string& what) { throw std::runtime_error("A desktop frame has no " + what); }

  std::shared_ptr<ArrayBuffer> firstBlock() {
    memory->requireValid();
    return Memory::view(memory, 0, 0, memory->blocks[0].size());
  }

private:
  double width_, height_, bytesPerRow_, timestamp_;
  bool isMirrored_;
  camera::CameraOrientation orientation_;
  Format format_;
};

class DesktopFrame final : public DesktopImage<camera::HybridFrameSpec, camera::PixelFormat> {
public:
  explicit DesktopFrame(const Fields& fields) : HybridObject(TAG), DesktopImage(fields) {
    for (const Fields& plane : fields.list("planes")) planes_.push_back(std::make_shared<DesktopPlane>(plane, memory));
  }

  bool getIsPlanar() override { return getIsValid() && planes_.size() > 1; }
  bool getHasPixelBuffer() override { return getIsValid(); }
  bool getHasNativeBuffer() override { return false; }
  std::optional<std::vector<double>> getCameraIntrinsicMatrix() override { return std::nullopt; }
  camera::Point convertCameraPointToFramePoint(const camera::Point&) override { lacks("camera coordinates"); }
  camera::Point convertFramePointToCameraPoint(const camera::Point&) override { lacks("camera coordinates"); }

  std::vector<std::shared_ptr<camera::HybridFramePlaneSpec>> getPlanes() override {
    memory->requireValid();
    return planes_;
  }

  std::shared_ptr<ArrayBuffer> getPixelBuffer() override {
    if (planes_.size() < 2) return firstBlock();
    std::vector<uint8_t> joined;
    for (const auto& plane : planes_) {
      const auto bytes = plane->getPixelBuffer();
      joined.insert(joined.end(), bytes->data(), bytes->data() + bytes->size());
    }
    return ArrayBuffer::move(std::move(joined));
  }

private:
  std::vector<std::shared_ptr<camera::HybridFramePlaneSpec>> planes_;
};

class DesktopDepth final : public DesktopImage<camera::HybridDepthSpec, camera::DepthPixelFormat> {
  using Depth = std::shared_ptr<camera::HybridDepthSpec>;
  using Frame = std::shared_ptr<camera::HybridFrameSpec>;

public:
  explicit DesktopDepth(const Fields& fields) : HybridObject(TAG), DesktopImage(fields) {}

  std::shared_ptr<ArrayBuffer> getDepthData() override { return firstBlock(); }
  bool getIsDepthDataFiltered() override { return false; }
  camera::DepthDataAccuracy getDepthDataAccuracy() override { return camera::DepthDataAccuracy::ABSOLUTE; }
  camera::DepthDataQuality getDepthDataQuality() override { return camera::DepthDataQuality::UNKNOWN; }
  std::vector<camera::DepthPixelFormat> getAvailableDepthPixelFormats() override { return {}; }
  std::optional<std::shared_ptr<camera::HybridCameraCalibrationDataSpec>> getCameraCalibrationData() override { return std::nullopt; }
  Depth rotate(camera::CameraOrientation, bool) override { lacks("conversions"); }
  std::shared_ptr<Promise<Depth>> rotateAsync(camera::CameraOrientation, bool) override { lacks("conversions"); }
  Depth convert(camera::DepthPixelFormat) override { lacks("conversions"); }
  std::shared_ptr<Promise<Depth>> convertAsync(camera::DepthPixelFormat) override { lacks("conversions"); }
  Frame toFrame() override { lacks("conversions"); }
  std::shared_ptr<Promise<Frame>> toFrameAsync() override { lacks("conversions"); }
  camera::Point convertCameraPointToDepthPoint(const camera::Point&) override { lacks("camera coordinates"); }
  camera::Point convertDepthPointToCameraPoint(const camera::Point&) override { lacks("camera coordinates"); }
};

} // namespace frame_plugin
