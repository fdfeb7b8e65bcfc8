// Gives an older package the entry points of a new one: a build that Jest can load, and the mock.
import { isDeepStrictEqual } from 'node:util'
import { MOCK_FOLDER } from '../../emit/mock/index.js'
import { render } from '../../emit/render.js'
import {
  BUILD_SCRIPT,
  ENTRY_FIELDS,
  LOCAL_MOCK,
  PREPACK_SCRIPT,
  PREPARE_SCRIPT,
} from '../../emit/scaffold/entries.js'
import type { Model } from '../../model/types.js'
import type { PackageConfig } from '../../package/config.js'
import { isAdopted } from '../../package/peers.js'
import type { Edits } from '../edits.js'

const BUILD_CONFIG = 'tsconfig.build.json'
const FIRST_ENTRY = { 'react-native': './src/index.ts', types: './lib/index.d.ts', default: './lib/index.js' }

interface Entries {
  main?: unknown
  type?: unknown
  exports?: Record<string, unknown> | null
  typesVersions?: unknown
  scripts?: Record<string, unknown>
}

/** The entries name what the build writes, so the two change together or not at all. */
function hasOurBuild(edits: Edits, { exports, type }: Entries): boolean {
  const configs = ['upgrade/first-release', 'scaffold'].map((from) => render(`${from}/${BUILD_CONFIG}`, {}))
  return (
    type !== 'module' &&
    configs.includes(edits.read(BUILD_CONFIG) ?? '') &&
    [FIRST_ENTRY, ENTRY_FIELDS.exports['.']].some((entry) => isDeepStrictEqual(exports?.['.'], entry))
  )
}

function upgradeBuild(edits: Edits, { typesVersions, scripts }: Entries): void {
  edits.write(BUILD_CONFIG, render(`scaffold/${BUILD_CONFIG}`, {}))
  for (const entry of ['.', './mock'] as const)
    edits.setField(['exports', entry], ENTRY_FIELDS.exports[entry])
  if (typesVersions === undefined) edits.setField(['typesVersions'], ENTRY_FIELDS.typesVersions)
  if (scripts?.prepack === BUILD_SCRIPT) edits.setField(['scripts', 'prepack'], PREPACK_SCRIPT)
  if (scripts?.prepare === undefined) edits.setField(['scripts', 'prepare'], PREPARE_SCRIPT)
  else if (scripts.prepare !== PREPARE_SCRIPT)
    edits.notes.push(`For installs from a git URL, have the \`prepare\` script run \`${PREPARE_SCRIPT}\`.`)
}

export function upgradeEntries(edits: Edits, config: PackageConfig, model: Model): void {
  const entries = config.manifest as Entries
  // An adopted module's build is its author's choice.
  if (isAdopted(model) || entries.exports?.['./mock'] !== undefined) return
  if (entries.main === 'src/index.ts' && entries.exports === undefined) {
    edits.addIfAbsent(LOCAL_MOCK)
  } else if (hasOurBuild(edits, entries)) {
    upgradeBuild(edits, entries)
  } else {
    edits.notes.push(
      `The package's \`exports\` or ${BUILD_CONFIG} are your own, and stay. For Jest, build it as CommonJS and ` +
        `export ${MOCK_FOLDER} as \`./mock\`: see docs/publishing.md of create-frame-plugin.`,
    )
  }
}
