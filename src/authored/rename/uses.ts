// Decides what a name in native code refers to, as far as its tokens can tell.
import { contextsAround, type Context } from '../../syntax/source.js'
import { before, holds, is, isName, spanOf, type Span, type Token } from '../../syntax/token.js'
import type { SourceFile } from '../classes/source-file.js'
import { typeName } from '../classes/type-names.js'
import { outerMembersIn, type Family } from './family.js'
import { followsCppType, isInScope, scopeOfDeclaration, since, type Scope } from './locals.js'

/** Whether a name is looked up among the members of a family of classes. */
export type Verdict = 'member' | 'other' | 'unsure'

const WRAPPERS = ['try', 'new', 'shared_ptr', 'weak_ptr', 'unique_ptr', 'make_shared', 'make_unique']

export const isCalled = (name: Context): boolean => is(name.after[0], '(')

/** The class behind a type such as `std::shared_ptr<A>` or `A?`, if it is as plain as that. */
function classIn(file: SourceFile, type: Token[]): string | undefined {
  const words = typeName(type, file.dialect === 'c++').match(/\w+/g) ?? []
  const [only, ...others] = words.filter((word) => !WRAPPERS.includes(word))
  return others.length === 0 ? only : undefined
}

/** The classes that a file gives to variables of this name. Undefined stands for one that is inferred. */
function classesOfVariable(file: SourceFile, variable: string): (string | undefined)[] {
  return file.usesOf(variable).flatMap((name) => {
    const [next, ...rest] = name.after
    const isConstructed = is(next, '=') && before(rest, '(').length === rest.length - 1
    const constructed = isConstructed ? classIn(file, rest.slice(0, -1)) : undefined
    if (file.dialect === 'c++') {
      const type = since(name.before, ',', ':')
      return followsCppType(name)
        ? [type.some((one) => is(one, 'auto')) ? constructed : classIn(file, type)]
        : []
    }
    const annotation = is(next, ':') ? before(rest, ',', '=', '{', 'by', 'in', '->') : []
    // After an argument's label comes a value.
    if (/^[A-Z]/.test(typeName(annotation, false))) return [classIn(file, annotation)]
    return is(name.before.at(-1), 'let', 'var', 'val') ? [constructed] : []
  })
}

/** Kotlin's lambdas and objects in which `this` is another object. */
function changesThis({ token, before: leading }: Context): boolean {
  const callee = leading.findLast((one) => !is(one, '(', '<'))?.text ?? ''
  return (
    is(token, '{') &&
    (/^(apply|run|with|build[A-Z]\w*)$/.test(callee) || since(leading, '{').some((one) => is(one, 'object')))
  )
}

export class Uses {
  private readonly scopes: Span[]
  private readonly foreignExtensions: Span[]
  private readonly locals = new Map<string, Map<Token, Scope>>()

  constructor(
    private readonly file: SourceFile,
    private readonly family: Family,
  ) {
    this.scopes = family.scopesIn(file)
    this.foreignExtensions = (file.dialect === 'kotlin' ? outerMembersIn(file) : [])
      .filter(({ owner }) => !family.has(owner))
      .map(({ statement }) => spanOf(statement))
  }

  /** Whether it stands alone, with no receiver and as no label. */
  isBare = (name: Context): boolean => !this.hasReceiver(name) && !this.isLabel(name)

  /** The local declarations of `word` that are in scope at a place. */
  localsAt(word: string, place: Context): Scope[] {
    return [...this.localsNamed(word)].flatMap(([token, scope]) =>
      token === place.token || isInScope(scope, place) ? scope : [],
    )
  }

  /** For a declaration: whether its name meant the member just before. */
  wouldBeMember(name: Context): boolean {
    return this.verdictOnSelf(name) === 'member' && this.localsAt(name.token.text, name).length === 1
  }

