// Has the author's podspec, Gradle and CMake files include the tool's.
import { buildFileOf, type BuildFile } from '../../authored/wiring.js'
import { FIRST_CAMERAX_LINE, firstReleaseWiring } from '../../emit/wiring/first-release.js'
import {
  BUILD_FILE_KINDS,
  CMAKE_INCLUDE,
  GRADLE_INCLUDE,
  INCLUDE_LINES,
  KOTLIN_GRADLE_INCLUDE,
  platformOf,
  podspecInclude,
} from '../../emit/wiring/includes.js'
import { emitWiring } from '../../emit/wiring/index.js'
import { linkedModules, targetsPlatform, VISION_CAMERA } from '../../model/queries.js'
import type { Model, Package } from '../../model/types.js'
import type { Edits } from '../edits.js'

const SPEC_BLOCK = /^Pod::Spec(?:ification)?\.new do \|(\w+)\|/m
const BLOCK_END = /^end\b/m
const CAMERAX_COMMENT = "// VisionCamera hands out CameraX's ImageProxy, and does not export CameraX."

const appended = (text: string, line: string): string =>
  `${text}${text.endsWith('\n') ? '' : '\n'}\n${line}\n`

/** At the end of its block. Undefined if that is not plain to see. */
function podspecWithInclude(text: string, code: string): string | undefined {
  const start = SPEC_BLOCK.exec(code)
  const end = start && BLOCK_END.exec(code.slice(start.index))
  if (!start || !end) return undefined
  const at = start.index + end.index
  return `${text.slice(0, at)}  ${podspecInclude(start[1])}\n${text.slice(at)}`
}

/** The pin that we wrote would override the app's CameraX. */
function withoutCameraXPin(text: string): string {
  const lines = text.split('\n')
  const isPin = (line: string): boolean => line.trim() === FIRST_CAMERAX_LINE
  return lines.some(isPin)
    ? lines.filter((line) => !isPin(line) && line.trim() !== CAMERAX_COMMENT).join('\n')
    : text
}

function withInclude({ kind, name, withoutComments }: BuildFile, text: string): string | undefined {
  if (kind === 'podspec') return podspecWithInclude(text, withoutComments)
  if (kind === 'cmake') return appended(text, CMAKE_INCLUDE)
  return appended(withoutCameraXPin(text), name.endsWith('.kts') ? KOTLIN_GRADLE_INCLUDE : GRADLE_INCLUDE)
}

export function upgradeBuildFiles(edits: Edits, model: Model, pkg: Package): void {
  const asWritten = [linkedModules(model), [VISION_CAMERA]].map((linked) => firstReleaseWiring(pkg, linked))
  const current = emitWiring(model, pkg)
  for (const kind of BUILD_FILE_KINDS.filter((one) => targetsPlatform(model, platformOf(one)))) {
    const file = buildFileOf(edits.root, kind, `${pkg.iosModuleName}.podspec`)
    if (file === undefined || file.includesOurs) continue
    const text = edits.read(file.name) ?? ''
    const isUnchanged = asWritten.some((texts) => texts[kind] === text)
    const replacement = isUnchanged ? current.find(({ path }) => path === file.name)?.contents : undefined
    const upgraded = replacement ?? withInclude(file, text)
    if (upgraded !== undefined && edits.isUtf8(file.name)) edits.write(file.name, upgraded)
    else {
      edits.notes.push(
        `Add this line to ${file.name}${kind === 'podspec' ? ", inside the pod's block" : ''}, and run \`frame-plugin generate\`:\n  ${INCLUDE_LINES[kind]}`,
      )
    }
  }
}
