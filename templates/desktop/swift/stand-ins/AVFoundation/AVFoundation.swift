@_exported import CoreMedia
@_exported import ImageIO

open class AVCaptureOutput: NSObject {
  open func connection(with mediaType: AVMediaType) -> AVCaptureConnection? { nil }
}

open class AVCaptureConnection: NSObject {
  open var isVideoMirrored = false
}

public struct AVMediaType {
  public static let video = AVMediaType()
}
