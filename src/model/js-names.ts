// What `src/generated/index.ts` exports for an object, beside the author's types.
import { capitalize } from './native-names.js'
import { isDepth, isFrame, membersOf, reachableTypes } from './queries.js'
import type { HybridObject, Method, Model, Type } from './types.js'

export type Stream = 'frame' | 'depth'

export interface OutputHook {
  name: string
  stream: Stream
}

export const IS_STREAMED: Record<Stream, (type: Type) => boolean> = { frame: isFrame, depth: isDepth }

export const createFunctionName = ({ name }: HybridObject): string => `create${capitalize(name)}`
export const hookName = ({ name }: HybridObject): string => `use${capitalize(name)}`

/** A component shares its name with the view's type, as a class does. JSX needs the capital. */
export const componentName = ({ name }: HybridObject): string => capitalize(name)

export function takes({ parameters }: Method, stream: Stream): boolean {
  return reachableTypes(parameters.map(({ type }) => type)).some(IS_STREAMED[stream])
}

/** Whether the object gets `createX()` and `useX()`. A view gets a component instead. */
export const hasHooks = ({ creatable, role }: HybridObject): boolean => creatable && role !== 'view'

/** One hook for each kind of camera output that the object's methods take. */
export function outputHooksOf(object: HybridObject, model: Pick<Model, 'objects'>): OutputHook[] {
  if (!hasHooks(object)) return []
  const { methods } = membersOf(object, model)
  return (['frame', 'depth'] as const)
    .filter((stream) => methods.some((method) => takes(method, stream)))
    .map((stream, index) => ({ stream, name: `${hookName(object)}${index > 0 ? 'Depth' : ''}Output` }))
}

export const allOutputHooks = (model: Model): OutputHook[] =>
  model.objects.flatMap((object) => outputHooksOf(object, model))

/** The names that the generated index adds for an object, besides the object's own. */
export function jsExportsOf(object: HybridObject, model: Pick<Model, 'objects'>): string[] {
  if (!object.creatable) return []
  if (object.role === 'view') return [componentName(object)].filter((name) => name !== object.name)
  const outputs = outputHooksOf(object, model).map(({ name }) => name)
  return [createFunctionName(object), hookName(object), ...outputs]
}

/** The author's names, and those that the index adds for the objects. */
export const exportedNames = (model: Model): Set<string> =>
  new Set([...model.publicNames, ...model.objects.flatMap((object) => jsExportsOf(object, model))])

/** Takes the name, with as many `_` after it as make it free. */
export function claimName(name: string, taken: Set<string>): string {
  while (taken.has(name)) name += '_'
  taken.add(name)
  return name
}

/** What the two functions that place results in a preview are exported as. A name of the author's own comes first. */
export function previewExportsOf(model: Model): Record<'previewMapping' | 'usePreviewMapping', string> {
  const free = (name: string): string => claimName(name, exportedNames(model))
  return { previewMapping: free('previewMapping'), usePreviewMapping: free('usePreviewMapping') }
}
