// Members as nitrogen declares them, without `virtual`, `abstract` or `override`.
import { cppGetterName, cppSetterName, mangle } from './native-names.js'
import { cppParameterType, jsParameters, spellType, type Column, type Respell } from './type-table.js'
import type { Language, Method, Property, Slot, Type } from './types.js'

export function spellParameter({ name, type }: Slot, language: Language, respell?: Respell): string {
  const spell = (inner: Type): string => spellType(inner, language, respell)
  if (language === 'c++') return `${cppParameterType(type, spell)} ${mangle(name)}`
  const escaping = language === 'swift' && type.kind === 'callback' ? '@escaping ' : ''
  return `${mangle(name)}: ${escaping}${spell(type)}`
}

export function methodSignature(method: Method, column: Column, respell?: Respell): string {
  const spell = (type: Type): string => spellType(type, column, respell)
  const result = spell(method.result)
  if (column === 'js') return `${method.name}(${jsParameters(method.parameters, spell)}): ${result}`
  const parameters = method.parameters.map((parameter) => spellParameter(parameter, column, respell))
  const call = `${method.name}(${parameters.join(', ')})`
  if (column === 'swift') return `func ${call} throws -> ${result}`
  return column === 'kotlin' ? `fun ${call}: ${result}` : `${result} ${call}`
}

/** In C++ a property is a getter and, unless it is read-only, a setter. */
export function cppAccessors({ name, type, position, readonly }: Property): Method[] {
  const getter: Method = { name: cppGetterName(name), position, parameters: [], result: type }
  const parameters = [{ name, type, position }]
  const setter: Method = { name: cppSetterName(name), position, parameters, result: { kind: 'void' } }
  return readonly ? [getter] : [getter, setter]
}

/** One declaration, or in C++ one for each accessor. */
export function propertySignatures(property: Property, column: Column, respell?: Respell): string[] {
  const { name, type, readonly } = property
  const spell = (inner: Type): string => spellType(inner, column, respell)
  switch (column) {
    case 'js':
      return [`${readonly ? 'readonly ' : ''}${jsParameters([property], spell)}`]
    case 'swift':
      return [`var ${name}: ${spell(type)} { ${readonly ? 'get' : 'get set'} }`]
    case 'kotlin':
      return [`${readonly ? 'val' : 'var'} ${name}: ${spell(type)}`]
    case 'c++':
      return cppAccessors(property).map((accessor) => methodSignature(accessor, column, respell))
  }
}
