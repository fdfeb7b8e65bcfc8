@_exported import Foundation

open class UIImage: NSObject {
  public enum Orientation: Int, Sendable {
    case up, down, left, right, upMirrored, downMirrored, leftMirrored, rightMirrored
  }
}

open class UIView: NSObject {
  public init(frame: CGRect) {}
  public convenience override init() { self.init(frame: .zero) }
}
