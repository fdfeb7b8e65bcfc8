// The author's JDK.
import { spawnSync } from 'node:child_process'
import { existsSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { readTextIfPresent } from '../../files/text.js'
import { MissingTool } from '../failures.js'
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
