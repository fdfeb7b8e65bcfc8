// Finds each tool, installs it where that is possible, and otherwise fails with what to install. Nothing skips.
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import lockfile from 'proper-lockfile'
import { CACHE } from '../../support/packages.js'
import { outputOf, type Command } from './process.js'

const DEBIAN_PACKAGES = {
  'g++': 'g++',
  cmake: 'cmake',
  make: 'make',
  groovy: 'groovy',
  javac: 'default-jdk-headless',
  mmdebstrap: 'mmdebstrap',
  mvn: 'maven',
  ruby: 'ruby',
  unshare: 'util-linux',
}

const SWIFT_ROOT = path.join(CACHE, 'swift-root')

function onPath(program: string) {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  return folders.map((folder) => path.join(folder, program)).find((file) => existsSync(file))
}

const canInstall = () => process.getuid?.() === 0 && onPath('apt-get') !== undefined

/** Keeps two test processes from installing at the same time. */
async function exclusively(name: string, work: () => Promise<unknown>) {
  mkdirSync(CACHE, { recursive: true })
  const release = await lockfile.lock(path.join(CACHE, name), {
    realpath: false,
    stale: 60_000,
    retries: { forever: true, maxTimeout: 2000 },
  })
  await work().finally(release)
}

function aptInstall(name: string) {
  return exclusively('apt', async () => {
    const env = { DEBIAN_FRONTEND: 'noninteractive' }
    await outputOf(['apt-get', 'update'], { env })
    await outputOf(['apt-get', 'install', '--yes', '--no-install-recommends', name], { env })
  })
}

/** The path of a tool. */
export async function tool(name: keyof typeof DEBIAN_PACKAGES) {
  const found = onPath(name)
  if (found) return found
  const debianPackage = DEBIAN_PACKAGES[name]
  if (!canInstall()) {
    throw new Error(`The native tests need ${name} on the PATH. On Debian: apt-get install ${debianPackage}`)
  }
  await aptInstall(debianPackage)
  return onPath(name)!
}

export const javaHome = async () => path.dirname(path.dirname(realpathSync(await tool('javac'))))

/** Debian 12 has no Swift 6, so it comes as a Debian 13 in a folder. */
async function installSwiftRoot() {
  if (existsSync(SWIFT_ROOT)) return
  const mmdebstrap = await tool('mmdebstrap')
  // An older keyring has no key for Debian 13.
  await aptInstall('debian-archive-keyring')
  const targets = await outputOf(['apt-get', 'indextargets', '--format', '$(REPO_URI)', 'Label: Debian'])
  const mirror = targets.split('\n')[0]
  if (!mirror) throw new Error('apt knows no Debian mirror to install Swift from. Put swiftc 6 on the PATH.')
  const partial = `${SWIFT_ROOT}.partial`
  rmSync(partial, { recursive: true, force: true })
  const packages = '--include=swiftlang,swiftlang-dev,g++'
  await outputOf([mmdebstrap, '--variant=apt', packages, 'trixie', partial, mirror])
  renameSync(partial, SWIFT_ROOT)
}

export interface SwiftToolchain {
  /** Holds `<swift/bridging>`. */
  include: string
  /** The folder of the toolchain's own `swiftc` and `clang++`. */
  bin: string
  /** Makes a command run where the toolchain lives. It sees the temporary folder and the cache. */
  inside: (command: Command) => Command
}

// The mounts belong to a namespace of their own, and end with the command.
const ENTER_ROOT = `root=$1
for folder in "$2" "$3"; do mkdir -p "$root$folder" && mount --bind "$folder" "$root$folder" || exit; done
shift 3
exec unshare --mount-proc --pid --fork --kill-child --root="$root" "$@"`

export async function swiftToolchain(): Promise<SwiftToolchain> {
  const own = onPath('swiftc')
  if (own) {
    const { paths } = JSON.parse(await outputOf([own, '-print-target-info']))
    const prefix = path.resolve(paths.runtimeResourcePath, '../..')
    return {
      include: path.join(prefix, 'include'),
      bin: path.join(prefix, 'bin'),
      inside: (command) => command,
    }
  }
  if (!canInstall())
    throw new Error('The native tests need swiftc 6 on the PATH, or root on Debian to install it.')
  if (!existsSync(SWIFT_ROOT)) await exclusively('swift-root', installSwiftRoot)
  const unshare = await tool('unshare')
  const shared = [realpathSync(tmpdir()), CACHE]
  return {
    include: '/usr/libexec/swift/include',
    bin: '/usr/libexec/swift/bin',
    inside: (command) => [
      unshare,
      '--mount',
      'sh',
      '-c',
      ENTER_ROOT,
      'sh',
      SWIFT_ROOT,
      ...shared,
      ...command,
    ],
  }
}
