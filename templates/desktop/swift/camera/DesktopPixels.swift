import AVFoundation
import NitroModules

func lacks(_ what: String) -> RuntimeError { RuntimeError("A desktop frame has no \(what)") }

/// The buffer behind a frame or a depth map. As on a phone, it is locked only once JS or C++ asks for its bytes.
final class DesktopPixels {
  private var buffer: CVPixelBuffer?
  private var isLocked = false

  init(_ buffer: CVPixelBuffer) { self.buffer = buffer }

  deinit { release() }

  func release() {
    if let buffer, isLocked { CVPixelBufferUnlockBaseAddress(buffer, .readOnly) }
    buffer = nil
  }

  /// Zero once it is released.
  func measure(_ size: (CVPixelBuffer) -> Int) -> Double { Double(buffer.map(size) ?? 0) }

  func locked() throws -> CVPixelBuffer {
    guard let buffer else { throw RuntimeError("This Frame has already been disposed!") }
    if !isLocked { CVPixelBufferLockBaseAddress(buffer, .readOnly) }
    isLocked = true
    return buffer
  }

  func bytes() throws -> ArrayBuffer {
    let buffer = try locked()
    let size = CVPixelBufferGetBytesPerRow(buffer) * CVPixelBufferGetHeight(buffer)
    return ArrayBuffer.wrap(dataWithoutCopy: CVPixelBufferGetBaseAddress(buffer)!, size: size, onDelete: {})
  }

  func bytes(ofPlane index: Int) throws -> ArrayBuffer {
    let buffer = try locked()
    let size = CVPixelBufferGetBytesPerRowOfPlane(buffer, index) * CVPixelBufferGetHeightOfPlane(buffer, index)
    return ArrayBuffer.wrap(dataWithoutCopy: CVPixelBufferGetBaseAddressOfPlane(buffer, index)!, size: size, onDelete: {})
  }
}
