// What `run` is to call, worked out from the spec and the flags.
import type { StillKind } from '../../desktop/addon.js'
import { creationOf, type Creation, type MethodCall } from '../../desktop/native-process.js'
import { listOf, nearest, quote } from '../../diagnostics/suggest.js'
import { UserError } from '../../diagnostics/user-error.js'
import { isFrame, membersOf, objectsIn, withoutOptional } from '../../model/queries.js'
import { methodSignature } from '../../model/signatures.js'
import { isImage, isPhoto, isStill } from '../../model/stills.js'
import type { HybridObject, Method, Model, Named, Type } from '../../model/types.js'
import { chooseClass, type ChosenClass, type ClassFlags } from './choose-class.js'
import { refuseMismatch } from './mismatch.js'
import { parseFlag, revive, type Fields } from './values.js'

export interface CallFlags extends ClassFlags {
  plugin?: string
  method?: string
  /** JSON. */
  options?: string
  args?: string
}

export interface Call extends ChosenClass, MethodCall {
  creation: Creation
  pixelFormat: HybridObject['pixelFormat']
  result: Type
}

function choose<T extends Named>(flag: string, wanted: string | undefined, candidates: T[]): T {
  const names = candidates.map(({ name }) => name)
  const only = candidates.length === 1 ? candidates[0] : undefined
  const chosen = wanted === undefined ? only : candidates.find(({ name }) => name === wanted)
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

const indexIn = ({ parameters }: Method, isWanted: (type: Type) => boolean): number =>
  parameters.findIndex(({ type }) => isWanted(withoutOptional(type)))

const takesFrame = (method: Method): boolean => indexIn(method, isFrame) >= 0

const stillKindOf = (type: Type): StillKind | undefined =>
  isImage(type) ? 'Image' : isPhoto(type) ? 'Photo' : undefined

/** A method for still pictures is taken when it is named, or when no method takes a frame. */
function callableIn(methods: Method[], wanted: string | undefined): Method[] {
  const hasFrames = methods.some(takesFrame)
  return methods.filter(
    (method) =>
      takesFrame(method) || (indexIn(method, isStill) >= 0 && (!hasFrames || method.name === wanted)),
  )
}

/** Among plugins in several languages, the only one in the wanted language needs no `--plugin`. */
function choosePlugin(plugins: HybridObject[], { plugin, language = 'c++' }: CallFlags): HybridObject {
  const inLanguage = objectsIn(language, plugins)
  return choose('plugin', plugin, plugin === undefined && inLanguage.length === 1 ? inLanguage : plugins)
}

export function planCall(model: Model, flags: CallFlags): Call {
  const allOf = (object: HybridObject): Method[] => (object.creatable ? membersOf(object, model).methods : [])
  const named = model.objects.filter(({ name }) => name === flags.plugin)
  const callable = callableIn((named.length > 0 ? named : model.objects).flatMap(allOf), flags.method)
  const methodsOf = (object: HybridObject): Method[] =>
    allOf(object).filter((method) => takesFrame(method) || callable.includes(method))
  const plugins = model.objects.filter((object) => methodsOf(object).length > 0)
  const plugin = choosePlugin(plugins, flags)
  const method = choose('method', flags.method, methodsOf(plugin))

  const frameIndex = indexIn(method, takesFrame(method) ? isFrame : isStill)
  const picture = method.parameters[frameIndex]?.type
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
  const options = parseFlag('options', flags.options ?? '{}', '{"width": 96}') as Fields
  const call: Call = {
    ...chooseClass(plugin, flags),
    creation: creationOf(plugin, revive(options, plugin.options?.type)),
    method: method.name,
    args: others.map(({ type }, index) => (index < given.length ? revive(given[index], type) : undefined)),
    frameIndex,
    still: picture && stillKindOf(withoutOptional(picture)),
    pixelFormat: plugin.pixelFormat,
    result: method.result,
  }
  refuseMismatch('options', options, plugin.options?.type.fields ?? [])
  refuseMismatch('args', Object.fromEntries(others.map(({ name }, index) => [name, given[index]])), others)
  return call
}
