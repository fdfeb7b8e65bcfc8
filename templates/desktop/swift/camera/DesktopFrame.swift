import AVFoundation
import NitroModules

@_cdecl("framePluginMakeFrame")
public func makeDesktopFrame(_ laid: UnsafeRawPointer) -> UnsafeMutableRawPointer {
  return try! DesktopFrame(laid.load(as: frame_plugin.LaidImage.self)).getCxxWrapper().toUnsafe()
}

/// A camera's frame in all that a plugin can see: a sample buffer that `dispose()` invalidates.
final class DesktopFrame: HybridFrameSpec, NativeFrame {
  private(set) var sampleBuffer: CMSampleBuffer?
  let metadata: MediaSampleMetadata
  private let format: PixelFormat
  private let pixels: DesktopPixels

  init(_ laid: frame_plugin.LaidImage) throws {
    let buffer = try makePixelBuffer(laid)
    metadata = MediaSampleMetadata(laid)
    let timing = CMSampleTimingInfo(duration: .invalid, presentationTimeStamp: metadata.timestamp, decodeTimeStamp: .invalid)
    sampleBuffer = try CMSampleBuffer(
      imageBuffer: buffer, formatDescription: CMFormatDescription(imageBuffer: buffer), sampleTiming: timing)
    format = laid.frameFormat
    pixels = DesktopPixels(buffer)
    super.init()
  }

  var timestamp: Double { metadata.timestamp.seconds }
  var orientation: CameraOrientation { metadata.orientation }
  var isMirrored: Bool { metadata.isMirrored }
  var isValid: Bool { sampleBuffer != nil }
  var width: Double { pixels.measure(CVPixelBufferGetWidth) }
  var height: Double { pixels.measure(CVPixelBufferGetHeight) }
  var bytesPerRow: Double { pixels.measure(CVPixelBufferGetBytesPerRow) }
  var pixelFormat: PixelFormat { isValid ? format : .unknown }
  var isPlanar: Bool { pixels.measure(CVPixelBufferGetPlaneCount) > 0 }
  var hasPixelBuffer: Bool { isValid }
  var hasNativeBuffer: Bool { false }
  var cameraIntrinsicMatrix: [Double]? { nil }

  func dispose() {
    try? sampleBuffer?.invalidate()
    sampleBuffer = nil
    pixels.release()
  }

  func getPlanes() throws -> [any HybridFramePlaneSpec] {
    return (0..<CVPixelBufferGetPlaneCount(try pixels.locked())).map { DesktopPlane(pixels, index: $0) }
  }

  func getPixelBuffer() throws -> ArrayBuffer {
    guard isPlanar else { return try pixels.bytes() }
    let planes = try getPlanes().map { try $0.getPixelBuffer().toData(copyIfNeeded: true) }
    return try ArrayBuffer.copy(data: planes.reduce(Data(), +))
  }

  func getNativeBuffer() throws -> NativeBuffer { throw lacks("native buffer") }
  func convertCameraPointToFramePoint(cameraPoint: Point) throws -> Point { throw lacks("camera coordinates") }
  func convertFramePointToCameraPoint(framePoint: Point) throws -> Point { throw lacks("camera coordinates") }
}

private final class DesktopPlane: HybridFramePlaneSpec {
  private let pixels: DesktopPixels
  private let index: Int

  init(_ pixels: DesktopPixels, index: Int) {
    (self.pixels, self.index) = (pixels, index)
    super.init()
  }

  var width: Double { pixels.measure { CVPixelBufferGetWidthOfPlane($0, index) } }
  var height: Double { pixels.measure { CVPixelBufferGetHeightOfPlane($0, index) } }
  var bytesPerRow: Double { pixels.measure { CVPixelBufferGetBytesPerRowOfPlane($0, index) } }
  var isValid: Bool { width > 0 }

  func getPixelBuffer() throws -> ArrayBuffer { try pixels.bytes(ofPlane: index) }
}

private func makePixelBuffer(_ laid: frame_plugin.LaidImage) throws -> CVPixelBuffer {
  let (width, height) = (laid.first.width, laid.first.height)
  var buffer: CVPixelBuffer?
  if laid.frameFormat == .rgbBgra8Bit {
    _ = CVPixelBufferCreateWithBytes(
      nil, width, height, kCVPixelFormatType_32BGRA, copyOf(laid.first), laid.first.bytesPerRow,
      { _, bytes in bytes?.deallocate() }, nil, nil, &buffer)
  } else {
    let format =
      laid.frameFormat == .yuv4208BitFull
      ? kCVPixelFormatType_420YpCbCr8BiPlanarFullRange : kCVPixelFormatType_420YpCbCr8BiPlanarVideoRange
    let planes = [laid.first, laid.second]
    var addresses: [UnsafeMutableRawPointer?] = planes.map(copyOf)
    var widths = planes.map(\.width)
    var heights = planes.map(\.height)
    var strides = planes.map(\.bytesPerRow)
    _ = CVPixelBufferCreateWithPlanarBytes(
      nil, width, height, format, nil, 0, planes.count, &addresses, &widths, &heights, &strides,
      { _, _, _, count, addresses in (0..<count).forEach { addresses?[$0]?.deallocate() } }, nil, nil, &buffer)
  }
  guard let buffer else { throw RuntimeError("Core Video cannot make a buffer of \(width) by \(height).") }
  return buffer
}

private func copyOf(_ plane: frame_plugin.LaidPlane) -> UnsafeMutableRawPointer {
  let size = plane.bytesPerRow * plane.height
  let copy = UnsafeMutableRawPointer.allocate(byteCount: size, alignment: 64)
  copy.copyMemory(from: plane.bytes!, byteCount: size)
  return copy
}
