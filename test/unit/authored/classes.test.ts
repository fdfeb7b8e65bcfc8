import { rmSync } from 'node:fs'
import path from 'node:path'
import { diffLines } from 'diff'
import { describe, expect, test } from 'vitest'
import { generate } from '../../../src/index.js'
import { compareClass } from '../../../src/authored/classes/compare.js'
import { NativeSources } from '../../../src/authored/classes/sources.js'
import type { Language } from '../../../src/model/types.js'
import { KOTLIN, smallPackage, SPEC, SWIFT, withMember } from '../../support/small-package.js'
import { edit, read, scratch } from '../../support/workspace.js'

const fresh = smallPackage([['blank', 'Native', { ios: 'c++' }]])
const CLASSES = [SWIFT, KOTLIN, 'cpp/HybridNative.hpp', 'cpp/HybridNative.cpp']

test('a missing member is named with its text, on every run, and --add-missing changes no line', async () => {
  const root = fresh()
  for (const spec of [SPEC, 'src/Native.plugin.ts'])
    edit(root, spec, withMember('gain: number\n  later(frame: Frame): Promise<ArrayBuffer>'))
  edit(root, SWIFT, (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}// café }`)
  const before = CLASSES.map((name) => read(root, name))

  const { diagnostics } = await generate({ cwd: root })
  expect(diagnostics.map(({ code, file }) => `${code} ${file}`)).toEqual(
    [KOTLIN, CLASSES[2], SWIFT].flatMap((file) => Array(2).fill(`missing-member ${file}`)),
  )
  expect(diagnostics[0].help).toContain('override var gain: Double = 0.0')
  expect((await generate({ cwd: root })).diagnostics).toEqual(diagnostics)

  expect((await generate({ cwd: root, addMissing: true })).diagnostics).toEqual([])
  for (const [index, name] of CLASSES.entries()) {
    const parts = diffLines(before[index], read(root, name))
    expect([parts.some(({ added }) => added), parts.some(({ removed }) => removed)], name).toEqual([
      true,
      false,
    ])
  }
  expect(read(root, SWIFT)).not.toMatch(/[^\r]\n/)
  expect(read(root, KOTLIN)).toContain('import com.margelo.nitro.core.Promise\n')
})

test('a changed signature, a removed member and new options are named, and left to the author', async () => {
  const root = fresh()
  edit(root, SPEC, (text) =>
    text
      .replace('frame: Frame)', 'frame: Frame, passes: number)')
      .replace('<{}>', '<{ options: { a: number } }>'),
  )
  edit(root, 'src/Native.plugin.ts', (text) => text.replace(/ {2}process.*\n/, ''))
  const before = CLASSES.map((name) => read(root, name))
  const { diagnostics } = await generate({ cwd: root, addMissing: true })
  expect(diagnostics.map(({ help }) => help.split('\n')[1] ?? help)).toEqual([
    'class HybridProbe(private val options: ProbeOptions) : HybridProbeSpec() {',
    'override fun run(frame: com.margelo.nitro.camera.HybridFrameSpec, passes: Double): ProbeRunResult',
    'Remove it, or declare it in the class without `override`',
    'Remove it, or its `override`',
    'private let options: ProbeOptions',
    'func run(frame: (any HybridFrameSpec), passes: Double) throws -> ProbeRunResult',
  ])
  expect(CLASSES.map((name) => read(root, name))).toEqual(before)
})

const warningsIn = async (root) =>
  (await generate({ cwd: root })).diagnostics.map(({ code, file }) => `${code} ${file}`)

test('the classes of a renamed plugin are named on every run, until they are gone', async () => {
  const root = fresh()
  edit(root, SPEC, (text) => text.replace('interface Probe ', 'interface Meter '))
  const orphans = [`orphaned-class ${KOTLIN}`, `orphaned-class ${SWIFT}`]
  expect([await warningsIn(root), await warningsIn(root)]).toEqual([orphans, orphans])
  for (const file of [KOTLIN, SWIFT]) rmSync(path.join(root, file))
  expect(await warningsIn(root)).toEqual([])
})

test.each([
  [
    'outdated-member',
    SWIFT,
    /(final class.*\n)/,
    '$1  init(options: Gone) throws { super.init() }\n',
    'Remove the parameters',
  ],
  [
    'outdated-member',
    KOTLIN,
    'class HybridProbe ',
    'class HybridProbe(private val options: Gone) ',
    'Remove the parameters',
  ],
  [
    'outdated-member',
    CLASSES[2],
    'HybridNative();',
    'explicit HybridNative(const Gone& options);',
    'Remove the parameters',
  ],
  ['outdated-member', CLASSES[3], '& frame)', '& frame, double step)', ' HybridNative::process('],
  ['missing-member', CLASSES[3], 'HybridNative::process', 'other', ' HybridNative::process('],
])('finds an %s after an edit of %s', async (code, file, from, to, help) => {
  const root = fresh()
  edit(root, file, (text) => text.replace(from, to))
  expect((await generate({ cwd: root })).diagnostics).toMatchObject([
    { code, help: expect.stringContaining(help) },
  ])
})

test.each([
  ['var on: Bool { return false }', ['outdated-member']],
  ['var on: Bool {\n get { set() }\n }', ['outdated-member']],
  ['var on: Bool {\n get { x }\n set { x = newValue }\n }', []],
  ['var on: Bool = false { didSet { } }', []],
  ['var on: Bool\n func other() { }', []],
])('a writable Swift property as %j', (member, codes) => {
  const contract = {
    object: 'Probe',
    language: 'swift',
    className: 'HybridProbe',
    signatures: ['var on: Bool { get set }'],
  } as const
  const sources = new NativeSources(
    scratch({ 'A.swift': `class HybridProbe: HybridProbeSpec {\n${member}\n}` }),
  )
  expect(compareClass(sources.classFor(contract), contract).map(({ code }) => code)).toEqual(codes)
})

describe("an author's own style", () => {
  const SIGNATURES = {
    swift: [
      'func tally(by: Dictionary<String, [Double]>, done: @escaping (_ n: Double) -> Void) throws -> Void',
      'var size: Double? { get }',
    ],
    kotlin: ['fun tally(by: Map<String, DoubleArray>, done: (n: Double) -> Unit): Unit', 'val size: Double?'],
    'c++': ['void tally(const std::function<void(double /* n */)>& done, double by)'],
  }
  const differences = (language, file, text) => {
    const contract = { object: 'Probe', language, className: 'HybridProbe', signatures: SIGNATURES[language] }
    return compareClass(new NativeSources(scratch({ [file]: text })).classFor(contract), contract).map(
      ({ code }) => code,
    )
  }
  const STYLES = [
    [
      'swift',
      'A.swift',
      'class Mine: HybridProbeSpec { let size: Double? = nil; let s = "}" }\nextension Mine {\n  public func tally(\n    by table: [String: Array<Double>],\n    done: @escaping (Double) -> Void\n  ) { let x = 1 }\n}',
      ['by table', 'with table'],
    ],
    [
      'kotlin',
      'A.kt',
      'class HybridProbe private constructor(override val size: Double?,\n) : HybridProbeSpec() {\n  /* a /* nested */ } */\n  override fun tally(table: Map<String, DoubleArray>, done: (Double) -> Unit) = done(1.0)\n}',
      ['DoubleArray', 'LongArray'],
    ],
    [
      'c++',
      'a.hpp',
      'class HybridProbe;\nclass HybridProbe : public x::HybridProbeSpec {\npublic:\n  void tally(const function<void(double)>&, const double amount) override { f(); }\n};',
      ['const double', 'float'],
    ],
  ]

  test.each(STYLES)('in %s is accepted, and a slip in it is not', (language, file, text, [right, wrong]) => {
    expect(differences(language, file, text)).toEqual([])
    expect(differences(language, file, text.replace(right, wrong))).toEqual(['outdated-member'])
  })
})

// prettier-ignore
test.each<[Language, string, string, boolean]>([
  ['swift', 'func f(done: (() -> Void)?) throws -> Promise<Void>', 'func f(done: (() -> ())?) -> Promise<()> {}', true],
  ['swift', 'func f(a: [Double?]) throws -> [Double]?', 'func f(a: Array<Optional<Double>>) -> Optional<[Double]> {}', true],
  ['swift', 'var a: Double { get }', 'private(set) var a: Double; private var b: Int', true],
  ['swift', 'var a: Double { get set }', 'private(set) var a: Double = 0', false],
  ['swift', 'func f() throws -> [Double]?', 'func f() -> [Double?] {}', false],
  ['swift', 'func f() throws -> Void', 'private func f() {}', false],
  ['swift', 'func f() throws -> Void', 'static func f() {}', false],
  ['swift', 'func f() throws -> Void', 'func f() async throws {}', false],
  ['kotlin', 'fun f(a: Double): String?', 'override fun f(@Suppress("UNUSED") a: Double): String {}', true],
  ['kotlin', 'val a: Map<String, Double>', 'override val a: HashMap<String, Double> = HashMap()', true],
  ['kotlin', 'var a: String?', 'override var a: String = ""', false],
  ['kotlin', 'fun f(): Array<String>', 'override fun f(): List<String> {}', false],
  ['kotlin', 'fun f(): Unit', 'override suspend fun f() {}', false],
  ['c++', 'double f(double a)', '#pragma mark Methods\ndouble f(double a) override {}', true],
  ['c++', 'double f(const std::string& a)', 'typedef std::string Text;\nauto f(const Text& a) -> double final {}', true],
  ['c++', 'void f(const std::function<void()>& a)', 'void f(const std::function<void ()>& a) override {}', true],
  ['c++', 'double getA()', 'double getA() const override {}', false],
])('in %s, %j is met by %j: %s', (language, signature, member, isMet) => {
  const file = { swift: 'A.swift', kotlin: 'A.kt', 'c++': 'a.hpp' }[language]
  const sources = new NativeSources(scratch({ [file]: `class HybridProbe: HybridProbeSpec {\n${member}\n}` }))
  const contract = { object: 'Probe', language, className: 'HybridProbe', signatures: [signature] }
  expect(compareClass(sources.classFor(contract), contract).map(({ code }) => code)).toEqual(isMet ? [] : ['outdated-member'])
})
