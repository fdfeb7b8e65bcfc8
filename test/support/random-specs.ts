// Seeded random specs. Many are refused, on purpose: the property is about those that `check` accepts.
import fc from 'fast-check'
import { isError } from '../../src/diagnostics/diagnostic.js'
import { analyzeText } from './model.js'
import { IMPORTS } from './spec-text.js'

const words = (text: string) => text.trim().split(/\s+/)

const PLAIN_NAMES = words(
  'alpha beta gain score label width count mode isReady hasFlash region tags seed level',
)
const AWKWARD_NAMES = words(`
  class object protocol template delete default func val when is in self super init deinit internal operator
  open value type data left get set lazy final inline sealed companion by field it result error bridge promise
  frame depth options plane image buffer runtime arg obj other copy hash hashCode description id nil min max
  errno stdin linux unix signal index time log assert wait notify finalize clone close create size length first
  std jni nitro margelo java kotlin method clazz callback resolve reject guard let rethrows any some async await
  Type Self Any TAG X x x_y _x component1 getAlpha setGain isGain memorySize pixelBuffer sampleBuffer view`)
const PLAIN_LITERALS = words('fast accurate qr ean-13 code_128 upLeft low high front back')
const AWKWARD_LITERALS = words(`
  default auto private public none null true no yes debug error eof nan infinity domain overflow 2d 90deg h264
  h-264 self init type class in out min max value name ordinal entries raw-value string-value some any a.b
  image/* café big-endian unknown normal absolute optional delete description hash-value`)
const AWKWARD_TYPES = words(`
  Point Size Rect Range Result Data String Text Url URL Image Color Type Unit Pair List Map Set Object Number Plane
  PixelFormat Orientation Task Value Box Optional Void Null Double Int Float Character Sequence Collection Item
  Options Context View Label Bundle Timer Thread Duration Instant Keep Objects Companion First Func Prototype Logger`)
const LEAVES = words(
  'number number string string boolean Int64 UInt64 ArrayBuffer AnyMap Date Error Frame Depth',
)
const CONFIGS = [
  ...Array(4).fill("ios: 'swift'; android: 'kotlin'"),
  "ios: 'c++'; android: 'c++'",
  "ios: 'swift'; android: 'c++'",
  "ios: 'c++'; android: 'kotlin'",
  "ios: 'swift'",
  "android: 'kotlin'",
]

const often = <T>(weight: number, arbitrary: fc.Arbitrary<T>) => ({ weight, arbitrary })
const mixed = (plain: string[], awkward: string[]) =>
  fc.oneof(often(6, fc.constantFrom(...plain)), often(1, fc.constantFrom(...awkward)))
const some = <T>(
  item: fc.Arbitrary<T>,
  minLength: number,
  maxLength: number,
  selector = (one: T): unknown => one,
) => fc.uniqueArray(item, { minLength, maxLength, selector })

const name = mixed(PLAIN_NAMES, AWKWARD_NAMES)
const literals = some(mixed(PLAIN_LITERALS, AWKWARD_LITERALS), 2, 4).map((all) =>
  all.map((one) => `'${one}'`).join(' | '),
)

function slots(type: fc.Arbitrary<string>, min: number, max: number) {
  const slot = fc.record({ name, type, optional: fc.constantFrom(false, false, true) })
  return some(slot, min, max, (one) => one.name).map((all) =>
    all
      .sort((a, b) => +a.optional - +b.optional)
      .map((one) => `${one.name}${one.optional ? '?' : ''}: ${one.type}`),
  )
}

const fields = (type: fc.Arbitrary<string>) => slots(type, 1, 3).map((all) => all.join('; '))
const union = (member: fc.Arbitrary<string>) =>
  some(fc.oneof(often(5, member), often(1, fc.constantFrom('null', 'undefined'))), 2, 3).map((all) =>
    all.join(' | '),
  )

