import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs'
import path from 'node:path'
import { UserError } from '../../diagnostics/user-error.js'
import { readLock } from '../../sync/lock.js'

const HARMLESS = ['.git', '.DS_Store']

const contentsOf = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => !HARMLESS.includes(name))
    .map((name) => path.join(folder, name))

/** Whether a package was written here, and its install never ended. */
export const awaitsInstall = (folder: string): boolean => readLock(folder).lock?.nitrogen === null

/** The folder must be empty, or hold a package whose install was stopped. */
export function requireUsableFolder(folder: string): void {
  if (!awaitsInstall(folder)) requireEmptyFolder(folder)
}

function requireEmptyFolder(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false })
  if (stats === undefined) return
  if (!stats.isDirectory()) throw new UserError(`${folder} is a file`, 'Choose another name for the folder')
  if (contentsOf(folder).length > 0) {
    throw new UserError(
      `${folder} is not empty`,
      'Choose a new folder. To add a plugin to a package, run `frame-plugin add` in it',
    )
  }
}

/** Makes the folder, and gives a function that deletes all that was put there since. */
export function claimFolder(folder: string): () => void {
  requireEmptyFolder(folder)
  const firstMade = mkdirSync(folder, { recursive: true })
  return () => {
    for (const one of firstMade ? [firstMade] : contentsOf(folder))
      rmSync(one, { recursive: true, force: true })
  }
}
