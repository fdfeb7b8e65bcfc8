// Each Kotlin patch has a spec that arrives intact with it, and fails without it. Those that fail alike share a build.
import { expect, test } from 'vitest'
import { PATCHES } from '../../../src/sync/nitrogen/patches/index.js'
import { IS_SLOW } from '../../support/slow.js'
import { IMPORTS } from '../../support/spec-text.js'
import { CHECKED_JNI, JNI_COMPLAINT } from '../harness/android.js'
import { compile } from '../harness/index.js'
import { echoSpecs, withoutPatch } from './index.js'
import { echoPackage } from './package.js'

const OPTIONS = { language: 'kotlin', env: CHECKED_JNI } as const
const LEAK = /JNI local refs: \d+, exceeds capacity/

/** By patch: a plugin's members, what they need declared, and what is said of them without the patch. */
type Cases = Record<string, { members: string; declarations?: string; sign: RegExp }>

const DO_NOT_COMPILE: Cases = {
  'kotlin-record-entries': {
    members: 'run(given: Bins): Record<string, Date>',
    declarations: 'export interface Bins { counts: Record<string, number[]> }',
    sign: /JBins\.hpp:.* error: .*discards qualifiers/,
  },
  'kotlin-boolean-arrays': {
    members: 'run(given: boolean[]): boolean[]',
    sign: /BooleanArraysSpec\.cpp:.* error: /,
  },
  'kotlin-unsigned-arrays': {
    members: 'run(given: UInt64[]): UInt64[][]',
    sign: /UnsignedArraysSpec\.cpp:.* error: /,
  },
  'kotlin-sync-results': {
    members: 'run(): Sync<() => null>',
    sign: /JFunc_nitro__NullType\.hpp:.* error: /,
  },
  'kotlin-field-ids': {
    members: 'run(given: Entry): Entry',
    declarations: 'export interface Entry { name: string; fieldName: string }',
    sign: /JEntry\.hpp:.* error: /,
  },
  'kotlin-hidden-classes': {
    members: 'run(given: Instant): Instant',
    declarations: `export interface Instant { x: number }
export interface Later extends FramePlugin<{ android: 'kotlin' }> { run(at: Date): Date }`,
    sign: /JHybridLaterSpec\.cpp:.* error: .*JInstant/,
  },
  'kotlin-inherited-names': {
    members: 'run(given: Holder): Object | number',
    declarations: `export type Object = 'near' | 'far'
export interface Holder { kind: Object }`,
    sign: /JHolder\.hpp:.* error: .*JObject/,
  },
  'kotlin-struct-constructors': {
    members: 'run(given: Sizes, more: Listeners): Listeners',
    declarations: `export interface Sizes { sizes: Record<string, UInt64> }
export interface Listeners { id: UInt64; ids?: (UInt64 | undefined)[]; all: ((x: number) => void)[] }`,
    sign: /Sizes\.kt:.* error: /,
  },
  'kotlin-unsigned-variants': {
    members: 'run(given: Key): Key',
    declarations: 'export type Key = UInt64 | string | (UInt64 | undefined)[]',
    sign: /Key\.kt:.* error: /,
  },
}

/** Kotlin finds these only in code that has no other error. */
const CLASH_IN_KOTLIN: Cases = {
  'kotlin-case-names': {
    members: 'run(given: First[] | string, more: Second): First | number',
    declarations: `export interface First { x: number }
export type Second = string | number`,
    sign: /Variant_\w*First\w*\.First/,
  },
}

/** The compiler looks for these only once it finds no other error. */
const CLASH_ON_THE_JVM: Cases = {
  'kotlin-variant-overloads': {
    members: 'run(): Tally',
    declarations: 'export type Tally = Record<string, number> | Record<string, string>',
    sign: /Tally\.kt.*declaration clash/,
  },
}

const DO_NOT_LOAD: Cases = {
  'kotlin-callback-signatures': {
    members: 'run(given: (done?: () => void) => void): Sync<(all: (() => void)[], id?: UInt64) => UInt64>',
    sign: /NoSuchMethodError.*invoke_cxx/,
  },
}

