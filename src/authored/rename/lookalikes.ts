// Notices a member that was renamed in the spec alone, whose old body nothing calls any more.
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { capitalize } from '../../model/native-names.js'
import { membersOf } from '../../model/queries.js'
import type { Language, Method, Property } from '../../model/types.js'
import { signaturesOf, type ClassReview, type ReviewedClass } from '../classes/review.js'
import { canImplementSpec, isOverride, readSignature, type Member } from '../classes/members.js'
import { locate } from '../classes/source-file.js'
import { stubTexts } from './stubs.js'

/** Swift has no `override` for a protocol's members, so any that is not private may be one. */
const mayImplementSpec = (member: Member, language: Language): boolean =>
  language === 'swift' ? canImplementSpec(member) : isOverride(member)

/** The name that the spec had for it. In C++ a property is known by its getter. */
function specNameOf({ name }: Member, member: Method | Property, language: Language): string | undefined {
  if (language !== 'c++' || 'result' in member) return name
  return /^get[A-Z]/.test(name) ? name.charAt(3).toLowerCase() + name.slice(4) : undefined
}

function lookalikesIn(review: ClassReview, reviewed: ReviewedClass): Diagnostic[] {
  const { object, contract, found } = reviewed
  const { language } = contract
  if (found === undefined) return []
  const { properties, methods } = membersOf(object, review.model)
  const inSpec = contract.signatures.map((signature) => readSignature(signature, language)?.name)
  const spare = found.members.filter((one) => !inSpec.includes(one.name) && mayImplementSpec(one, language))
  if (spare.length === 0) return []

  const missing = review.missingStubs(reviewed).map(({ member }) => member)
  return [...properties, ...methods].flatMap((member) => {
    const expected = readSignature(signaturesOf(member, language)[0] ?? '', language)
    const old = spare.find((one) => {
      const name = specNameOf(one, member, language)
      if (name === undefined) return false
      // Types without a name are called after the member.
      const [from, to] = [object.name + capitalize(name), object.name + capitalize(member.name)]
      const typesOf = (typed?: Member): string =>
        JSON.stringify([typed?.parameters, typed?.type]).replaceAll(from, to)
      return typesOf(one) === typesOf(expected)
    })
    const isInSources = (part: string): boolean =>
      review.sources.files(language).some(({ text }) => text.includes(part))
    const isStub = (): boolean =>
      'result' in member && stubTexts(review, reviewed, member.name).every(isInSources)
    if (old === undefined || !(missing.includes(member) || isStub())) return []
    const oldName = specNameOf(old, member, language)
    return diagnostic(
      'renamed-member',
      locate(old),
      `\`${oldName}\` is not in the spec, and has the signature of \`${member.name}\`, which is not written yet`,
      `If you renamed it, run \`frame-plugin rename ${object.name}.${oldName} ${member.name}\`, which keeps this body`,
    )
  })
}

export const findRenamedMembers = (review: ClassReview): Diagnostic[] =>
  review.classes.flatMap((reviewed) => lookalikesIn(review, reviewed))
