import AVFoundation
import UIKit

extension MediaSampleMetadata {
  init(_ laid: frame_plugin.LaidImage) {
    let timestamp = CMTime(seconds: laid.timestamp, preferredTimescale: 1_000_000_000)
    self.init(timestamp: timestamp, orientation: laid.orientation, isMirrored: laid.isMirrored)
  }
}

// MediaSampleMetadata.swift names these two, from parts of VisionCamera that need a camera. No plugin can reach them.

extension AVCaptureConnection {
  var orientation: CameraOrientation { fatalError("The desktop has no camera") }
}

extension CameraOrientation {
  func toUIImageOrientation(isMirrored: Bool) -> UIImage.Orientation { fatalError("The desktop has no camera") }
}
