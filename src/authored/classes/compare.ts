// What an author's class lacks, or has otherwise than its spec, with the text to paste.
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import type { Language } from '../../model/types.js'
import { flatten, is, type Token } from '../../syntax/token.js'
import { describeConflict, findConflict } from '../conflicts.js'
import { canImplementSpec, isOverride, readSignature, type Member } from './members.js'
import { locate, type Block } from './source-file.js'
import type { NativeClass } from './sources.js'

/** What a class must have. It is kept in the lock file, so that it can be checked without the specs. */
export interface ClassContract {
  object: string
  language: Language
  className: string
  /** The type that a plugin's constructor takes, or null if it takes none. Any other class is made by its author. */
  options?: string | null
  signatures: string[]
}

/** What a class may override besides its spec. */
export const INHERITED =
  /^(~.*|dispose|toString|equals|hashCode|finalize|memorySize|getExternalMemorySize|loadHybridMethods|createCxxPart|view|beforeUpdate|afterUpdate|onDropView)$/

/** Kotlin may return the concrete class of a HybridObject or of a map, and may promise that a value is never null. */
function isNarrower(actual = '', expected = ''): boolean {
  const certain = expected.replace(/ \?$/, '')
  const isConcrete = /^Hybrid\w+Spec$/.test(certain) && /Hybrid/.test(actual) && !/Spec/.test(actual)
  return isConcrete || [expected, certain].includes(actual.replace(/^(Mutable|(Linked)?Hash)(?=Map )/, ''))
}

function fulfils(actual: Member, expected: Member, { aliases }: NativeClass, language: Language): boolean {
  const isSame = (written: string | undefined, wanted: string | undefined): boolean =>
    written === undefined || written === wanted || written.split(' ').some((word) => aliases.has(word))
  const mayBeNarrower =
    language === 'kotlin' && !expected.isWritable && isNarrower(actual.type, expected.type)
  return (
    canImplementSpec(actual) &&
    actual.parameters?.length === expected.parameters?.length &&
    (actual.parameters ?? []).every((parameter, index) => isSame(parameter, expected.parameters?.[index])) &&
    (mayBeNarrower || isSame(actual.type, expected.type)) &&
    (!expected.isWritable || actual.isWritable === true) &&
    (language !== 'kotlin' || isOverride(actual))
  )
}

const namesakesOf = (expected: Member, members: Member[]): Member[] =>
  members.filter(({ name, parameters }) => name === expected.name && !parameters === !expected.parameters)

function outdated(member: Member, text: string): Diagnostic {
  const advice = text.endsWith('set }') ? ' a stored property, or one with a setter' : ''
  const help = `Change it to${advice}:\n${text.replace(/ \{ get set \}$/, '')}`
  const message = `The signature of \`${member.name}\` differs from the spec`
  return diagnostic('outdated-member', locate(member), message, help)
}

