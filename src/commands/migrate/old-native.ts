// The old package's native code for one platform: its plugins, and the functions of its native modules.
import path from 'node:path'
import type { Platform } from '../../desktop/languages.js'
import { relativeTo } from '../../files/folders.js'
import { readSource } from '../../syntax/source.js'
import { before, flatten, is, spanOf, splitAtCommas, type Token } from '../../syntax/token.js'
import { ownFiles } from './carried-files.js'
import { functionsIn, statementsIn, type NativeFunction, type NativeStatement } from './native-functions.js'

const SOURCES = { ios: '**/*.{swift,m,mm}', android: '**/*.{kt,java}' }
const BUILD_FILES = { ios: '**/*.podspec', android: '**/build.gradle{,.kts}' }

interface Registration {
  /** Absent where only the running app knows it. */
  name?: string
  /** Those of the class that it makes. */
  callbacks: NativeFunction[]
}

export class OldNative {
  /** Whether the package has anything at all for this platform. */
  readonly isPresent: boolean
  readonly registrations: Registration[]
  private readonly statements: NativeStatement[]
  private readonly functions: NativeFunction[]
  private readonly callbacks: NativeFunction[]

  constructor(
    private readonly root: string,
    readonly platform: Platform,
  ) {
    const files = ownFiles(root, SOURCES[platform])
    this.isPresent = files.length > 0 || ownFiles(root, BUILD_FILES[platform]).length > 0
    this.statements = files.flatMap((file) => statementsIn(readSource(path.join(root, file))))
    this.functions = this.statements.flatMap(functionsIn)
    this.callbacks = this.definitionsOf('callback').filter(({ tokens }) =>
      flatten(before(tokens, '{', '=')).some(({ text }) => /Frame|ImageProxy/.test(text)),
    )
    this.registrations = this.statements.flatMap((statement) => this.registrationsIn(statement))
  }

  private definitionsOf(name: string): NativeFunction[] {
    return this.functions.filter((one) => one.hasBody && one.name.text === name)
  }

  /** The text of a string, or of a constant such as `Module.NAME` if all of that name agree. */
  private stringOf(token: Token | undefined): string | undefined {
    if (token?.kind !== 'word') return token?.kind === 'string' ? token.text : undefined
    const values = this.statements
      .filter(({ tokens }) => is(tokens.at(-2), '=') && tokens.some((one) => is(one, token.text)))
      .flatMap(({ tokens }) => tokens.slice(-1).filter(({ kind }) => kind === 'string'))
    return new Set(values.map(({ text }) => text)).size === 1 ? values[0]?.text : undefined
  }

  /** Those of the first class that the tokens name or hold. */
  private callbacksMadeBy(tokens: Token[], ownClass: string[]): NativeFunction[] {
    const ofClass = (name = ''): NativeFunction[] =>
      this.callbacks.filter(({ classNames }) => classNames.includes(name))
    const found = flatten(tokens).map((token) => {
      if (token.kind === 'word' && token.text !== 'callback')
        return ofClass(is(token, 'self') ? ownClass[0] : token.text)
      return this.callbacks.filter(({ name }) => name === token)
    })
    return found.find(({ length }) => length > 0) ?? []
  }

  private registrationsIn({ tokens, classNames }: NativeStatement): Registration[] {
    return tokens.flatMap((token, index) => {
      const isMacro = token.kind === 'word' && token.text.startsWith('VISION_EXPORT_')
      if (!isMacro && !is(token, 'addFrameProcessorPlugin')) return []
      const [opener, ...rest] = tokens.slice(index + 1)
      const [first = [], second = []] = splitAtCommas(opener?.children ?? [])
      if (isMacro) return { name: second[0]?.text, callbacks: this.callbacksMadeBy(first, classNames) }
      // Objective-C has no brackets around its arguments.
      const name = this.stringOf(is(opener, ':') ? rest[0] : first.at(-1))
      const maker = is(opener, ':') ? rest.slice(1) : [...second, ...rest]
      return { name, callbacks: this.callbacksMadeBy(maker, classNames) }
    })
  }

  /** `file:line` */
  placeOf({ source, tokens }: NativeFunction): string {
    return `${relativeTo(this.root, source.file)}:${source.at(spanOf(tokens)).line}`
  }

  /** The names that its native modules give to JS. */
  exportedNames(): string[] {
    return this.functions.filter(({ isExported }) => isExported).map(({ name }) => name.text)
  }

  /** A helper elsewhere may have the same name, so the files of modules come first. */
  moduleFunctionsNamed(name: string): NativeFunction[] {
    const all = this.definitionsOf(name)
    const inModules = all.filter(({ source }) => /React|RCT|Promise|Module\b/.test(source.code))
    return inModules.length > 0 ? inModules : all
  }

  /** Where no registration tells, each candidate that belongs to no other of the package's `plugins`. */
  callbacksOf(plugin: string, plugins: string[]): NativeFunction[] {
    const own = this.registrations.filter(({ name }) => name === plugin)
    const registered = new Set(own.flatMap(({ callbacks }) => callbacks))
    if (registered.size > 0) return [...registered]
    const unclaimed = this.callbacks.filter(
      (one) => !this.registrations.some(({ name, callbacks }) => name && callbacks.includes(one)),
    )
    // The class `ScanTextPlugin` belongs to `scanText` rather than to `scan`.
    const namesakeOf = ({ classNames }: NativeFunction): string | undefined =>
      plugins
        .toSorted((one, other) => other.length - one.length)
        .find((name) => classNames.join().toLowerCase().includes(name.toLowerCase()))
    const alike = unclaimed.filter((one) => namesakeOf(one) === plugin)
    const registersOnlyOthers =
      this.registrations.length > 0 && this.registrations.every(({ name }) => name && name !== plugin)
    return alike.length > 0 || registersOnlyOthers ? alike : unclaimed.filter((one) => !namesakeOf(one))
  }
}

export const registeredNames = (natives: OldNative[]): string[] => [
  ...new Set(natives.flatMap(({ registrations }) => registrations.flatMap(({ name }) => name ?? []))),
]
