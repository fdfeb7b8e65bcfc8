// Every generated name that follows a rename, found by laying the model before it beside the one after.
import { signaturesOf } from '../../authored/classes/review.js'
import type { MemberRename } from '../../authored/rename/declarations.js'
import { refusal } from '../../authored/rename/revision.js'
import type { TypeRenames } from '../../authored/rename/types.js'
import { mockNamesOf } from '../../emit/mock/names.js'
import { jsExportsOf } from '../../model/js-names.js'
import { nativeNameOf, specClassName } from '../../model/native-names.js'
import { childrenOf, factoryOf, languagesOf } from '../../model/queries.js'
import { cppAccessors } from '../../model/signatures.js'
import { spellType } from '../../model/type-table.js'
import type { HybridObject, Language, Method, Model, Property, Type } from '../../model/types.js'
import { typesOfMember } from '../../rules/member-clashes.js'
import { allMembersOf, findObject, type Request } from './request.js'

type Member = Method | Property
type Pair<T> = [before: T, after: T]

export interface Consequences {
  /** Objects and their factories, as Nitro registers them. */
  objects: Map<string, string>
  /** What the generated JS exports. */
  exports: Map<string, string>
  types: TypeRenames
  members: MemberRename[]
  /** The objects whose classes change, by their names before. */
  affected: string[]
}

/** What nitrogen declares beside `Hybrid<Name>Spec`, and beside a view's class. */
const SPEC_SUFFIXES = ['', '_base', '_protocol', '_cxx', 'Swift']
const VIEW_SUFFIXES = ['Manager', 'StateUpdater', 'Component']

const changesMore = (what: string): Error =>
  refusal(`The new name would also change ${what}`, 'Choose another name, or rename it by hand')

function zip<T>(before: T[], after: T[], what: string): Pair<T>[] {
  if (before.length !== after.length) throw changesMore(what)
  return before.map((one, index) => [one, after[index] ?? one])
}

function pairMembers(olds: Member[], news: Member[], { from, to }: Request, what: string): Pair<Member>[] {
  if (olds.length !== news.length) throw changesMore(what)
  const named = (name: string): Member | undefined => news.find((one) => one.name === name)
  const counterparts = olds.flatMap(
    ({ name }) => named(name) ?? (name === from ? named(to) : undefined) ?? [],
  )
  return zip(olds, counterparts, what)
}

/** A C++ variant has no name, and any other that the author has not named is called after its members. */
function nameIn(type: Type, language: Language): string | undefined {
  if (type.kind !== 'variant') return nativeNameOf(type)
  return language === 'c++' ? undefined : spellType(type, language)
}

function collectTypes(roots: Pair<Type>[], language: Language, names: Map<string, string>): void {
  const seen = new Set<Type>()
  for (const [before, after] of roots) {
    if (seen.has(before)) continue
    seen.add(before)
    if (before.kind !== after.kind) throw changesMore('the order of a union')
    const [from, to] = [nameIn(before, language), nameIn(after, language)]
    if (from !== undefined && to !== undefined) {
      if ((names.get(from) ?? to) !== to) throw changesMore(`only some uses of \`${from}\``)
      names.set(from, to)
    }
    roots.push(...zip(childrenOf(before), childrenOf(after), 'the order of a union'))
  }
}

const changedOnly = (names: Iterable<readonly [string, string]>): Map<string, string> =>
  new Map([...names].filter(([from, to]) => from !== to))

function generatedClassesOf({ name, role }: HybridObject): string[] {
  const spec = specClassName(name)
  return [
    ...SPEC_SUFFIXES.map((suffix) => spec + suffix),
    `J${spec}`,
    ...(role === 'view' ? VIEW_SUFFIXES.map((suffix) => `Hybrid${name}${suffix}`) : []),
  ]
}

function exportsOf(object: HybridObject, model: Model): (string | undefined)[] {
  const { name, role, options } = object
  const [create, hook, output, depthOutput] = jsExportsOf(object, model)
  const mocks = mockNamesOf(model)
  return [
    create,
    hook,
    output,
    depthOutput,
    mocks.objects.get(name),
    ...[output, depthOutput].map((one) => one && mocks.outputs.get(one)),
    options?.publicName,
    ...(role === 'view' ? [`${name}Props`, `${name}Methods`] : []),
  ]
}

/** In C++ a property is known by its accessors. */
function nativeNamesOf(member: Member, language: Language): string[] {
  const members = language === 'c++' && !('result' in member) ? cppAccessors(member) : [member]
  return members.map(({ name }) => name)
}

export function consequencesOf(request: Request, before: Model, after: Model): Consequences {
  const { owner, from, to } = request
  const counterparts = before.objects.flatMap(
    ({ name }) => findObject(after, owner === undefined && name === from ? to : name) ?? [],
  )
  const objects = zip(before.objects, counterparts, 'which objects there are')
  const factories = objects.flatMap((pair): Pair<HybridObject>[] => {
    const [old, renamed] = pair.map(factoryOf)
    return old && renamed ? [[old, renamed]] : []
  })
  const registered = [...objects, ...factories]
  const classNames = registered.flatMap(([old, renamed]) =>
    zip(generatedClassesOf(old), generatedClassesOf(renamed), 'its classes'),
  )

  const typeNames: TypeRenames['generated'] = { swift: new Map(), kotlin: new Map(), 'c++': new Map() }
  const members = new Map<string, MemberRename>()
  const affected: string[] = []
  for (const [old, renamed] of objects) {
    const [olds, news] = [allMembersOf(old, before), allMembersOf(renamed, after)]
    const memberPairs = pairMembers(olds, news, request, `the members of \`${old.name}\``)
    const roots = memberPairs.flatMap(([one, other]) =>
      zip(typesOfMember(one), typesOfMember(other), `\`${one.name}\``),
    )
    if (old.options && renamed.options) roots.push([old.options.type, renamed.options.type])
    for (const language of new Set([...languagesOf(old.platforms), 'c++'] as const))
      collectTypes([...roots], language, typeNames[language])

    const changed = memberPairs.find(([one, other]) => one.name !== other.name)
    if (changed || old.name !== renamed.name) affected.push(old.name)
    if (changed === undefined) continue
    for (const language of languagesOf(old.platforms)) {
      const names = nativeNamesOf(changed[1], language)
      for (const [index, signature] of signaturesOf(changed[0], language).entries()) {
        const key = `${language} ${signature}`
        const owners = [...(members.get(key)?.objects ?? []), old.name]
        members.set(key, { signature, to: names[index] ?? to, language, objects: owners })
      }
    }
  }

  const generatedIn = (language: Language): Map<string, string> =>
    changedOnly([...typeNames[language], ...classNames])
  const objectNames = changedOnly(registered.map(([old, renamed]) => [old.name, renamed.name]))
  const exports = objects
    .flatMap(([old, renamed]) => zip(exportsOf(old, before), exportsOf(renamed, after), 'its exports'))
    // A type that the author has declared keeps its name.
    .flatMap(([old, name]): Pair<string>[] =>
      old && name && !after.publicNames.includes(old) ? [[old, name]] : [],
    )
  return {
    objects: objectNames,
    exports: changedOnly(exports),
    types: {
      generated: { swift: generatedIn('swift'), kotlin: generatedIn('kotlin'), 'c++': generatedIn('c++') },
      classes: new Map([...objectNames].map(([old, renamed]) => [`Hybrid${old}`, `Hybrid${renamed}`])),
    },
    // A property `count` that becomes `Count` keeps its accessors.
    members: [...members.values()].filter(({ signature, to: name }) => !signature.includes(` ${name}(`)),
    affected,
  }
}
