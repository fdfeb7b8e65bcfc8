import { spawnSync } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { emitReadme } from '../../../src/emit/readme/index.js'
import { render } from '../../../src/emit/render.js'
import { emitTemplateSpec } from '../../../src/emit/templates/index.js'
import { TEMPLATES } from '../../../src/emit/templates/list.js'
import { modelOf, TEST_PACKAGE } from '../../support/model.js'
import { FIXTURES, REPOSITORY, scratch, writeFiles } from '../../support/workspace.js'
import { appModules, exampleModel, jsFilesOf, specsIn } from './package.js'

/** The README's samples as files, with the values that they leave to the reader. */
function samplesOf(readme: string) {
  const preamble =
    'declare const weights: never, picture: never, query: never\nvoid [weights, picture, query]\n'
  const samples = [...readme.matchAll(/^```tsx\n([^]*?)^```/gm)]
  return Object.fromEntries(samples.map(([, code], index) => [`readme-${index}.tsx`, preamble + code]))
}

function typeErrors(cwd: string) {
  const tsc = path.join(REPOSITORY, 'node_modules/typescript/bin/tsc')
  const { stdout } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd, encoding: 'utf8' })
  return stdout.trim().split('\n')
}

test('the JS, the example app and the README of every accepted spec and template type-check', async () => {
  const cases = {
    ...Object.fromEntries(
      Object.entries(specsIn('accept')).map(([name, spec]) => [path.basename(name, '.plugin.ts'), spec]),
    ),
    ...Object.fromEntries(
      TEMPLATES.map((template) => [
        template.name,
        emitTemplateSpec(template, 'Probe', { ios: 'c++' }).contents,
      ]),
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

  expect(typeErrors(root)).toEqual([expect.stringMatching(/^planted\.ts.*'number'.*'Frame'/)])
})

test("the generated JS builds with a package's own tsconfig, which has neither the DOM's types nor Expo's", async () => {
  const root = scratch({
    ...jsFilesOf(exampleModel()),
    'src/index.ts': "export * from './generated'\nexport const planted = document\n",
    'tsconfig.json': render('scaffold/tsconfig.json', { hasTests: false }),
  })
  symlinkSync(await appModules(), path.join(root, 'node_modules'))
  expect(typeErrors(root)).toEqual([expect.stringMatching(/^src\/index\.ts.*'document'/)])
})
