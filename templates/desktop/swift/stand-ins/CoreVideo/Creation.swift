public final class CFAllocator {}
public final class CFDictionary {}
public var kCFAllocatorDefault: CFAllocator? { nil }

public typealias CVPixelBufferReleaseBytesCallback = @convention(c) (UnsafeMutableRawPointer?, UnsafeRawPointer?) -> Void
public typealias CVPixelBufferReleasePlanarBytesCallback = @convention(c) (
  UnsafeMutableRawPointer?, UnsafeRawPointer?, Int, Int, UnsafeMutablePointer<UnsafeRawPointer?>?
) -> Void

// Both copy the bytes, and so are done with the caller's memory at once.

@discardableResult
public func CVPixelBufferCreateWithBytes(
  _ allocator: CFAllocator?, _ width: Int, _ height: Int, _ pixelFormatType: OSType,
  _ baseAddress: UnsafeMutableRawPointer, _ bytesPerRow: Int,
  _ releaseCallback: CVPixelBufferReleaseBytesCallback?, _ releaseRefCon: UnsafeMutableRawPointer?,
  _ pixelBufferAttributes: CFDictionary?, _ pixelBufferOut: UnsafeMutablePointer<CVPixelBuffer?>
) -> CVReturn {
  let plane = copiedPlane(baseAddress, width, height, bytesPerRow)
  pixelBufferOut.pointee = CVPixelBuffer(standInFormat: pixelFormatType, planes: [plane])
  releaseCallback?(releaseRefCon, baseAddress)
  return kCVReturnSuccess
}

@discardableResult
public func CVPixelBufferCreateWithPlanarBytes(
  _ allocator: CFAllocator?, _ width: Int, _ height: Int, _ pixelFormatType: OSType,
  _ dataPtr: UnsafeMutableRawPointer?, _ dataSize: Int, _ numberOfPlanes: Int,
  _ planeBaseAddress: UnsafeMutablePointer<UnsafeMutableRawPointer?>, _ planeWidth: UnsafeMutablePointer<Int>,
  _ planeHeight: UnsafeMutablePointer<Int>, _ planeBytesPerRow: UnsafeMutablePointer<Int>,
  _ releaseCallback: CVPixelBufferReleasePlanarBytesCallback?, _ releaseRefCon: UnsafeMutableRawPointer?,
  _ pixelBufferAttributes: CFDictionary?, _ pixelBufferOut: UnsafeMutablePointer<CVPixelBuffer?>
) -> CVReturn {
  let planes = (0..<numberOfPlanes).map {
    copiedPlane(planeBaseAddress[$0], planeWidth[$0], planeHeight[$0], planeBytesPerRow[$0])
  }
  pixelBufferOut.pointee = CVPixelBuffer(standInFormat: pixelFormatType, planes: planes)
  var addresses = (0..<numberOfPlanes).map { UnsafeRawPointer(planeBaseAddress[$0]) }
  releaseCallback?(releaseRefCon, dataPtr, dataSize, numberOfPlanes, &addresses)
  return kCVReturnSuccess
}

private func copiedPlane(_ start: UnsafeRawPointer?, _ width: Int, _ height: Int, _ bytesPerRow: Int) -> CVBuffer.StandInPlane {
  let bytes = UnsafeRawBufferPointer(start: start, count: bytesPerRow * height)
  return CVBuffer.StandInPlane(width: width, height: height, bytesPerRow: bytesPerRow, bytes: bytes)
}
