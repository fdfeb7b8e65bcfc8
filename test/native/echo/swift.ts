// Echo classes in Swift.
import { classPath } from '../../../src/emit/native/paths.js'
import { enumCaseName, mangle, specClassName, VARIANT_CASES } from '../../../src/model/native-names.js'
import { externalObjects, membersOf } from '../../../src/model/queries.js'
import { methodSignature } from '../../../src/model/signatures.js'
import { nativeResultOf, spellType } from '../../../src/model/type-table.js'
import type { HybridObject, Model, Type } from '../../../src/model/types.js'
import { TEST_PACKAGE } from '../../support/model.js'
import { below, Functions, notesFile, OPTIONS, pathOf, type Bodies, type Generator } from './classes.js'

const spell = (type: Type) => spellType(type, 'swift')

function bodiesOf(type: Type, { see, make }: Functions): Bodies | undefined {
  switch (type.kind) {
    case 'optional':
      return {
        see: `Echo.seeBoolean(value != nil, path); if let one = value { ${see(type.inner, 'one', below('some'))} }`,
        make: `if !Echo.makeBoolean(path) { return nil }; return ${make(type.inner, below('some'))}`,
      }
    case 'array':
      return {
        see: `Echo.seeIndex(value.count, path); for (i, one) in value.enumerated() { ${see(type.inner, 'one', '"\\(path).\\(i)"')} }`,
        make: `return (0..<Echo.makeIndex(path)).map { i in ${make(type.inner, '"\\(path).\\(i)"')} }`,
      }
    case 'record':
      return {
        see: `Echo.seeKeys(value.map { $0.key }, path); for (key, one) in value { ${see(type.inner, 'one', 'Echo.atKey(path, key)')} }`,
        make: `var all: ${spell(type)} = [:]; for key in Echo.makeKeys(path) { all.updateValue(${make(type.inner, 'Echo.atKey(path, key)')}, forKey: key) }; return all`,
      }
    case 'struct':
      return {
        see: type.fields.map((one) => see(one.type, `value.${mangle(one.name)}`, below(one.name))).join('; '),
        make: `return ${type.name}(${type.fields.map((one) => `${mangle(one.name)}: ${make(one.type, below(one.name))}`).join(', ')})`,
      }
    case 'enum': {
      // `Mode.self` would be the type, and not its case `self`.
      const cases = `([${type.cases.map((one) => `.${enumCaseName(one, 'swift')}`).join(', ')}] as [${type.name}])`
      return {
        see: `Echo.seeIndex(${cases}.firstIndex(of: value), path)`,
        make: `return ${cases}[Echo.makeIndex(path)]`,
      }
    }
    case 'variant': {
      const seeing = type.members.map(
        (one, i) =>
          `case .${VARIANT_CASES[i]}(let one): Echo.seeIndex(${i}, path); ${see(one, 'one', below(i))}`,
      )
      const making = type.members.map(
        (one, i) => `case ${i}: return .${VARIANT_CASES[i]}(${make(one, below(i))})`,
      )
      return {
        see: `switch value {\n${seeing.join('\n')}\n}`,
        make: `switch Echo.makeIndex(path) {\n${making.join('\n')}\ndefault: Swift.fatalError()\n}`,
      }
    }
    case 'promise':
      return {
        see: `value.then { one in Echo.seeBoolean(true, path); ${see(type.inner, 'one', below('value'))} }
value.catch { error in Echo.seeBoolean(false, path); Echo.seeError(error, ${below('error')}) }`,
        make: `if !Echo.makeBoolean(path) { return .rejected(withError: Echo.makeError(${below('error')})) }
return .resolved(withResult: ${make(type.inner, below('value'))})`,
      }
    case 'callback': {
      const result = nativeResultOf(type)
      const call = `value(${type.parameters.map((one, i) => make(one.type, below(i))).join(', ')})`
      // In nitrogen's types, a callback's own callback does not escape.
      const parameters = type.parameters.map((one, i) => `_ given${i}: ${spell(one.type)}`)
      const seeing = type.parameters.map((one, i) => `${see(one.type, `given${i}`, below(i))}; `)
      return {
        see: see(result, call, below('return')),
        make: `return { (${parameters.join(', ')}) -> ${spell(result)} in Echo.note(path, "called"); ${seeing.join('')}return ${make(result, below('return'))} }`,
      }
    }
    case 'object':
      return { see: 'Echo.seeObject(value, path)', make: `return Echo.makeObject(path) as! ${spell(type)}` }
  }
}

/** It is the bridge that is to be optimised. These would take minutes more. */
const PLAIN = '@_optimize(none) @inline(never)'

const define = (type: Type, names: Bodies, bodies: Bodies) =>
  `${PLAIN} func ${names.see}(_ value: ${spell(type)}, _ path: String) {\n${bodies.see}\n}
${PLAIN} func ${names.make}(_ path: String) -> ${spell(type)} {\n${bodies.make}\n}`

const LOG_STATEMENTS = {
  load: () => 'Echo.load(lines)',
  allSeen: () => 'return Echo.allSeen()',
  keep: (index) => `Echo.kept[${index}] = given`,
  construct: (_, { name }) => `return Hybrid${name}()`,
}

function initializerOf(object: HybridObject, { see }: Functions) {
  const options = object.options?.type
  if (!options) return object.create === 'async' ? 'init(_: Void = ()) throws { super.init() }' : ''
  return `init(options: ${options.name}) throws { super.init(); ${see(options, 'options', `"${pathOf(object, OPTIONS)}"`)} }`
}

function classOf(object: HybridObject, model: Model, functions: Functions) {
  const { see, make } = functions
  const { properties, methods } = membersOf(object, model)
  const accessors = properties.map((property, index) => {
    const { name, type, readonly } = property
    const path = `"${pathOf(object, property)}"`
    if (readonly) return `var ${name}: ${spell(type)} { ${make(type, path)} }`
    return `private var echoStored${index}: [${spell(type)}] = []
var ${name}: ${spell(type)} {
  get { echoStored${index}[0] }
  set { ${see(type, 'newValue', path)}; echoStored${index} = [newValue] }
}`
  })
  const bodies = methods.map(
    (method) =>
      `${methodSignature(method, 'swift')} { ${functions.statementsOf(object, method, LOG_STATEMENTS).join('; ')} }`,
  )
  const head = `final class Hybrid${object.name}: ${specClassName(object.name)} {`
  return [head, initializerOf(object, functions), ...accessors, ...bodies, '}\n'].join('\n')
}

export const swiftClasses: Generator = (objects, model) => {
  const functions = new Functions('swift', { scope: 'Echo.', bodiesOf, define })
  const modules = [
    'Foundation',
    'NitroModules',
    ...externalObjects({ objects }).map(({ module }) => module.iosModuleName),
  ]
  const imports = [...new Set(modules)].map((name) => `import ${name}\n`).join('')
  const classes = objects.map((object) => [
    classPath(object, 'swift', TEST_PACKAGE),
    imports + classOf(object, model, functions),
  ])
  return {
    ...Object.fromEntries(classes),
    'ios/EchoNotes.swift': notesFile('EchoNotes.swift'),
    'ios/EchoFunctions.swift': imports + functions.definitions.join('\n'),
  }
}
