// The author's files while a rename is being worked out. Nothing here writes.
import path from 'node:path'
import { UserError } from '../../diagnostics/user-error.js'
import type { Overlay } from '../../files/step.js'
import { positionIn, readTextIfPresent } from '../../files/text.js'
import type { Word } from './words.js'

export interface RevisedFile {
  path: string
  movedFrom?: string
  before: string
  /** Absent if the file is deleted. */
  after?: string
}

export interface Leftover {
  /** `code` may be a real use that could not be proved one. `text` is a comment, a string or prose. */
  kind: 'code' | 'text'
  file: string
  line: number
  source: string
}

export const refusal = (cause: string, fix: string): UserError =>
  new UserError(cause, `${fix}. Nothing was changed`)

export const MEND_FIRST = 'Run `frame-plugin generate`, and mend what it reports'

/** Paths are relative to the package and as they were. Offsets are those of `read`, whatever was replaced. */
export class Revision {
  readonly moves = new Map<string, string>()
  private readonly onDisk = new Map<string, string | undefined>()
  private readonly starts = new Map<string, string | undefined>()
  private readonly replacements = new Map<string, Map<number, [from: string, to: string]>>()
  private readonly left: { kind: Leftover['kind']; file: string; offset: number }[] = []

  constructor(readonly root: string) {}

  read = (file: string): string | undefined =>
    this.starts.has(file) ? this.starts.get(file) : this.original(file)

  /** Sets what `read` gives, before anything is replaced in the file. Undefined deletes it. */
  startFrom(file: string, text: string | undefined): void {
    this.starts.set(file, text)
  }

  replace(file: string, { word, offset }: Word, text: string): void {
    const inFile = this.replacements.get(file) ?? new Map<number, [string, string]>()
    this.replacements.set(file, inFile.set(offset, [word, text]))
  }

  isEdited = (file: string): boolean => this.replacements.has(file)

  /** Gives a file another name in its folder. */
  move(file: string, name: string): void {
    const target = path.posix.join(path.posix.dirname(file), name)
    // Where the file system ignores case, the file is found under its new name too.
    const isItself = target.toLowerCase() === file.toLowerCase() && this.read(target) === this.read(file)
    if (this.read(target) !== undefined && !isItself)
      throw refusal(`\`${target}\` exists`, `Move it out of the way of \`${file}\`, or choose another name`)
    this.moves.set(file, target)
  }

  leave(kind: Leftover['kind'], file: string, offset: number): void {
    this.left.push({ kind, file, offset })
  }

  /** As `file:line`, for a message. */
  placeOf(file: string, offset: number): string {
    return `${file}:${positionIn(file, this.read(file) ?? '', offset).line}`
  }

  nameIsTaken(name: string, file: string, offset: number): UserError {
    const cause = `\`${name}\` already means something else at ${this.placeOf(file, offset)}`
    return refusal(cause, 'Choose another name, or change that one first')
  }

  revised(file: string): string | undefined {
    let text = this.read(file)
    const lastFirst = [...(this.replacements.get(file) ?? [])].sort(([a], [b]) => b - a)
    for (const [offset, [from, to]] of lastFirst)
      text &&= text.slice(0, offset) + to + text.slice(offset + from.length)
    return text
  }

  files(): RevisedFile[] {
    const targets = new Set(this.moves.values())
    const touched = new Set([...this.starts.keys(), ...this.replacements.keys(), ...this.moves.keys()])
    return [...touched]
      .filter((file) => !targets.has(file))
      .sort()
      .map((file): RevisedFile => {
        const target = this.moves.get(file)
        const texts = { before: this.original(file) ?? '', after: this.revised(file) }
        return target === undefined ? { path: file, ...texts } : { path: target, movedFrom: file, ...texts }
      })
      .filter(({ movedFrom, before, after }) => movedFrom !== undefined || before !== after)
  }

  /** The package as it will be. */
  overlay(): Overlay {
    const gone = [...this.moves.keys()].map((file) => [file, undefined] as const)
    return new Map([...gone, ...this.files().map(({ path: file, after }) => [file, after] as const)])
  }

  /** One for each line, as it will be. No replacement adds or removes a line. */
  leftovers(): Leftover[] {
    const byLine = new Map<string, Leftover>()
    for (const { kind, file, offset } of this.left) {
      if (this.replacements.get(file)?.has(offset)) continue
      const { line } = positionIn(file, this.read(file) ?? '', offset)
      const source = this.revised(file)?.split('\n')[line - 1]?.trim() ?? ''
      const key = `${file}:${line}`
      if (byLine.get(key)?.kind !== 'code')
        byLine.set(key, { kind, file: this.moves.get(file) ?? file, line, source })
    }
    return [...byLine.values()].sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line)
  }

  private original(file: string): string | undefined {
    if (!this.onDisk.has(file)) this.onDisk.set(file, readTextIfPresent(path.join(this.root, file)))
    return this.onDisk.get(file)
  }
}
