import { execFile } from 'node:child_process'
import { realpathSync, statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import { UserError } from '../../diagnostics/user-error.js'

const INSTALL =
  'Install g++ 12 or later (on macOS: `xcode-select --install`), or name a compiler in the CXX variable'

function locate(program: string): string | undefined {
  const folders = program.includes(path.sep) ? [''] : (process.env.PATH ?? '').split(path.delimiter)
  return folders
    .map((folder) => path.resolve(folder, program))
    .find((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
}

export class Compiler {
  readonly file: string
  /** Changes when the compiler does. Asking for its version would cost a run each time. */
  readonly identity: string
  private running = 0
  private readonly waiting: (() => void)[] = []

  constructor() {
    if (process.platform === 'win32')
      throw new UserError('The desktop runner works on Linux and macOS', 'On Windows, use it inside WSL')
    const { CXX } = process.env
    const file = (CXX ? [CXX] : ['c++', 'g++', 'clang++']).map(locate).find(Boolean)
    if (file === undefined)
      throw new UserError(`No C++20 compiler was found${CXX ? ` at \`${CXX}\`` : ''}`, INSTALL)
    this.file = file
    this.identity = `${realpathSync(file)} ${statSync(file).mtimeMs} ${process.arch}`
  }

  /** At most one run for each core. `isAuthors` says whose code would be at fault. */
  async run(args: string[], isAuthors: boolean): Promise<string> {
    if (++this.running > availableParallelism())
      await new Promise<void>((resolve) => this.waiting.push(resolve))
    try {
      return (await promisify(execFile)(this.file, args, { maxBuffer: 2 ** 26 })).stdout
    } catch (thrown) {
      const output = ((thrown as { stderr?: string }).stderr || String(thrown))
        .trim()
        .split('\n')
        .slice(0, 40)
        .join('\n')
      if (!isAuthors)
        throw new UserError(
          `${this.file} cannot build Nitro's runtime, which needs C++20:\n${output}`,
          INSTALL,
        )
      const help =
        'Mend the code. Sources, include paths and libraries can be added under "frame-plugin.desktop" in package.json'
      throw new UserError(`The plugin does not build:\n${output}`, help, 1)
    } finally {
      this.running--
      this.waiting.shift()?.()
    }
  }
}
