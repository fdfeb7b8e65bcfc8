// The author's JDK, and what its tools take out of jars and AARs.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import path from 'node:path'
import { readTextIfPresent } from '../../files/text.js'
import { TOOL_ROOT } from '../../package/tool.js'
import { digest, produce } from '../cache.js'
import { MissingTool } from '../failures.js'
import { filesIn } from '../modules.js'
import { locate, Tool } from '../tool.js'

/** What React Native compiles for. */
export const JAVA_VERSION = 17

const INSTALL = `Install JDK ${JAVA_VERSION} or 21 (on Debian: \`apt-get install default-jdk-headless\`), or name its folder in the JAVA_HOME variable`
const IS_MAC = process.platform === 'darwin'
const LIBJVM = `lib/server/libjvm.${IS_MAC ? 'dylib' : 'so'}`
const MAJOR_VERSION = /^JAVA_VERSION="(?:1\.)?(\d+)/m

export interface Jdk {
  home: string
  java: Tool
  javac: Tool
  jar: Tool
  libjvm: string
  /** The folder of `jni.h`. */
  include: string
}

/** The `javac` that macOS has on the PATH only passes a call on to the JDK that this program names. */
function homeOnMac(): string | undefined {
  return spawnSync('/usr/libexec/java_home', { encoding: 'utf8' }).stdout?.trim() || undefined
}

function homeOnPath(): string | undefined {
  const javac = locate('javac')
  const home = javac && path.resolve(realpathSync(javac), '../..')
  return IS_MAC && home === '/usr' ? homeOnMac() : home
}

export function findJdk(): Jdk {
  const given = process.env.JAVA_HOME || homeOnPath()
  if (given === undefined) throw new MissingTool('No JDK was found', INSTALL)
  const home = path.resolve(given)
  const inHome = (file: string): string => path.join(home, file)
  const version = Number(MAJOR_VERSION.exec(readTextIfPresent(inHome('release')) ?? '')?.[1])
  if (version < JAVA_VERSION) throw new MissingTool(`The JDK in ${home} is version ${version}`, INSTALL)
  const needed = ['bin/java', 'bin/javac', 'bin/jar', 'include/jni.h', LIBJVM]
  const missing = needed.find((file) => !existsSync(inHome(file)))
  if (missing) throw new MissingTool(`${home} is no whole JDK: it has no ${missing}`, INSTALL)

  const tool = (name: string): Tool => new Tool(inHome(`bin/${name}`), INSTALL)
  return {
    home,
    java: tool('java'),
    javac: tool('javac'),
    jar: tool('jar'),
    libjvm: inHome(LIBJVM),
    include: inHome('include'),
  }
}

/** Changes when the file does. Some archives are too large to read at each run. */
export function stampOf(file: string): string {
  const { size, mtimeMs } = statSync(file)
  return `${file} ${size} ${mtimeMs}`
}

/** A folder of the cache with these files and folders of the archive. */
export function unpack({ jar }: Jdk, archive: string, entries: string[]): Promise<string> {
  return produce(`unpacked-${digest(stampOf(archive), ...entries)}`, (folder) => {
    mkdirSync(folder)
    return jar.run(['--extract', '--file', archive, ...entries], 'runtime', folder)
  })
}

/** An AAR holds its classes as jars. Its native libraries are of no use here. */
export async function jarsOf(jdk: Jdk, archives: string[]): Promise<string[]> {
  const jarsIn = async (archive: string): Promise<string[]> =>
    archive.endsWith('.aar')
      ? filesIn(await unpack(jdk, archive, ['classes.jar', 'libs']), ['**/*.jar'])
      : [archive]
  return (await Promise.all(archives.map(jarsIn))).flat()
}

/** Android's real classes, in a jar that JDK 17 reads too. */
export function androidJar({ java }: Jdk, androidAll: string): Promise<string> {
  const program = path.join(TOOL_ROOT, 'templates/desktop/kotlin/tools/AndroidJar.java')
  return produce(`android-${digest(stampOf(androidAll), readFileSync(program))}.jar`, (file) =>
    java.run([program, androidAll, file], 'runtime'),
  )
}
