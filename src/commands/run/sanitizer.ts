import { existsSync } from 'node:fs'
import { findCompiler } from '../../desktop/cpp/compiler.js'
import { UserError } from '../../diagnostics/user-error.js'
import type { Language } from '../../model/types.js'

// With these, a failed check and an abort get a stack trace too.
const SETTINGS = 'detect_leaks=0:print_legend=0:handle_abort=1:handle_sigill=1:handle_sigtrap=1'

/** Node itself is not built with the sanitizer, whose runtime must be the first library to load. */
export async function sanitizerEnvironment(language: Language): Promise<NodeJS.ProcessEnv> {
  if (language === 'kotlin') {
    throw new UserError(
      '`--sanitize` is for Swift and C++',
      'Leave it out: Kotlin checks each read itself, and its exception names the line',
    )
  }
  const isMac = process.platform === 'darwin'
  const name = isMac ? 'libclang_rt.asan_osx_dynamic.dylib' : 'libasan.so'
  const library = (await findCompiler().run([`-print-file-name=${name}`], 'runtime')).trim()
  if (!existsSync(library))
    throw new UserError(`The compiler has no ${name}`, 'Install its AddressSanitizer runtime, or set CXX=g++')
  return { [isMac ? 'DYLD_INSERT_LIBRARIES' : 'LD_PRELOAD']: library, ASAN_OPTIONS: SETTINGS }
}
