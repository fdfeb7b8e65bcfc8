import AVFoundation
import NitroModules
import VisionCamera

/// Finds faces.
final class HybridFaceDetector: HybridFaceDetectorSpec {
  private let options: FaceDetectorOptions

  init(options: FaceDetectorOptions) throws {
    self.options = options
    super.init()
  }

  /// The narrowest face to report, as a fraction of the picture.
  var minSize: Double = 0

  func detect(frame: (any HybridFrameSpec)) throws -> [Face] {
    let image = try FrameImage(frame)
    _ = image  // Pass its `pixelBuffer` on, or read it with `withPixels`.
    throw RuntimeError("FaceDetector.detect() is not implemented")
  }
}
