// Tells one build of the tool from another of the same version.
import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { readJsonIfValid } from '../files/json.js'
import { TOOL_ROOT } from '../package/tool.js'
import { hashOf } from './lock.js'

/** Every run reads all the rest. These are the layers above `sync`, which have no say in a generated file. */
const WITHOUT_INFLUENCE = ['dist/cli', 'dist/commands', 'dist/desktop', 'templates/desktop']

/** What file managers, editors and merges leave in a checkout. */
const LITTER = /^\.|^(Thumbs\.db|desktop\.ini)$|(~|\.orig)$/

function filesUnder(toolRoot: string, folder: string): string[] {
  if (WITHOUT_INFLUENCE.includes(folder)) return []
  return readdirSync(path.join(toolRoot, folder), { withFileTypes: true })
    .filter(({ name }) => !LITTER.test(name))
    .flatMap((entry) => {
      const file = `${folder}/${entry.name}`
      return entry.isDirectory() ? filesUnder(toolRoot, file) : [file]
    })
}

/** The same for a checkout and for each packed copy of it, whatever the system and its line ends. */
export function fingerprintOf(toolRoot: string): string {
  const code = filesUnder(toolRoot, 'dist').filter((file) => file.endsWith('.js'))
  const files = [...code, ...filesUnder(toolRoot, 'templates')].sort()
  const texts = files.map((file) => readFileSync(path.join(toolRoot, file), 'utf8').replaceAll('\r\n', '\n'))
  const manifest = readJsonIfValid<{ dependencies?: Record<string, string> }>(
    path.join(toolRoot, 'package.json'),
  )
  const dependencies = Object.entries(manifest?.dependencies ?? {}).sort()
  return hashOf([...dependencies.flat(), ...files, ...texts].join('\0'))
}

let known: string | undefined

export const toolFingerprint = (): string => (known ??= fingerprintOf(TOOL_ROOT))
