// Build results are named after all that went into them, so none is ever overwritten, a loaded addon least of all.
import { createHash, randomUUID } from 'node:crypto'
import { existsSync, renameSync, rmSync } from 'node:fs'
import path from 'node:path'
import { cacheFolder } from '../files/cache-folder.js'

export { cacheFolder }

export function digest(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(`${part.length}:`).update(part)
  return hash.digest('hex').slice(0, 20)
}

export const temporaryName = (): string => path.join(cacheFolder(), `partial-${randomUUID()}`)

/** Has `make` fill a temporary path, which takes the name only once it is whole. Two processes may race: both results are equal. */
export async function produce(name: string, make: (file: string) => unknown): Promise<string> {
  const target = path.join(cacheFolder(), name)
  if (existsSync(target)) return target
  const partial = temporaryName()
  try {
    await make(partial)
    if (!existsSync(target)) renameSync(partial, target)
  } catch (thrown) {
    if (!existsSync(target)) throw thrown
  } finally {
    rmSync(partial, { recursive: true, force: true })
  }
  return target
}
