import { mkdirSync } from 'node:fs'
import { homedir } from 'node:os'
import path from 'node:path'

/** This user's cache, which is safe to delete. */
export function cacheFolder(): string {
  const { FRAME_PLUGIN_CACHE, XDG_CACHE_HOME } = process.env
  const folder = path.resolve(
    FRAME_PLUGIN_CACHE || path.join(XDG_CACHE_HOME || path.join(homedir(), '.cache'), 'frame-plugin'),
  )
  mkdirSync(folder, { recursive: true })
  return folder
}
