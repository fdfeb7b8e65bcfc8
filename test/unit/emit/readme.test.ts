import { expect, test } from 'vitest'
import { emitReadme } from '../../../src/emit/readme/index.js'
import { prose } from '../../../src/emit/readme/markdown.js'
import { modelOf, TEST_PACKAGE } from '../../support/model.js'
import { plugin } from '../../support/spec-text.js'

const model = modelOf(`import type { FramePlugin } from 'create-frame-plugin'
import type { Frame } from 'react-native-vision-camera'

/** One code. */
export interface Code {
  /** Either a | b,
   * on two lines. */
  text: string
  corner: { x: number; y: number }
}

/** Scans {{codes}}. */
export interface Scanner extends FramePlugin<{
  ios: 'swift'
  options: {
    /**
     * How hard to try.
     * @default 'fast'
     */
    mode?: 'fast' | 'slow'
  }
}> {
  /** Finds each {@link Code}. */
  scan(frame: Frame, kinds: ('qr' | 'ean')[]): Code[]
}`)

test('documents the API from the doc comments, in the names that users see', () => {
  const { contents } = emitReadme(model, TEST_PACKAGE, { packageManager: 'npm', hasExample: true })
  expect(contents).toContain('## Scanner\n\nScans {{codes}}.\n\nRuns on iOS.')
  expect(contents).toContain("| `mode?` | `'fast' \\| 'slow'` | `'fast'` | How hard to try. |")
  expect(contents).toContain("scan(frame: Frame, kinds: ('qr' | 'ean')[]): Code[]\n```\n\nFinds each `Code`.")
  expect(contents).toContain('| `text` | `string` | Either a \\| b, on two lines. |')
  expect(contents).toContain("return plugin.scan(frame, ['qr', 'ean'])")
  expect(contents).not.toMatch(/CodeCorner|ScannerOptionsMode/)
})

test('gives the commands of the package manager, and only those that apply', () => {
  const published = emitReadme(model, TEST_PACKAGE, { packageManager: 'pnpm', hasExample: true }).contents
  expect(published).toMatch(
    /pnpm add react-native-probe-kit[^]*pnpm exec frame-plugin generate[^]*pnpm run ios/,
  )
  const local = emitReadme(model, TEST_PACKAGE, {
    packageManager: 'bun',
    hasExample: false,
    local: true,
  }).contents
  expect(local).not.toMatch(/bun add|cd example|npm/)
})

test.each([
  ['<!-- hidden', '\\<!-- hidden'],
  ['Use `a < b`.', 'Use `a < b`.'],
  ['```ts\nnever closed', '\\`\\`\\`ts\nnever closed'],
  ['@example\n```ts\nrun<T>()\n```', '**Example:**\n```ts\nrun<T>()\n```'],
])('a doc comment stays text: %j', (doc, markdown) => {
  expect(prose(doc)).toBe(markdown)
})

test('shows an exported union by its name, with each tag beside its fields', () => {
  const union = "export type Hit = { kind: 'url'; href: string } | { kind: 'text'; body: string }"
  const { contents } = emitReadme(modelOf(plugin('scan(frame: Frame): Hit[]', union)), TEST_PACKAGE, {
    packageManager: 'npm',
    hasExample: false,
  })
  expect(contents).toContain('scan(frame: Frame): Hit[]')
  expect(contents).toContain(
    "type Hit =\n  | { kind: 'url'; href: string }\n  | { kind: 'text'; body: string }",
  )
})
