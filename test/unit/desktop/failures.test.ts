import { expect, test } from 'vitest'
import { CompileFailure } from '../../../src/desktop/failures.js'

// The shape of Swift 6.0's report.
const DUMP = `Remangling failed:
Please submit a bug report (https://swift.org/contributing/#reporting-bugs) and include the crash backtrace.
Stack dump:
4.\tWhile silgen emitFunction SIL function "@$s4Scan14HybridScanSpec_cxxC4load".
 for 'load(ask:onBytes:)' (at /scan/nitrogen/generated/ios/swift/HybridScanSpec_cxx.swift:138:16)
`

test("a compiler's crash names the member, and does not blame the code", () => {
  const { message, help } = new CompileFailure(DUMP)
  expect(message).toBe('The plugin does not build:\nThe compiler crashed on `load`')
  expect(help).toMatch(/^The fault is in the compiler/)
})

test('any other output is shown', () => {
  const { message, help } = new CompileFailure('ld: cannot find -lscan\n')
  expect(message).toBe('The plugin does not build:\nld: cannot find -lscan')
  expect(help).toMatch(/^Mend the code/)
})

test("a library's warnings do not hide the first error", () => {
  const warnings = 'mat.hpp:1:1: warning: deprecated\n'.repeat(100)
  expect(new CompileFailure(`${warnings}a.cpp:2:1: error: no type\n`).excerpt).toBe(
    'a.cpp:2:1: error: no type',
  )
})
