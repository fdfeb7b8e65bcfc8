// AddressSanitizer for the process that calls the plugin.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import { temporaryName } from '../../desktop/cache.js'
import { findCompiler } from '../../desktop/cpp/objects.js'
import { filesIn } from '../../desktop/modules.js'
import { locate, Tool } from '../../desktop/tool.js'
import { UserError } from '../../diagnostics/user-error.js'
import type { Language } from '../../model/types.js'

// With these, a failed check and an abort get a stack trace too.
const SETTINGS = 'detect_leaks=0:print_legend=0:handle_abort=1:handle_sigill=1:handle_sigtrap=1'
const IS_MAC = process.platform === 'darwin'
const FRAME_IN_ADDON = /\((\/.*\.node)\+(0x[\da-f]+)\)/g

interface Sanitizer {
  env: NodeJS.ProcessEnv
  /** After a crash. It is empty if the sanitizer saw nothing. */
  takeReport: () => Promise<string>
}

async function withLines(report: string): Promise<string> {
  const addr2line = locate('addr2line')
  const frames = [...report.matchAll(FRAME_IN_ADDON)]
  const addon = frames[0]?.[1]
  if (addr2line === undefined || addon === undefined) return report
  const offsets = frames.map(([, , offset = '']) => offset)
  const output = await new Tool(addr2line, 'Install binutils').run(['-e', addon, ...offsets], 'runtime')
  const lines = output.split('\n')
  return report.replace(FRAME_IN_ADDON, (frame) => /^\/.*:\d+/.exec(lines.shift() ?? '')?.[0] ?? frame)
}

/** Node itself is not built with the sanitizer, whose runtime must be the first library to load. */
export async function sanitizerFor(language: Language): Promise<Sanitizer> {
  if (language === 'kotlin') {
    throw new UserError(
      '`--sanitize` is for Swift and C++',
      'Leave it out: Kotlin checks each read itself, and its exception names the line',
    )
  }
  const name = IS_MAC ? 'libclang_rt.asan_osx_dynamic.dylib' : 'libasan.so'
  const library = (await findCompiler().run([`-print-file-name=${name}`], 'runtime')).trim()
  if (!existsSync(library))
    throw new UserError(`The compiler has no ${name}`, 'Install its AddressSanitizer runtime, or set CXX=g++')
  // The sanitizer of g++ crashes on Swift's debug information, so it only logs addresses, whose lines are then looked up.
  const findsLines = language !== 'swift' || IS_MAC
  const log = temporaryName()
  const env = {
    [IS_MAC ? 'DYLD_INSERT_LIBRARIES' : 'LD_PRELOAD']: library,
    ASAN_OPTIONS: `${SETTINGS}:symbolize=${Number(findsLines)}:log_path=${JSON.stringify(log)}`,
  }
  const takeReport = async (): Promise<string> => {
    const files = filesIn(path.dirname(log), [`${path.basename(log)}.*`])
    const report = files.map((file) => readFileSync(file, 'utf8')).join('')
    for (const file of files) rmSync(file)
    return findsLines ? report : withLines(report)
  }
  return { env, takeReport }
}
