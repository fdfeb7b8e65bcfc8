// Spares nitrogen's run after an edit that does not reach the Nitro spec.
import type { OutputFile } from '../../emit/file.js'
import { hashOf } from '../../files/hash.js'
import { type Lock } from '../lock.js'
import { NITROGEN_FOLDER, readToolFolders } from '../tool-files.js'
import { packagesAreSame, toolsAreSame } from '../up-to-date.js'

/**
 * Nitrogen's files as they are on disk, if the last run made them from the same spec and `config` hash, and all are
 * intact. The tool counts as well as nitrogen, since the files carry its patches.
 */
export function reusableOutput(
  root: string,
  lock: Lock,
  spec: OutputFile,
  config: string,
): OutputFile[] | undefined {
  const inputsAreSame = lock.config === config && lock.outputs[spec.path] === hashOf(spec.contents)
  if (lock.pending || !inputsAreSame || !toolsAreSame(root, lock) || !packagesAreSame(root, lock))
    return undefined
  const onDisk = readToolFolders(root)
  const files: OutputFile[] = []
  for (const [path, hash] of Object.entries(lock.outputs)) {
    if (!path.startsWith(NITROGEN_FOLDER)) continue
    const contents = onDisk.get(path)
    if (contents === undefined || hashOf(contents) !== hash) return undefined
    files.push({ path, contents, owner: 'tool' })
  }
  return files.length > 0 ? files : undefined
}