/** `lowered` adds the spellings that nitrogen itself refuses. */
function typeOver(
  declared: string[],
  lowered: boolean,
  depth = Number(process.env.SPEC_DEPTH ?? 2),
): fc.Arbitrary<string> {
  const leaf = fc.constantFrom(...LEAVES, ...declared, ...declared, ...declared)
  if (depth === 0) return leaf
  const inner = typeOver(declared, lowered, depth - 1)
  const operand = inner.map((type) => (/=>|\|/.test(type) ? `(${type})` : type))
  const result = fc.oneof(fc.constant('void'), inner)
  const arrow = (of: fc.Arbitrary<string>) =>
    fc.tuple(slots(inner, 0, 2), of).map(([all, gives]) => `(${all.join(', ')}) => ${gives}`)
  const nitros = [
    often(12, leaf),
    often(
      4,
      operand.map((type) => `${type}[]`),
    ),
    often(4, union(operand)),
    often(
      1,
      inner.map((type) => `Record<string, ${type}>`),
    ),
    often(
      1,
      result.map((type) => `Promise<${type}>`),
    ),
    often(
      2,
      fc.oneof(
        arrow(result),
        arrow(result),
        arrow(inner).map((type) => `Sync<${type}>`),
      ),
    ),
  ]
  const ours = [
    often(
      2,
      fields(inner).map((all) => `{ ${all} }`),
    ),
    often(2, literals),
    often(
      1,
      inner.map((type) => `Scored§<${type}>`),
    ),
    often(
      1,
      fields(inner).map((all) => `Partial<{ ${all} }>`),
    ),
    often(
      1,
      fc.tuple(fields(leaf), fields(leaf)).map(([a, b]) => `{ tag: 'one'; ${a} } | { tag: 'two'; ${b} }`),
    ),
    often(
      1,
      inner.map((type) => `Record<'red' | 'green', ${type}>`),
    ),
    often(1, fc.constantFrom('[number, string]', '0 | 90', "'auto' | number", 'readonly string[]')),
  ]
  return fc.oneof(...nitros, ...(lowered ? ours : []))
}

function specText(lowered: boolean) {
  const type = typeOver(['Mode§', 'Level§', 'Inner§', 'Outer§', 'Either§', 'Helper§'], lowered)
  const method = fc.tuple(name, slots(type, 0, 3), fc.oneof(often(1, fc.constant('void')), often(4, type)))
  const member = fc.oneof(
    often(
      3,
      method.map(([id, all, result]) => [id, `${id}(${all.join(', ')}): ${result}`]),
    ),
    often(
      1,
      fc
        .tuple(name, fc.constantFrom('', 'readonly '), fc.constantFrom('', '?'), type)
        .map(([id, a, b, c]) => [id, `${a}${id}${b}: ${c}`]),
    ),
  )
  const parts = fc.record({
    config: fc.constantFrom(...CONFIGS),
    extra: fc.oneof(
      often(3, fc.constantFrom('', '', "; create: 'async'")),
      often(
        1,
        fields(type).map((all) => `; options: { ${all} }`),
      ),
    ),
    mode: literals,
    inner: fields(typeOver(['Mode§', 'Level§'], lowered, 1)),
    outer: fields(typeOver(['Inner§', 'Helper§'], lowered)),
    either: union(fc.constantFrom(...LEAVES, 'Mode§', 'Level§', 'Inner§', 'Outer§', 'string[]')),
    members: some(member, 1, 3, ([id]) => id).map((all) => all.map(([, text]) => `  ${text}`).join('\n')),
  })
  return parts.map((one) =>
    [
      IMPORTS,
      `export type Mode§ = ${one.mode}`,
      'export enum Level§ { Low = 2, High = 7 }',
      'export interface Scored§<T> { item: T; score: number }',
      `export interface Inner§ { ${one.inner} }`,
      `export interface Outer§ { ${one.outer} }`,
      `export type Either§ = ${one.either}`,
      `export interface Helper§ extends HybridObject<{ ${one.config} }> { readonly size: number }`,
      `export interface Probe§ extends ${lowered ? `FramePlugin<{ ${one.config}${one.extra} }>` : `HybridObject<{ ${one.config} }>`} {`,
      `${one.members}\n}\n`,
    ].join('\n'),
  )
}

/** Specs by file name. Their names differ, so that any of them can share a package. */
export function randomSpecs({
  seed,
  count,
  lowered = true,
}: {
  seed: number
  count: number
  lowered?: boolean
}) {
  const awkward = fc.sample(fc.shuffledSubarray(AWKWARD_TYPES, { minLength: AWKWARD_TYPES.length }), {
    seed,
    numRuns: 1,
  })[0]
  const texts = fc.sample(specText(lowered), { seed, numRuns: count, unbiased: true })
  return Object.fromEntries(
    texts.map((text, index) => {
      const rename = index % 4 === 0 ? awkward[index / 4] : undefined
      const renamed = rename ? text.replaceAll(index % 8 === 0 ? 'Inner§' : 'Mode§', rename) : text
      return [`Probe${index}.plugin.ts`, renamed.replaceAll('§', String(index))]
    }),
  )
}

/** A syntax error hides the other errors, so this takes more than one round. */
export function acceptedSpecs(specs: Record<string, string>) {
  const refused = new Set(
    analyzeText(specs)
      .diagnostics.filter(isError)
      .map(({ file }) => file.replace('src/', '')),
  )
  return refused.size === 0
    ? specs
    : acceptedSpecs(Object.fromEntries(Object.entries(specs).filter(([name]) => !refused.has(name))))
}
