public final class AVDepthData: NSObject {
  public let depthDataMap: CVPixelBuffer
  public var depthDataType: OSType { CVPixelBufferGetPixelFormatType(depthDataMap) }

  public init(standInMap: CVPixelBuffer) { depthDataMap = standInMap }

  public convenience init(fromDictionaryRepresentation info: [AnyHashable: Any]) throws {
    guard let bytes = info[kCGImageAuxiliaryDataInfoData] as? Data,
      let description = info[kCGImageAuxiliaryDataInfoDataDescription] as? [String: Int],
      let width = description["Width"], let height = description["Height"],
      let bytesPerRow = description["BytesPerRow"], let format = description["PixelFormat"]
    else { throw CocoaError(.coderValueNotFound) }
    let plane = CVBuffer.StandInPlane(width: width, height: height, bytesPerRow: bytesPerRow, bytes: bytes)
    self.init(standInMap: CVPixelBuffer(standInFormat: OSType(format), planes: [plane]))
  }

  public func converting(toDepthDataType type: OSType) -> Self {
    let (width, height) = (CVPixelBufferGetWidth(depthDataMap), CVPixelBufferGetHeight(depthDataMap))
    CVPixelBufferLockBaseAddress(depthDataMap, .readOnly)
    defer { CVPixelBufferUnlockBaseAddress(depthDataMap, .readOnly) }
    let padding = [UInt8](repeating: 0xFF, count: 8)
    var bytes: [UInt8] = []
    for y in 0..<height {
      let row = CVPixelBufferGetBaseAddress(depthDataMap)! + y * CVPixelBufferGetBytesPerRow(depthDataMap)
      for x in 0..<width {
        let stored = depthDataType.isHalf
          ? Float(row.loadUnaligned(fromByteOffset: x * 2, as: Float16.self))
          : row.loadUnaligned(fromByteOffset: x * 4, as: Float.self)
        let value = depthDataType.isDisparity == type.isDisparity ? stored : 1 / stored
        bytes += type.isHalf ? bytesOf(Float16(value)) : bytesOf(value)
      }
      bytes += padding
    }
    let plane = CVBuffer.StandInPlane(width: width, height: height, bytesPerRow: bytes.count / height, bytes: bytes)
    return Self(standInMap: CVPixelBuffer(standInFormat: type, planes: [plane]))
  }
}

private func bytesOf<Value>(_ value: Value) -> [UInt8] { withUnsafeBytes(of: value) { Array($0) } }

extension OSType {
  fileprivate var isHalf: Bool {
    self == kCVPixelFormatType_DepthFloat16 || self == kCVPixelFormatType_DisparityFloat16
  }

  fileprivate var isDisparity: Bool {
    self == kCVPixelFormatType_DisparityFloat16 || self == kCVPixelFormatType_DisparityFloat32
  }
}
