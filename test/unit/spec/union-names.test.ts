import { describe, expect, test } from 'vitest'
import { emitNitroSpec, nitroSpecPath } from '../../../src/emit/nitro/spec.js'
import { methodSignature } from '../../../src/model/signatures.js'
import { spellType } from '../../../src/model/type-table.js'
import { generatedPackage } from '../../support/generated.js'
import { modelOf, TEST_PACKAGE } from '../../support/model.js'
import { compareSignatures } from '../../support/nitrogen-signatures.js'
import { codesOf, plugin } from '../../support/spec-text.js'
import { FIXTURES, read, scratch, snapshot } from '../../support/workspace.js'

const UNIONS = `
  type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number }
  type Id = number | string
  interface Box { width: number }
  interface Ball { diameter: number }
  type Body = Ball | Box
  type Nullable = Box | Ball | null
  type Sparse = Date | string | undefined
  type Outer = Id | boolean`

const KOTLIN = "{ android: 'kotlin' }"
const specOf = (members: string, declarations = '') => plugin(members, `${UNIONS}\n${declarations}`, KOTLIN)

/** The types of the parameters of the methods, in Kotlin. */
function typesIn(members: string, declarations?: string, root?: string) {
  const [{ methods }] = modelOf(specOf(members, declarations), root).objects
  return methods.flatMap(({ parameters }) => parameters.map(({ type }) => spellType(type, 'kotlin')))
}

const NAMED = [
  ['given?: Shape', 'Shape?'],
  ['given: Shape | boolean', 'Variant_Boolean_Shape'],
  ['given?: Id', 'Id?'],
  ['given: Id | undefined', 'Id?'],
  ['given?: Outer', 'Outer?'],
  ['given?: Nullable', 'Nullable?'],
  ['given: (Shape | undefined)[]', 'Array<Shape?>'],
  ['given: Sparse[]', 'Array<Sparse?>'],
  ['given: Partial<Record<string, Body>>', 'Map<String, Body?>'],
  ['given: Promise<Id | undefined>', 'Promise<Id?>'],
  ['given: (id?: Id) => void', '(id: Id?) -> Unit'],
  ['given: (body: Nullable) => void', '(body: Nullable?) -> Unit'],
  ['given: () => Body | undefined', '() -> Promise<Body?>'],
]
const ALL = NAMED.map(([parameter], index) => `run${index}(${parameter}): void`).join('\n')

describe('a union keeps its name where it is optional', () => {
  test.each(NAMED)('%s is %s', (parameter, expected) => {
    expect(typesIn(`run(${parameter}): void`)).toEqual([expected])
  })

  test('beside all its other uses, and in what nitrogen writes', async () => {
    expect(typesIn(ALL)).toEqual(NAMED.map(([, expected]) => expected))
    const specs = { 'Probe.plugin.ts': specOf(`${ALL}\nplain(a: Shape, b: Id, c: Body, d: Outer): Nullable`) }
    const output = Object.entries(snapshot(await generatedPackage({ specs })))
    const nitrogensFiles = new Map(output.filter(([file]) => file.startsWith('nitrogen/')))
    const { ours, nitrogens } = compareSignatures(modelOf(specs), nitrogensFiles)
    expect(ours).toEqual(nitrogens)
  })

  test('in a field, under Partial, and in an option with a default', () => {
    const config = '{ options: { /** @default 1 */ id?: Id; shape?: Shape } }'
    const declarations = `${UNIONS}; interface Job { body?: Body }; interface Full { id: Id }`
    const { types } = modelOf(plugin('run(job: Job, part: Partial<Full>): Shape', declarations, config))
    const fieldsOf = (name) =>
      types.find((type) => type.name === name).fields.map(({ type }) => spellType(type, 'swift'))
    expect(['Job', 'ProbeRunPart', 'ProbeOptions'].map(fieldsOf)).toEqual([
      ['Body?'],
      ['Id?'],
      ['Id', 'Shape?'],
    ])
  })
})

test('a union that is too long without its name is told what is wrong with that name', () => {
  const spec = read(FIXTURES, 'accept/optional-named-union.plugin.ts').replace(/\bFilter\b/g, 'Unit')
  expect(new Set(codesOf(spec))).toEqual(new Set(['reserved-name']))
})

describe('an optional union stays nameless', () => {
  test('if its name is reserved, and the others are named all the same', () => {
    expect(typesIn('run(a?: Unit, b?: Id): void', 'type Unit = Date | boolean')).toEqual([
      'Variant_Boolean_java_time_Instant?',
      'Id?',
    ])
  })

  test('if another type has its name', () => {
    expect(typesIn('run(b: ID, a?: Id): void', 'interface ID { code: number }')).toEqual([
      'ID',
      'Variant_Double_String?',
    ])
  })

  test('if the name would change its type in C++', () => {
    const [{ methods }] = modelOf(specOf('run(given: (Outer | undefined)[]): void')).objects
    expect(methodSignature(methods[0], 'c++')).toContain('std::variant<bool, double, std::string>')
  })

  const MEMBERS = 'run(both: Shape, shape?: Shape, id?: Id): void'
  test.each([
    ['ios/Probe.swift', 'func draw(_ shape: Shape2) {}', ['Shape', 'Shape2?', 'Id?']],
    ['android/Probe.kt', 'id is Variant_Double_String.First', ['Shape', 'Shape?', 'Variant_Double_String?']],
    ['ios/Id.swift', 'struct Id {}', ['Shape', 'Shape?', 'Variant_Double_String?']],
    ['android/Probe.kt', 'Variant_Double_String_Date, Shape20', ['Shape', 'Shape?', 'Id?']],
    ['ios/generated/Old.swift', 'Shape2', ['Shape', 'Shape?', 'Id?']],
  ])('only while the author needs it: %s with %s', (file, code, expected) => {
    expect(typesIn(MEMBERS, '', scratch({ [file]: code }))).toEqual(expected)
  })

  test('while a class uses the name of a union around it', () => {
    const members = 'run(given: (Id | undefined)[] | boolean): void'
    const former = 'Variant_Array_Variant_Double_String___Boolean'
    expect(typesIn(members, '', scratch({ 'android/Probe.kt': former }))).toEqual([former])
  })

  test('but not again for the stub of an inline union with the same members', () => {
    const members = 'run(plain: number | string, id?: Id): void'
    const root = scratch({
      [nitroSpecPath(TEST_PACKAGE)]: emitNitroSpec(modelOf(specOf(members)), TEST_PACKAGE).contents,
      'android/Probe.kt': 'fun run(plain: Variant_Double_String, id: Id?)',
    })
    expect(typesIn(members, '', root)).toEqual(['Variant_Double_String', 'Id?'])
  })
})
