// The classes that have a member of a spec: those that implement it, their extensions and their subclasses.
import { spanOf, type Span } from '../../syntax/token.js'
import { membersOfBlock, topLevelMembers, type Member } from '../classes/members.js'
import type { Block, SourceFile } from '../classes/source-file.js'
import { withoutSwiftSuffix } from '../classes/sources.js'

export interface FamilyMember extends Member {
  className: string
}

/** What is written for a class outside its body: C++ definitions, and Kotlin's extensions. */
export const outerMembersIn = (file: SourceFile): Member[] =>
  [...topLevelMembers(file), ...file.blocks.flatMap(membersOfBlock)].filter(
    ({ owner }) => owner !== undefined,
  )

export class Family {
  /** With the specs' own. */
  readonly names: Set<string>
  readonly members: FamilyMember[]
  /** Whether Kotlin has a type such as `Class.() -> Unit`, so that `this` may be one of them in any lambda. */
  readonly isLambdaReceiver: boolean

  /** `files` are of one language. A supertype counts if it declares `member`, and so do its other subclasses. */
  constructor(
    readonly files: SourceFile[],
    specs: string[],
    member: string,
  ) {
    this.names = new Set(specs)
    const all = files.flatMap(({ blocks }) => blocks)
    const declaresMember = (name: string): boolean =>
      all.some((block) => block.name === name && membersOfBlock(block).some((one) => one.name === member))
    for (const name of this.names) {
      for (const block of all) {
        const supertypes = block.supertypes.map(withoutSwiftSuffix)
        if (supertypes.includes(name)) this.names.add(block.name)
        if (block.name === name) for (const one of supertypes.filter(declaresMember)) this.names.add(one)
      }
    }
    this.isLambdaReceiver = files.some(({ code }) =>
      [...code.matchAll(/(\w+)\??\.\(/g)].some(([, name]) => this.has(name)),
    )
    this.members = files.flatMap((file) => this.membersIn(file))
  }

  has = (typeName = ''): boolean => this.names.has(withoutSwiftSuffix(typeName))

  blocksIn = (file: SourceFile): Block[] => file.blocks.filter(({ name }) => this.has(name))

  /** Where a bare name can mean a member: the classes' bodies, and their outer members. */
  scopesIn(file: SourceFile): Span[] {
    const outer = outerMembersIn(file).filter(({ owner }) => this.has(owner))
    return [...this.blocksIn(file), ...outer.map(({ statement }) => spanOf(statement))]
  }

  private membersIn(file: SourceFile): FamilyMember[] {
    const inClasses = this.blocksIn(file).flatMap((block) =>
      membersOfBlock(block).flatMap((member) => (member.owner ? [] : { ...member, className: block.name })),
    )
    const definitions = (file.dialect === 'c++' ? topLevelMembers(file) : []).filter(({ owner }) =>
      this.has(owner),
    )
    return [...inClasses, ...definitions.map((member) => ({ ...member, className: member.owner ?? '' }))]
  }
}
