// What the stubs of all three languages share.
import { freeName } from '../../model/free-name.js'
import { isDepth, isFrame, membersOf, reachableTypes, withoutOptional } from '../../model/queries.js'
import { isStill, objectsWithStills } from '../../model/stills.js'
import type { HybridObject, Language, Method, Model, Package, Property, Type } from '../../model/types.js'
import { helperName } from './helpers.js'
import { unwrappedParameters, type FrameParameter } from './unwrapping.js'

export interface ClassContext {
  object: HybridObject
  language: Language
  model: Model
  pkg: Package
  className: string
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
  method: (method: Method, context: ClassContext) => Stub
  property: (property: Property, context: ClassContext) => Stub
}

export function memberNames({ object, model }: Pick<ClassContext, 'object' | 'model'>): string[] {
  const { properties, methods } = membersOf(object, model)
  return [...properties, ...methods].map(({ name }) => name)
}

/** A function of the standard library, by its full name only where a member hides the short one. */
export const unhidden = (scope: string, name: string, context: ClassContext): string =>
  memberNames(context).includes(name) ? `${scope}.${name}` : name

export const frameParameters = (method: Method): FrameParameter[] =>
  unwrappedParameters(method, 'Image', (type) =>
    isFrame(type) ? 'FrameImage' : isDepth(type) ? 'DepthImage' : undefined,
  )

export const stillParameters = (method: Method, { language, model, pkg }: ClassContext): FrameParameter[] =>
  unwrappedParameters(method, 'Still', (type) =>
    isStill(type) && objectsWithStills(model).length > 0
      ? helperName('StillImage', language, model, pkg)
      : undefined,
  )

/** For the frames that a Promise gives, and for a parameter with too many to list. */
export function nestedFrameHints(method: Method, keeping: string): string[] {
  const unwrapped = frameParameters(method).map(({ name }) => name)
  return method.parameters
    .filter(({ name }) => !unwrapped.includes(name))
    .flatMap(({ name, type }) => {
      const inside = reachableTypes([type], ({ kind }) => kind !== 'callback')
      const helpers = [inside.some(isFrame) && 'FrameImage', inside.some(isDepth) && 'DepthImage']
      const calls = helpers.flatMap((helper) =>
        helper ? `\`${helper}(…)${method.result.kind === 'promise' ? keeping : ''}\`` : [],
      )
      const when = method.result.kind === 'promise' ? ' here, before the Promise starts' : ''
      return calls.length > 0 ? `// Unwrap what \`${name}\` holds with ${calls.join(' or ')}${when}.` : []
    })
}

export const BORROW_HINT =
  '// Where JS keeps the frame until the Promise settles, as the hook does, `borrow` needs no copy.'

export interface BufferParameter {
  name: string
  /** The local variable that holds its copy. */
  local: string
  isOptional: boolean
}

export const BUFFER_HINT =
  "// A buffer that JS owns can be read only on JS's thread, so the work below gets a copy."

/** The buffers that an async method must copy before its work starts. */
export function buffersToCopy({ parameters, result }: Method): BufferParameter[] {
  const taken = parameters.map(({ name }) => name)
  return parameters
    .filter(({ type }) => result.kind === 'promise' && withoutOptional(type).kind === 'array-buffer')
    .map(({ name, type }) => ({
      name,
      local: freeName(`${name}Copy`, taken),
      isOptional: type.kind === 'optional',
    }))
}

/** For buffers inside a struct, a union or a collection. Those that a Promise or a callback gives are copies already. */
export function nestedBufferHints({ parameters, result }: Method, copying: string): string[] {
  const holdsBuffer = (type: Type): boolean =>
    reachableTypes([type], ({ kind }) => kind !== 'callback' && kind !== 'promise').some(
      ({ kind }) => kind === 'array-buffer',
    )
  return parameters
    .filter(
      ({ type }) =>
        result.kind === 'promise' && withoutOptional(type).kind !== 'array-buffer' && holdsBuffer(type),
    )
    .map(
      ({ name }) =>
        `// Copy the buffers in \`${name}\` with \`${copying}\` here: no other thread can read them.`,
    )
}

/** The types that a signature spells out. A struct and a named variant hide theirs. */
export const spelledTypes = (roots: Type[]): Type[] =>
  reachableTypes(roots, ({ kind }) => kind !== 'struct' && kind !== 'variant')

export const typesOfMethod = ({ parameters, result }: Method): Type[] => [
  ...parameters.map(({ type }) => type),
  result,
]

export const notImplemented = ({ object }: ClassContext, member: string): string =>
  `"${object.name}.${member} is not implemented"`

export const lines = (...parts: (string | false | undefined)[]): string =>
  parts.filter((part) => typeof part === 'string').join('\n')
