import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { installed, pinned, platformModules } from './packages.js'
import { photo } from './photo.js'
import { REPOSITORY, scratch } from './workspace.js'

/** A `node_modules` with what a C++ scaffold installs, made of links. */
export async function desktopModules() {
  const modules = path.join(scratch(), 'node_modules')
  mkdirSync(modules)
  const platform = await platformModules()
  const links = {
    ...Object.fromEntries(readdirSync(platform).map((name) => [name, path.join(platform, name)])),
    sharp: path.join(await installed(pinned('sharp')), 'sharp'),
    vitest: path.join(REPOSITORY, 'node_modules/vitest'),
    'create-frame-plugin': REPOSITORY,
  }
  for (const [name, target] of Object.entries(links)) symlinkSync(target, path.join(modules, name))
  return modules
}

export async function writePhoto(root: string) {
  const sharp = createRequire(path.join(root, 'package.json'))('sharp')
  const { data, ...size } = photo(321, 243)
  await sharp(data, { raw: { ...size, channels: 3 } }).toFile(path.join(root, 'photo.png'))
  await sharp({ create: { ...size, channels: 3, background: '#fff' } }).toFile(path.join(root, 'white.jpg'))
}

/** Runs a package's own tests. */
export function vitestIn(root: string, ...args: string[]) {
  const vitest = path.join(REPOSITORY, 'node_modules/vitest/vitest.mjs')
  const env = { ...process.env, NO_COLOR: '1' }
  return spawnSync(process.execPath, [vitest, 'run', '--reporter=verbose', ...args], {
    cwd: root,
    encoding: 'utf8',
    env,
  })
}

/** Until the test ends. */
export function hideSwift() {
  const folders = process.env.PATH.split(path.delimiter).filter(
    (folder) => !existsSync(path.join(folder, 'swiftc')),
  )
  vi.stubEnv('PATH', folders.join(path.delimiter))
  onTestFinished(() => void vi.unstubAllEnvs())
}
