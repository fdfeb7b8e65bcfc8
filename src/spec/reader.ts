// The state of one reading of a package's specs.
import type { DiagnosticCode } from '../diagnostics/catalogue.js'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../model/limits.js'
import type {
  EnumType,
  HybridObject,
  Named,
  Position,
  StructType,
  Type,
  VariantType,
} from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { LimitExceeded } from './limit.js'
import { pascalCase, placeOf } from './places.js'
import type { SpecProgram } from './program.js'
import { Shapes } from './shapes.js'
import { docOf, positionOf, unionMembers } from './syntax.js'

/** Where a type is used. */
export interface Site {
  /** The name that a nameless type gets here. */
  place: string
  /** The nearest place outside any generic. Below one anchor, a type is read once. */
  anchor: string
  /** The nearest spot in a file of the author's. */
  position: Position
  node?: TS.TypeNode
  /** Whether the type is the whole of a member's, a parameter's or a field's: nitrogen sees its syntax only then. */
  direct: boolean
  depth: number
}

/** How nitrogen reads `T | null`: as optional in parameters, fields and tuples, but not elsewhere. */
export type NullRule = 'null-is-optional' | 'null-is-a-value'

type ReadType = (reader: Reader, type: TS.Type, site: Site, rule: NullRule) => Type

/** A type that extends `FramePlugin`, `HybridView` or `HybridObject`. */
export interface Hybrid {
  type: TS.Type
  role: HybridObject['role']
  /** The base whose type argument holds the settings. */
  base: TS.Type
  /** What names its native class: an interface without type parameters, or a view's alias. */
  declaration?: TS.InterfaceDeclaration | TS.TypeAliasDeclaration
}

export type NamedType = StructType | EnumType | VariantType

export interface VariantUse {
  variant: VariantType
  site: Site
  optional: boolean
  /** Nitrogen would not take it as written, so we are free to name it. */
  lowered: boolean
  /** Its members were listed at the site, and not in an alias. */
  inline: boolean
  /** The named union that it was written as, if adding `undefined` to that made it nameless. */
  writtenAs?: VariantType
}

export class Reader {
  readonly checker: TS.TypeChecker
  readonly diagnostics: Diagnostic[] = []
  /** Names that did not resolve. They are reported only if TypeScript has no error of its own to show. */
  readonly unresolved: Diagnostic[] = []
  /** Each type that has a native name, with the declaration that gave it, if any did. */
  readonly named = new Map<NamedType, TS.Declaration | undefined>()
  readonly variants: VariantUse[] = []
  /** The package's HybridObjects, in the order found. It grows while they are read. */
  readonly objects = new Map<TS.Symbol, Required<Hybrid>>()
  /** The author's declarations that the specs use. */
  readonly used = new Set<TS.Declaration>()
  readonly shapes = new Shapes()
  /** The types being read, to catch one that contains itself. */
  readonly open = new Set<TS.Type>()
  private readonly finished = new Map<object, Map<string, Type>>()

  /** The reader of each kind of type calls back here for its parts, and so need not import the others. */
  constructor(
    readonly specs: SpecProgram,
    private readonly readAnyType: ReadType,
  ) {
    this.checker = specs.program.getTypeChecker()
  }

  readType(type: TS.Type, site: Site, rule: NullRule = 'null-is-a-value'): Type {
    return this.readAnyType(this, type, site, rule)
  }

  /** A result may be `void`, which no other type may. */
  readResult(type: TS.Type, site: Site): Type {
    const isVoid = unionMembers(type).every(({ flags }) => flags & ts.TypeFlags.VoidLike)
    return isVoid ? { kind: 'void' } : this.readType(type, site)
  }

  isAuthors(node: TS.Node): boolean {
    return this.specs.authorFiles.has(node.getSourceFile())
  }

  isStandard(type: TS.Type): boolean {
    const file = type.getSymbol()?.declarations?.[0]?.getSourceFile()
    return file !== undefined && this.specs.program.isSourceFileDefaultLibrary(file)
  }

  /** A library's line is no use to the author, so the position stays at their own. */
  locate(node: TS.Node | undefined, fallback: Position): Position {
    return node && this.isAuthors(node) ? positionOf(node) : fallback
  }

  /** The doc comment and the position of what a node declares. */
  originOf(node: TS.Node | undefined, site: Site): Pick<Named, 'doc' | 'position'> {
    return { doc: docOf(node), position: this.locate(node, site.position) }
  }

  /** The site of a type written inside another. */
  inside(site: Site, node: TS.TypeNode | undefined, suffix = ''): Site {
    const position = this.locate(node, site.position)
    return { ...site, place: site.place + suffix, node, position, direct: false, depth: site.depth + 1 }
  }

  /** The site of the type of a field, a parameter, a property or a result. */
  slot(outer: Site, name: string, node: TS.TypeNode | undefined, direct: boolean): Site {
    const site = { ...this.inside(outer, node, pascalCase(name)), direct }
    const place = node && placeOf(node)
    return place === undefined ? site : { ...site, place, anchor: place }
  }

  once<T extends Type>(subject: object, key: string, read: () => T): T {
    const byKey = this.finished.get(subject) ?? new Map<string, Type>()
    this.finished.set(subject, byKey)
    const type = (byKey.get(key) as T | undefined) ?? read()
    byKey.set(key, type)
    return type
  }

  register<T extends NamedType>(type: T, declaration?: TS.Declaration): T {
    this.named.set(type, declaration)
    if (declaration) this.used.add(declaration)
    if (declaration && !this.isAuthors(declaration) && type.kind !== 'variant') type.fromLibrary = true
    if (this.named.size > LIMITS.types) {
      const message = `The specs use more than ${LIMITS.types.toLocaleString('en')} types`
      throw new LimitExceeded(type.position, message, 'Split the plugins over several packages')
    }
    return type
  }

  /** Whether we, and not the author, named this type or the elements of this array. */
  isMadeUp(type: Type): boolean {
    if (type.kind === 'array') return this.isMadeUp(type.inner)
    return (type.kind === 'struct' || type.kind === 'enum') && this.named.get(type) === undefined
  }

  report(code: DiagnosticCode, at: Position, message: string, help: string): void {
    this.diagnostics.push(diagnostic(code, at, message, help))
  }

  /** Reports a type, and gives a stand-in so that reading goes on to find the other problems. */
  refuse(site: Site, message: string, help: string, code: DiagnosticCode = 'unsupported-type'): Type {
    this.report(code, site.position, message, help)
    return { kind: 'number' }
  }

  show(type: TS.Type): string {
    return `\`${this.checker.typeToString(type, undefined, ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType)}\``
  }
}
