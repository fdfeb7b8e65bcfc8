// A package's classes in one language, built for this computer.
import { finalize, isError, type Diagnostic } from '../diagnostics/diagnostic.js'
import { UserError } from '../diagnostics/user-error.js'
import type { Language } from '../model/types.js'
import { readPackage } from '../package/config.js'
import { readDeclaration } from '../package/declaration/index.js'
import { readLock } from '../sync/lock.js'
import { regenerate } from '../sync/regenerate.js'
import { specsAreSame, toolsAreSame } from '../sync/up-to-date.js'
import type { Backend, BuildOptions, BuiltAddon, DesktopPackage } from './backend.js'
import { buildCpp } from './cpp/build.js'
import { explainMissing, withPackages } from './cpp/libraries.js'
import { standInFor, withStandInCaveat } from './detectors/stand-ins.js'
import { CompileFailure, missingPhoneHeaderIn, MissingTool } from './failures.js'
import { buildKotlin } from './kotlin/build.js'
import { buildSwift } from './swift/build.js'

const BACKENDS: Record<Language, Backend> = { swift: buildSwift, kotlin: buildKotlin, 'c++': buildCpp }
const DEFAULT_CPP_OF = { swift: 'ios', kotlin: 'android', 'c++': 'both' } as const

const OUTDATED = ['stale-generated-file', 'missing-generated-file', 'extra-generated-file']

/** Names the cause, such as an edit to the spec, where the lock file shows it. Else it gives the first error. */
function whyNotCurrent(root: string, errors: Diagnostic[]): string {
  const { lock } = readLock(root)
  if (lock && errors.some(({ code }) => OUTDATED.includes(code))) {
    const inputs = Object.entries(lock.inputs).filter(([file]) => !file.startsWith('example/'))
    if (!specsAreSame(root, { ...lock, inputs: Object.fromEntries(inputs) }))
      return 'The spec has changed since the last `generate`'
    if (!toolsAreSame(root, lock))
      return 'The last `generate` was by another version of this tool or of nitrogen'
  }
  return `${errors[0]?.file}: ${errors[0]?.message}`
}

/** Reads the package, and refuses it if `generate` must run first. */
export async function readCurrentPackage(root: string): Promise<DesktopPackage> {
  const { diagnostics } = await regenerate(root, { check: true })
  const errors = finalize(diagnostics, root).filter(isError)
  const config = readPackage(root)
  if (errors.length === 0 && !Array.isArray(config)) return { ...config, ...readDeclaration(config) }
  throw new UserError(
    `The bindings are not current. ${whyNotCurrent(root, errors)}`,
    'Run `frame-plugin generate`',
    1,
  )
}

export async function buildAddon(
  config: DesktopPackage,
  language: Language,
  options: BuildOptions = {},
): Promise<BuiltAddon> {
  if (process.platform === 'win32')
    throw new MissingTool('The desktop runner works on Linux and macOS', 'On Windows, use it inside WSL')
  const { cppOf = DEFAULT_CPP_OF[language] } = options
  try {
    return await BACKENDS[language](await withPackages({ ...config, ...options, cppOf }))
  } catch (thrown) {
    if (!(thrown instanceof CompileFailure)) throw thrown
    throw (
      missingPhoneHeaderIn(thrown.output) ??
      (await explainMissing(thrown, config.root)) ??
      withStandInCaveat(thrown, standInFor(config, language))
    )
  }
}
