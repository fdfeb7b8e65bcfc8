import { expect, test } from 'vitest'
import { IMPORT, migrated, worklet } from '../../support/old-plugins.js'

const SPEC = 'src/Scan.plugin.ts'

/** The lines inside an interface of the spec. */
const membersOf = (spec: string, name: string) =>
  new RegExp(`interface ${name} \\{\\n([^]*?)\\n\\}`)
    .exec(spec)?.[1]
    ?.split('\n')
    .map((line) => line.trim())

test.each([
  ['options: Tuning', '{ ...options }', ['limit: number']],
  ['options?: Tuning', '{ ...options }', ['limit?: number']],
  ['options: Tuning | undefined', 'options ?? {}', ['limit?: number']],
  ['options: Tuning = { limit: 3 }', 'options', ['/** @default 3 */', 'limit?: number']],
  ['options?: Tuning', '{ ...DEFAULTS, ...options }', ['/** @default 5 */', 'limit?: number']],
  [
    'options?: Tuning',
    '{ limit: options?.limit ?? DEFAULTS.limit }',
    ['/** @default 5 */', 'limit?: number'],
  ],
  ['{ limit = 7 }: Partial<Tuning> = {}', '{ limit }', ['/** @default 7 */', 'limit?: number']],
  ['limit = Date.now()', '{ limit }', ['limit?: number']],
  ['limit: number', '{ limit }', ['limit: number']],
])('the options of `create(%s)`, passed as `%s`', async (parameters, passed, members) => {
  const file = await migrated({
    'src/index.ts': `${IMPORT}
      export interface Tuning { limit: number }
      const DEFAULTS = { limit: 5 }
      export function create(${parameters}) {
        const plugin = VisionCameraProxy.initFrameProcessorPlugin('scan', ${passed})
        return { scan: (frame: Frame): number => plugin.call(frame) }
      }`,
  })
  expect(membersOf(file(SPEC), '(?:Tuning|ScanOptions)')).toEqual(members)
  expect(file('src/generated/createScan.ts').includes('Options = {})')).toBe(members.join().includes('?'))
})

test('what was optional stays so, whatever becomes of its type', async () => {
  const many = Array.from({ length: 11 }, (_, index) => `{ field${index}: number }`).join(' | ')
  const file = await migrated({
    'src/index.ts': `${IMPORT}
      const plugin = VisionCameraProxy.initFrameProcessorPlugin('scan')
      export interface Hints { extra?: any; label: () => string | undefined }
      export const scanner = (hints?: Hints) => ({ scan: (frame: Frame): number => plugin.call(frame, hints) })
      export const find = (frame: Frame, limit = 1, name: string): ${many} | undefined => plugin.call(frame)`,
  })
  expect(membersOf(file(SPEC), 'Hints')).toEqual(['extra?: AnyMap', 'label: () => (string | undefined)'])
  expect(file(SPEC)).toContain('scan(frame: Frame, options?: Hints): number')
  expect(file(SPEC)).toContain('limit: number | undefined, name: string): AnyMap | undefined')
})

test('doc comments spell values as the draft does', async () => {
  const file = await migrated({
    'src/index.ts': `${worklet('Hit')}
      type Turn = '0deg' | '90deg'
      enum Side { Near, NULL }
      export interface Hit {
        /** It's "90deg" for a phone. @default '0deg' */ turn?: Turn
        /** @default 0deg */ bare?: Turn
        /** @default '0deg' */ text?: string
        /** @default { class: ['90deg'] } */ nested?: { class: Turn[] }
        /** @default Side.NULL */ side?: Side
        /** @default [0, 1] */ at?: [x: number, y: number]
        /** @default null */ mode?: 'fast' | 'slow' | null
      }
      /** @param template Such as \`90deg\`. */
      export const match = (frame: Frame, template: Turn): number => plugin.call(frame)`,
  })
  expect(file(SPEC).match(/(?<=\/\*\* ).*(?= \*\/)/g)).toEqual([
    `It's "deg90" for a phone. @default 'deg0'`,
    '@default deg0',
    "@default '0deg'",
    "@default { className: ['deg90'] }",
    '@default Side.NULL_side',
    '@default { x: 0, y: 1 }',
    '@default undefined',
    '@param templateValue Such as `deg90`.',
  ])
})

test('a renamed default of an option is still filled in', async () => {
  const file = await migrated({
    'src/index.ts': `${IMPORT}
      interface Tuning { /** @default '0deg' */ turn?: '0deg' | '90deg'; /** Which one. */ class?: '1x' | '2x' }
      export const create = (options: Tuning) => VisionCameraProxy.initFrameProcessorPlugin('scan', { class: '2x' as const, ...options })`,
  })
  expect(file('src/generated/createScan.ts')).toContain("options.turn ?? 'deg0'")
  expect(file('src/generated/createScan.ts')).toContain("options.className ?? 'x2'")
})
