// Echo classes in C++. They are headers alone, so that one run of the compiler takes them all.
import { classPath } from '../../../src/emit/native/paths.js'
import { cppNamespace, enumCaseName, mangle, specClassName } from '../../../src/model/native-names.js'
import { membersOf } from '../../../src/model/queries.js'
import { cppAccessors, methodSignature } from '../../../src/model/signatures.js'
import { nativeResultOf, spellType } from '../../../src/model/type-table.js'
import type { HybridObject, Model, Type } from '../../../src/model/types.js'
import { TEST_PACKAGE } from '../../support/model.js'
import { below, Functions, notesFile, OPTIONS, pathOf, type Bodies, type Generator } from './classes.js'
import { LOG } from './log.js'

const spell = (type: Type) => spellType(type, 'c++')
const inNamespace = (includes: string[], code: string) =>
  `#pragma once\n${includes.map((name) => `#include "${name}.hpp"\n`).join('')}\nnamespace ${cppNamespace(TEST_PACKAGE)} {\n\n${code}\n\n}\n`

function bodiesOf(type: Type, { see, make }: Functions): Bodies | undefined {
  switch (type.kind) {
    case 'optional':
      return {
        see: `echo::seeBoolean(value.has_value(), path); if (value) ${see(type.inner, '*value', below('some'))};`,
        make: `if (!echo::makeBoolean(path)) return std::nullopt; return ${make(type.inner, below('some'))};`,
      }
    case 'array':
      return {
        see: `echo::seeInt64(value.size(), path); for (size_t i = 0; i < value.size(); i++) ${see(type.inner, 'value[i]', 'echo::at(path, i)')};`,
        make: `${spell(type)} all; for (int i = 0; i < echo::makeInt64(path); i++) all.push_back(${make(type.inner, 'echo::at(path, i)')}); return all;`,
      }
    case 'record':
      return {
        see: `std::set<std::string> keys; for (const auto& [key, one] : value) keys.insert(key), ${see(type.inner, 'one', 'echo::atKey(path, key)')}; echo::seeKeys(keys, path);`,
        make: `${spell(type)} all; for (const auto& key : echo::makeKeys(path)) all.emplace(key, ${make(type.inner, 'echo::atKey(path, key)')}); return all;`,
      }
    case 'tuple':
      return {
        see: type.members.map((one, i) => `${see(one, `std::get<${i}>(value)`, below(i))};`).join(' '),
        make: `return {${type.members.map((one, i) => make(one, below(i))).join(', ')}};`,
      }
    case 'struct':
      return {
        see: type.fields
          .map((one) => `${see(one.type, `value.${mangle(one.name)}`, below(one.name))};`)
          .join(' '),
        make: `return ${type.name}(${type.fields.map((one) => make(one.type, below(one.name))).join(', ')});`,
      }
    case 'enum': {
      const cases = type.cases.map((one) => `${type.name}::${enumCaseName(one, 'c++')}`)
      return {
        see: cases.map((one, i) => `if (value == ${one}) echo::seeInt64(${i}, path);`).join(' '),
        make: `const ${type.name} all[] = {${cases.join(', ')}}; return all[echo::makeInt64(path)];`,
      }
    }
    case 'variant': {
      const seeing = type.members.map(
        (one, i) => `if (value.index() == ${i}) ${see(one, `std::get<${i}>(value)`, below(i))};`,
      )
      const making = type.members.map(
        (one, i) => `case ${i}: return ${spell(type)}(std::in_place_index<${i}>, ${make(one, below(i))});`,
      )
      return {
        see: `echo::seeInt64(value.index(), path); ${seeing.join(' ')}`,
        make: `switch (echo::makeInt64(path)) { ${making.join(' ')} default: std::abort(); }`,
      }
    }
    case 'promise': {
      const { inner } = type
      const isVoid = inner.kind === 'void'
      const resolved = `[path](${isVoid ? '' : `const ${spell(inner)}& one`}) { echo::seeBoolean(true, path); ${isVoid ? '' : see(inner, 'one', below('value'))}; }`
      const rejected = `[path](const std::exception_ptr& error) { echo::seeBoolean(false, path); echo::seeError(error, ${below('error')}); }`
      return {
        see: `value->addOnResolvedListener(${resolved}); value->addOnRejectedListener(${rejected});`,
        make: `using Made = Promise<${spell(inner)}>; return echo::makeBoolean(path) ? Made::resolved(${isVoid ? '' : make(inner, below('value'))}) : Made::rejected(echo::makeError(${below('error')}));`,
      }
    }
    case 'callback': {
      const result = nativeResultOf(type)
      const call = `value(${type.parameters.map((one, i) => make(one.type, below(i))).join(', ')})`
      const parameters = type.parameters.map((one, i) => `const ${spell(one.type)}& given${i}`)
      const seeing = type.parameters.map((one, i) => `${see(one.type, `given${i}`, below(i))};`)
      const reply = result.kind === 'void' ? '' : `return ${make(result, below('return'))};`
      return {
        see: `${result.kind === 'void' ? call : see(result, call, below('return'))};`,
        make: `return [path](${parameters.join(', ')}) { echo::note(path, "called"); ${seeing.join(' ')} ${reply} };`,
      }
    }
    case 'object':
      return {
        see: 'echo::seeAnyObject(value, path);',
        make: `return std::dynamic_pointer_cast<${spell(type)}::element_type>(echo::makeAnyObject(path));`,
      }
  }
}

