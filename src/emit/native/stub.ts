// What the stubs of all three languages share.
import { freeName } from '../../model/free-name.js'
import { isDepth, isFrame, reachableTypes, withoutOptional } from '../../model/queries.js'
import { isStill, objectsWithStills } from '../../model/stills.js'
import type { HybridObject, Language, Method, Model, Package, Property, Type } from '../../model/types.js'
import { helperName } from './helpers.js'
import { placesToUnwrap, type FrameParameter } from './unwrapping.js'

export interface ClassContext {
  object: HybridObject
  language: Language
  model: Model
  pkg: Package
  memberNames: string[]
}

/** The text of one member that the author has yet to write. */
export interface Stub {
  /** What goes in the class body. */
  code: string
  /** Whole lines that the file must have. */
  imports: string[]
  /** In C++: the private field behind a property, and what goes in the source file. */
  field?: string
  definition?: string
}

export interface Backend {
  method: (method: Method, inputs: Inputs, context: ClassContext) => Stub
  property: (property: Property, context: ClassContext) => Stub
}

/** A function of the standard library, by its full name only where a member hides the short one. */
export const unhidden = (scope: string, name: string, context: ClassContext): string =>
  context.memberNames.includes(name) ? `${scope}.${name}` : name

/** What the stub of a method unwraps or copies before its work. */
export interface Inputs {
  isAsync: boolean
  frames: FrameParameter[]
  stills: FrameParameter[]
  /** The buffers that an async method must copy, each with the local variable for its copy. */
  buffers: { name: string; local: string; isOptional: boolean }[]
  /** Comments on the frames that a Promise gives, and on a parameter with too many to list. */
  otherFrames: string[]
}

const FRAME_HELPERS = Object.entries({ FrameImage: isFrame, DepthImage: isDepth })
const frameHelperOf = (type: Type): string | undefined => FRAME_HELPERS.find(([, fits]) => fits(type))?.[0]

export function inputsOf(method: Method, { language, model, pkg }: ClassContext): Inputs {
  const { parameters } = method
  const isAsync = method.result.kind === 'promise'
  // Swift retains the pixel buffer instead.
  const copiesFrames = isAsync && language !== 'swift'
  const frames = placesToUnwrap(method, 'Image', frameHelperOf, copiesFrames)
  const stills = placesToUnwrap(method, 'Still', (type) =>
    isStill(type) && objectsWithStills(model).length > 0
      ? helperName('StillImage', language, model, pkg)
      : undefined,
  )
  const taken = parameters.map(({ name }) => name)
  const buffers = parameters
    .filter(({ type }) => isAsync && withoutOptional(type).kind === 'array-buffer')
    .map(({ name, type }) => ({
      name,
      local: freeName(`${name}Copy`, taken),
      isOptional: type.kind === 'optional',
    }))
  const otherFrames = parameters.flatMap(({ name, type }) => {
    const inside = reachableTypes([type], ({ kind }) => kind !== 'callback')
    const helpers = FRAME_HELPERS.filter(([, fits]) => inside.some(fits))
    if (helpers.length === 0 || frames.some((frame) => frame.name === name)) return []
    const calls = helpers.map(([helper]) => `\`${helper}(…)${copiesFrames ? '.copy()' : ''}\``)
    const when = isAsync ? ' here, before the Promise starts' : ''
    return `// Unwrap what \`${name}\` holds with ${calls.join(' or ')}${when}.`
  })
  return { isAsync, frames, stills, buffers, otherFrames }
}

export const BORROW_HINT =
  '// Where JS keeps the frame until the Promise settles, as the hook does, `borrow` needs no copy.'

const BUFFER_HINT = "// A buffer that JS owns can be read only on JS's thread, so the work below gets a copy."

/** Whether it has a buffer inside. Those that a Promise or a callback gives are copies already. */
function holdsBuffer(type: Type): boolean {
  const parts = reachableTypes(
    [withoutOptional(type)],
    ({ kind }) => kind !== 'callback' && kind !== 'promise',
  )
  return parts.slice(1).some(({ kind }) => kind === 'array-buffer')
}

/** The statements that copy buffers, and for those inside a struct, a union or a collection a comment with the `call`. */
export function bufferLines({ parameters, result }: Method, copies: string[], call: string): string[] {
  const holders = parameters.filter(({ type }) => result.kind === 'promise' && holdsBuffer(type))
  const hints = holders.map(
    ({ name }) => `// Copy the buffers in \`${name}\` with \`${call}\` here: no other thread can read them.`,
  )
  return copies.length > 0 ? [BUFFER_HINT, ...copies, ...hints] : hints
}

/** The types that a signature spells out. A struct and a named variant hide theirs. */
export const spelledTypes = (roots: Type[]): Type[] =>
  reachableTypes(roots, ({ kind }) => kind !== 'struct' && kind !== 'variant')

export const notImplemented = ({ object }: ClassContext, member: string): string =>
  `"${object.name}.${member} is not implemented"`

export const lines = (...parts: (string | false | undefined)[]): string =>
  parts.filter((part) => typeof part === 'string').join('\n')
