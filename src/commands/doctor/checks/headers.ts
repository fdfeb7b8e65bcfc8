// What a build's sources include or import, and do not find.
import path from 'node:path'
import { locate } from '../../../authored/classes/source-file.js'
import { diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import type { Build } from '../builds/build.js'
import type { Include } from '../builds/includes.js'
import type { ProjectWithBuilds } from '../builds/index.js'
import { isGenerated, PLATFORM_NAMES, type Project } from '../project.js'

const OF_OTHER_PLATFORM = {
  ios: /^(jni\.h$|fbjni\/|android\/)/,
  android: /^(Accelerate|AVFoundation|Core(Foundation|Graphics|Media|Video)|Foundation|UIKit|os|dispatch)\//,
}
const OWN_PLACE = {
  ios: 'Move this file to `android/src/main/cpp/`, or put what only Android has under `#ifdef __ANDROID__`',
  android: 'Move this file to `ios/`, or put what only iOS has under `#ifdef __APPLE__`',
}

/** Whether a header can only be the package's own. Any other may be a library's. */
function mustBeOurs({ desktop }: Project, build: Build, { written, from }: Include): boolean {
  if (
    written.startsWith('.') ||
    (written.startsWith('Hybrid') && path.parse(written).name === path.parse(from).name)
  )
    return true
  const hasNoLibrary = build.headerFolders && build.libraries.length === 0 && desktop.includes.length === 0
  // Those of Nitro and of other modules are in a folder that is named after the module.
  return Boolean(hasNoLibrary) && /^(?![A-Z]\w*\/|react\/|jsi\/|fbjni\/).*\.hpp$/.test(written)
}

function describeAbsent(project: Project, build: Build, include: Include): Diagnostic | undefined {
  const { written, isQuoted, from, at } = include
  if (isGenerated(from)) {
    const { found } =
      project.review.classes.find(
        (one) => one.contract.language === 'c++' && written === `${one.found?.block.name}.hpp`,
      ) ?? {}
    const message = `The generated code includes \`${written}\` for this class, and finds no such file`
    const help = `Declare the class in a header named \`${written}\`, where both platforms look`
    return found && diagnostic('missing-path', locate(found.block), message, help)
  }
  if (OF_OTHER_PLATFORM[build.platform].test(written)) {
    const message = `${PLATFORM_NAMES[build.platform]} compiles this too, and has no \`${written}\``
    return diagnostic('misplaced-source', at, message, OWN_PLACE[build.platform])
  }
  const beside = path.posix.join(path.posix.dirname(from), written).toLowerCase()
  const inOtherCase = project.files.find((file) => file.toLowerCase() === beside)
  if (!isQuoted || !(inOtherCase ?? mustBeOurs(project, build, include))) return undefined
  const help = inOtherCase
    ? `Linux tells capitals from small letters: the file is \`${inOtherCase}\``
    : 'Mend the path, restore the header, or delete this file if its class is gone'
  return diagnostic('missing-path', at, `There is no header \`${written}\``, help)
}

/** The header is in the package, in a folder where the build does not look. */
function describeUnsearched(
  { pkg }: Project,
  build: Build,
  { written, header = '' }: Include,
): Diagnostic | undefined {
  if (build.headerFolders === undefined || header.startsWith('nitrogen/')) return undefined
  const folder = header.slice(0, -written.length - 1)
  const line = `target_include_directories(${pkg.androidCxxLibName} PRIVATE ${path.posix.relative('android', folder)})`
  return diagnostic(
    'missing-wiring',
    build.at,
    `CMake does not look for headers in \`${folder}/\`, from which a source includes one`,
    `Add:\n${line}`,
  )
}

export const checkHeaders = (project: ProjectWithBuilds): Diagnostic[] =>
  project.builds.flatMap((build) =>
    build.includes
      .filter(({ isConditional, isOnPath }) => !isConditional && !isOnPath)
      .flatMap(
        (include) => (include.header ? describeUnsearched : describeAbsent)(project, build, include) ?? [],
      ),
  )
