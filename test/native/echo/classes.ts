// What the generators of the echo classes share.
import { readFileSync } from 'node:fs'
import { pascalCase } from 'change-case'
import { mangle } from '../../../src/model/native-names.js'
import { spellType } from '../../../src/model/type-table.js'
import type { HybridObject, Language, Method, Model, Named, Type } from '../../../src/model/types.js'
import { LOG } from './log.js'

/** The files of a package's echo classes, by their path. */
export type Generator = (objects: HybridObject[], model: Model) => Record<string, string>

/** The bodies of `see(value, path)`, which notes a value down, and of `make(path)`, which builds one from notes. */
export interface Bodies {
  see: string
  make: string
}

export const notesFile = (name: string) => readFileSync(new URL(`notes/${name}`, import.meta.url), 'utf8')

/** Where a member's notes are: `Probe.run`, and below it `Probe.run.given`. */
export const pathOf = (...owners: Pick<Named, 'name'>[]) => owners.map(({ name }) => mangle(name)).join('.')
export const RESULT = { name: 'return' }
export const OPTIONS = { name: 'options' }

/** Such a method gives back the very value that it was given. `T | null` cannot: only as a parameter is it optional. */
export const givesBack = ({ name, parameters, result }: Method) =>
  name.endsWith('Echo') && parameters[0]?.type.kind === result.kind

/** Writes the functions for each type once, and those of a type's parts before its own. */
export class Functions {
  readonly definitions: string[] = []
  private readonly numbers = new Map<string, number>()

  constructor(
    private readonly language: Language,
    private readonly syntax: {
      /** Before the functions of the notes file. */
      scope: string
      /** Nothing for a type that the notes file has functions for. */
      bodiesOf: (type: Type, functions: Functions) => Bodies | undefined
      define: (type: Type, names: Bodies, bodies: Bodies) => string
    },
  ) {}

  see = (type: Type, value: string, path: string) => `${this.namesOf(type).see}(${value}, ${path})`
  make = (type: Type, path: string) => `${this.namesOf(type).make}(${path})`

  private namesOf(type: Type): Bodies {
    const numbered = (number: number) => ({ see: `echoSee${number}`, make: `echoMake${number}` })
    // Kotlin spells `Int64[]` and `UInt64[]` alike.
    const spelling = `${spellType(type, this.language)} ${/\bUInt64\b/.test(spellType(type, 'js'))}`
    if (this.numbers.has(spelling)) return numbered(this.numbers.get(spelling))
    const { scope, bodiesOf, define } = this.syntax
    const bodies = bodiesOf(type, this)
    if (!bodies)
      return { see: `${scope}see${pascalCase(type.kind)}`, make: `${scope}make${pascalCase(type.kind)}` }
    const names = numbered(this.numbers.size)
    this.numbers.set(spelling, this.numbers.size)
    this.definitions.push(define(type, names, bodies))
    return names
  }

  /** A method notes its parameters, and returns what the notes say. `log` has the statements of the log's own. */
  statementsOf(object: HybridObject, method: Method, log: LogStatements): string[] {
    if (object.name === LOG) {
      const [, action, index] = /^([a-zA-Z]+)(\d*)$/.exec(method.name)
      return [log[action](index, method.result)]
    }
    const { parameters, result } = method
    const seeing = parameters.map((one) =>
      this.see(one.type, mangle(one.name), `"${pathOf(object, method, one)}"`),
    )
    if (result.kind === 'void') return seeing
    if (givesBack(method)) return [...seeing, `return ${mangle(parameters[0].name)}`]
    return [...seeing, `return ${this.make(result, `"${pathOf(object, method, RESULT)}"`)}`]
  }
}

export type LogStatements = Record<
  'load' | 'allSeen' | 'keep' | 'construct',
  (index: string, result) => string
>

/** The path of a part, in all three languages. */
export const below = (part: string | number) => `path + ".${typeof part === 'string' ? mangle(part) : part}"`
