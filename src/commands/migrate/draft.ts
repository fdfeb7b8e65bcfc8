// A spec being drafted, and the notes on how it differs from the old code.
import { jsDoc } from '../../emit/escape.js'
import { firstFree } from '../../model/free-name.js'
import { acceptedName } from '../../rules/names.js'
import type { Place } from '../../rules/reserved/index.js'
import type { Targets } from '../../rules/scope.js'
import { objectNameFor } from '../create/names.js'
import type { NativeFunction } from './native-functions.js'
import type { OldNative } from './old-native.js'
import type { OldPlugin } from './old-plugins.js'
import type { OldFunction, OldProgram } from './old-program.js'

export interface DraftPlugin {
  name: string
  old: OldPlugin
  /** By their new names. */
  methods: Map<string, OldFunction>
}

export const TARGETS: Targets = new Set(['c++', 'swift', 'kotlin', 'ios', 'android'])

export const IMPORTS = {
  'create-frame-plugin': ['FramePlugin'],
  'react-native-nitro-modules': ['AnyMap', 'Int64'],
  'react-native-vision-camera': ['Frame'],
}

/** A string in quotes, or a word that follows a backtick or `@param`, or stands in a default. */
const MENTION = /(?<!\w)(['"])(.+?)\1|(?<=`|@param\s+|@default.*)[\w$-]+(?:\.\w+)?/g
const NULL_OR_LIST_DEFAULT = /(?<=@default\w*\s+`?)(?:null\b|\[([^[\]{}]*)\])/

const wordsIn = (code: string): string[] => code.split(/[^\w$]+/)

/** Old doc comments, with their values spelled as the draft has them: `@default '0deg'` becomes `@default 'deg0'`. */
class DocComments {
  /** The names of the fields of each struct that was a tuple. */
  readonly tuples = new Map<string, string[]>()
  /** For each type or method, the new spelling of the names and cases within it, by their old one. */
  private readonly spellings = new Map<string, Map<string, string>>()

  /** Records a name or a case of `owner`, and all that was respelled within its `type`. */
  record(owner: string, old: string, now: string, type = ''): void {
    const inner = wordsIn(type).flatMap((word) => [...(this.spellings.get(word) ?? [])])
    const own = old === now ? [] : [[old, now] as const]
    this.spellings.set(owner, new Map([...(this.spellings.get(owner) ?? []), ...inner, ...own]))
  }

  /** Some code below its doc comment, which speaks of the types or the method in `subject`. */
  attach(doc: string | undefined, subject: string, code: string): string {
    if (!doc) return code
    const spellings = new Map(wordsIn(subject).flatMap((word) => [...(this.spellings.get(word) ?? [])]))
    const text = this.withReshapedDefault(doc, subject).replace(
      MENTION,
      (word, quote = '', quoted?: string) =>
        [quote, spellings.get(quoted ?? word) ?? quoted ?? word, quote].join(''),
    )
    return `${jsDoc(text)}\n${code}`
  }

  /** `null` becomes `undefined` where the type lost it, and a tuple an object. */
  private withReshapedDefault(doc: string, type: string): string {
    const fields = this.tuples.get(type) ?? []
    return doc.replace(NULL_OR_LIST_DEFAULT, (written, list?: string) => {
      if (list === undefined) return wordsIn(type).includes('null') ? written : 'undefined'
      const entries = list.split(',').map((item, index) => `${fields[index]}: ${item.trim()}`)
      return entries.length <= fields.length ? `{ ${entries.join(', ')} }` : written
    })
  }
}

export class Draft {
  /** The text of each type. */
  readonly types: string[] = []
  readonly plugins: DraftPlugin[]
  readonly docs = new DocComments()
  /** The name in the draft of each old type, by the compiler's type or symbol. */
  readonly typeNames = new Map<object, string>()
  /** What the plugin's users will notice. */
  readonly changes = new Set<string>()
  /** Where the old code gave no usable type. */
  readonly untyped = new Set<string>()
  private readonly taken = Object.values(IMPORTS).flat()

  constructor(
    readonly program: OldProgram,
    readonly natives: OldNative[],
    olds: OldPlugin[],
  ) {
    // The plugins take their names first, and their factories', so that a type gives way to them.
    this.plugins = olds.map((old) => ({
      old,
      name: this.claim(objectNameFor(old.name), 'object'),
      methods: new Map(),
    }))
    for (const { name } of this.plugins) this.claim(`${name}Factory`, 'object')
  }

  /** The native code that may be behind a plugin, on one platform. */
  callbacksOf({ old }: DraftPlugin, native: OldNative): NativeFunction[] {
    const names = this.plugins.map((plugin) => plugin.old.name)
    return native.callbacksOf(old.name, names)
  }

  noteRename(label: string, name: string): void {
    this.changes.add(`${label} is now \`${name}\`, since native code cannot take the old name.`)
  }

  /** A name that every language takes in this place. A change is noted if it has a `label`. */
  rename(name: string, place: Place, label?: string): string {
    const accepted = acceptedName(name, place, TARGETS)
    if (accepted !== name && label) this.noteRename(label, accepted)
    return accepted
  }

  /** Reserves a name that no other type or plugin has, in any case. */
  claim(wanted: string, place: 'type' | 'object'): string {
    const taken = this.taken.map((one) => one.toLowerCase())
    const name = firstFree(this.rename(wanted, place), (one) => taken.includes(one.toLowerCase()))
    this.taken.push(name)
    return name
  }
}
