// Debian 12 has no Swift 6, so it comes as a Debian 13 in a folder, made to look like an installed toolchain.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import path from 'node:path'
import { CACHE, cached } from '../../support/packages.js'
import { inTemporaryFolder, outputOf, type Command } from './process.js'
import { filesIn } from './sources.js'
import { aptInstall, exclusively, tool } from './toolchains.js'

const ROOT = path.join(CACHE, 'swift-root')
const TOOLCHAIN = path.join(ROOT, 'usr/libexec/swift')
const SWIFT_LIBRARIES = path.join(TOOLCHAIN, 'lib/swift/linux')

export const shellWord = (text: string) => `'${text.replaceAll("'", "'\\''")}'`

async function debianMirror() {
  // An older keyring has no key for Debian 13.
  await aptInstall('debian-archive-keyring')
  const targets = await outputOf(['apt-get', 'indextargets', '--format', '$(REPO_URI)', 'Label: Debian'])
  const [mirror] = targets.split('\n')
  if (!mirror) throw new Error('apt knows no Debian mirror to install Swift from. Put swiftc 6 on the PATH.')
  return mirror
}

async function installRoot() {
  if (existsSync(ROOT)) return
  const partial = `${ROOT}.partial`
  rmSync(partial, { recursive: true, force: true })
  const packages = '--include=swiftlang,swiftlang-dev,g++'
  await outputOf([
    await tool('mmdebstrap'),
    '--variant=apt',
    packages,
    'trixie',
    partial,
    await debianMirror(),
  ])
  renameSync(partial, ROOT)
}

/** A program of the toolchain sees Debian 13's `/usr`, in a mount namespace that ends with it, and all else as it is. */
async function entering(program: string): Promise<Command> {
  const script = 'mount --bind "$0" /usr && PATH=/usr/bin exec "$@"'
  return [
    await tool('unshare'),
    '--mount',
    'sh',
    '-c',
    script,
    path.join(ROOT, 'usr'),
    path.join(TOOLCHAIN, 'bin', program),
  ]
}

async function fetchInteropSources(work: string) {
  await tool('xz')
  writeFileSync(path.join(work, 'sources.list'), `deb-src ${await debianMirror()} trixie main\n`)
  mkdirSync(path.join(work, 'lists/partial'), { recursive: true })
  const settings = {
    'Dir::Etc::sourcelist': path.join(work, 'sources.list'),
    'Dir::Etc::sourceparts': '/dev/null',
    'Dir::State::lists': path.join(work, 'lists'),
    'Dir::Cache': work,
    'APT::Sandbox::User': 'root',
  }
  const apt: Command = ['apt-get', ...Object.entries(settings).map(([key, value]) => `-o=${key}=${value}`)]
  await outputOf([...apt, 'update'])
  await outputOf([...apt, 'source', '--download-only', '--tar-only', 'swiftlang'], { cwd: work })
  const archive = readdirSync(work).find((name) => name.includes('.orig.tar'))!
  await outputOf(
    ['tar', '-xf', archive, '--strip-components=4', '--wildcards', '*/swift/stdlib/public/Cxx/*'],
    { cwd: work },
  )
  return path.join(work, 'Cxx')
}

/** Debian ships the modules Cxx and CxxStdlib without their libraries, so these are built from its source package. */
async function installInteropLibraries() {
  const libraries = { Cxx: '*.swift', CxxStdlib: 'std/*.swift' }
  if (existsSync(path.join(SWIFT_LIBRARIES, 'libswiftCxxStdlib.a'))) return
  await inTemporaryFolder(async (work) => {
    const sources = await fetchInteropSources(work)
    const flags = [
      '-parse-as-library',
      '-wmo',
      '-O',
      '-swift-version',
      '5',
      '-cxx-interoperability-mode=default',
    ]
    for (const [name, pattern] of Object.entries(libraries)) {
      const library = path.join(SWIFT_LIBRARIES, `libswift${name}.a`)
      const output = ['-emit-library', '-static', '-module-name', name, '-o', `${library}.partial`]
      const withoutStandardLibrary = name === 'Cxx' ? ['-Xcc', '-nostdinc++'] : []
      await outputOf([
        ...(await entering('swiftc')),
        ...flags,
        ...withoutStandardLibrary,
        ...output,
        ...filesIn(sources, pattern),
      ])
      renameSync(`${library}.partial`, library)
    }
  })
}

/** Swift's libraries need Debian 13's C library, so they load only in a Node that runs on it. */
async function writeNode(file: string) {
  const [loader] = filesIn(ROOT, 'usr/lib/*-linux-gnu/ld-linux*')
  copyFileSync(process.execPath, file)
  await outputOf([
    await tool('patchelf'),
    '--set-interpreter',
    loader,
    '--force-rpath',
    '--set-rpath',
    path.dirname(loader),
    file,
  ])
}

/** A folder for the PATH, with `swiftc`, `clang++` and a `node` that loads what they build. */
export async function debianSwift() {
  await exclusively('swift-root', async () => (await installRoot(), installInteropLibraries()))
  const folder = await cached('swift-bin', [process.version, statSync(ROOT).birthtimeMs], async (folder) => {
    const bin = path.join(folder, 'bin')
    mkdirSync(bin, { recursive: true })
    for (const program of ['swiftc', 'clang++']) {
      const command = (await entering(program)).map(shellWord).join(' ')
      writeFileSync(path.join(bin, program), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 })
    }
    await writeNode(path.join(bin, 'node'))
  })
  return path.join(folder, 'bin')
}
