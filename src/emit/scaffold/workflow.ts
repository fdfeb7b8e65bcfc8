// A package's GitHub Actions workflow.
import { targetsPlatform } from '../../model/queries.js'
import type { Model } from '../../model/types.js'
import { authorFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { EXECUTE, SETUP, toolCommand, type PackageManagerName } from './package-managers.js'

export const WORKFLOW_FILE = '.github/workflows/bindings.yml'

interface Workflow {
  packageManager: PackageManagerName
  hasTests: boolean
  hasExample: boolean
}

/** The steps that each job starts with. */
function installSteps(packageManager: PackageManagerName): string {
  return [
    '- uses: actions/checkout@v5',
    '- uses: actions/setup-node@v5',
    '  with:',
    '    node-version: 22',
    // The package manager is not there yet when this action would ask it for its cache.
    ...(SETUP[packageManager] ? ['    package-manager-cache: false', `- run: ${SETUP[packageManager]}`] : []),
    `- run: ${packageManager} install`,
  ].join('\n')
}

/** The commands that build an app's debug and release variants, with the flags that Expo's CLI passes. */
export const buildStep = (template: string): string => render(`scaffold/${template}`, {}).trimEnd()

export function emitWorkflow(model: Model, workflow: Workflow): OutputFile {
  const { packageManager } = workflow
  const view = {
    ...workflow,
    install: installSteps(packageManager),
    xcodeStep: buildStep('xcode-step'),
    gradleStep: buildStep('gradle-step'),
    tool: toolCommand(packageManager, false),
    execute: EXECUTE[packageManager],
    ios: targetsPlatform(model, 'ios'),
    android: targetsPlatform(model, 'android'),
  }
  return authorFile(WORKFLOW_FILE, render('scaffold/workflow.yml', view))
}