function compareMember(found: NativeClass, language: Language, expected: Member): Diagnostic[] {
  const { block } = found
  const signature = expected.file.text
  const declaration = {
    swift: signature.replace(/ \{ get \}$/, ''),
    kotlin: `override ${signature}`,
    'c++': `${signature} override;`,
  }[language]
  const fits = (one: Member): boolean => fulfils(one, expected, found, language)
  const namesakes = namesakesOf(expected, found.members)
  const [member] = namesakes
  if (member === undefined) {
    const help = `Add, and define:\n${declaration}`
    return [diagnostic('missing-member', locate(block), `\`${block.name}\` lacks an accessor`, help)]
  }
  const declared = namesakes.some(fits) ? [] : [outdated(member, declaration)]
  const definitions = namesakesOf(expected, found.definitions)
  if (!(namesakes.find(fits) ?? member).isDeclaration || definitions.some(fits)) return declared
  const definition = `${signature.replace(` ${member.name}(`, ` ${block.name}::${member.name}(`)} {`
  if (definitions[0]) return [...declared, outdated(definitions[0], definition)]
  const message = `\`${member.name}\` is declared, and defined nowhere`
  const help = `Add to the source file:\n${definition}\n}`
  return [...declared, diagnostic('missing-member', locate(member), message, help)]
}

/** A plugin's class is made with its options, or with nothing. */
export function canBeConstructed(found: NativeClass, { options, language }: ClassContract): boolean {
  if (options === undefined) return true
  const haveDefaults = (parameters: Token[][]): boolean =>
    parameters.every((parameter) => parameter.some((token) => is(token, '=')))
  if (options === null) {
    // A convenience initializer leaves a class the `init()` that it inherits.
    const designated = found.constructors.filter(({ modifiers }) => !modifiers.includes('convenience'))
    return (
      designated.length === 0 || designated.some(({ parameterTokens = [] }) => haveDefaults(parameterTokens))
    )
  }
  const namesOptions = ({ text }: Token): boolean => text === options || found.aliases.has(text)
  return found.constructors.some(
    ({ parameterTokens: [first = [], ...rest] = [] }) =>
      flatten(first).some(namesOptions) &&
      (language !== 'swift' || first[0]?.text === 'options') &&
      haveDefaults(rest),
  )
}

function describeConstructor(block: Block, { object, language, options }: ClassContract): Diagnostic {
  const { name } = block
  if (!options) {
    const message = `\`${name}\` takes arguments, and the plugin has no options`
    const help = 'Remove the parameters of its constructor, and the field that held the options'
    return diagnostic('outdated-member', locate(block), message, help)
  }
  const text = {
    swift: `private let options: ${options}\n\ninit(options: ${options}) throws {\n  self.options = options\n  super.init()\n}`,
    kotlin: `class ${name}(private val options: ${options}) : Hybrid${object}Spec() {`,
    'c++': `// Above the namespace:\n#include "${options}.hpp"\n// In the class, in place of its constructor:\nexplicit ${name}(const ${options}& options) : HybridObject(TAG), options_(options) {}\n${options} options_;`,
  }[language]
  const message = `\`${name}\` has no constructor that takes the options`
  return diagnostic('outdated-member', locate(block), message, `Write:\n${text}`)
}

/** Well-known supertypes, with what a class overrides of each. */
const OVERRIDDEN_OF: Record<string, string[]> = {
  AutoCloseable: ['close'],
  Closeable: ['close'],
  enable_shared_from_this: [],
}

/** Members that have left the spec, and no longer compile. Swift does not mark what implements a protocol. */
function findLeftovers(found: NativeClass, contract: ClassContract, inSpec: Set<string>): Diagnostic[] {
  const { object, language } = contract
  const { members, definitions, block } = found
  const others = found.foreignSupertypes.filter((name) => name !== `Hybrid${object}Spec`)
  const areBasesKnown = language !== 'swift' && others.every((name) => Object.hasOwn(OVERRIDDEN_OF, name))
  const hasBase = (name: string): boolean =>
    inSpec.has(name) ||
    INHERITED.test(name) ||
    others.some((other) => OVERRIDDEN_OF[other]?.includes(name)) ||
    members.some((one) => one.name === name && !isOverride(one))
  const removed = areBasesKnown ? members.filter((one) => isOverride(one) && !hasBase(one.name)) : []
  const isDeclared = ({ name, nameToken }: Member): boolean =>
    inSpec.has(name) ||
    members.some((one) => one.name === name) ||
    (block.body?.children ?? []).some(({ text }) => text === nameToken.text)
  const undeclared = definitions.filter(
    (one) => !one.isConstructor && (!isDeclared(one) || removed.some(({ name }) => name === one.name)),
  )
  return [...removed, ...undeclared].map((member) => {
    const isRemoved = removed.includes(member)
    const message = isRemoved
      ? `\`${member.name}\` overrides nothing in the spec`
      : `\`${block.name}::${member.name}\` is defined, and is not in the spec`
    const help = `Remove it, or ${isRemoved ? 'its' : 'declare it in the class without'} \`override\``
    return diagnostic('outdated-member', locate(member), message, help)
  })
}

const expectedMembers = ({ signatures, language }: ClassContract): Member[] =>
  signatures.flatMap((signature) => readSignature(signature, language) ?? [])

/** The signatures for which a class has not even a member of that name. */
export function missingSignatures(found: NativeClass, contract: ClassContract): string[] {
  if (found.files.some(findConflict)) return []
  const missing = expectedMembers(contract).filter((one) => namesakesOf(one, found.members).length === 0)
  return missing.map(({ file }) => file.text)
}

/** @param reported The signatures that the caller reports as missing itself. */
export function compareClass(
  found: NativeClass,
  contract: ClassContract,
  reported: string[] = [],
): Diagnostic[] {
  // With both sides of a merge in it, nothing else that the text says can be trusted.
  const conflicts = found.files.flatMap((file) => {
    const marker = findConflict(file)
    return marker ? describeConflict(file, marker) : []
  })
  if (conflicts.length > 0) return conflicts
  const expected = expectedMembers(contract)
  const unreported = expected.filter(({ file }) => !reported.includes(file.text))
  return [
    ...(canBeConstructed(found, contract) ? [] : [describeConstructor(found.block, contract)]),
    ...unreported.flatMap((member) => compareMember(found, contract.language, member)),
    ...findLeftovers(found, contract, new Set(expected.map(({ name }) => name))),
  ]
}
