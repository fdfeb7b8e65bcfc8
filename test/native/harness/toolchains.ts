// Finds each tool, installs it where that is possible, and otherwise fails with what to install. Nothing skips.
import { existsSync, mkdirSync, realpathSync } from 'node:fs'
import path from 'node:path'
import lockfile from 'proper-lockfile'
import { CACHE, cached } from '../../support/packages.js'
import { outputOf } from './process.js'

const DEBIAN_PACKAGES = {
  'g++': 'g++',
  'aarch64-linux-gnu-g++': 'g++-aarch64-linux-gnu',
  'clang++': 'clang',
  cmake: 'cmake',
  ffmpeg: 'ffmpeg',
  make: 'make',
  javac: 'default-jdk-headless',
  mmdebstrap: 'mmdebstrap',
  mvn: 'maven',
  'pkg-config': 'pkgconf',
  patchelf: 'patchelf',
  'qemu-aarch64': 'qemu-user',
  ruby: 'ruby',
  unshare: 'util-linux',
  xz: 'xz-utils',
}

export function onPath(program: string, isFit = (file: string) => existsSync(file)) {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  return folders.map((folder) => path.join(folder, program)).find(isFit)
}

export const canInstall = () => process.getuid?.() === 0 && onPath('apt-get') !== undefined

/** Keeps two test processes from installing at the same time. */
export async function exclusively(name: string, work: () => Promise<unknown>) {
  mkdirSync(CACHE, { recursive: true })
  const release = await lockfile.lock(path.join(CACHE, name), {
    realpath: false,
    stale: 60_000,
    retries: { forever: true, maxTimeout: 2000 },
  })
  await work().finally(release)
}

export function aptInstall(name: string) {
  return exclusively('apt', async () => {
    const env = { DEBIAN_FRONTEND: 'noninteractive' }
    await outputOf(['apt-get', 'update'], { env })
    await outputOf(['apt-get', 'install', '--yes', '--no-install-recommends', name], { env })
  })
}

/** The path of a tool. */
export async function tool(name: keyof typeof DEBIAN_PACKAGES) {
  // Swift brings a clang++ that sees only its own system.
  const find = () => onPath(name, (file) => !file.startsWith(CACHE) && existsSync(file))
  const found = find()
  if (found) return found
  const debianPackage = DEBIAN_PACKAGES[name]
  if (!canInstall()) {
    throw new Error(`The native tests need ${name} on the PATH. On Debian: apt-get install ${debianPackage}`)
  }
  await aptInstall(debianPackage)
  return find()!
}

/** The folder of a program from conda-forge, where Debian's is too old. */
export async function fromConda(wanted: string, ...flags: string[]) {
  const folder = await cached('conda', [wanted, flags], async (folder) => {
    if (!onPath('micromamba')) throw new Error(`The tests need micromamba on the PATH, to install ${wanted}`)
    await outputOf([
      'micromamba',
      'create',
      '-y',
      '-p',
      path.join(folder, 'env'),
      '-c',
      'conda-forge',
      ...flags,
      wanted,
    ])
  })
  return path.join(folder, 'env')
}

export const javaHome = async () => path.dirname(path.dirname(realpathSync(await tool('javac'))))
