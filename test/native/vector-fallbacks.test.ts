import { rmSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { generatedPackage } from '../support/generated.js'
import { plugin } from '../support/spec-text.js'
import { compile, run } from './harness/index.js'

const MAIN = `@main enum Program {
  static func main() {
    var numbers = margelo.nitro.probekit.bridge.swift.std__vector_double_()
    numbers.push_back(1.5)
    numbers.push_back(4)
    print(numbers.map { $0 * 2 })
  }
}`

test('arrays in structs compile in Swift only with our `map`, which gives every element', async () => {
  const members = 'grid(): { a: number[][] }; row(): { a?: number[] }; take(a?: number[]): void'
  const root = await generatedPackage({
    specs: { 'Probe.plugin.ts': plugin(members, '', "{ ios: 'swift' }") },
  })
  expect(await run(root, 'swift', { main: MAIN })).toBe('[3.0, 8.0]\n')
  rmSync(path.join(root, 'ios/generated/VectorFallbacks.swift'))
  expect((await compile(root, 'swift'))[0]?.message).toContain("has no member 'map'")
})
