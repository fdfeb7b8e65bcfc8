// The notes of the echo suite, and the values that have no parts. See ../index.ts.
import Foundation
import NitroModules

enum Echo {
  private static let lock = NSLock()
  private static var script: [String: String] = [:]
  private static var seen = ""
  static var kept: [Int: AnyObject] = [:]

  private static func locked<T>(_ work: () -> T) -> T {
    lock.lock()
    defer { lock.unlock() }
    return work()
  }

  static func load(_ lines: String) {
    let pairs = lines.split(separator: "\n").map { $0.split(separator: "=", omittingEmptySubsequences: false) }
    locked {
      script = Dictionary(uniqueKeysWithValues: pairs.map { (String($0[0]), String($0[1])) })
      seen = ""
    }
  }

  static func allSeen() -> String { locked { seen } }
  static func note(_ path: String, _ text: String) { locked { seen += "\(path)=\(text)\n" } }
  static func read(_ path: String) -> String { locked { script[path]! } }

  static func hex(_ bytes: [UInt8]) -> String {
    bytes.map { ($0 < 16 ? "0" : "") + String($0, radix: 16) }.joined()
  }

  static func unhex(_ text: String) -> [UInt8] {
    let digits = text.map { UInt8($0.hexDigitValue!) }
    return stride(from: 0, to: digits.count, by: 2).map { digits[$0] * 16 + digits[$0 + 1] }
  }

  static func atKey(_ path: String, _ key: String) -> String { "\(path).\(hex(Array(key.utf8)))" }

  static func seeKeys(_ keys: [String], _ path: String) {
    note(path, keys.map { hex(Array($0.utf8)) }.sorted().map { $0 + "," }.joined())
  }
  static func makeKeys(_ path: String) -> [String] {
    let keys = read(path).split(separator: ",", omittingEmptySubsequences: false).dropLast()
    return keys.map { String(decoding: unhex(String($0)), as: UTF8.self) }
  }

  static func seeIndex(_ value: Int?, _ path: String) { note(path, String(value ?? -1)) }
  static func makeIndex(_ path: String) -> Int { Int(read(path))! }

  static func seeInt64(_ value: Int64, _ path: String) { note(path, String(value)) }
  static func makeInt64(_ path: String) -> Int64 { Int64(read(path))! }

  static func seeUint64(_ value: UInt64, _ path: String) { note(path, String(value)) }
  static func makeUint64(_ path: String) -> UInt64 { UInt64(read(path))! }

  static func seeNumber(_ value: Double, _ path: String) { seeInt64(Int64(bitPattern: value.bitPattern), path) }
  static func makeNumber(_ path: String) -> Double { Double(bitPattern: UInt64(bitPattern: makeInt64(path))) }

  static func seeBoolean(_ value: Bool, _ path: String) { note(path, value ? "true" : "false") }
  static func makeBoolean(_ path: String) -> Bool { read(path) == "true" }

  static func seeString(_ value: String, _ path: String) { note(path, hex(Array(value.utf8))) }
  static func makeString(_ path: String) -> String { String(decoding: unhex(read(path)), as: UTF8.self) }

  static func seeNull(_ value: NullType, _ path: String) { note(path, "null") }
  static func makeNull(_ path: String) -> NullType { .null }

  static func seeVoid(_ value: Void, _ path: String) {}
  static func makeVoid(_ path: String) {}

  static func seeDate(_ value: Foundation.Date, _ path: String) {
    seeInt64(Int64((value.timeIntervalSince1970 * 1000).rounded()), path)
  }
  static func makeDate(_ path: String) -> Foundation.Date {
    Foundation.Date(timeIntervalSince1970: Double(makeInt64(path)) / 1000)
  }

  static func seeArrayBuffer(_ value: ArrayBuffer, _ path: String) {
    note(path, hex((0..<value.size).map { value.data[$0] }))
  }
  static func makeArrayBuffer(_ path: String) -> ArrayBuffer {
    let bytes = unhex(read(path))
    let buffer = ArrayBuffer.allocate(size: bytes.count)
    for (index, byte) in bytes.enumerated() { buffer.data[index] = byte }
    return buffer
  }

  static func seeError(_ value: Error, _ path: String) { seeString(String(describing: value), path) }
  static func makeError(_ path: String) -> Error { RuntimeError(makeString(path)) }

  static func seeAnyMap(_ value: AnyMap, _ path: String) {
    seeNumber(value.getDouble(key: "amount"), path + ".amount")
    seeString(value.getString(key: "label"), path + ".label")
    if value.isNull(key: "none") { note(path + ".none", "null") }
    if case .int64(let first) = value.getArray(key: "list")[0] { seeInt64(first, path + ".list.0") }
    if case .bool(let on)? = value.getObject(key: "nested")["on"] { seeBoolean(on, path + ".nested.on") }
  }
  static func makeAnyMap(_ path: String) -> AnyMap {
    let map = AnyMap()
    map.setDouble(key: "amount", value: makeNumber(path + ".amount"))
    map.setString(key: "label", value: makeString(path + ".label"))
    map.setNull(key: "none")
    map.setArray(key: "list", value: [.int64(makeInt64(path + ".list.0"))])
    map.setObject(key: "nested", value: ["on": .bool(makeBoolean(path + ".nested.on"))])
    return map
  }

  static func seeObject(_ value: AnyObject, _ path: String) { seeIndex(kept.first { $0.value === value }?.key, path) }
  static func makeObject(_ path: String) -> AnyObject { kept[makeIndex(path)]! }
}
