// What `run` is to call, worked out from the spec and the flags.
import { nearest, quote, listOf } from '../../diagnostics/suggest.js'
import { messageOf, UserError } from '../../diagnostics/user-error.js'
import { factoryOf, isFrame, languagesOf, membersOf, withoutOptional } from '../../model/queries.js'
import { methodSignature } from '../../model/signatures.js'
import type { HybridObject, Method, Model, Named, Type } from '../../model/types.js'
import { notCpp } from '../../desktop/build.js'

export interface CallFlags {
  plugin?: string
  method?: string
  /** JSON. */
  options?: string
  args?: string
}

export interface Call {
  registeredName: string
  /** The factory's method and its arguments, if there is a factory. */
  creation?: { method: string; args: unknown[] }
  method: string
  args: unknown[]
  /** Where among `args` the frame goes. */
  frameIndex: number
  pixelFormat: HybridObject['pixelFormat']
}

function choose<T extends Named>(flag: string, wanted: string | undefined, candidates: T[]): T {
  const names = candidates.map(({ name }) => name)
  const chosen =
    wanted === undefined
      ? candidates.length === 1
        ? candidates[0]
        : undefined
      : candidates.find(({ name }) => name === wanted)
  if (chosen) return chosen
  if (names.length === 0)
    throw new UserError(
      `There is no ${flag} that takes a Frame`,
      'Test it with `create-frame-plugin/testing`, which makes depth maps too',
    )
  const guess = wanted && nearest(wanted, names)
  const message =
    wanted === undefined
      ? `There is more than one ${flag}`
      : `There is no ${flag} \`${wanted}\` that takes a Frame`
  throw new UserError(
    message,
    guess ? `Did you mean \`${guess}\`?` : `Give \`--${flag}\` ${listOf(names.map(quote), 'or')}`,
  )
}

/** JSON has no bigints and no dates. */
function revive(value: unknown, whole: Type | undefined): unknown {
  const type = whole && withoutOptional(whole)
  if (value === null) return whole?.kind === 'optional' && type?.kind !== 'variant' ? undefined : null
  if (
    (type?.kind === 'int64' || type?.kind === 'uint64') &&
    /^-?\d+$/.test(JSON.stringify(value)?.replaceAll('"', '') ?? '')
  )
    return BigInt(value as string)
  if (type?.kind === 'date' && (typeof value === 'string' || typeof value === 'number'))
    return new Date(value)
  if (type?.kind === 'enum') return type.cases.find(({ name }) => name === value)?.value ?? value
  if (type?.kind === 'array' && Array.isArray(value)) return value.map((item) => revive(item, type.inner))
  if (type?.kind !== 'struct' || typeof value !== 'object' || Array.isArray(value)) return value
  const names = type.fields.map(({ name }) => name)
  const unknown = Object.keys(value).find((key) => !names.includes(key))
  if (unknown)
    throw new UserError(
      `\`${type.name}\` has no field \`${unknown}\``,
      `Its fields are ${listOf(names.map(quote))}`,
    )
  const given = new Map(Object.entries(value))
  return Object.fromEntries(
    type.fields.map(({ name, type, defaultValue }) => [
      name,
      given.has(name) ? revive(given.get(name), type) : defaultValue,
    ]),
  )
}

function parseFlag(flag: string, text: string, example: string): unknown {
  try {
    const value: unknown = JSON.parse(text)
    if (typeof value === 'object' && value !== null && Array.isArray(value) === example.startsWith('['))
      return value
  } catch (thrown) {
    throw new UserError(
      `\`--${flag}\` is not JSON: ${messageOf(thrown)}`,
      `Write it like --${flag} '${example}'`,
    )
  }
  throw new UserError(
    `\`--${flag}\` must be a JSON ${example.startsWith('[') ? 'array' : 'object'}`,
    `Write it like --${flag} '${example}'`,
  )
}

const frameIndexOf = ({ parameters }: Method): number =>
  parameters.findIndex(({ type }) => isFrame(withoutOptional(type)))

export function planCall(model: Model, flags: CallFlags): Call {
  const methodsOf = (object: HybridObject): Method[] =>
    membersOf(object, model).methods.filter((method) => frameIndexOf(method) >= 0)
  const plugins = model.objects.filter((object) => object.creatable && methodsOf(object).length > 0)
  const inCpp = plugins.filter(({ platforms }) => languagesOf(platforms).includes('c++'))
  const refused = plugins.find(
    (one) => !inCpp.includes(one) && (one.name === flags.plugin || inCpp.length === 0),
  )
  if (refused) throw notCpp(`\`${refused.name}\``)
  const plugin = choose('plugin', flags.plugin, inCpp)
  const method = choose('method', flags.method, methodsOf(plugin))

  const frameIndex = frameIndexOf(method)
  const others = method.parameters.filter((_, index) => index !== frameIndex)
  const given = parseFlag('args', flags.args ?? '[]', '[0.5, "fast"]') as unknown[]
  if (
    given.length > others.length ||
    others.slice(given.length).some(({ type }) => type.kind !== 'optional')
  ) {
    throw new UserError(
      `The method is \`${methodSignature(method, 'js')}\``,
      'Give `--args` a JSON array of its arguments besides the frame',
    )
  }
  if (flags.options !== undefined && !plugin.options)
    throw new UserError(`\`${plugin.name}\` takes no options`, 'Leave out `--options`')
  const options = plugin.options
    ? [revive(parseFlag('options', flags.options ?? '{}', '{"width": 96}'), plugin.options.type)]
    : []
  const factory = factoryOf(plugin)
  return {
    registeredName: (factory ?? plugin).name,
    creation: factory?.methods[0] && { method: factory.methods[0].name, args: options },
    method: method.name,
    args: others.map(({ type }, index) => (index < given.length ? revive(given[index], type) : undefined)),
    frameIndex,
    pixelFormat: plugin.pixelFormat,
  }
}
