// A spec being drafted, and the notes on how it differs from the old code.
import { firstFree } from '../../model/free-name.js'
import { acceptedName } from '../../rules/names.js'
import type { Place } from '../../rules/reserved/index.js'
import type { Targets } from '../../rules/scope.js'
import { DocComments } from './doc-comments.js'
import type { OldPlugin } from './old-plugins.js'
import type { OldFunction } from './old-program.js'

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

export class Draft {
  /** The text of each type. */
  readonly types: string[] = []
  readonly plugins: DraftPlugin[] = []
  readonly docs = new DocComments()
  /** The name in the draft of each old type, by the compiler's type or symbol. */
  readonly typeNames = new Map<object, string>()
  /** What the plugin's users will notice. */
  readonly changes = new Set<string>()
  /** Where the old code gave no usable type. */
  readonly untyped = new Set<string>()
  private readonly taken = Object.values(IMPORTS).flat()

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
