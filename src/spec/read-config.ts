// The type argument of `FramePlugin`, `HybridObject` or `HybridView`.
import { listOf, nearest, quote } from '../diagnostics/suggest.js'
import type { HybridObject, Platforms, Position } from '../model/types.js'
import type { TS } from './compiler.js'
import type { Hybrid, Reader } from './reader.js'

interface Config extends Pick<HybridObject, 'platforms' | 'pixelFormat' | 'create'> {
  options?: TS.Symbol
}

type Choices = Record<string, string[]>

const OBJECT: Choices = { ios: ['swift', 'c++'], android: ['kotlin', 'c++'] }
const CHOICES: Partial<Record<Hybrid['role'], Choices>> = {
  view: { ios: ['swift'], android: ['kotlin'] },
  plugin: { ...OBJECT, pixelFormat: ['yuv', 'rgb', 'native'], options: [], create: ['sync', 'async'] },
}

function readChoice(reader: Reader, key: TS.Symbol, choices: Choices, owner: Position): string | undefined {
  const position = reader.locate(key.declarations?.[0], owner)
  const allowed = Object.hasOwn(choices, key.name) ? choices[key.name] : undefined
  if (allowed === undefined) {
    const guess = nearest(key.name, Object.keys(choices))
    const help = guess
      ? `Did you mean \`${guess}\`?`
      : `Remove it. The keys are ${listOf(Object.keys(choices).map(quote))}`
    reader.report('invalid-plugin-config', position, `\`${key.name}\` is not a known key`, help)
    return undefined
  }
  const type = reader.checker.getNonNullableType(reader.checker.getTypeOfSymbol(key))
  if (type.isStringLiteral() && allowed.includes(type.value)) return type.value
  const settings = allowed.map((value) => `\`${key.name}: '${value}'\``)
  const help = `Write ${listOf(settings, 'or')}`
  reader.report('invalid-plugin-config', position, `\`${key.name}\` cannot be ${reader.show(type)}`, help)
  return allowed[0]
}

export function readConfig(reader: Reader, { role, base }: Hybrid, position: Position): Config {
  const [argument] = reader.checker.getTypeArguments(base as TS.TypeReference)
  const choices = CHOICES[role] ?? OBJECT
  const example = "{ ios: 'swift'; android: 'kotlin' }"
  const isObject =
    argument !== undefined && !argument.isUnion() && reader.checker.getApparentType(argument) === argument
  if (argument && !isObject) {
    const message = `${reader.show(argument)} is not an object of settings`
    reader.report('invalid-plugin-config', position, message, `Write one, such as \`${example}\``)
  }
  const keys = isObject ? argument.getProperties() : []
  const options = role === 'plugin' ? keys.find(({ name }) => name === 'options') : undefined
  const chosen = new Map(
    keys
      .filter((key) => key !== options)
      .map((key) => [key.name, readChoice(reader, key, choices, position)]),
  )
  const stated = (['ios', 'android'] as const).filter((platform) => chosen.has(platform))
  if (isObject && keys.length === 0 && role !== 'plugin') {
    const message = 'A HybridObject must name its platforms'
    reader.report('invalid-plugin-config', position, message, `Pass \`${example}\``)
  }
  const platforms: Platforms =
    stated.length === 0
      ? { ios: 'swift', android: 'kotlin' }
      : Object.fromEntries(stated.map((platform) => [platform, chosen.get(platform)]))
  return {
    platforms,
    pixelFormat: (chosen.get('pixelFormat') ?? 'yuv') as Config['pixelFormat'],
    create: (chosen.get('create') ?? 'sync') as Config['create'],
    options,
  }
}
