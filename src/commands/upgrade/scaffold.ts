// Gives an older package what a new one comes with: tests, true version ranges, and the example's minimum versions.
import { emitAppConfig } from '../../emit/example/index.js'
import { render } from '../../emit/render.js'
import { emitIgnoreFiles } from '../../emit/scaffold/ignores.js'
import { PACKAGE_MANAGERS, SETUP, toolCommand } from '../../emit/scaffold/package-managers.js'
import { emitWorkflow, WORKFLOW_FILE } from '../../emit/scaffold/workflow.js'
import { emitDesktopTests } from '../../emit/tests/index.js'
import type { Model } from '../../model/types.js'
import { VERSIONS } from '../../model/versions.js'
import type { PackageConfig } from '../../package/config.js'
import { addTestTools, takesTests, vitestConfigOf } from '../add/test-setup.js'
import type { Edits } from '../edits.js'
import { upgradeEntries } from './entries.js'
import { upgradeExampleSources } from './example-sources.js'
import { upgradePeers } from './peers.js'

const BUILD_PROPERTIES = 'expo-build-properties'

/** A scaffold's tsconfig names its tests, and is replaced where the author has not changed it. */
function mentionTests(edits: Edits): void {
  const textWith = (hasTests: boolean): string => render('scaffold/tsconfig.json', { hasTests })
  if (edits.read('tsconfig.json') === textWith(false)) edits.write('tsconfig.json', textWith(true))
}

function addTests(edits: Edits, config: PackageConfig, model: Model): void {
  if (vitestConfigOf(config.root) !== undefined || !takesTests(config)) return
  const files = emitDesktopTests(model.objects, undefined, false)
  if (files.length === 0) return
  for (const file of files) edits.addIfAbsent(file)
  addTestTools(edits, config)
  mentionTests(edits)
}

function upgradeExample(edits: Edits): void {
  const manifest = edits.read('example/package.json')
  const isOurs = manifest?.includes('"expo"') && edits.read('example/src/demo.ts') !== undefined
  const hasConfig = ['js', 'ts'].some((ending) => edits.read(`example/app.config.${ending}`) !== undefined)
  if (manifest === undefined || !isOurs || hasConfig) return
  edits.addIfAbsent(emitAppConfig())
  if (manifest.includes(`"${BUILD_PROPERTIES}"`)) return
  edits.setField(['dependencies', BUILD_PROPERTIES], VERSIONS[BUILD_PROPERTIES], 'example/package.json')
  edits.notes.push('Install the dependencies of example/ again.')
}

/** Replaces the first release's GitHub workflow, where the author has not changed it. */
function upgradeWorkflow(edits: Edits, model: Model): void {
  const packageManager = PACKAGE_MANAGERS.find((one) =>
    [true, false].some((hasTests) => {
      const view = { packageManager: one, hasTests, setup: SETUP[one], tool: toolCommand(one, false) }
      return edits.read(WORKFLOW_FILE) === render('upgrade/first-release/workflow.yml', view)
    }),
  )
  if (packageManager === undefined) return
  const { scripts } = JSON.parse(edits.read('package.json') ?? '{}') as { scripts?: { test?: string } }
  const hasExample = edits.read('example/src/demo.ts') !== undefined
  const workflow = emitWorkflow(model, { packageManager, hasExample, hasTests: scripts?.test !== undefined })
  edits.write(workflow.path, workflow.contents)
}

/** Only the files that hold nothing else, so that no settings of the author's are hidden. */
function addIgnoreFiles(edits: Edits, model: Model): void {
  for (const file of emitIgnoreFiles(model, false).filter(({ path }) => path.endsWith('ignore'))) {
    edits.addIfAbsent(file)
    if (!/generated|nitrogen/.test(edits.read(file.path) ?? ''))
      edits.notes.push(
        `Add the \`generated\` folders to ${file.path}: \`generate\` stops at a file that was reformatted.`,
      )
  }
}

export function upgradeScaffold(edits: Edits, config: PackageConfig, model: Model): void {
  upgradePeers(edits, config, model)
  addTests(edits, config, model)
  upgradeEntries(edits, config, model)
  upgradeExample(edits)
  upgradeWorkflow(edits, model)
  addIgnoreFiles(edits, model)
  upgradeExampleSources(edits, model, config.pkg)
}
