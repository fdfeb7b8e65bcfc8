// The cache of builds. An entry is named after a hash of its inputs, so none is ever overwritten, even while it is loaded.
import { createHash, randomUUID } from 'node:crypto'
import { constants, copyFileSync, existsSync, renameSync, rmSync } from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { cacheFolder } from '../files/cache-folder.js'

export function digest(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(`${part.length}:`).update(part)
  return hash.digest('hex').slice(0, 20)
}

export const temporaryName = (): string => path.join(cacheFolder(), `partial-${randomUUID()}`)

/** Copies a file, without taking more space where the file system can share its blocks. */
export const clone = (from: string, to: string): void => copyFileSync(from, to, constants.COPYFILE_FICLONE)

/** Runs `work` while no other process holds the lock of this name, so that two builds do not make the same thing. */
export async function withLock<T>(name: string, work: () => Promise<T>, staleMs = 15_000): Promise<T> {
  const { default: lockfile } = await import('proper-lockfile')
  // A killed build leaves its lock behind, and the next one waits until it is stale.
  const options = { realpath: false, stale: staleMs, onCompromised: () => undefined }
  for (;;) {
    const release = await lockfile.lock(path.join(cacheFolder(), name), options).catch((thrown: unknown) => {
      if ((thrown as NodeJS.ErrnoException).code !== 'ELOCKED') throw thrown
    })
    if (release) return work().finally(() => release().catch(() => undefined))
    await setTimeout(100)
  }
}

/** Gives the path of an entry. If it is missing, `make` writes it to a temporary path, which is then renamed. */
export async function produce(name: string, make: (file: string) => unknown): Promise<string> {
  const target = path.join(cacheFolder(), name)
  if (existsSync(target)) return target
  const partial = temporaryName()
  try {
    await withLock(name, async () => {
      if (!existsSync(target)) await make(partial)
      if (!existsSync(target)) renameSync(partial, target)
    })
  } catch (thrown) {
    if (!existsSync(target)) throw thrown
  } finally {
    rmSync(partial, { recursive: true, force: true })
  }
  return target
}

class EditedMeanwhile extends Error {}

/** `produce`, for sources that may be saved while `make` reads them: such a result is dropped and made again. */
export async function produceFromSources(
  currentName: () => string,
  make: (file: string) => unknown,
): Promise<string> {
  const name = currentName()
  try {
    return await produce(name, async (file) => {
      await make(file)
      if (currentName() !== name) throw new EditedMeanwhile()
    })
  } catch (thrown) {
    if (thrown instanceof EditedMeanwhile) return produceFromSources(currentName, make)
    throw thrown
  }
}
