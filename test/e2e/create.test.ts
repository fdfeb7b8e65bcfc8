// As a new user: the tool installed outside the checkout, and the package that it makes put through its own scripts.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { compile } from '../native/harness/index.js'
import { hideSwift, writePhoto } from '../support/desktop.js'
import { installPackedTool } from '../support/packed-tool.js'
import { IS_SLOW } from '../support/slow.js'
import { FIXTURES, read, REPOSITORY, scratch, snapshot, writeFiles } from '../support/workspace.js'

function sh(cwd: string, program: string, ...args: string[]) {
  const env = { ...process.env, NO_COLOR: '1' }
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
}

/** From a repository of the working tree's files, so that what is not committed yet is tested too. */
function installFromGit() {
  const [repository, home] = [scratch(), scratch({ 'package.json': '{ "private": true }' })]
  for (const file of sh(
    REPOSITORY,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0')) {
    if (file && existsSync(path.join(REPOSITORY, file)))
      cpSync(path.join(REPOSITORY, file), path.join(repository, file))
  }
  sh(repository, 'git', 'init')
  sh(repository, 'git', 'add', '.')
  sh(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test')
  sh(home, 'npm', 'install', '--allow-git=all', `git+file://${repository}`)
  return path.join(home, 'node_modules/.bin')
}

function create(bins: string, ...flags: string[]) {
  const cwd = scratch()
  sh(cwd, path.join(bins, 'create-frame-plugin'), 'my-plugin', '--yes', '--no-example', ...flags)
  return path.join(cwd, 'my-plugin')
}

/** Gives the files that would be published. */
function expectWorking(root: string) {
  sh(root, 'npm', 'run', 'typecheck')
  sh(root, 'npm', 'run', 'build')
  expect(sh(root, 'npx', 'frame-plugin', 'generate', '--check')).toContain('up to date')
  const packs = scratch()
  writeFiles(root, { 'lib/generated/createRenamed.js': '' })
  sh(root, 'npm', 'pack', '--pack-destination', packs)
  sh(packs, 'tar', '-xf', readdirSync(packs)[0])
  const { 'package.json': manifest, 'README.md': readme, ...files } = snapshot(path.join(packs, 'package'))
  expect(Object.keys(files).filter((name) => files[name].includes('create-frame-plugin'))).toEqual([])
  expect([JSON.parse(manifest).dependencies, readme.length > 0]).toEqual([undefined, true])
  expect(files).not.toHaveProperty(['lib/generated/createRenamed.js'])
  const needed = Object.keys(snapshot(root)).filter((name) =>
    /^(android|ios|cpp|nitrogen|lib|src)\/|podspec$|^nitro.json|^react-native.config|^app.plugin/.test(name),
  )
  expect(Object.keys(files)).toEqual(needed.filter((name) => !name.endsWith('.plugin.ts')))
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([
      'lib/index.js',
      'lib/index.d.ts',
      'nitrogen/generated/ios/VisionCameraMyPlugin+autolinking.rb',
    ]),
  )
}

describe('the default plugin, made by a tool from a git URL that is then deleted', () => {
  let root: string
  beforeAll(() => {
    const bins = installFromGit()
    root = create(bins)
    rmSync(path.join(bins, '..'), { recursive: true })
  })

  test('has its own copy of the tool, and works', () => {
    expect(JSON.parse(read(root, 'package.json')).devDependencies['create-frame-plugin']).toMatch(
      /^file:\.frame-plugin\//,
    )
    expect(sh(root, 'git', 'status', '--short', '--untracked-files=all')).toContain(
      '.frame-plugin/create-frame-plugin',
    )
    expectWorking(root)
  })

  test('passes its test and runs on a photo, for both phones', async () => {
    expect(sh(root, 'npm', 'test', '--', '--reporter=verbose').match(/✓ +\|?(ios|android)/g)).toHaveLength(5)
    await writePhoto(root)
    const sharp = createRequire(path.join(root, 'package.json'))('sharp')
    const [red, green, blue] = (await sharp(path.join(root, 'photo.png')).stats()).channels.map(
      ({ mean }) => mean,
    )
    for (const platform of ['ios', 'android']) {
      const printed = sh(
        root,
        'npx',
        'frame-plugin',
        'run',
        'photo.png',
        '--platform',
        platform,
        '--format',
        'json',
      )
      expect(
        Math.abs(JSON.parse(printed).result.mean - (0.299 * red + 0.587 * green + 0.114 * blue)),
      ).toBeLessThan(1)
    }

    hideSwift()
    expect(sh(root, 'npm', 'test')).toMatch(/Tests\s+2 passed \| 1 skipped/)
  })
})

// CI installs the tarball in example/bundle.test.ts, and builds such plugins in test/native.
if (IS_SLOW) {
  describe('from a tarball', () => {
    let packed: string
    beforeAll(() => {
      packed = installPackedTool()
    })

    test('a plugin on Vision and ML Kit passes `build`, `doctor` and its own tests', () => {
      const root = create(packed, '--template', 'barcode')
      expect(
        sh(root, 'npx', 'frame-plugin', 'build').match(/built and loaded .* is a stand-in/g),
      ).toHaveLength(2)
      sh(root, 'npx', 'frame-plugin', 'doctor')
      expect(sh(root, 'npm', 'test')).toMatch(/Tests\s+12 passed \(12\)/)
      expectWorking(root)
    })

    test('--spec works', () => {
      expectWorking(create(packed, '--spec', path.join(FIXTURES, 'example/FaceDetector.plugin.ts')))
    })

    test('a C++ plugin works, compiles and passes its own test', async () => {
      const root = create(packed, '--ios', 'c++', '--android', 'c++')
      expectWorking(root)
      expect(await compile(root, 'c++')).toEqual([])
      expect(sh(root, 'npm', 'test')).toMatch(/Tests\s+5 passed/)
    })
  })
}
