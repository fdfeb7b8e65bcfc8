@_exported import CoreVideo

public struct CMTime {}

public final class CMSampleBuffer {
  public let imageBuffer: CVImageBuffer?

  public init(standInImageBuffer: CVImageBuffer?) { imageBuffer = standInImageBuffer }
}

public func CMSampleBufferGetImageBuffer(_ buffer: CMSampleBuffer) -> CVImageBuffer? { buffer.imageBuffer }
