// What compiles, and hurts.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { hasEmptyValue, isSyncCall } from '../model/callbacks.js'
import { specClassName } from '../model/native-names.js'
import { holdsFrame, reachableTypes, withoutOptional } from '../model/queries.js'
import type { HybridObject, Type } from '../model/types.js'
import { CAMERA_HEADERS } from './camera-names.js'
import { comesFromJs, renameTo, targetsOf, type Scope, type Use } from './scope.js'

/** The fault was reported with 18; nobody knows the least that sets it off. */
const MANY_OPTIONAL_FIELDS = 4

function objectInArray(result: Type): string | undefined {
  const elements = reachableTypes([result]).flatMap((type) => (type.kind === 'array' ? type.inner : []))
  return reachableTypes(elements).find((type) => type.kind === 'object')?.name
}

function* objectHazards(object: HybridObject): Generator<Diagnostic> {
  for (const { parameters, result, position, name } of object.methods) {
    const returned = holdsFrame(parameters.map(({ type }) => type)) && objectInArray(result)
    if (!returned) continue
    const message = `\`${name}\` makes a native \`${returned}\` object for each item on each frame, and only the garbage collector frees them`
    const help = 'Return plain interfaces, unless most of their fields are costly and seldom read'
    yield diagnostic('objects-per-frame', position, message, help)
  }
  for (const { type, position, name } of object.role === 'view' ? [] : object.properties) {
    if (withoutOptional(type).kind === 'callback' || !holdsFrame([type])) continue
    const message = `\`${name}\` keeps a frame, and the camera stalls when its few buffers are not given back`
    const help = 'Pass the frame to a method, and copy what you need to keep'
    yield diagnostic('retained-frame', position, message, help)
  }
  for (const { type, position, name } of object.role === 'plugin' ? object.properties : []) {
    // One without a result may well be a listener.
    if (type.kind !== 'callback' || type.result.kind === 'void') continue
    if (!holdsFrame(type.parameters.map((parameter) => parameter.type))) continue
    const message = `\`${name}\` is a property, so Nitro takes it for a callback and binds no native method`
    const help = `Write it as a method: \`${name}(…): …\` in place of \`${name}: (…) => …\``
    yield diagnostic('callback-property', position, message, help)
  }
  const base = object.platforms.ios === 'swift' ? object.bases.find(({ module }) => module) : undefined
  if (base) {
    const message = `Extending \`${base.name}\` of another package is known to fail in Swift builds (margelo/nitro#1158)`
    const help = `Hold it in a property instead: \`readonly base: ${base.name}\``
    yield diagnostic('external-base', object.position, message, help)
  }
}

function* useHazards(use: Use): Generator<Diagnostic> {
  const { role, type, parts, position, targets } = use
  if (!targets.has('swift')) return
  // With any other result, a patch of ours hands the error on to JS.
  if (parts.some((part) => isSyncCall(part) && comesFromJs(part, use) && !hasEmptyValue(part.result))) {
    const message =
      'If this `Sync` callback throws or returns another type, the iOS app aborts: Swift has no value to go on with'
    const help = 'Add `| undefined` to its result, or catch every error inside the callback'
    yield diagnostic('aborting-callback', position, message, help)
  }
  if (role !== 'parameter' || type.kind !== 'optional' || type.inner.kind !== 'struct') return
  const { name, fields } = type.inner
  if (fields.filter((field) => field.type.kind === 'optional').length < MANY_OPTIONAL_FIELDS) return
  const message = `An optional \`${name}\` with this many optional fields can arrive corrupt in iOS release builds (margelo/nitro#1319)`
  const help = 'Make the parameter required, and pass `{}` for none'
  yield diagnostic('optional-struct-parameter', position, message, help)
}

export function* checkHazards({ model, uses, types }: Scope): Generator<Diagnostic> {
  for (const use of uses) yield* useHazards(use)
  for (const object of model.objects) yield* objectHazards(object)
  const onIos = [
    ...model.types.filter((type) => !type.fromLibrary && types.get(type)?.has('ios')),
    ...model.objects.filter((object) => targetsOf(object).has('ios')),
  ]
  for (const one of onIos) {
    const header = 'role' in one ? specClassName(one.name) : one.name
    if (!CAMERA_HEADERS.has(header)) continue
    const message = `VisionCamera has a \`${header}.hpp\` too, and the wrong one can be picked in apps that use static frameworks`
    yield diagnostic(
      'shared-header-name',
      one.position,
      message,
      renameTo(`${model.objects[0]?.name}${one.name}`),
    )
  }
}
