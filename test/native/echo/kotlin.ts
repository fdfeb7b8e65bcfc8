// Echo classes in Kotlin.
import { classPath, kotlinFolder } from '../../../src/emit/native/paths.js'
import {
  capitalize,
  enumCaseName,
  kotlinPackage,
  mangle,
  specClassName,
  VARIANT_CASES,
} from '../../../src/model/native-names.js'
import { membersOf } from '../../../src/model/queries.js'
import { methodSignature, propertySignatures } from '../../../src/model/signatures.js'
import { nativeResultOf, spellType } from '../../../src/model/type-table.js'
import type { HybridObject, Model, Type } from '../../../src/model/types.js'
import { fromBridged, toBridged } from '../../../src/sync/nitrogen/patches/kotlin/bridged.js'
import { TEST_PACKAGE } from '../../support/model.js'
import { below, Functions, notesFile, OPTIONS, pathOf, type Bodies, type Generator } from './classes.js'

const spell = (type: Type) => spellType(type, 'kotlin')

const HEAD = [
  `package ${kotlinPackage(TEST_PACKAGE)}`,
  'import androidx.annotation.Keep',
  'import com.facebook.proguard.annotations.DoNotStrip',
  ...['AnyMap', 'ArrayBuffer', 'NullType', 'Promise'].map((name) => `import com.margelo.nitro.core.${name}`),
  'import echo.Echo\n\n',
].join('\n')

function bodiesOf(type: Type, { see, make }: Functions): Bodies | undefined {
  switch (type.kind) {
    case 'optional':
      return {
        see: `Echo.seeBoolean(value != null, path); if (value != null) ${see(type.inner, 'value', below('some'))}`,
        make: `if (Echo.makeBoolean(path)) ${make(type.inner, below('some'))} else null`,
      }
    case 'array': {
      // Nitro has these in a `LongArray`.
      const [unsigned, signed] = type.inner.kind === 'uint64' ? ['.toULong()', '.toLong()'] : ['', '']
      return {
        see: `Echo.seeIndex(value.size, path); for (i in value.indices) ${see(type.inner, `value[i]${unsigned}`, '"$path.$i"')}`,
        make: `${spell(type)}(Echo.makeIndex(path)) { i -> ${make(type.inner, '"$path.$i"')}${signed} }`,
      }
    }
    case 'record':
      return {
        see: `Echo.seeKeys(value.keys, path); for ((key, one) in value) ${see(type.inner, 'one', 'Echo.atKey(path, key)')}`,
        make: `Echo.makeKeys(path).associateWith { key -> ${make(type.inner, 'Echo.atKey(path, key)')} }`,
      }
    case 'struct':
      return {
        see: type.fields
          .map((one) => see(one.type, fromBridged(one.type, `value.${mangle(one.name)}`), below(one.name)))
          .join('; '),
        make: `${type.name}(${type.fields.map((one) => make(one.type, below(one.name))).join(', ')})`,
      }
    case 'enum': {
      const cases = `listOf(${type.cases.map((one) => `${type.name}.${enumCaseName(one, 'kotlin')}`).join(', ')})`
      return { see: `Echo.seeIndex(${cases}.indexOf(value), path)`, make: `${cases}[Echo.makeIndex(path)]` }
    }
    case 'variant': {
      const seeing = type.members.map(
        (one, i) => `{ one -> Echo.seeIndex(${i}, path); ${see(one, 'one', below(i))} }`,
      )
      const making = type.members.map(
        (one, i) =>
          `${i} -> ${spell(type)}.${capitalize(VARIANT_CASES[i])}(${toBridged(one, make(one, below(i)))})`,
      )
      return {
        see: `value.match(${seeing.join(', ')})`,
        make: `when (Echo.makeIndex(path)) {\n${making.join('\n')}\nelse -> error(path)\n}`,
      }
    }
    case 'promise':
      return {
        see: `value.then { one -> Echo.seeBoolean(true, path); ${see(type.inner, 'one', below('value'))} }
value.catch { error -> Echo.seeBoolean(false, path); Echo.seeError(error, ${below('error')}) }`,
        make: `if (Echo.makeBoolean(path)) Promise.resolved(${make(type.inner, below('value'))}) else Promise.rejected(Echo.makeError(${below('error')}))`,
      }
    case 'callback': {
      const result = nativeResultOf(type)
      const call = `value(${type.parameters.map((one, i) => make(one.type, below(i))).join(', ')})`
      const seeing = type.parameters.map((one, i) => `${see(one.type, `given${i}`, below(i))}; `)
      return {
        see: see(result, call, below('return')),
        make: `{ ${type.parameters.map((_, i) => `given${i}`).join(', ')} -> Echo.note(path, "called"); ${seeing.join('')}${make(result, below('return'))} }`,
      }
    }
    case 'object':
      return { see: 'Echo.seeObject(value, path)', make: `Echo.makeObject(path) as ${spell(type)}` }
  }
}

const define = (type: Type, names: Bodies, bodies: Bodies) =>
  `fun ${names.see}(value: ${spell(type)}, path: String) {\n${bodies.see}\n}
fun ${names.make}(path: String): ${spell(type)} = ${bodies.make}`

const LOG_STATEMENTS = {
  load: () => 'Echo.load(lines)',
  allSeen: () => 'return Echo.allSeen()',
  keep: (index) => `Echo.kept[${index}] = given`,
  construct: (_, { name }) => `return Hybrid${name}()`,
}

function classOf(object: HybridObject, model: Model, functions: Functions) {
  const { see, make } = functions
  const { properties, methods } = membersOf(object, model)
  const accessors = properties.map((property, index) => {
    const { type, readonly } = property
    const [head, path] = [
      `override ${propertySignatures(property, 'kotlin')[0]}`,
      `"${pathOf(object, property)}"`,
    ]
    if (readonly) return `${head}\n  get() = ${make(type, path)}`
    return `private var echoStored${index} = kotlin.collections.emptyList<${spell(type)}>()
${head}
  get() = echoStored${index}[0]
  set(value) { ${see(type, 'value', path)}; echoStored${index} = kotlin.collections.listOf(value) }`
  })
  const bodies = methods.map(
    (method) =>
      `override ${methodSignature(method, 'kotlin')} { ${functions.statementsOf(object, method, LOG_STATEMENTS).join('; ')} }`,
  )
  const options = object.options?.type
  return [
    '@Keep\n@DoNotStrip',
    `class Hybrid${object.name}${options ? `(options: ${options.name})` : ''} : ${specClassName(object.name)}() {`,
    options ? `init { ${see(options, 'options', `"${pathOf(object, OPTIONS)}"`)} }` : '',
    ...accessors,
    ...bodies,
    '}\n',
  ].join('\n')
}

export const kotlinClasses: Generator = (objects, model) => {
  const functions = new Functions('kotlin', { scope: 'Echo.', bodiesOf, define })
  const classes = objects.map((object) => [
    classPath(object, 'kotlin', TEST_PACKAGE),
    HEAD + classOf(object, model, functions),
  ])
  return {
    ...Object.fromEntries(classes),
    [`${kotlinFolder(TEST_PACKAGE)}/EchoNotes.kt`]: notesFile('EchoNotes.kt'),
    [`${kotlinFolder(TEST_PACKAGE)}/EchoFunctions.kt`]: HEAD + functions.definitions.join('\n'),
  }
}
