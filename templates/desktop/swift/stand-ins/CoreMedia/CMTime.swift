public typealias CMTimeValue = Int64
public typealias CMTimeScale = Int32

public struct CMTime: Sendable {
  public var value: CMTimeValue
  public var timescale: CMTimeScale

  public static let zero = CMTime(value: 0, timescale: 1)
  public static let invalid = CMTime(value: 0, timescale: 0)

  public init(value: CMTimeValue, timescale: CMTimeScale) {
    (self.value, self.timescale) = (value, timescale)
  }

  public init(seconds: Double, preferredTimescale: CMTimeScale) {
    self.init(value: CMTimeValue((seconds * Double(preferredTimescale)).rounded()), timescale: preferredTimescale)
  }

  public var isValid: Bool { timescale != 0 }
  public var seconds: Double { Double(value) / Double(timescale) }
}

public func CMTimeGetSeconds(_ time: CMTime) -> Double { time.seconds }
