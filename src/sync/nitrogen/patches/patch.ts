import { toolFile } from '../../../emit/file.js'
import type { Model, Package } from '../../../model/types.js'
import { NITROGEN_FOLDER } from '../../tool-files.js'

/**
 * Mends code that nitrogen gets wrong. It decides from the model alone whether it is needed, so that an output which
 * has changed cannot pass for one that needs no patch.
 */
export type Patch = (output: NitrogenOutput, model: Model, pkg: Package) => void

export class PatchMismatch extends Error {}

/** A pattern for paths, or the end of a path. */
type Paths = RegExp | string

/** Nitrogen's files by their path in the package, while they are patched. */
export class NitrogenOutput {
  constructor(readonly files: Map<string, string>) {}

  /** Adds a file of ours, by its path in `nitrogen/generated`. */
  add(file: string, text: string): void {
    const { path, contents } = toolFile(`${NITROGEN_FOLDER}/${file}`, text)
    this.files.set(path, contents)
  }

  /** Changes the end of one file's path. */
  rename(ending: string, newEnding: string): void {
    const [path, contents] = [...this.files].find(([one]) => one.endsWith(ending)) ?? []
    if (path === undefined || contents === undefined) throw new PatchMismatch()
    this.files.delete(path)
    this.files.set(path.slice(0, -ending.length) + newEnding, contents)
  }

  /** Rewrites the files whose path matches. If that changes none, the output is not what the patch was made for. */
  edit(paths: Paths, change: (text: string, path: string) => string): void {
    let hasChanged = false
    for (const [path, text] of this.files) {
      if (typeof paths === 'string' ? !path.endsWith(paths) : !paths.test(path)) continue
      const changed = change(text, path)
      this.files.set(path, changed)
      hasChanged ||= changed !== text
    }
    if (!hasChanged) throw new PatchMismatch()
  }

  /** As `edit`, with one `String.replace` in each file. */
  replace(paths: Paths, place: RegExp | string, replacement: string): void {
    this.edit(paths, (text) => text.replace(place, replacement))
  }
}
