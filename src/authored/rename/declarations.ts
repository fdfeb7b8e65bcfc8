// Which native declarations are a spec's member, and which only share its name.
import { specClassName } from '../../model/native-names.js'
import type { Language } from '../../model/types.js'
import { flatten, is } from '../../syntax/token.js'
import { isOverride, readSignature, topLevelMembers, type Member } from '../classes/members.js'
import { Family, type FamilyMember } from './family.js'
import { accessorsOf } from './jvm-names.js'
import { languageOf, type NativeCode } from './native-files.js'
import { MEND_FIRST, refusal, type Revision } from './revision.js'

/** In C++ a property makes two: one for its getter, and one for its setter. */
export interface MemberRename {
  language: Language
  /** The objects that have the member, by themselves or from a base. */
  objects: string[]
  /** As nitrogen has declared it so far. */
  signature: string
  to: string
}

export interface Callee {
  /** Absent for a property. */
  parameters?: string[]
  /** The property is a function, or the method's last parameter is. */
  endsInFunction: boolean
}

export interface Subject {
  family: Family
  from: string
  to: string
  callee: Callee
  declarations: FamilyMember[]
  /** Helpers of the author's with the same name. */
  overloads: Member[]
}

const parametersOf = ({ parameters }: Member): string | undefined => parameters?.join()

function calleeOf({ parameters, parameterTokens, statement }: Member): Callee {
  const last = parameterTokens ? (parameterTokens.at(-1) ?? []) : statement
  return { parameters, endsInFunction: flatten(last).some((token) => is(token, '->')) }
}

/** A C++ definition may spell the types of its declaration another way. */
function respelledDefinitions(chosen: FamilyMember[], alike: FamilyMember[]): FamilyMember[] {
  const hasBody = ({ className }: FamilyMember): boolean =>
    chosen.some((one) => one.className === className && !one.isDeclaration)
  const isDeclaredSo = (body: Member): boolean =>
    alike.some((one) => one.isDeclaration && parametersOf(one) === parametersOf(body))
  return alike.filter((one) => one.owner && !hasBody(one) && !isDeclaredSo(one))
}

/** Where none has the spec's very signature, a type is behind an alias or out of date. */
function chooseAmong(revision: Revision, namesakes: FamilyMember[], expected: Member): FamilyMember[] {
  const ofItsKind = namesakes.filter(({ parameters }) => !parameters === !expected.parameters)
  const alike = ofItsKind.filter(({ parameters }) => parameters?.length === expected.parameters?.length)
  const exact = alike.filter((one) => parametersOf(one) === parametersOf(expected))
  // Beside the spec's own, an override is of another supertype, such as `Runnable`.
  const overriding = (alike.length > 0 ? alike : ofItsKind).filter(
    (member) =>
      isOverride(member) && !exact.some((one) => isOverride(one) && one.className === member.className),
  )
  const lists = new Set([...exact, ...overriding].map(parametersOf))
  const chosen = ofItsKind.filter((one) => lists.has(parametersOf(one)))
  if (chosen.length > 0) return [...chosen, ...respelledDefinitions(chosen, alike)]
  const [first] = ofItsKind
  const other = first && ofItsKind.find((one) => parametersOf(one) !== parametersOf(first))
  if (other === undefined) return ofItsKind
  throw refusal(
    `\`${other.className}\` has several \`${other.name}\`, as at ${revision.placeOf(other.file.path, other.nameToken.start)}, and none has the spec's signature`,
    MEND_FIRST,
  )
}

function refuseStrangers(family: Family, specs: string[], member: string): void {
  const stranger = family.files
    .flatMap((file) => family.blocksIn(file))
    .find((block) => {
      const own = block.supertypes.filter((name) => /^Hybrid\w+Spec$/.test(name))
      return own.length > 0 && !own.some((name) => specs.includes(name))
    })
  if (stranger)
    throw refusal(
      `\`${stranger.name}\` has \`${member}\` from the same native supertype, and its spec does not change`,
      'Declare the member in one interface that both specs extend, or rename it by hand',
    )
}

/** Undefined where the author has renamed it in this language already. */
export function findSubject({ revision, files }: NativeCode, rename: MemberRename): Subject | undefined {
  const { language, objects, signature, to } = rename
  const expected = readSignature(signature, language)
  if (expected === undefined) return undefined
  const from = expected.name
  const specs = objects.map(specClassName)
  const ofLanguage = files.filter((file) => languageOf(file) === language)
  const family = new Family(ofLanguage, specs, from)
  const namesakes = family.members.filter(({ name }) => name === from)
  const declarations = chooseAmong(revision, namesakes, expected)
  if (declarations.length === 0) return undefined

  const newNames = [to, ...(language === 'kotlin' && !expected.parameters ? accessorsOf(to) : [])]
  const taken = family.members.find(({ name }) => newNames.includes(name))
  if (taken) throw revision.nameIsTaken(taken.name, taken.file.path, taken.nameToken.start)
  refuseStrangers(family, specs, from)
  const overloads = [
    ...namesakes.filter((one) => !declarations.includes(one)),
    // Kotlin tries these where no member of the name fits.
    ...(language === 'kotlin' ? ofLanguage : [])
      .flatMap((file) => topLevelMembers(file))
      .filter(({ name, parameters, owner }) => name === from && parameters && !owner),
  ]
  return { family, from, to, callee: calleeOf(expected), declarations, overloads }
}
