// Whether React Native's and Expo's autolinkers find the package, and write the right import into the app.
import path from 'node:path'
import { packageLineOf, packageOf } from '../../../authored/classes/source-file.js'
import { diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { kotlinPackage } from '../../../model/native-names.js'
import { readSource, spanOfMatch, type Source } from '../../../syntax/source.js'
import { spanOf } from '../../../syntax/token.js'
import type { Place } from '../builds/build.js'
import type { ProjectWithBuilds } from '../builds/index.js'
import { PLATFORM_NAMES, type Platform } from '../project.js'
import { reactPackageOf } from './android-loading.js'

export function* checkAutolinking({
  root,
  pkg,
  files,
  autolinking,
  pod,
}: ProjectWithBuilds): Generator<Diagnostic> {
  for (const [platform, settings] of Object.entries(autolinking.platforms)) {
    const name = PLATFORM_NAMES[platform as Platform]
    if (settings === null || settings === false) {
      const message = `This turns autolinking off on ${name}, which the specs are for`
      yield diagnostic('not-autolinked', autolinking.placeOf(platform), message, `Write:\n${platform}: {}`)
    }
    // These list the only builds of an app that link the package.
    for (const key of ['configurations', 'buildTypes']) {
      const builds = (settings || {})[key]
      if (!Array.isArray(builds) || builds.length === 0 || /release/i.test(builds.join())) continue
      const message = `This keeps the package out of release builds on ${name}`
      yield diagnostic('fragile-wiring', autolinking.placeOf(key), message, `Remove \`${key}\``)
    }
  }
  // Of several podspecs they take the one that is named after the package's folder, or else the first.
  const podspecs = files.filter((file) => /^[^/]+\.podspec$/.test(file))
  const taken = podspecs.find((name) => name === `${path.basename(pkg.packageName)}.podspec`) ?? podspecs[0]
  if (pod && taken && taken !== pod.file.name && !autolinking.setting('ios', 'podspecPath')) {
    const message = `Autolinking takes this podspec, and not \`${pod.file.name}\``
    yield diagnostic('not-autolinked', path.join(root, taken), message, 'Delete it, or move it into a folder')
  }
}

/** The autolinkers read files as plain text, so they take the first match, be it in a comment. */
function firstIn(source: Source, pattern: RegExp): { value: string; at: Place } | undefined {
  const match = pattern.exec(source.text)
  return match?.[1] ? { value: match[1], at: source.at(spanOfMatch(match)) } : undefined
}

/** They import the ReactPackage from Gradle's namespace, unless the config says otherwise. */
export function* checkNamespace(project: ProjectWithBuilds): Generator<Diagnostic> {
  const { root, pkg, gradle, autolinking } = project
  const reactPackage = gradle && reactPackageOf(project)
  if (!gradle || !reactPackage) return
  const { file, name } = reactPackage
  const actual = packageOf(file)
  const imported = autolinking.setting('android', 'packageImportPath')
  if (imported) {
    const message = `The ReactPackage is \`${actual}.${name}\`, and this names another`
    if (![name, '*'].some((last) => imported.value.includes(`${actual}.${last}`)))
      yield diagnostic(
        'name-mismatch',
        imported.at,
        message,
        `Write:\npackageImportPath: 'import ${actual}.${name};'`,
      )
    return
  }
  const assumed =
    autolinking.setting('android', 'packageName') ??
    firstIn(gradle.file, /namespace\s*=?\s*['"]([^'"\n]+)/) ??
    firstIn(readSource(path.join(root, 'android/src/main/AndroidManifest.xml')), /\bpackage="([^"]+)/)
  if (assumed === undefined || assumed.value.includes('$')) {
    const message = 'Autolinking reads the namespace as plain text in this file, and finds none'
    yield diagnostic(
      'not-autolinked',
      gradle.file.near(/\bnamespace\b/),
      message,
      `Write:\nandroid { namespace = '${actual}' }`,
    )
  } else if (assumed.value !== actual) {
    const message = `Autolinking imports the ReactPackage from \`${assumed.value}\`, and it is in \`${actual}\``
    yield assumed.value === kotlinPackage(pkg)
      ? diagnostic(
          'name-mismatch',
          file.at(spanOf(packageLineOf(file))),
          message,
          `Write:\npackage ${assumed.value}`,
        )
      : diagnostic('name-mismatch', assumed.at, message, `Write \`${actual}\``)
  }
}