  verdictOn(name: Context): Verdict {
    if (this.hasReceiver(name)) return this.verdictOnReceiver(name)
    if (this.isLabel(name)) return 'other'
    const verdict = this.verdictOnSelf(name)
    if (verdict === 'other') return this.mayRunInClass(name) ? 'unsure' : 'other'
    const locals = this.localsAt(name.token.text, name)
    if (locals.length === 0) return verdict
    // In Kotlin a variable hides a method only if it can be called.
    const isKotlinCall = this.file.dialect === 'kotlin' && isCalled(name)
    return isKotlinCall && !locals.some(({ isFunction }) => isFunction) ? 'unsure' : 'other'
  }

  /** Whether it is a named argument, in Kotlin, of a constructor of the family's. */
  isConstructorArgument(name: Context): boolean {
    return this.isLabel(name) && is(name.after[0], '=') && this.family.has(name.outer?.before.at(-1)?.text)
  }

  private hasReceiver({ before: leading }: Context): boolean {
    return is(leading.at(-1), '.', '?.', '::') || (this.file.dialect === 'c++' && is(leading.at(-1), '->'))
  }

  /** An argument's label, or a parameter's name. */
  private isLabel({ before: leading, after: [next, afterNext], outer }: Context): boolean {
    const ahead = since(leading, ',')
    if (this.file.dialect === 'c++' || !is(outer?.token, '(')) return false
    if (this.file.dialect !== 'swift') return ahead.length === 0 && is(next, '=', ':')
    return ahead.length <= 1 && ahead.every(isName) && is(isName(next) ? afterNext : next, ':')
  }

  private localsNamed(word: string): Map<Token, Scope> {
    const { file, family, scopes } = this
    const declarations = (): [Token, Scope][] =>
      file.usesOf(word).flatMap((name) => {
        const isMember = family.members.some(({ nameToken }) => nameToken === name.token)
        const isInClass = scopes.some((scope) => holds(scope, name.token.start))
        const scope = isInClass && !isMember ? scopeOfDeclaration(file, name) : undefined
        return scope ? [[name.token, scope]] : []
      })
    const locals = this.locals.get(word) ?? new Map(declarations())
    this.locals.set(word, locals)
    return locals
  }

  /** For code outside the classes. */
  private mayRunInClass(name: Context): boolean {
    const isInMacro = contextsAround(name).some(({ token }) => token.kind === 'directive')
    return isInMacro || this.family.isLambdaReceiver || this.mayHaveAnotherThis(name, 0)
  }

  private mayHaveAnotherThis(name: Context, from: number): boolean {
    const isClassBody = ({ token }: Context): boolean => this.file.blocks.some(({ body }) => body === token)
    return (
      this.file.dialect === 'kotlin' &&
      contextsAround(name).some((one) => one.token.start > from && changesThis(one) && !isClassBody(one))
    )
  }

  private verdictOnSelf(name: Context): Verdict {
    const { start } = name.token
    const scope = this.scopes.findLast((one) => holds(one, start))
    if (scope === undefined) return 'other'
    const isInNestedType = this.file.blocks.some((type) => type.start > scope.start && holds(type, start))
    if (isInNestedType) return this.file.dialect === 'kotlin' ? 'unsure' : 'other'
    const isInExtension = this.foreignExtensions.some((one) => holds(one, start))
    return isInExtension || this.mayHaveAnotherThis(name, scope.start) ? 'unsure' : 'member'
  }

  private verdictOnReceiver(name: Context): Verdict {
    const { family, file } = this
    const leading = name.before.slice(0, -1).filter((token) => !is(token, '?', '!'))
    const isCall = is(leading.at(-1), '(')
    const last = leading.at(isCall ? -2 : -1)
    const receiver = isName(last) ? (last?.text ?? '') : ''
    const isScoped = is(name.before.at(-1), '::')
    if (family.has(receiver)) return 'member'
    if (isCall) return 'unsure'
    if (is(last, 'self', 'this', 'super') || (file.dialect === 'kotlin' && isScoped && receiver === ''))
      return this.verdictOnSelf(name)
    if (/^[A-Z]/.test(receiver) || (file.dialect === 'c++' && isScoped)) return 'other'
    const classes = classesOfVariable(file, receiver)
    if (classes.length === 0 || classes.includes(undefined)) return 'unsure'
    return classes.every(family.has) ? 'member' : classes.some(family.has) ? 'unsure' : 'other'
  }
}
