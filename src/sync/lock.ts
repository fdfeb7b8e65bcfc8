// `frame-plugin.lock.json`: what the last run read and wrote. It is only ever compared with:
// the files to write come from the specs, and those to delete from a look at our own folders.
import path from 'node:path'
import type { ClassContract } from '../authored/classes/compare.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { UserError } from '../diagnostics/user-error.js'
import { hashOf } from '../files/hash.js'
import { readTextIfPresent } from '../files/text.js'

export const LOCK_FILE = 'frame-plugin.lock.json'
export const LOCK_VERSION = 1

type Hashes = Record<string, string>

export interface Lock {
  version: number
  tool: string
  /** A hash of the tool's code and templates. Older locks have none. */
  fingerprint?: string
  /** Null until nitrogen has run. */
  nitrogen: string | null
  /** A hash of the package's name and of `nitro.json`. */
  config: string
  /** A hash of the declaration, the files that it matches, and what else the wiring follows from. Older locks have none. */
  wiring?: string
  /** The stamp of the reference that the README should hold. Older locks have none. */
  readme?: string
  /** The specs and the files that they import, and the files of the example that a warning names. */
  inputs: Hashes
  /** The versions of the installed packages whose types were read. */
  packages: Record<string, string>
  outputs: Hashes
  /** Only while files are being replaced: more hashes that each may have without having been edited. */
  pending?: Record<string, string[]>
  /** Our entries in `nitro.json`. */
  autolinking: string[]
  classes: ClassContract[]
  /** The package's `authorTypes`, if it has any. */
  authorTypes?: string[]
  warnings: Diagnostic[]
}

export interface LockState {
  /** Absent if the file is missing, broken or in a merge conflict. */
  lock?: Lock
  /** The hashes that we may have given each file, from both sides of a conflict too. */
  written: Map<string, string[]>
  autolinking: string[]
}

/** Stands for the text of an input that was looked for in vain. */
const NO_FILE = '\0'

export const inputHash = (text: string | undefined): string => hashOf(text ?? NO_FILE)

export function configHash(packageName: unknown, nitroJson: unknown): string {
  return hashOf(JSON.stringify([packageName, nitroJson]))
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((one) => typeof one === 'string')

// Loading zod would double the time of a run that has nothing to do.
function isLock(value: unknown): value is Lock {
  if (!isObject(value) || value.version !== LOCK_VERSION) return false
  const { inputs, outputs, packages, autolinking, classes, warnings, pending = {} } = value
  const isContract = (one: unknown): boolean =>
    isObject(one) &&
    isStrings([one.object, one.language, one.className]) &&
    isStrings(one.signatures) &&
    // It goes into a pattern. Null and undefined pass as words.
    /^\w+$/.test(String(one.options))
  const isWarning = (one: unknown): boolean =>
    isObject(one) && one.severity === 'warning' && isStrings([one.code, one.file, one.message, one.help])
  return (
    [inputs, outputs, packages].every((one) => isObject(one) && isStrings(Object.values(one))) &&
    isObject(pending) &&
    Object.values(pending).every(isStrings) &&
    isStrings(autolinking) &&
    Array.isArray(classes) &&
    classes.every(isContract) &&
    Array.isArray(warnings) &&
    warnings.every(isWarning)
  )
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function sidesOf(text: string): unknown[] {
  const conflict = /^<{7}.*\n([^]*?)(?:^\|{7}.*\n[^]*?)?^={7}\n([^]*?)^>{7}.*\n?/gm
  return conflict.test(text)
    ? ['$1', '$2'].map((side) => parsed(text.replace(conflict, side)))
    : [parsed(text)]
}

export function readLock(root: string): LockState {
  const sides = sidesOf(readTextIfPresent(path.join(root, LOCK_FILE)) ?? '')
  const versions = sides.filter(isObject).map(({ version }) => version)
  if (versions.some((version) => typeof version === 'number' && version > LOCK_VERSION)) {
    throw new UserError(
      `\`${LOCK_FILE}\` was written by a newer version of create-frame-plugin`,
      'Upgrade the tool. Nothing was changed',
    )
  }
  const locks = sides.filter(isLock)
  const written = new Map<string, string[]>()
  for (const { outputs, pending = {} } of locks) {
    for (const [file, hashes] of [...Object.entries(outputs), ...Object.entries(pending)])
      written.set(file, [written.get(file) ?? [], hashes].flat())
  }
  const autolinking = locks.flatMap((lock) => lock.autolinking)
  return { lock: sides.length === 1 ? locks[0] : undefined, written, autolinking }
}
