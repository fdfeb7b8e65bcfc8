import { describe, expect, test } from 'vitest'
import { modelOf } from '../../support/model.js'
import { codesOf, CPP, IMPORTS, plugin, signaturesOf, typesOf } from '../../support/spec-text.js'

describe('a type that differs from a Nitro type only in spelling', () => {
  test.each([
    ['readonly number[]', 'std::vector<double>'],
    ['ReadonlyArray<string>', 'std::vector<std::string>'],
    ['0 | 90 | 180', 'double'],
    ["'only'", 'std::string'],
    ["'a' | 'b' | (string & {})", 'std::string'],
    ['`id-${number}`', 'std::string'],
    ["string & { brand: 'id' }", 'std::string'],
    ["'auto' | number", 'std::variant<std::string, double>'],
    ["'low' | 'high' | number", 'std::variant<ProbeRunResultChoice, double>'],
    ['{ [key: string]: boolean }', 'std::unordered_map<std::string, bool>'],
    ['Partial<Record<string, number>>', 'std::unordered_map<std::string, std::optional<double>>'],
    ['Readonly<AnyMap>', 'std::shared_ptr<AnyMap>'],
    ['undefined', 'void'],
    ['Promise<undefined>', 'std::shared_ptr<Promise<void>>'],
    ['[x: number, y?: string]', 'std::tuple<double, std::optional<std::string>>'],
    ['Awaited<Promise<Date>>', 'std::chrono::system_clock::time_point'],
    ["CustomType<number, 'float', { include: 'Float.hpp' }>", 'float'],
  ])('%s is %s', (written, native) => {
    expect(signaturesOf(plugin(`run(): ${written}`, '', CPP), 'c++')).toEqual([`${native} run()`])
  })

  test('keeps the written order of keys and literals', () => {
    const declarations =
      "type Channel = 'red' | 'green' | 'blue'; interface Wide { z: number; y: number; x: number }"
    expect(
      typesOf(plugin("a(): Record<Channel, number>; b(): Pick<Wide, 'x' | 'z'>; c(): Channel", declarations)),
    ).toEqual({
      ProbeAResult: ['red', 'green', 'blue'],
      ProbeBResult: ['z', 'x'],
      Channel: ['red', 'green', 'blue'],
    })
  })

  test('takes the literals of a constant list', () => {
    const declarations = "export const MODES = ['fast', 'best'] as const; type Mode = (typeof MODES)[number]"
    expect(typesOf(plugin('run(mode: Mode): void', declarations))).toEqual({ Mode: ['best', 'fast'] })
  })
})

describe('the name of a lowered type', () => {
  const declarations =
    'interface Face { bounds: { x: number }; pose: { kind: "flat" | "tilted" } }; interface Scored<T> { item: T; box: { value: T } }'
  const members = [
    'a(face: Partial<Face>): void',
    'b(): Scored<string>[]',
    'c(): Face',
    'd(on: (at: { x: number }) => void): Scored<string>',
  ]

  test('is its place', () => {
    expect(Object.keys(typesOf(plugin(members.join('\n'), declarations))).sort()).toEqual(
      'Face FaceBounds FacePose FacePoseKind ProbeAFace ProbeBResult ProbeBResultBox ProbeDOnAt ProbeDResult ProbeDResultBox'.split(
        ' ',
      ),
    )
  })

  test('survives reordering and removing other members', () => {
    const all = signaturesOf(plugin(members.join('\n'), declarations), 'swift')
    expect(signaturesOf(plugin(members.toReversed().join('\n'), declarations), 'swift')).toEqual(
      all.toReversed(),
    )
    expect(members.flatMap((member) => signaturesOf(plugin(member, declarations), 'swift'))).toEqual(all)
  })

  test.each([
    [
      ['{ ok: true; a: number }', '{ ok: false; a: string }'],
      { AOkTrue: ['ok', 'a'], AOkFalse: ['ok', 'a'] },
    ],
    [['{ x: number; y: number }', '{ x: number; z: number }'], { AWithY: ['x', 'y'], AWithZ: ['x', 'z'] }],
    [
      ["{ v: 'one'; tag: 'a'; a: number }", "{ v: 'one'; tag: 'b'; b: number }"],
      { AA: ['v', 'tag', 'a'], AB: ['v', 'tag', 'b'] },
    ],
    [['{ step: 1; a: number }', '{ step: -1; a: number }'], { A: ['step', 'a'] }],
  ])('in %j does not depend on the order of the union', (parts, expected) => {
    for (const order of [parts, parts.toReversed()])
      expect(typesOf(plugin('run(a: A): void', `type A = ${order.join(' | ')}`))).toMatchObject(expected)
  })

  test("is the author's alias where there is one", () => {
    const aliases =
      'interface Box { w: number; h: number }; type Loose = Partial<Box>; type Wide = Box & { d: number }; type Rows = { y: number }[]'
    expect(Object.keys(typesOf(plugin('run(a: Loose, c: Rows, b?: Wide): void', aliases)))).toEqual([
      'Loose',
      'Wide',
      'RowsItem',
    ])
  })

  test("gives way to an author's type of that name", () => {
    const spec = plugin('run(size: { w: number }): ProbeRunSize', 'interface ProbeRunSize { h: number }')
    expect(typesOf(spec)).toEqual({ ProbeRunSize: ['h'], ProbeRunSize2: ['w'] })
  })

  test('tells apart two types of one name, and joins two that are equal', () => {
    const imports = "import type { Box as Flat, Tag as Other } from './flat-shapes'"
    const files = {
      'Probe.plugin.ts': plugin(
        'run(a: Flat, b: Box, c: Tag, d: Other): void',
        `${imports}; interface Box { z: number }; interface Tag { id: string }`,
      ),
      'flat-shapes.ts': 'export interface Box { x: number }; export interface Tag { id: string }',
    }
    expect(signaturesOf(files, 'kotlin')).toEqual(['fun run(a: FlatShapesBox, b: Box, c: Tag, d: Tag): Unit'])
  })
})

