import { claimName } from '../../model/js-names.js'
import { jsString } from '../../model/js-spelling.js'

interface Imported {
  local: string
  isType: boolean
}

/** The globals that our templates name, which an author's type must not shadow. */
const GLOBALS = ['Date', 'Error', 'Infinity', 'NaN', 'Partial', 'Promise', 'ReturnType', 'require']

/** Collects a file's imports as they are used, and renames any whose name is taken. */
export class Imports {
  readonly #taken: Set<string>
  readonly #modules = new Map<string, Map<string, Imported>>()

  /** @param declared The names that the file itself declares. */
  constructor(declared: string[]) {
    this.#taken = new Set([...GLOBALS, ...declared])
  }

  value(name: string, from: string): string {
    const imported = this.#add(name, from)
    imported.isType = false
    return imported.local
  }

  type(name: string, from: string): string {
    return this.#add(name, from).local
  }

  /** A name like this one that is still free in the file. */
  declare = (name: string): string => claimName(name, this.#taken)

  /** Packages first, then relative paths. */
  statements(): string {
    const rank = (from: string): string => `${from.startsWith('.') ? 1 : 0}${from}`
    return [...this.#modules]
      .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
      .map(([from, names]) => statement(from, [...names]))
      .join('\n')
  }

  #add(name: string, from: string): Imported {
    const names = this.#modules.get(from) ?? new Map<string, Imported>()
    this.#modules.set(from, names)
    const imported = names.get(name) ?? { local: this.declare(name), isType: true }
    names.set(name, imported)
    return imported
  }
}

function statement(from: string, names: [string, Imported][]): string {
  const onlyTypes = names.every(([, { isType }]) => isType)
  const specifiers = names
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { local, isType }]) => {
      return `${isType && !onlyTypes ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`
    })
  return `import ${onlyTypes ? 'type ' : ''}{ ${specifiers.join(', ')} } from ${jsString(from)}`
}
