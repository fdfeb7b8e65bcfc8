// Each package is built only after all of its renames.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { appModules } from '../e2e/example/package.js'
import { desktopModules, vitestIn } from '../support/desktop.js'
import { releasedTool } from '../support/released.js'
import { RENAMES, sampleFiles } from '../support/rename-sample.js'
import { slowOnly } from '../support/slow.js'
import { cli, read, REPOSITORY, scratch, snapshot, writeFiles } from '../support/workspace.js'

function run(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = cli(args, cwd)
  expect(status, stdout + stderr).toBe(0)
  return stdout
}

/** As `npm install` in the example leaves it, with the package as a link. */
async function installExample(root: string) {
  const [app, modules] = [await appModules(), path.join(root, 'example/node_modules')]
  mkdirSync(modules)
  for (const name of readdirSync(app)) symlinkSync(path.join(app, name), path.join(modules, name))
  symlinkSync(root, path.join(modules, 'probe'))
}

function typeErrors(cwd: string, ...args: string[]) {
  const tsc = path.join(REPOSITORY, 'node_modules/typescript/bin/tsc')
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, ...args], { cwd, encoding: 'utf8' })
  return stdout + stderr
}

function renameScaffold(root: string) {
  run(root, 'rename', 'Probe', 'Light')
  run(root, 'rename', 'Light.measure', 'sense')
  expect(Object.keys(snapshot(root)).filter((file) => /(?<!VisionCamera)Probe(?!Result)/.test(file))).toEqual(
    [],
  )
  expect(read(root, 'example/src/demos/Light.tsx')).toContain('plugin.sense(frame)')
}

test.each([
  // With a scaffold in C++ for Android, one package has all three languages.
  ['swift, kotlin', ['--android', 'c++']],
  ...slowOnly(['c++', ['--ios', 'c++', '--android', 'c++']] as const),
] as const)(
  'after renames, a scaffold with a plugin in %s passes every check with no edit',
  async (languages, flags) => {
    const root = path.join(scratch(), 'probe')
    run(path.dirname(root), 'create', 'probe', '--yes', '--no-install', '--no-git', ...flags)
    symlinkSync(await desktopModules(), path.join(root, 'node_modules'))
    await installExample(root)
    // A second plugin shows, in the same build, that the compilers agree with what the unit tests expect.
    writeFiles(root, sampleFiles('before', languages, 'probe'))
    run(root, 'generate')

    renameScaffold(root)
    for (const names of RENAMES) run(root, 'rename', ...names)

    run(root, 'generate', '--check')
    run(root, 'doctor')
    run(root, 'build')
    const tests = vitestIn(root)
    expect([tests.status, tests.stdout], tests.stdout + tests.stderr).toEqual([
      0,
      expect.stringMatching(/Tests\s+7 passed \(7\)/),
    ])
    expect(typeErrors(root)).toBe('')
    expect(typeErrors(path.join(root, 'example'))).toBe('')
  },
)

test('a package of the first release is renamed, and keeps its build files', async () => {
  const root = path.join(scratch(), 'probe')
  const released = await releasedTool()
  released(['create', 'probe', '--yes', '--no-install', '--no-git', '--ios', 'c++'], path.dirname(root))
  symlinkSync(await desktopModules(), path.join(root, 'node_modules'))
  released(['generate'], root)
  const buildFiles = () =>
    ['android/CMakeLists.txt', 'android/build.gradle', 'VisionCameraProbe.podspec'].map((file) =>
      read(root, file),
    )
  const before = buildFiles()

  renameScaffold(root)

  expect(buildFiles()).toEqual(before)
  run(root, 'generate', '--check')
  run(root, 'doctor')
})
