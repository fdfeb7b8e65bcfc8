import { readdirSync } from 'node:fs'
import path from 'node:path'

/** Build output, native sources and the sample app, when they are at the top of a package. */
const NOT_SOURCES = new Set(['android', 'ios', 'build', 'dist', 'lib', 'example', 'nitrogen'])

function* specsUnder(folder: string, root: string): Generator<string> {
  const entries = readdirSync(folder, { withFileTypes: true })
  if (folder !== root && entries.some(({ name }) => name === 'package.json')) return
  for (const entry of entries) {
    const { name } = entry
    const file = path.join(folder, name)
    if (name.startsWith('.') || name === 'node_modules') continue
    if (!entry.isDirectory()) {
      if (/\.(plugin|nitro)\.ts$/.test(name)) yield file
    } else if (!(folder === root && NOT_SOURCES.has(name)) && file !== path.join(root, 'src', 'generated')) {
      yield* specsUnder(file, root)
    }
  }
}

/** A package's specs. A hand-written `*.nitro.ts` is one too, so that an adopted module loses none. */
export function findSpecs(root: string): string[] {
  const portable = (file: string): string => file.split(path.sep).join('/')
  return [...specsUnder(root, root)].sort((a, b) => (portable(a) < portable(b) ? -1 : 1))
}
