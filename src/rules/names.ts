// Every identifier, against what the targeted languages can take in its place.
import { camelCase, pascalCase } from 'change-case'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { mangle } from '../model/native-names.js'
import { reservedIn, type Clash, type Place } from './reserved/index.js'
import {
  nameTargets,
  renameTo,
  TARGETS,
  targetsOf,
  type Identifier,
  type Scope,
  type Targets,
} from './scope.js'

type Placed = Identifier & { place: Place }

const HYBRID_OBJECT_MEMBERS = ['name', 'toString', 'equals', 'dispose']

/** The Nitro spec refers to these, so a type of the same name would hide them. */
const SPEC_TYPES =
  /^(Any(Map|HybridObject)|Array(Buffer)?|CustomType|Date|Error|Hybrid(Object|View(Props|Methods|Tag)?)|U?Int64|Promise|Record|ReadonlyArray|Sync)$/

const BETTER_NAMES = new Map([
  ['class', 'className'],
  ['delete', 'remove'],
  ['dispose', 'close'],
  ['in', 'input'],
  ['name', 'label'],
  ['new', 'create'],
  ['object', 'objectName'],
  ['protocol', 'scheme'],
  ['toString', 'describe'],
  ['equals', 'matches'],
])

/** The worst comes first. */
const CLASH_NAMES: [Clash, string][] = [
  ['keyword', 'a keyword'],
  ['macro', 'a macro'],
  ['builtin', 'taken by built-in or generated code'],
]

function betterName(name: string, place: Place): string {
  const isType = place === 'type' || place === 'object'
  const known = isType ? undefined : BETTER_NAMES.get(name)
  if (known) return known
  const words = name
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .replace(/[^A-Za-z0-9]+/g, ' ')
    .replace(/^[\d ]+/, '')
  const plain = isType ? pascalCase(words) : camelCase(words)
  const isFree = !TARGETS.some((target) => reservedIn(plain, place, target))
  if (plain !== name && plain !== '' && isFree) return plain
  return isType ? `Plugin${plain}` : camelCase(`${plain} ${place === 'method' ? 'now' : 'value'}`)
}

function* identifiersOf({ model, types, typeNames }: Scope): Generator<Placed> {
  for (const object of model.objects) {
    const targets = targetsOf(object)
    yield { ...object, place: 'object', targets }
    for (const property of object.properties) yield { ...property, place: 'property', targets }
    for (const method of object.methods) {
      yield { ...method, place: 'method', targets }
      for (const parameter of method.parameters) yield { ...parameter, place: 'parameter', targets }
    }
  }
  for (const type of typeNames) yield { ...type, place: 'type' }
  for (const [type, targets] of types) {
    if (type.kind === 'struct') for (const field of type.fields) yield { ...field, place: 'field', targets }
    if (type.kind === 'callback')
      for (const one of type.parameters) yield { ...one, place: 'callback-parameter', targets }
  }
}

function malformation({ name, place, targets }: Placed): string | undefined {
  // Nitrogen spells a field such as `'x-offset'` as `x_offset`, and keeps the JS name in a string.
  if (place === 'field' ? /[^ -~]|["\\]|^$/.test(name) : !/^[A-Za-z_]\w*$/.test(name)) {
    return 'has characters other than ASCII letters, digits and `_`'
  }
  if (mangle(name).startsWith('__')) return 'starts with two underscores, which nitrogen keeps for itself'
  const isBlank = mangle(name) === '_' && (targets.has('swift') || targets.has('kotlin'))
  return isBlank ? 'is no name in Swift or Kotlin' : undefined
}

export function describeClash(name: string, place: Place, targets: Targets): string | undefined {
  const clashes = new Map([...targets].map((target) => [target, reservedIn(name, place, target)]))
  for (const [clash, what] of CLASH_NAMES) {
    const where = [...targets].filter((target) => clashes.get(target) === clash)
    const isPlatform = where.every((target) => target === 'ios' || target === 'android')
    if (where.length > 0) return `${what} ${isPlatform ? 'on' : 'in'} ${nameTargets(where)}`
  }
  return undefined
}

function problemOf(identifier: Placed): Diagnostic | undefined {
  const { name, place, position, targets } = identifier
  const rename = (): string => renameTo(betterName(name, place))
  const malformed = malformation(identifier)
  if (malformed) return diagnostic('invalid-name', position, `\`${name}\` ${malformed}`, rename())
  if ((place === 'method' || place === 'property') && HYBRID_OBJECT_MEMBERS.includes(name)) {
    const help =
      name === 'dispose' ? 'Remove it from the spec, and override `dispose()` in the native class' : rename()
    return diagnostic('reserved-name', position, `Every HybridObject already has \`${name}\``, help)
  }
  const isSpecType = (place === 'type' || place === 'object') && SPEC_TYPES.test(name)
  const clash = isSpecType
    ? "the name of one of Nitro's own types"
    : describeClash(mangle(name), place, targets)
  return clash ? diagnostic('reserved-name', position, `\`${name}\` is ${clash}`, rename()) : undefined
}

export const checkNames = (scope: Scope): Diagnostic[] =>
  [...identifiersOf(scope)].flatMap((identifier) => problemOf(identifier) ?? [])

/** The name itself if it can stand in this place, and else the one that `check` would suggest. */
export function acceptedName(name: string, place: Place, targets: Targets): string {
  const position = { file: '', line: 1, column: 1, length: 0 }
  return problemOf({ name, place, targets, position }) ? betterName(name, place) : name
}
