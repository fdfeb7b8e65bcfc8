// A spec being drafted, and the notes on how it differs from the old code.
import { firstFree } from '../../model/free-name.js'
import { acceptedName } from '../../rules/names.js'
import type { Place } from '../../rules/reserved/index.js'
import type { Targets } from '../../rules/scope.js'
import type { TS } from '../../spec/compiler.js'
import type { OldPlugin } from './old-plugins.js'

/** A field, a parameter or a result. */
export interface DraftSlot {
  name: string
  oldName?: string
  /** What the notes call it, such as `Options.crop`. */
  label: string
  type: string
  optional?: boolean
  doc?: string
}

export interface DraftMethod {
  name: string
  doc?: string
  parameters: DraftSlot[]
  result: DraftSlot
  /** The name and the declarations of the old JS function. */
  oldName?: string
  declarations: TS.Node[]
  /** The functions of a native module behind it. A worklet has the plugin's `callback` instead. */
  nativeNames?: string[]
  /** The argument that a worklet gave to `callback`, if it was always the same. */
  constant?: string
}

export interface DraftPlugin {
  name: string
  old: OldPlugin
  options?: DraftSlot
  methods: DraftMethod[]
}

export interface DraftType {
  name: string
  doc?: string
  /** An interface has fields, and any other declaration its text. */
  fields?: DraftSlot[]
  text?: string
  wasTuple?: boolean
  /** The new spelling of each case of a union or an enum, by its old one. */
  cases?: Map<string, string>
}

export const TARGETS: Targets = new Set(['c++', 'swift', 'kotlin', 'ios', 'android'])

export const IMPORTS = {
  'create-frame-plugin': ['FramePlugin'],
  'react-native-nitro-modules': ['AnyMap', 'Int64'],
  'react-native-vision-camera': ['Frame'],
}

export class Draft {
  readonly types: DraftType[] = []
  readonly plugins: DraftPlugin[] = []
  /** The name in the draft of each old type, by the compiler's type or symbol. */
  readonly typeNames = new Map<object, string>()
  /** What the plugin's users will notice. */
  readonly changes = new Set<string>()
  /** Where the old code gave no usable type. */
  readonly untyped = new Set<string>()
  private readonly taken = Object.values(IMPORTS).flat()

  /** @param settings Lines for each plugin, such as `ios: 'swift'`. */
  constructor(readonly settings: string[]) {}

  noteRename(label: string, name: string): void {
    this.changes.add(`${label} is now \`${name}\`, since native code cannot take the old name.`)
  }

  /** A name that every language takes in this place. A change is noted if it has a `label`. */
  rename(name: string, place: Place, label?: string): string {
    const accepted = acceptedName(name, place, TARGETS)
    if (accepted !== name && label) this.noteRename(label, accepted)
    return accepted
  }

  /** Reserves a name that no other type or plugin has. */
  claim(wanted: string, place: 'type' | 'object'): string {
    const isTaken = (name: string): boolean =>
      this.taken.some((one) => one.toLowerCase() === name.toLowerCase())
    const name = firstFree(this.rename(wanted, place), isTaken)
    this.taken.push(name)
    return name
  }
}
