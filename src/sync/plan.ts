// What must change on disk, and what stands in the way.
import path from 'node:path'
import type { OutputFile } from '../emit/file.js'
import { hashOf } from '../files/hash.js'
import { readTextIfPresent } from '../files/text.js'
import { type LockState } from './lock.js'
import { isMarked, NITROGEN_FOLDER, readToolFolders } from './tool-files.js'

/**
 * Whose a file's present text is: `ours` by its hash; `edited` or `foreign` if an author wrote some or all
 * of it; `unproven` if it has our mark and no lock file vouches for it.
 */
type Provenance = 'ours' | 'edited' | 'foreign' | 'unproven'

export interface Change {
  path: string
  /** Absent for a new file. */
  before?: string
  /** Absent for a file to delete. */
  after?: string
  provenance: Provenance
}

export interface Plan {
  changes: Change[]
  /** Files in our folders that we neither wrote nor need. They are left alone. */
  strays: string[]
}

export function planChanges(
  root: string,
  wanted: OutputFile[],
  state: LockState,
  keepsNitrogen: boolean,
): Plan {
  const onDisk = readToolFolders(root)
  const textOf = (file: string): string | undefined =>
    onDisk.get(file) ?? readTextIfPresent(path.join(root, file))
  // If what mirrors the specs is current, nothing else can differ just by being out of date.
  const specsAreSame = wanted
    .filter(({ path }) => /^src\/generated\/(specs\/|[^/]*\.nitro\.ts$)/.test(path))
    .every(({ path, contents }) => textOf(path) === contents)

  function provenanceOf(file: string, text: string | undefined): Provenance {
    const hashes = state.written.get(file)
    if (text === undefined || hashes?.includes(hashOf(text))) return 'ours'
    if (hashes === undefined && !isMarked(file, text)) return 'foreign'
    if (/^<{7} [^]*^>{7} /m.test(text)) return 'unproven'
    if (state.lock) return hashes ? 'edited' : 'unproven'
    return specsAreSame && state.written.size === 0 ? 'edited' : 'unproven'
  }

  const wantedPaths = new Set(wanted.map((file) => file.path))
  const writes = wanted.flatMap(({ path, contents: after }): Change[] => {
    const before = textOf(path)
    return before === after ? [] : [{ path, before, after, provenance: provenanceOf(path, before) }]
  })
  const leftovers = [...onDisk]
    .filter(([file]) => !wantedPaths.has(file) && !(keepsNitrogen && file.startsWith(NITROGEN_FOLDER)))
    .map(([file, before]): Change => ({ path: file, before, provenance: provenanceOf(file, before) }))
  return {
    changes: [...leftovers.filter(({ provenance }) => provenance !== 'foreign'), ...writes],
    strays: leftovers.filter(({ provenance }) => provenance === 'foreign').map((change) => change.path),
  }
}
