// Tells an error in the author's code from a name that only an app's build has.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { distance } from 'fastest-levenshtein'
import { readTextIfPresent } from '../../files/text.js'
import { readSource } from '../../syntax/source.js'
import { CompileFailure, MissingSdk, type Place } from '../failures.js'
import { filesIn } from '../modules.js'

export interface CompileContext {
  /** It starts with the folder that holds the stand-ins. */
  classpath: string[]
  /** The coordinates of the dependencies that cannot be fetched here. */
  unavailable: string[]
  /** The Nitro modules on the class path. Only their specs are compiled. */
  moduleFolders: string[]
}

/** An error that a name such as `a.b.C` was not found. */
interface Unresolved {
  name: string
  isImport: boolean
  report: string
  at: Place
}

const REPORT = /^(\/.*?):(\d+):(\d+): error: .*$/gm
/** javac gives no column, and puts a caret below a copy of the line. */
const JAVAC_REPORT = /^(\/.*\.java:\d+)(: error: .*\n.*\n)(\s*)\^/gm
const SYNTAX_ERROR = /^\/.*: error: syntax error.*/gim
/** What the JVM itself says as it starts. */
const NOTICE = /^(Picked up \w+|WARNING): .*\n+/gm
const IMPORT = /^\s*import\s/
const DOTTED_NAME = /[\w`]+(\.[\w`]+)*/g
const NOT_FOUND = /unresolved reference|does not exist|cannot find symbol/

/** The packages of libraries that only Google's repository has. */
const OF_GOOGLE =
  /^(androidx|com\.google\.(android|mlkit|firebase|mediapipe|ai\.edge|ar)|org\.tensorflow\.lite)\./
/** What React Native brings to an app's class path besides itself. */
const OF_REACT_NATIVE =
  /^(okhttp3|okio|javax\.(inject|annotation)|com\.facebook\.(common|drawee|imagepipeline|infer|soloader))\./
/** Gradle generates these classes. */
const OF_GRADLE = /unresolved reference '(R|BuildConfig)'/
/** All of these are on the class path, so a name among them that is not found is wrong on a phone too. */
const WHOLLY_HERE = /^(java|javax|kotlin|android|com\.facebook\.(react|jni|proguard)|com\.margelo\.nitro)\./
const LONGEST_TYPO = 2

function unresolvedNames(output: string): Unresolved[] {
  return [...output.matchAll(REPORT)].flatMap(([report, file = '', line, column]) => {
    const text = readTextIfPresent(file)?.split('\n')[Number(line) - 1] ?? ''
    const found = [...text.matchAll(DOTTED_NAME)].findLast(({ index }) => index < Number(column))
    if (found === undefined || !NOT_FOUND.test(report)) return []
    const at = { file, line: Number(line), column: found.index + 1 }
    return { name: found[0].replaceAll('`', ''), isImport: IMPORT.test(text), report, at }
  })
}

function isTypoOfStandIn(name: string, [library = '']: string[]): boolean {
  const classNameIn = (file: string): string =>
    path.relative(library, file).replace('.class', '').replaceAll(path.sep, '.').replaceAll('$', '.')
  const standIns = filesIn(library, ['androidx/**/*.class']).map(classNameIn)
  return standIns.some((standIn) => distance(name, standIn) <= LONGEST_TYPO)
}

/** Such as VisionCamera's `HybridPhotoOutput`, which is built on CameraX. */
function isUnbuiltPartOfModule(name: string, moduleFolders: string[]): boolean {
  const segments = name.split('.')
  const declaration = new RegExp(String.raw`\b(class|interface|object|fun|va[lr])\b.*\b${segments.at(-1)}\b`)
  const declaresIt = (file: string): boolean => declaration.test(readSource(file).code)
  return moduleFolders.some((folder) => {
    const sources = path.join(folder, 'android/src/main/java')
    const isWholePackage = existsSync(path.join(sources, ...segments))
    return isWholePackage || filesIn(path.join(sources, ...segments.slice(0, -1)), ['*.kt']).some(declaresIt)
  })
}

/** Whether only the `C` of `a.b.C` is missing. kotlinc and javac both name the first part that they do not find. */
function isPackageKnown({ name, report }: Unresolved): boolean {
  return report.includes(`'${name.split('.').at(-1)}'`) || report.includes('cannot find symbol')
}

function needsPhone(error: Unresolved, { classpath, unavailable, moduleFolders }: CompileContext): boolean {
  const { name, isImport, report } = error
  if (OF_GOOGLE.test(name)) return !isTypoOfStandIn(name, classpath)
  if (OF_REACT_NATIVE.test(name) || OF_GRADLE.test(report)) return true
  if (!isImport) return false
  if (isUnbuiltPartOfModule(name, moduleFolders)) return true
  const mayBeOfUnavailable = unavailable.some((library) => !OF_GOOGLE.test(library.replace(':', '.')))
  return mayBeOfUnavailable && !WHOLLY_HERE.test(name) && !isPackageKnown(error)
}

export function explainFailure(rawOutput: string, context: CompileContext): CompileFailure | MissingSdk {
  const output = rawOutput
    .replace(NOTICE, '')
    .replace(
      JAVAC_REPORT,
      (_, place: string, rest: string, indent: string) => `${place}:${indent.length + 1}${rest}${indent}^`,
    )
  const missing = unresolvedNames(output)
  const ofPhone = missing.filter((error) => needsPhone(error, context))
  const [first] = ofPhone
  if (first === undefined) return new CompileFailure(output)
  // Any other error may follow from what is missing, but a misspelt import and bad syntax are wrong anywhere.
  const misspelt = missing.filter((error) => error.isImport && !ofPhone.includes(error))
  const certain = [...misspelt.map(({ report }) => report), ...(output.match(SYNTAX_ERROR) ?? [])]
  if (certain.length > 0) return new CompileFailure(certain.join('\n'))
  return new MissingSdk(first.name, first.at)
}
