// Tells code that needs an iPhone from code that is wrong.
import { nearest } from '../../diagnostics/suggest.js'
import type { PackageConfig } from '../../package/config.js'
import { errorsIn, MissingSdk, type CompilerError } from '../failures.js'
import { installedModules } from '../modules.js'
import { IS_LINUX } from './linux.js'
import { STAND_INS } from './prerequisites.js'

/** Real frameworks whose names are so close to one that the desktop has that they would be taken for typos. */
const LOOKALIKES = [
  'ARKit',
  'AVKit',
  'MLKit',
  'CoreML',
  'CoreImage',
  'CoreAudio',
  'CoreData',
  'CoreMIDI',
  'AVFAudio',
  'ModelIO',
]

const MISSING_MODULE = /^no such module '([\w.]+)'/
const MISSING_NAME = /^cannot find (?:type )?'(\w+)' in scope/
const MISSING_MEMBER = /^(?:value of )?type '(\w+)[^']*'(?: \(aka .*\))? has no member '(\w+)'/
/** Of Apple's frameworks, the stand-ins have only what a frame needs. A Mac has all but UIKit. */
const APPLE_NAME = IS_LINUX
  ? /^k?(AV|CA|CF|CG|CI|CM|CV|MTL|UI|VN)[A-Z][a-zA-Z]|^(autoreleasepool|os_\w+|simd_\w+)$/
  : /^UI[A-Z][a-z]/
/** VisionCamera's native protocols that need a capture session, and are not built here. */
const CAMERA_NAME =
  /^Native(Photo|Camera\w+|FrameRenderer|GestureController|Location|PreviewViewOutput|ScannedObject|Image)$/

function sdkNamedBy({ message }: CompilerError, known: string[]): string | undefined {
  const module = MISSING_MODULE.exec(message)?.[1]
  // One that is installed and not linked is missing on a phone too.
  if (module !== undefined)
    return nearest(module, known, 2) && !LOOKALIKES.includes(module) ? undefined : module
  if (IS_LINUX && message.includes('Objective-C interoperability is disabled')) return '@objc'
  const [, name = '', member] = MISSING_NAME.exec(message) ?? MISSING_MEMBER.exec(message) ?? []
  if (!APPLE_NAME.test(name) && !CAMERA_NAME.test(name)) return undefined
  return member === undefined ? name : `${name}.${member}`
}

/** What is missing causes other errors in turn, so with one such error none of the others can be trusted. */
export function missingSdkIn(output: string, config: PackageConfig): MissingSdk | undefined {
  const installed = installedModules(config).map((one) => one.iosModuleName)
  const known = ['Foundation', 'NitroModules', ...STAND_INS, ...installed]
  for (const error of errorsIn(output)) {
    const sdk = sdkNamedBy(error, known)
    if (sdk !== undefined) return new MissingSdk(sdk, error)
  }
  return undefined
}
