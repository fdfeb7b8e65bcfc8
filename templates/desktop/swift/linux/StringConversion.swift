import CxxStdlib

/// Swift loads the initialisers of `String` once, and drops this one if no code has named `std.string` by then.
private func loadConversion(of text: std.string) -> String {
  return String(text)
}
