// The files of a new package that are neither bindings nor classes.
import type { Declaration } from '../../model/declaration.js'
import type { Model, Package } from '../../model/types.js'
import { emitExample } from '../example/index.js'
import { authorFile, type OutputFile } from '../file.js'
import { emitReadme } from '../readme/index.js'
import { render } from '../render.js'
import { emitWiring } from '../wiring/index.js'
import { LOCAL_MOCK } from './entries.js'
import { emitIgnoreFiles } from './ignores.js'
import type { PackageManagerName } from './package-managers.js'
import { emitWorkflow } from './workflow.js'

export interface Scaffold {
  packageManager: PackageManagerName
  hasExample: boolean
  hasTests: boolean
  isLocal: boolean
  isInWorkspace: boolean
  declaration: Declaration
}

const ALWAYS = {
  'src/index.ts': 'index.ts',
  'react-native.config.js': 'react-native.config.js',
  '.gitignore': 'gitignore',
  '.gitattributes': 'gitattributes',
}
const STANDALONE = {
  'tsconfig.json': 'tsconfig.json',
  'tsconfig.build.json': 'tsconfig.build.json',
}

export function emitScaffold(model: Model, pkg: Package, scaffold: Scaffold): OutputFile[] {
  const { packageManager, hasExample, hasTests, isLocal, declaration } = scaffold
  const view = { hasTests }
  return [
    ...Object.entries({ ...ALWAYS, ...(isLocal ? {} : STANDALONE) }).map(([path, template]) =>
      authorFile(path, render(`scaffold/${template}`, view)),
    ),
    ...(isLocal ? [LOCAL_MOCK] : []),
    ...emitIgnoreFiles(model, !isLocal && !scaffold.isInWorkspace),
    ...(isLocal ? [] : [emitWorkflow(model, { packageManager, hasTests, hasExample })]),
    emitReadme(model, pkg, { packageManager, hasExample, local: isLocal, declaration }),
    ...emitWiring(model, pkg),
    ...(hasExample ? emitExample(model, pkg, { packageManager }) : []),
  ]
}
