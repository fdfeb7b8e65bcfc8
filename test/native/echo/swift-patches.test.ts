// Each patch for Swift has a spec that arrives intact with it, and fails without it. Those that fail alike share a build.
import { expect, test } from 'vitest'
import { PATCHES } from '../../../src/sync/nitrogen/patches/index.js'
import { IS_SLOW } from '../../support/slow.js'
import { REPOSITORY } from '../../support/workspace.js'
import { execute } from '../harness/process.js'
import { IMPORTS } from '../../support/spec-text.js'
import { echoSpecs, withoutPatch } from './index.js'

const OPTIONS = { language: 'swift' } as const

/** By patch: a plugin's members, what they need declared, and what is said of them without the patch. */
type Cases = Record<string, { members: string; declarations?: string; config?: string; sign: RegExp }>

const BREAK_THE_SWIFT: Cases = {
  'swift-boolean-arrays': {
    members: 'run(given: boolean[]): void',
    sign: /BooleanArraysSpec_cxx.*no member 'map'/,
  },
  'swift-callback-unions': {
    members: 'run(on: (value: string | number) => void): void',
    sign: /CallbackUnionsSpec_cxx.*error: /,
  },
  'swift-sync-results': {
    members: 'run(ask: Sync<() => Pace>): void',
    declarations: "export type Pace = 'fast' | 'slow'",
    sign: /SyncResultsSpec_cxx.*error: /,
  },
}

const BREAK_THE_HEADER: Cases = {
  'swift-keyword-methods': {
    members: 'run(): void; half(): void; pipe(): void; module(): void; restrict(): void; out(): void',
    sign: /no member named 'half'/,
  },
  'swift-has-getter': { members: 'has: boolean; hash: boolean', sign: /no member named 'has'/ },
  'swift-method-parameters': {
    members: 'run(storage: string, result: number, storageObjectPtr?: boolean): void',
    sign: /redefinition of 'storage'/,
  },
  'swift-callback-parameters': {
    members: 'run(): Sync<(result: string) => string[]>',
    sign: /redefinition of 'result'/,
  },
}

const BREAK_THE_BRIDGE: Cases = {
  'swift-hidden-result': {
    members: 'run(): number',
    declarations: `export interface Result { score: number }
export interface Elsewhere extends FramePlugin<{ android: 'kotlin' }> { run(): Result }`,
    sign: /no member named 'withValue'/,
  },
}

const ARRIVE_WRONG: Cases = {
  'swift-small-values': {
    members: 'run(given: Flags): void',
    declarations: 'export interface Flags { threshold?: number; mirrored: boolean }',
    sign: /given\.mirrored|given\.threshold/,
  },
  'swift-plain-optionals': {
    members: 'run(given: Held): void',
    declarations: 'export interface Held { label: string; inner?: { amount: number; on: boolean } }',
    sign: /given\.inner\.some/,
  },
  'swift-rounded-dates': { members: 'run(): Date[]', sign: /JS got/ },
  'swift-sync-errors': { members: 'run(keep: Sync<() => boolean>): void', sign: /terminate called/ },
  'owned-buffers': {
    members: '',
    config:
      "create: 'async'; options: { model: ArrayBuffer; more?: Record<string, { bytes: ArrayBuffer }[]> }",
    sign: /Crashed \(SIGABRT\)/,
  },
}

/** What Swift 6.0 could not compile, and types that need several patches at once. */
const MIXED = `nothing(given: null): null
reach(given: 'self' | 'other' | Distance): { depth: number } | Distance
nested(): Sync<(count: Sync<() => number>) => string>
listed(give: Sync<() => Sync<(level: number) => number>[]>): void
unions(first: (string | number)[], second: (string | boolean)[]): void
enums(first: ('a' | 'b')[], second: ('c' | 'd')[]): void
promised(given: Promise<string>, then: (got: Promise<string>) => void): void
small(result?: number | null, storage?: { on: boolean; level?: number }): Sync<(result: { a?: boolean; b: boolean }) => null>`

const ALL = { ...BREAK_THE_SWIFT, ...BREAK_THE_HEADER, ...BREAK_THE_BRIDGE, ...ARRIVE_WRONG }

const pluginOf = (patch: string) =>
  patch.replace(/^swift/, '').replace(/(?:^-?|-)(.)/g, (_, one) => one.toUpperCase())

function specOf(name: string, { members, declarations = '', config = '' }: Omit<Cases[string], 'sign'>) {
  const plugin = `export interface ${name} extends FramePlugin<{ ios: 'swift'; ${config} }> {\n${members}\n}`
  return { [`${name}.plugin.ts`]: `${IMPORTS}\n${declarations}\n${plugin}\n` }
}

const specsOf = (cases: Cases) =>
  Object.assign({}, ...Object.entries(cases).map(([patch, one]) => specOf(pluginOf(patch), one)))

/** Besides the echo's failures, what a Sync callback that throws leads to. */
async function outcomeOf(specs: Record<string, string>) {
  let thrown: string
  async function changeBuilt(built) {
    const script = `import { loadAddon } from '${REPOSITORY}dist/desktop/addon.js'
const plugin = loadAddon(${JSON.stringify(built)}).NitroModulesProxy.createHybridObject('SyncErrors')
try { plugin.run(() => { throw new Error('Enough') }) } catch (error) { console.error(error.message) }`
    thrown = (await execute([process.execPath, '--input-type=module', '--eval', script])).stderr
    return built
  }
  return { ...(await echoSpecs(specs, { ...OPTIONS, changeBuilt })), thrown }
}

async function expectSigns(cases: Cases, reportOn: (specs) => Promise<(plugin: string) => string>) {
  const said = await withoutPatch(Object.keys(cases), () => reportOn(specsOf(cases)))
  for (const [patch, { sign }] of Object.entries(cases))
    expect.soft(said(pluginOf(patch)), patch).toMatch(sign)
}

async function compilerOutput(specs) {
  const { output } = await echoSpecs(specs, OPTIONS).catch((failure) => failure)
  return () => output
}

test('every patch has a case', () => {
  const names = Object.keys(PATCHES).filter((name) => name.startsWith('swift-'))
  expect(Object.keys(ALL)).toEqual(expect.arrayContaining(names))
})

test('with the patches, all cases arrive intact', async () => {
  const { called, failures, thrown } = await outcomeOf({
    ...specsOf(ALL),
    ...specOf('Mixed', { members: MIXED, declarations: 'export type Distance = number | null' }),
  })
  expect(failures).toEqual({})
  expect(thrown).toBe('SyncErrors.run(...): Enough\n')
  expect(new Set(called.map((name) => name.split('.')[0]))).toEqual(
    new Set([...Object.keys(ALL).map(pluginOf), 'Mixed']),
  )
})

if (IS_SLOW) {
  test('without them, some break the Swift', () => expectSigns(BREAK_THE_SWIFT, compilerOutput))

  test("without them, some break Swift's header", () => expectSigns(BREAK_THE_HEADER, compilerOutput))

  test('without them, some break the bridge', () => expectSigns(BREAK_THE_BRIDGE, compilerOutput))
}

test('without them, some arrive wrong or abort', () =>
  expectSigns(ARRIVE_WRONG, async (specs) => {
    const { failures, thrown } = await outcomeOf(specs)
    const failuresOf = (plugin: string) =>
      Object.entries(failures).filter(([name]) => name.startsWith(plugin))
    return (plugin) => (plugin === 'SyncErrors' ? thrown : failuresOf(plugin).join())
  }))
