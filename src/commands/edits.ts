// Changes to an author's files, collected in memory and then written together.
import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { editJson } from '../files/edit-json.js'
import { withLineEndsOf } from '../files/json.js'
import type { Step } from '../files/step.js'
import { readTextIfPresent } from '../files/text.js'
import { applySteps } from '../sync/apply.js'
import type { FileChange } from '../sync/commit.js'

export interface Edit extends Step {
  /** Absent for a new file, and for one that is no text. */
  before?: string
}

export class Edits {
  private readonly byPath = new Map<string, Edit>()
  /** What the author must do by hand. */
  readonly notes: string[] = []

  constructor(readonly root: string) {}

  /** With the edits so far. */
  read(name: string): string | undefined {
    const edited = this.byPath.get(name)?.contents
    return typeof edited === 'string' ? edited : readTextIfPresent(path.join(this.root, name))
  }

  write(name: string, contents: string): void {
    const before = readTextIfPresent(path.join(this.root, name))
    if (contents === before) this.byPath.delete(name)
    else this.byPath.set(name, { path: name, before, contents })
  }

  /** Sets a value in a JSON file, or removes it if undefined. */
  setField(keys: (string | number)[], value: unknown, file = 'package.json'): void {
    this.write(file, editJson(this.read(file) ?? '', keys, value))
  }

  /** A file is written as UTF-8, which would change one in another encoding. */
  isUtf8 = (name: string): boolean => isUtf8(readFileSync(path.join(this.root, name)))

  addIfAbsent({ path: name, contents }: { path: string; contents: string }): void {
    if (this.read(name) === undefined) this.write(name, contents)
  }

  /** Without bytes, it is deleted. */
  setBytes(name: string, contents?: Uint8Array): void {
    this.byPath.set(name, { path: name, contents })
  }

  list = (): Edit[] => [...this.byPath.values()]

  /** Writes the edits. Each file keeps its line ends. */
  apply(): FileChange[] {
    const steps = this.list().map((edit) => {
      const { before, contents } = edit
      if (before === undefined || typeof contents !== 'string') return edit
      return { ...edit, contents: withLineEndsOf(path.join(this.root, edit.path), contents) }
    })
    if (steps.length > 0) applySteps(this.root, steps)
    return steps.map(changeOf)
  }
}

export function changeOf({ path: file, before, contents }: Edit): FileChange {
  return { file, change: contents === undefined ? 'deleted' : before === undefined ? 'created' : 'updated' }
}
