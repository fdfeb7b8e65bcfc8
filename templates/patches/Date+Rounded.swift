import Foundation
import NitroModules

extension Date {
  /// Takes the place of Nitro's in this module. That one rounds down, which makes many dates a millisecond early.
  func toCpp() -> margelo.nitro.chrono_time {
    return margelo.nitro.chronoDateFromMillisecondsSinceEpoch((timeIntervalSince1970 * 1_000).rounded())
  }
}
