import { mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { installed, pinned, platformModules } from './packages.js'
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
