import { rmSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { generatedPackage } from '../support/generated.js'
import { IS_SLOW } from '../support/slow.js'
import { plugin } from '../support/spec-text.js'
import { compile, run } from './harness/index.js'

const MAIN = `enum Program {
  static func main(_: [Substring]) throws {
    var numbers = margelo.nitro.probekit.bridge.swift.std__vector_double_()
    numbers.push_back(1.5)
    numbers.push_back(4)
    print(numbers.map { $0 * 2 })
  }
}`

const packageWith = (members: string) =>
  generatedPackage({ specs: { 'Probe.plugin.ts': plugin(members, '', "{ ios: 'swift' }") } })

async function errorWithoutFallbacks(root: string) {
  rmSync(path.join(root, 'ios/generated/VectorFallbacks.swift'))
  return (await compile(root, 'swift')).map(({ message }) => message).join()
}

test('arrays in structs compile in Swift only with our `map`, which gives every element', async () => {
  const root = await packageWith(
    'grid(): { a: number[][] }; row(): { a?: number[] }; take(a?: number[]): void',
  )
  expect(await run(root, 'swift', { main: MAIN })).toBe('[3.0, 8.0]\n')
  expect(await errorWithoutFallbacks(root)).toContain("has no member 'map'")
})

test('a record beside strings in a struct compiles in Swift only with our conformance', async () => {
  const root = await packageWith(
    'a(): { labels: string[] }; b(): { labels?: string[] }; z(scores: Record<string, number>): void',
  )
  expect(await compile(root, 'swift')).toEqual([])
  expect(await errorWithoutFallbacks(root)).toContain('for-in loop requires')
})

if (IS_SLOW) {
  test("so does an array in Swift beside another language's struct that holds one", async () => {
    const other = "export interface Other extends FramePlugin<{ ios: 'c++' }> { row(): { a?: number[] } }"
    const root = await generatedPackage({
      specs: { 'Probe.plugin.ts': plugin('take(a: number[]): void', other, "{ ios: 'swift' }") },
    })
    expect(await compile(root, 'swift')).toEqual([])
    expect(await errorWithoutFallbacks(root)).toContain("has no member 'map'")
  })
}
