// Gives an older package what a new one comes with: tests, true version ranges, and the Expo config plugin.
import { render } from '../../emit/render.js'
import { emitIgnoreFiles } from '../../emit/scaffold/ignores.js'
import { PACKAGE_MANAGERS, SETUP, toolCommand } from '../../emit/scaffold/package-managers.js'
import { buildStep, emitWorkflow, WORKFLOW_FILE } from '../../emit/scaffold/workflow.js'
import { emitDesktopTests } from '../../emit/tests/index.js'
import { APP_PLUGIN, emitAppPlugin, EXPO_PLUGIN } from '../../emit/wiring/expo-plugin.js'
import type { Model } from '../../model/types.js'
import type { PackageConfig } from '../../package/config.js'
import { addTestTools, takesTests, vitestConfigOf } from '../add/test-setup.js'
import { addConfigPlugin } from '../create/expo-config.js'
import type { Edits } from '../edits.js'
import { upgradeEntries } from './entries.js'
import { upgradeExampleSources } from './example-sources.js'
import { upgradePeers } from './peers.js'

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

function addAppPlugin(edits: Edits, { manifest, pkg }: PackageConfig): void {
  if (edits.read(APP_PLUGIN)?.includes(EXPO_PLUGIN) === false) {
    edits.notes.push(
      `${APP_PLUGIN} is your own. Have it call ./${EXPO_PLUGIN} too, which sets what you declare.`,
    )
    return
  }
  const { files, exports } = manifest
  const plugin = emitAppPlugin(manifest.type === 'module')
  for (const file of plugin) edits.addIfAbsent(file)
  if (Array.isArray(files) && !files.includes(APP_PLUGIN))
    plugin.forEach(({ path }, index) => edits.setField(['files', files.length + index], path))
  if (Object.hasOwn(exports ?? {}, '.')) edits.setField(['exports', `./${APP_PLUGIN}`], `./${APP_PLUGIN}`)
  if (edits.read('example/src/demo.ts') !== undefined)
    addConfigPlugin(edits, pkg.packageName, 'example/app.json')
}

/** The workflow once built only the debug variant, in these steps. */
const DEBUG_STEPS = {
  'xcode-step': `xcodebuild build -quiet -workspace "$app.xcworkspace" -scheme "$app" \\
            -destination generic/platform=iOS CODE_SIGNING_ALLOWED=NO\n`,
  'gradle-step': './gradlew assembleDebug -PreactNativeArchitectures=arm64-v8a\n',
}

function addReleaseBuilds(edits: Edits): void {
  for (const [template, old] of Object.entries(DEBUG_STEPS)) {
    const text = edits.read(WORKFLOW_FILE)
    if (text?.includes(old))
      edits.write(
        WORKFLOW_FILE,
        text.replace(old, () => `${buildStep(template)}\n`),
      )
  }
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
  upgradeWorkflow(edits, model)
  addReleaseBuilds(edits)
  addIgnoreFiles(edits, model)
  addAppPlugin(edits, config)
  upgradeExampleSources(edits, model, config.pkg)
}
