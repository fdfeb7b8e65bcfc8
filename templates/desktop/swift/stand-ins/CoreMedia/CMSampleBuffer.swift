@_exported import CoreVideo

public struct CMSampleTimingInfo: Sendable {
  public var duration: CMTime
  public var presentationTimeStamp: CMTime
  public var decodeTimeStamp: CMTime

  public init(duration: CMTime, presentationTimeStamp: CMTime, decodeTimeStamp: CMTime) {
    (self.duration, self.presentationTimeStamp, self.decodeTimeStamp) = (duration, presentationTimeStamp, decodeTimeStamp)
  }
}

public final class CMFormatDescription {
  public init(imageBuffer: CVImageBuffer) throws {}
}

public final class CMSampleBuffer {
  public private(set) var imageBuffer: CVImageBuffer?
  public private(set) var isValid = true
  public let presentationTimeStamp: CMTime

  public init(imageBuffer: CVImageBuffer, formatDescription: CMFormatDescription, sampleTiming: CMSampleTimingInfo) throws {
    (self.imageBuffer, presentationTimeStamp) = (imageBuffer, sampleTiming.presentationTimeStamp)
  }

  public init(standInImageBuffer: CVImageBuffer?) {
    (imageBuffer, presentationTimeStamp) = (standInImageBuffer, .zero)
  }

  public func invalidate() throws { (imageBuffer, isValid) = (nil, false) }
}

public func CMSampleBufferGetImageBuffer(_ buffer: CMSampleBuffer) -> CVImageBuffer? { buffer.imageBuffer }
public func CMSampleBufferGetPresentationTimeStamp(_ buffer: CMSampleBuffer) -> CMTime { buffer.presentationTimeStamp }
public func CMSampleBufferIsValid(_ buffer: CMSampleBuffer) -> Bool { buffer.isValid }
