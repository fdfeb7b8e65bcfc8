// Has CMake configure a project, and gives each command that it ran.
import { mkdtempSync, rmSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import path from 'node:path'
import spawn from 'cross-spawn'
import { globSync } from 'tinyglobby'
import { readTextIfPresent } from '../../../files/text.js'
import { TOOL_ROOT } from '../../../package/tool.js'

export interface Call {
  /** In lower case. */
  name: string
  /** With variables and lists expanded. */
  args: string[]
  file: string
  line: number
}

export interface Trace {
  calls: Call[]
  /** The first one. `command` is absent for a fault of syntax. */
  error?: { file: string; line: number; command?: string; message: string }
}

const ERROR =
  /CMake Error (?:at|in) (?<file>.+?):(?<line>\d*)(?: \((?<command>\w+)\))?:?\n(?<message>(?: {2}.*\n|\n)*)(?<stack>Call Stack.*\n(?: {2}.*\n)*)?/

/** The Android SDK's own come first, since Gradle uses one of those. */
function cmakePrograms(): string[] {
  const { ANDROID_HOME, ANDROID_SDK_ROOT, LOCALAPPDATA } = process.env
  const usual = ['Library/Android/sdk', 'Android/Sdk'].map((folder) => path.join(homedir(), folder))
  const sdks = [
    ANDROID_HOME,
    ANDROID_SDK_ROOT,
    ...usual,
    LOCALAPPDATA && path.join(LOCALAPPDATA, 'Android/Sdk'),
  ]
  const ofSdks = sdks.flatMap((cwd) =>
    cwd ? globSync('cmake/*/bin/cmake{,.exe}', { cwd, absolute: true }).sort().reverse() : [],
  )
  return [...ofSdks, 'cmake']
}

function errorIn(output: string, harness: string): Trace['error'] {
  const { file = '', line, command, message = '', stack = '' } = ERROR.exec(output)?.groups ?? {}
  if (file === '' || message.includes('There is nothing to generate')) return undefined
  // An error in a generated file or in a stand-in is reported at the author's line that led there.
  const places = [[file, line], ...[...stack.matchAll(/^ {2}(.+):(\d+)/gm)].map((match) => match.slice(1))]
  const [authors = file, at] =
    places.find(
      ([one = '']) => path.isAbsolute(one) && !one.includes('/generated/') && !one.startsWith(harness),
    ) ?? []
  return {
    file: path.resolve(authors),
    line: Number(at) || 1,
    command,
    message: message.replace(/\s+/g, ' ').trim(),
  }
}

/** Undefined where no CMake of version 3.17 or later is found. */
export function traceCmake(folder: string, library: string, variables: string[]): Trace | undefined {
  const harness = path.join(TOOL_ROOT, 'templates/doctor')
  const work = mkdtempSync(path.join(tmpdir(), 'frame-plugin-cmake-'))
  const traceFile = path.join(work, 'trace.json')
  // Nothing is built, so any program will do for `make`.
  const settings = [
    ...variables,
    `PLUGIN_DIR=${folder.replaceAll(path.sep, '/')}`,
    `PLUGIN_LIBRARY=${library}`,
    `CMAKE_MAKE_PROGRAM=${process.execPath}`,
  ]
  const args = [
    ...['-S', harness, '-B', work, '-G', 'Unix Makefiles', '-Wno-dev'],
    ...['--trace-expand', '--trace-format=json-v1', `--trace-redirect=${traceFile}`],
    ...settings.map((setting) => `-D${setting}`),
  ]
  try {
    for (const program of cmakePrograms()) {
      const { stderr, error } = spawn.sync(program, args, { cwd: work, encoding: 'utf8', timeout: 30_000 })
      const lines = error ? [] : (readTextIfPresent(traceFile)?.split('\n').slice(1, -1) ?? [])
      if (lines.length === 0) continue
      const calls = lines.map((line): Call => {
        const { cmd, args, file, line: number } = JSON.parse(line) as Call & { cmd: string }
        const items = args
          .flatMap((arg) => arg.split(';'))
          .filter((arg) => arg !== '' && !arg.startsWith(work))
        return { name: cmd.toLowerCase(), args: items, file: path.resolve(file), line: number }
      })
      return { calls, error: errorIn(stderr.replaceAll('\r', ''), harness) }
    }
    return undefined
  } finally {
    rmSync(work, { recursive: true, force: true })
  }
}
