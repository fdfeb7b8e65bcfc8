@_exported import CoreGraphics
@_exported import Darwin
@_exported import Foundation

public typealias CVImageBuffer = CVBuffer
public typealias CVPixelBuffer = CVImageBuffer
public typealias CVReturn = Int32

public var kCVReturnSuccess: CVReturn { 0 }

public struct CVPixelBufferLockFlags: OptionSet, Sendable {
  public let rawValue: UInt64
  public init(rawValue: UInt64) { self.rawValue = rawValue }
  public static var readOnly: Self { Self(rawValue: 1) }
}

/// Holds real bytes, and gives their address only while it is locked. Core Video's own has no members.
public final class CVBuffer {
  public struct StandInPlane {
    let width: Int, height: Int, bytesPerRow: Int
    let bytes: UnsafeMutableRawBufferPointer

    public init(width: Int, height: Int, bytesPerRow: Int, bytes: some Collection<UInt8>) {
      (self.width, self.height, self.bytesPerRow) = (width, height, bytesPerRow)
      self.bytes = .allocate(byteCount: bytes.count, alignment: 64)
      self.bytes.copyBytes(from: bytes)
    }
  }

  let format: OSType
  let planes: [StandInPlane]
  public internal(set) var standInLockCount = 0

  /// One plane makes a buffer that is not planar, as BGRA and depth are.
  public init(standInFormat: OSType, planes: [StandInPlane]) {
    (self.format, self.planes) = (standInFormat, planes)
  }

  deinit { planes.forEach { $0.bytes.deallocate() } }

  func plane(_ index: Int) -> StandInPlane? {
    planes.count > 1 && planes.indices.contains(index) ? planes[index] : nil
  }

  func address(of plane: StandInPlane?) -> UnsafeMutableRawPointer? {
    standInLockCount > 0 ? plane?.bytes.baseAddress : nil
  }
}

@discardableResult
public func CVPixelBufferLockBaseAddress(_ buffer: CVPixelBuffer, _ flags: CVPixelBufferLockFlags) -> CVReturn {
  buffer.standInLockCount += 1
  return kCVReturnSuccess
}

@discardableResult
public func CVPixelBufferUnlockBaseAddress(_ buffer: CVPixelBuffer, _ flags: CVPixelBufferLockFlags) -> CVReturn {
  precondition(buffer.standInLockCount > 0, "The pixel buffer is not locked")
  buffer.standInLockCount -= 1
  return kCVReturnSuccess
}

public func CVPixelBufferGetPixelFormatType(_ buffer: CVPixelBuffer) -> OSType { buffer.format }
public func CVPixelBufferGetWidth(_ buffer: CVPixelBuffer) -> Int { buffer.planes[0].width }
public func CVPixelBufferGetHeight(_ buffer: CVPixelBuffer) -> Int { buffer.planes[0].height }
public func CVPixelBufferGetBytesPerRow(_ buffer: CVPixelBuffer) -> Int { buffer.planes[0].bytesPerRow }
public func CVPixelBufferGetDataSize(_ buffer: CVPixelBuffer) -> Int { buffer.planes.reduce(0) { $0 + $1.bytes.count } }
public func CVPixelBufferIsPlanar(_ buffer: CVPixelBuffer) -> Bool { buffer.planes.count > 1 }

public func CVPixelBufferGetPlaneCount(_ buffer: CVPixelBuffer) -> Int {
  CVPixelBufferIsPlanar(buffer) ? buffer.planes.count : 0
}

public func CVPixelBufferGetBaseAddress(_ buffer: CVPixelBuffer) -> UnsafeMutableRawPointer? {
  // Of a planar buffer, Core Video gives a table of planes, which is never what pixel code wants.
  CVPixelBufferIsPlanar(buffer) ? nil : buffer.address(of: buffer.planes[0])
}

public func CVPixelBufferGetBaseAddressOfPlane(_ buffer: CVPixelBuffer, _ index: Int) -> UnsafeMutableRawPointer? {
  buffer.address(of: buffer.plane(index))
}

public func CVPixelBufferGetWidthOfPlane(_ buffer: CVPixelBuffer, _ index: Int) -> Int {
  buffer.plane(index)?.width ?? 0
}

public func CVPixelBufferGetHeightOfPlane(_ buffer: CVPixelBuffer, _ index: Int) -> Int {
  buffer.plane(index)?.height ?? 0
}

public func CVPixelBufferGetBytesPerRowOfPlane(_ buffer: CVPixelBuffer, _ index: Int) -> Int {
  buffer.plane(index)?.bytesPerRow ?? 0
}
