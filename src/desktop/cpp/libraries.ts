// The C and C++ libraries that a package declares for the desktop: by `pkg-config`, by name and by file.
import { mkdirSync, statSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { readBinary } from '../../files/binary.js'
import { relativeTo } from '../../files/folders.js'
import type { Build } from '../backend.js'
import { digest, produce } from '../cache.js'
import { CompileFailure, missingHeadersIn, MissingTool } from '../failures.js'
import { filesIn } from '../modules.js'
import { locate, Tool } from '../tool.js'

const LIBRARY_FILE = /\/|\.(a|so(\.\d+)*|dylib)$/
/** As GNU ld, lld and Apple's linker word it. */
const MISSING_LIBRARY =
  /(?:cannot find |unable to find library |library not found for )-l([^\s:]+)|library '(\S+)' not found/
const SYSTEM_HEADERS = ['/usr/include', '/usr/local/include', '/opt/homebrew/include']
const INSTALL = 'on Debian with `apt-get install`, on macOS with `brew install`'

const keyOf = (section: string, key: string): string => `"frame-plugin.${section}.${key}" in package.json`

/** The words that it prints. Undefined if it does not know the package. */
async function askPkgConfig(option: string, name: string): Promise<string[] | undefined> {
  const program = locate('pkg-config')
  if (program === undefined) return undefined
  const output = await new Tool(program, '').run([option, name], 'author').catch(() => undefined)
  const words = output?.replace(/-framework /g, '-Wl,-framework,').match(/(\\.|\S)+/g) ?? []
  return output === undefined ? undefined : words.map((word) => word.replace(/\\(.)/g, '$1'))
}

function describeUnknownPackage(name: string): MissingTool {
  const cause = `The desktop needs the package \`${name}\`, and`
  if (locate('pkg-config') === undefined)
    return new MissingTool(
      `${cause} there is no \`pkg-config\` to find it`,
      `Install \`pkgconf\`, ${INSTALL}`,
    )
  const help = `Install the library with its headers, ${INSTALL}. If it is installed, add the folder of \`${name}.pc\` to PKG_CONFIG_PATH. \`pkg-config --list-all\` shows the names that are known`
  return new MissingTool(`${cause} \`pkg-config\` does not find it`, help)
}

/** The build, with the headers, flags and libraries of `desktop.packages` among those of `desktop`. */
export async function withPackages(build: Build): Promise<Build> {
  const desktop = structuredClone(build.desktop)
  for (const name of desktop.packages) {
    const [flags, libraries] = [await askPkgConfig('--cflags', name), await askPkgConfig('--libs', name)]
    if (!flags || !libraries) throw describeUnknownPackage(name)
    desktop.includes.push(...flags.filter((flag) => flag.startsWith('-I')).map((flag) => flag.slice(2)))
    desktop.flags.push(...flags.filter((flag) => !flag.startsWith('-I')))
    desktop.libraries.push(...libraries)
  }
  return { ...build, desktop }
}

/** g++, Clang and swiftc all take this form. */
const forLinker = (...words: string[]): string[] => words.flatMap((word) => ['-Xlinker', word])

/** The loader looks for a shared library by its soname, which need not be the name of its file. */
async function fileArguments(file: string): Promise<string[]> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new MissingTool(
      `There is no library \`${file}\``,
      `Put it there, or mend ${keyOf('desktop', 'libraries')}`,
    )
  const soname = file.endsWith('.a') ? undefined : readBinary(file)[0]?.soname
  if (soname === undefined) return forLinker(file)
  const folder = await produce(`soname-${digest(file, soname)}`, (made) => {
    mkdirSync(made)
    symlinkSync(file, path.join(made, path.basename(soname)))
  })
  return forLinker(file, '-rpath', folder, '-rpath', path.dirname(file))
}

function argumentsOf(library: string, root: string): string[] | Promise<string[]> {
  if (/^-L./.test(library)) {
    const folder = path.resolve(root, library.slice(2))
    return [`-L${folder}`, ...forLinker('-rpath', folder)]
  }
  if (library.startsWith('-Wl,')) return forLinker(...library.split(',').slice(1))
  if (library.startsWith('-')) return [library === '-pthread' ? '-lpthread' : library]
  return LIBRARY_FILE.test(library) ? fileArguments(path.resolve(root, library)) : [`-l${library}`]
}

export async function libraryArguments({ root, desktop }: Build): Promise<string[]> {
  const libraries = [...desktop.libraries, ...desktop.flags.filter((flag) => /^-([lL].|Wl,)/.test(flag))]
  const args = (await Promise.all(libraries.map(async (library) => argumentsOf(library, root)))).flat()
  // Only the older tag lets a library find its own dependencies in these folders.
  const isSearched = process.platform === 'linux' && args.includes('-rpath')
  return [...args, ...(isSearched ? forLinker('--disable-new-dtags') : [])]
}

async function adviceOnHeader(header: string, root: string): Promise<string> {
  const folderOf = (file = ''): string => file.slice(0, -header.length - 1)
  const [own] = filesIn(root, [`**/${header}`, '!**/node_modules/**', '!{example,android,nitrogen}/**'])
  if (own)
    return `Add "${relativeTo(root, folderOf(own)) || '.'}" to ${keyOf('cpp', 'includes')}, and run \`frame-plugin generate\``
  if (/\/Hybrid\w+Spec\.hpp$/.test(header))
    return 'The build does not link the Nitro module of this header. `frame-plugin doctor` gives the lines to add'
  const folder = folderOf(SYSTEM_HEADERS.flatMap((one) => filesIn(one, [`*/${header}`, header]))[0])
  if (folder === '')
    return `If \`${header}\` is a library's, install that with its headers, ${INSTALL}. Then add its \`pkg-config\` name to ${keyOf('desktop', 'packages')}, or else fill in "includes" and "libraries" there`
  for (const name of [path.basename(folder), `lib${path.basename(folder)}`])
    if (await askPkgConfig('--exists', name)) return `Add "${name}" to ${keyOf('desktop', 'packages')}`
  return `Add "${folder}" to ${keyOf('desktop', 'includes')}, and its library to "libraries" there`
}

/** The failure with what to do, if it is for want of a header or a library. */
export async function explainMissing(failure: CompileFailure, root: string): Promise<Error | undefined> {
  const library = MISSING_LIBRARY.exec(failure.output)?.slice(1).find(Boolean)
  if (library) {
    const help = `Install it with its headers, ${INSTALL}, or give the path of its file in ${keyOf('desktop', 'libraries')}`
    return new MissingTool(`The linker finds no library \`${library}\``, help)
  }
  const [missing] = missingHeadersIn(failure.output).filter(({ header }) => /^\w[\w./+-]*$/.test(header))
  if (missing === undefined) return undefined
  const text = await adviceOnHeader(missing.header, root)
  return new CompileFailure(failure.output, { text, files: [missing.at.file] })
}
