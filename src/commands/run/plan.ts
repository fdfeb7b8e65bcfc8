// What `run` is to call, worked out from the spec and the flags.
import { LANGUAGE_NAMES, PLATFORM_NAMES, PLATFORMS, type Platform } from '../../desktop/languages.js'
import { creationOf, type Creation, type MethodCall } from '../../desktop/native-process.js'
import { listOf, nearest, quote } from '../../diagnostics/suggest.js'
import { UserError } from '../../diagnostics/user-error.js'
import { isFrame, languagesOf, membersOf, objectsIn, withoutOptional } from '../../model/queries.js'
import { methodSignature } from '../../model/signatures.js'
import { isImage, isStill } from '../../model/stills.js'
import type { HybridObject, Language, Method, Model, Named, Type } from '../../model/types.js'
import { fromJson, parseFlag } from './values.js'

export interface CallFlags {
  language?: Language
  platform?: Platform
  plugin?: string
  method?: string
  /** JSON. */
  options?: string
  args?: string
}

interface ChosenClass {
  language: Language
  platform: Platform
  /** The phone whose C++ is built with it. The other's may not compile without that phone's SDK. */
  cppOf: Platform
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

/** A method for still pictures is taken when it is named, or when no method takes a frame. */
function callableIn(methods: Method[], wanted: string | undefined): Method[] {
  const hasFrames = methods.some(takesFrame)
  return methods.filter(
    (method) =>
      takesFrame(method) || (indexIn(method, isStill) >= 0 && (!hasFrames || method.name === wanted)),
  )
}

function chooseClass({ name, platforms }: HybridObject, flags: CallFlags): ChosenClass {
  const languages = languagesOf(platforms)
  if (flags.language && !languages.includes(flags.language)) {
    const choices = languages.map((language) => `\`--language ${language}\``)
    throw new UserError(
      `\`${name}\` has no ${LANGUAGE_NAMES[flags.language]} class`,
      `Give ${listOf(choices, 'or')}`,
    )
  }
  // A C++ class can read the frames of either phone.
  if ((flags.language ?? 'c++') === 'c++' && languages.includes('c++')) {
    const platform = flags.platform ?? 'ios'
    const other = platform === 'ios' ? 'android' : 'ios'
    return { language: 'c++', platform, cppOf: platforms[platform] === 'c++' ? platform : other }
  }

  for (const platform of flags.platform ? [flags.platform] : PLATFORMS) {
    const language = platforms[platform]
    if (language && language === (flags.language ?? language)) return { language, platform, cppOf: platform }
  }
  const kind = flags.language ? `${LANGUAGE_NAMES[flags.language]} class` : 'class'
  throw new UserError(
    `\`${name}\` has no ${kind} for ${PLATFORM_NAMES[flags.platform ?? 'ios']}`,
    'Leave out `--platform`',
  )
}

export function planCall(model: Model, flags: CallFlags): Call {
  const allOf = (object: HybridObject): Method[] => (object.creatable ? membersOf(object, model).methods : [])
  const named = model.objects.filter(({ name }) => name === flags.plugin)
  const callable = callableIn((named.length > 0 ? named : model.objects).flatMap(allOf), flags.method)
  const methodsOf = (object: HybridObject): Method[] =>
    allOf(object).filter((method) => takesFrame(method) || callable.includes(method))
  const plugins = model.objects.filter((object) => methodsOf(object).length > 0)
  // Among plugins in several languages, the only one in the wanted language needs no `--plugin`.
  const inLanguage = flags.plugin === undefined ? objectsIn(flags.language ?? 'c++', plugins) : []
  const plugin = choose('plugin', flags.plugin, inLanguage.length === 1 ? inLanguage : plugins)
  const method = choose('method', flags.method, methodsOf(plugin))

  const frameIndex = indexIn(method, takesFrame(method) ? isFrame : isStill)
  const still = indexIn(method, isImage) === frameIndex ? 'Image' : 'Photo'
  const others = method.parameters.filter((_, index) => index !== frameIndex)
  const given = parseFlag('args', flags.args ?? '[]') as unknown[]
  const lacksOne = others.slice(given.length).some(({ type }) => type.kind !== 'optional')
  if (given.length > others.length || lacksOne) {
    throw new UserError(
      `The method is \`${methodSignature(method, 'js')}\``,
      'Give `--args` a JSON array of its arguments besides the frame',
    )
  }
  if (flags.options !== undefined && !plugin.options)
    throw new UserError(`\`${plugin.name}\` takes no options`, 'Leave out `--options`')
  const options = parseFlag('options', flags.options ?? '{}')
  return {
    ...chooseClass(plugin, flags),
    creation: creationOf(plugin, plugin.options && fromJson('options', '', options, plugin.options.type)),
    method: method.name,
    args: others.map(({ name, type }, index) => fromJson('args', name, given[index], type)),
    frameIndex,
    still: takesFrame(method) ? undefined : still,
    pixelFormat: plugin.pixelFormat,
    result: method.result,
  }
}
