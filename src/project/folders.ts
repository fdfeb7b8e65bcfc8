import { existsSync } from 'node:fs'
import path from 'node:path'

/** The nearest folder, from `start` upwards, that holds a file of this name. */
export function folderWith(name: string, start: string): string | undefined {
  if (existsSync(path.join(start, name))) return start
  const parent = path.dirname(start)
  return parent === start ? undefined : folderWith(name, parent)
}
