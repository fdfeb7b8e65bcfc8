// From the two arguments to what they mean in the specs.
import { refusal } from '../../authored/rename/revision.js'
import { listOf, nearest, quote } from '../../diagnostics/suggest.js'
import { UserError } from '../../diagnostics/user-error.js'
import { allObjects, membersOf } from '../../model/queries.js'
import type { HybridObject, Method, Model, Property } from '../../model/types.js'

export interface Request {
  /** The object whose member is renamed. Absent where an object or a type is. */
  owner?: string
  from: string
  to: string
}

export function parseRequest(old: string, given: string): Request {
  const [first = '', member, ...rest] = old.split('.')
  if (first === '' || member === '' || rest.length > 0)
    throw new UserError(
      `\`${old}\` names no plugin and no member`,
      'Write `rename Old New`, or `rename Plugin.old new`',
    )
  const request = member === undefined ? { from: first } : { owner: first, from: member }
  const to = member !== undefined && given.startsWith(`${first}.`) ? given.slice(first.length + 1) : given
  if (!/^[A-Za-z_]\w*$/.test(to))
    throw refusal(
      `\`${given}\` cannot be a name in every language`,
      'Use ASCII letters, digits and `_`, with no digit first',
    )
  if (to === request.from) throw refusal(`\`${old}\` has that name already`, 'Give the new name second')
  return { ...request, to }
}

export const findObject = ({ objects }: Model, name: string): HybridObject | undefined =>
  objects.find((object) => object.name === name)

export const allMembersOf = (object: HybridObject, model: Model): (Method | Property)[] =>
  Object.values(membersOf(object, model)).flat()

export const memberNamesOf = (object: HybridObject, model: Model): string[] =>
  allMembersOf(object, model).map(({ name }) => name)

function unknown(cause: string, name: string, among: { name: string }[]): UserError {
  const known = among.map((one) => one.name)
  const guess = nearest(name, known)
  const choice = known.length > 0 ? `Choose ${listOf(known.map(quote), 'or')}` : 'It has none'
  return new UserError(cause, guess ? `Did you mean \`${guess}\`?` : choice)
}

function requireObject(model: Model, name: string): HybridObject {
  const object = findObject(model, name)
  if (object) return object
  const owner = model.objects.find((one) => memberNamesOf(one, model).includes(name))
  if (owner)
    throw new UserError(`\`${name}\` is a member`, `Name it with its plugin, as \`${owner.name}.${name}\``)
  throw unknown(`No spec declares \`${name}\``, name, model.objects)
}

/** The file that declares what is to be renamed. Throws if nothing does, or if the new name is taken. */
export function locateSubject(model: Model, { owner, from, to }: Request): string {
  if (owner !== undefined) {
    const object = requireObject(model, owner)
    const names = memberNamesOf(object, model)
    if (!names.includes(from))
      throw unknown(`\`${owner}\` has no member \`${from}\``, from, allMembersOf(object, model))
    if (names.includes(to)) throw refusal(`\`${owner}\` already has \`${to}\``, 'Choose another name')
    return object.position.file
  }
  const type = model.types.find(({ name, fromLibrary }) => name === from && !fromLibrary)
  const { position } = type ?? requireObject(model, from)
  // Each name becomes a file, and macOS and Windows ignore case in those.
  const taken = [...allObjects(model), ...model.types].find(
    ({ name }) => name !== from && name.toLowerCase() === to.toLowerCase(),
  )
  if (taken || model.publicNames.includes(to))
    throw refusal(`The specs already have \`${taken?.name ?? to}\``, 'Choose another name')
  return position.file
}
