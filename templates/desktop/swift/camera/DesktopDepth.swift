import AVFoundation
import ImageIO
import NitroModules

@_cdecl("framePluginMakeDepth")
public func makeDesktopDepth(_ laid: UnsafeRawPointer) -> UnsafeMutableRawPointer {
  return try! DesktopDepth(laid.load(as: frame_plugin.LaidImage.self)).getCxxWrapper().toUnsafe()
}

final class DesktopDepth: HybridDepthSpec, NativeDepth {
  private(set) var depthData: AVDepthData?
  let metadata: MediaSampleMetadata
  private let format: DepthPixelFormat
  private let pixels: DesktopPixels

  init(_ laid: frame_plugin.LaidImage) throws {
    let map = laid.first
    let description = [
      "Width": map.width, "Height": map.height, "BytesPerRow": map.bytesPerRow, "PixelFormat": Int(typeOf(laid.depthFormat)),
    ]
    let data = try AVDepthData(fromDictionaryRepresentation: [
      kCGImageAuxiliaryDataInfoData: Data(bytes: map.bytes!, count: map.bytesPerRow * map.height),
      kCGImageAuxiliaryDataInfoDataDescription: description,
    ])
    depthData = data
    metadata = MediaSampleMetadata(laid)
    format = laid.depthFormat
    pixels = DesktopPixels(data.depthDataMap)
    super.init()
  }

  var timestamp: Double { metadata.timestamp.seconds }
  var orientation: CameraOrientation { metadata.orientation }
  var isMirrored: Bool { metadata.isMirrored }
  var isValid: Bool { depthData != nil }
  var width: Double { pixels.measure(CVPixelBufferGetWidth) }
  var height: Double { pixels.measure(CVPixelBufferGetHeight) }
  var bytesPerRow: Double { pixels.measure(CVPixelBufferGetBytesPerRow) }
  var pixelFormat: DepthPixelFormat { isValid ? format : .unknown }
  var isDepthDataFiltered: Bool { false }
  var depthDataAccuracy: DepthDataAccuracy { .absolute }
  var depthDataQuality: DepthDataQuality { .unknown }
  var availableDepthPixelFormats: [DepthPixelFormat] { [] }
  var cameraCalibrationData: (any HybridCameraCalibrationDataSpec)? { nil }

  func dispose() {
    depthData = nil
    pixels.release()
  }

  func getDepthData() throws -> ArrayBuffer { try pixels.bytes() }
  func getNativeBuffer() throws -> NativeBuffer { throw lacks("native buffer") }
  func rotate(orientation: CameraOrientation, isMirrored: Bool) throws -> any HybridDepthSpec { throw lacks("conversions") }
  func rotateAsync(orientation: CameraOrientation, isMirrored: Bool) throws -> Promise<any HybridDepthSpec> {
    throw lacks("conversions")
  }
  func convert(pixelFormat: DepthPixelFormat) throws -> any HybridDepthSpec { throw lacks("conversions") }
  func convertAsync(pixelFormat: DepthPixelFormat) throws -> Promise<any HybridDepthSpec> { throw lacks("conversions") }
  func toFrame() throws -> any HybridFrameSpec { throw lacks("conversions") }
  func toFrameAsync() throws -> Promise<any HybridFrameSpec> { throw lacks("conversions") }
  func convertCameraPointToDepthPoint(cameraPoint: Point) throws -> Point { throw lacks("camera coordinates") }
  func convertDepthPointToCameraPoint(depthPoint: Point) throws -> Point { throw lacks("camera coordinates") }
}

private func typeOf(_ format: DepthPixelFormat) -> OSType {
  switch format {
  case .depth32Bit: return kCVPixelFormatType_DepthFloat32
  case .disparity16Bit: return kCVPixelFormatType_DisparityFloat16
  case .disparity32Bit: return kCVPixelFormatType_DisparityFloat32
  default: return kCVPixelFormatType_DepthFloat16
  }
}
