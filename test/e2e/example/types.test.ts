import { spawnSync } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { emitReadme } from '../../../src/emit/readme/index.js'
import { emitStarterSpec } from '../../../src/emit/starters/index.js'
import { STARTERS } from '../../../src/emit/starters/list.js'
import { modelOf, TEST_PACKAGE } from '../../support/model.js'
import { FIXTURES, REPOSITORY, scratch, writeFiles } from '../../support/workspace.js'
import { appModules, jsFilesOf, specsIn } from './package.js'

/** The README's samples as files, with the values that they leave to the reader. */
function samplesOf(readme: string) {
  const preamble =
    'declare const weights: never, picture: never, query: never\nvoid [weights, picture, query]\n'
  const samples = [...readme.matchAll(/^```tsx\n([^]*?)^```/gm)]
  return Object.fromEntries(samples.map(([, code], index) => [`readme-${index}.tsx`, preamble + code]))
}

test('the JS, the sample app and the README of every accepted spec and template type-check', async () => {
  const cases = {
    ...Object.fromEntries(
      Object.entries(specsIn('accept')).map(([name, spec]) => [path.basename(name, '.plugin.ts'), spec]),
    ),
    ...Object.fromEntries(
      STARTERS.map((starter) => [starter.name, emitStarterSpec(starter, 'Probe', { ios: 'c++' }).contents]),
    ),
    example: specsIn('example'),
  }
  const root = scratch({
    'example/usage.tsx': readFileSync(path.join(FIXTURES, 'example/usage.tsx')),
    'planted.ts': "import { createFaceDetector } from 'example-kit'\ncreateFaceDetector().detect(1)\n",
  })
  symlinkSync(await appModules(), path.join(root, 'node_modules'))
  const paths = {}
  for (const [name, spec] of Object.entries(cases)) {
    const pkg = { ...TEST_PACKAGE, packageName: `${name}-kit` }
    const model = modelOf(spec)
    const readme = emitReadme(model, pkg, { packageManager: 'npm', hasExample: true }).contents
    writeFiles(path.join(root, name), { ...jsFilesOf(model, pkg), ...samplesOf(readme) })
    paths[pkg.packageName] = [`./${name}/src/generated/index.ts`]
  }
  // One program for all, so that React Native's types are read once.
  const compilerOptions = {
    strict: true,
    noUnusedLocals: true,
    noUncheckedIndexedAccess: true,
    verbatimModuleSyntax: true,
    allowJs: false,
    paths,
  }
  writeFiles(root, { 'tsconfig.json': JSON.stringify({ extends: 'expo/tsconfig.base', compilerOptions }) })

  const tsc = path.join(REPOSITORY, 'node_modules/typescript/bin/tsc')
  const { stdout } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd: root, encoding: 'utf8' })
  expect(stdout.trim().split('\n')).toEqual([expect.stringMatching(/^planted\.ts.*'number'.*'Frame'/)])
})