describe('a discriminated union', () => {
  test('gives each struct an enum that only its own tag fits', () => {
    const spec = plugin(
      'run(): Shape',
      "type Shape = { kind: 'circle'; radius: number } | { kind: 'box'; side: number }",
    )
    expect(typesOf(spec)).toEqual({
      ShapeCircleKind: ['circle', 'never'],
      ShapeBoxKind: ['box', 'never'],
      ShapeCircle: ['kind', 'radius'],
      ShapeBox: ['kind', 'side'],
    })
  })

  test('is named after its place when it is inline', () => {
    const spec = plugin("run(): ({ kind: 'text'; body: string } | { kind: 'url'; href: string })[]")
    expect(signaturesOf(spec, 'swift')).toEqual(['func run() throws -> [ProbeRunResult]'])
  })

  test('becomes one struct when it has more members than a variant can', () => {
    const members = [...'abcdefghijk'].map((letter) => `{ kind: '${letter}'; ${letter}: number }`)
    expect(typesOf(plugin(`run(): ${members.join(' | ')}`)).ProbeRunResult).toEqual([
      'kind',
      ...'abcdefghijk',
    ])
  })

  test('becomes one struct when only the tag tells its members apart', () => {
    const spec = plugin(
      'run(unit: Unit2): void',
      "type Unit2 = { kind: 'px'; n: number } | { kind: 'pt'; n: number } | { kind: 'auto' }",
    )
    expect(typesOf(spec)).toEqual({ Unit2: ['kind', 'n'], Unit2Kind: ['px', 'pt', 'auto'] })
    expect(modelOf(spec).objects[0].methods[0].parameters[0].type.fields[1].type.kind).toBe('optional')
  })
})

describe('objects', () => {
  const nitro = (name, members) =>
    `export interface ${name} extends HybridObject<{ ios: 'swift' }> { ${members} }`

  test('can be created from JS unless another object hands them out', () => {
    const objects = [
      nitro('Maker', 'make(): Promise<Made[]>; take(given: Given): void'),
      nitro('Made', ''),
      nitro('Given', 'clone(): Given'),
    ]
    const model = modelOf([IMPORTS, ...objects].join('\n'))
    expect(model.objects.map(({ name, creatable }) => [name, creatable])).toEqual([
      ['Maker', true],
      ['Made', false],
      ['Given', true],
    ])
  })

  test('take the members of plain and generic bases as their own', () => {
    const spec = `${IMPORTS}
      interface Resettable { reset(): void }
      interface Detector<T> extends FramePlugin<{ android: 'c++' }> { detect(frame: Frame): T[] }
      export interface Probe extends Detector<string>, Resettable { get count(): number }`
    expect(modelOf(spec).objects).toMatchObject([{ name: 'Probe', platforms: { android: 'c++' }, bases: [] }])
    expect(signaturesOf(spec, 'swift')).toEqual([
      'var count: Double { get }',
      'func detect(frame: (any HybridFrameSpec)) throws -> [String]',
      'func reset() throws -> Void',
    ])
  })

  test('may be views, with inline props', () => {
    const spec = `${IMPORTS}\nexport type Overlay = HybridView<{ tint?: string }, { draw(frame: Frame): void }>`
    expect(modelOf(spec).objects).toMatchObject([
      { role: 'view', properties: [{ name: 'tint' }], methods: [{ name: 'draw' }] },
    ])
    expect(codesOf(spec.replace('tint', 'class'))).toEqual(['reserved-name'])
  })
})