const define = (type: Type, names: Bodies, bodies: Bodies) =>
  `inline void ${names.see}(const ${spell(type)}& value, echo::Path path) { ${bodies.see} }
inline ${spell(type)} ${names.make}(echo::Path path) { ${bodies.make} }`

const LOG_STATEMENTS = {
  load: () => 'echo::load(lines)',
  allSeen: () => 'return echo::allSeen()',
  keep: (index) => `echo::kept[${index}] = given`,
  construct: (_, { name }) => `return std::make_shared<Hybrid${name}>()`,
}

function classOf(object: HybridObject, model: Model, functions: Functions) {
  const { see, make } = functions
  const { properties, methods } = membersOf(object, model)
  const member = (method, ...statements: string[]) =>
    `${methodSignature(method, 'c++')} override { ${statements.map((one) => `${one};`).join(' ')} }`
  const accessors = properties.flatMap((property, index) => {
    const [getter, setter] = cppAccessors(property)
    const [name, path] = [mangle(property.name), `"${pathOf(object, property)}"`]
    if (!setter) return member(getter, `return ${make(property.type, path)}`)
    return [
      `${spell(property.type)} echoStored${index}{};`,
      member(getter, `return echoStored${index}`),
      member(setter, see(property.type, name, path), `echoStored${index} = ${name}`),
    ]
  })
  const options = object.options?.type
  const seeOptions = options ? see(options, 'options', `"${pathOf(object, OPTIONS)}"`) : ''
  return [
    `class Hybrid${object.name} final : public ${specClassName(object.name)} {\npublic:`,
    `explicit Hybrid${object.name}(${options ? `const ${options.name}& options` : ''}) : HybridObject(TAG) { ${seeOptions}; }`,
    ...accessors,
    ...methods.map((method) => member(method, ...functions.statementsOf(object, method, LOG_STATEMENTS))),
    '};',
  ].join('\n')
}

export const cppClasses: Generator = (objects, model) => {
  const functions = new Functions('c++', { scope: 'echo::', bodiesOf, define })
  const constructed = objects.filter(({ creatable }) => !creatable).map(({ name }) => `Hybrid${name}`)
  const classes = objects.map((object) => [
    classPath(object, 'c++', TEST_PACKAGE),
    inNamespace(
      ['EchoFunctions', ...(object.name === LOG ? constructed : [])],
      classOf(object, model, functions),
    ),
  ])
  const headers = objects.flatMap(({ name, options }) => [
    specClassName(name),
    ...(options ? [options.type.name] : []),
  ])
  return {
    ...Object.fromEntries(classes),
    'cpp/EchoCustom.hpp': notesFile('EchoCustom.hpp'),
    'cpp/EchoNotes.hpp': notesFile('EchoNotes.hpp'),
    'cpp/EchoFunctions.hpp': inNamespace(['EchoNotes', ...headers], functions.definitions.join('\n')),
  }
}