const ARRIVE_WRONG: Cases = {
  'kotlin-whole-strings': { members: 'run(given: string): void', sign: /got 'a' for 'a\\x00b'/ },
  'kotlin-owned-enums': { members: "run(given: ('fast' | 'slow')[][]): void", sign: /JNI local refs/ },
  'kotlin-real-unit': { members: 'run(given: Promise<void>): void', sign: /kotlin\.Unit/ },
  'kotlin-boxed-ulong': {
    members: 'run(given: Record<string, UInt64 | undefined>): Promise<UInt64>',
    sign: /kotlin\.ULong|^Crashed/,
  },
  'kotlin-distinct-indices': {
    members: 'run(given: (UInt64 | undefined)[][]): (() => void)[][]',
    sign: /native code got|JS got|never arrived|IndexOutOfBounds/,
  },
  'kotlin-plain-lambdas': { members: 'run(): Promise<() => void>', sign: /^Crashed/ },
}

/** Types that need several patches at once. */
const MIXED = `records(given: Record<string, Record<string, (() => void)[]>>): Record<string, Record<string, Date[]>>
promised(given: Promise<Record<string, UInt64>>): Promise<Record<string, (() => void)[] | undefined>>
flags(given: Record<string, boolean[][]>): { flags?: boolean[]; ids: UInt64[]; id: UInt64 }
indexed(i: (() => void)[]): Int64[] | UInt64[]
chosen(given: ((x: number) => void)[] | string): Promise<string> | Promise<number>
asked(given: Sync<() => Frame | undefined>): Sync<() => 'near' | 'far' | undefined>`

const ALL = { ...DO_NOT_COMPILE, ...CLASH_IN_KOTLIN, ...CLASH_ON_THE_JVM, ...DO_NOT_LOAD, ...ARRIVE_WRONG }

const pluginOf = (patch: string) =>
  patch.replace('kotlin', '').replace(/-(.)/g, (_, one) => one.toUpperCase())

function specOf(name: string, members: string, declarations = '') {
  const plugin = `export interface ${name} extends FramePlugin<{ android: 'kotlin' }> {\n${members}\n}`
  return { [`${name}.plugin.ts`]: `${IMPORTS}\n${declarations}\n${plugin}\n` }
}

function specsOf(cases: Cases): Record<string, string> {
  const specs = Object.entries(cases).map(([patch, one]) =>
    specOf(pluginOf(patch), one.members, one.declarations),
  )
  return Object.assign({}, ...specs)
}

/** `reportOn` runs without the patches, and gives what is said of each plugin. */
async function expectSigns(cases: Cases, reportOn: (specs) => Promise<(plugin: string) => string>) {
  const said = await withoutPatch(Object.keys(cases), () => reportOn(specsOf(cases)))
  for (const [patch, { sign }] of Object.entries(cases))
    expect.soft(said(pluginOf(patch)), patch).toMatch(sign)
}

async function whatIsThrown(specs) {
  const thrown = await echoSpecs(specs, OPTIONS).catch((error) => error)
  return () => `${thrown.output ?? thrown.message}`
}

test('every patch has a case', () => {
  const names = Object.keys(PATCHES).filter((name) => name.startsWith('kotlin-'))
  expect(Object.keys(ALL).sort()).toEqual(names.sort())
})

test('with the patches, all cases arrive intact', async () => {
  const { called, failures, output } = await echoSpecs(
    { ...specsOf(ALL), ...specOf('Mixed', MIXED) },
    OPTIONS,
  )
  expect(failures).toEqual({})
  expect(output).not.toMatch(JNI_COMPLAINT)
  expect(called).toEqual(expect.arrayContaining(Object.keys(ALL).map((patch) => `${pluginOf(patch)}.run`)))
})

if (IS_SLOW) {
  test('without them, some do not compile', () => expectSigns(DO_NOT_COMPILE, whatIsThrown))

  test.each([CLASH_IN_KOTLIN, CLASH_ON_THE_JVM])('without them, some clash (%#)', (cases) =>
    expectSigns(cases, async (specs) => {
      const problems = await compile((await echoPackage(specs, 'kotlin')).root, 'kotlin')
      return () => problems.map(({ file, message }) => `${file} ${message}`).join('\n')
    }),
  )

  test('without them, some do not load', () => expectSigns(DO_NOT_LOAD, whatIsThrown))
}

test('without them, some arrive wrong', () =>
  expectSigns(ARRIVE_WRONG, async (specs) => {
    const { failures, output } = await echoSpecs(specs, OPTIONS)
    return (plugin) => failures[`${plugin}.run`] ?? LEAK.exec(output)?.[0] ?? 'It arrived intact'
  }))
