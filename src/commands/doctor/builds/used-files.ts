// The files of the package that an app's build reads.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { buildFileOf } from '../../../authored/wiring.js'
import { BUILD_FILE_KINDS, platformOf } from '../../../emit/wiring/includes.js'
import { ABI, isSystemLibrary, isUrl } from '../../../model/declaration.js'
import { targetsPlatform } from '../../../model/queries.js'
import { filesMatching } from '../../../package/declaration/globs.js'
import { BUILD_OUTPUT, isOutside, type Project } from '../project.js'
import { pathOf } from './build.js'
import type { ProjectWithBuilds } from './index.js'
import { entriesOf } from './javascript.js'

/** What Gradle and Expo take from their usual places, with no line that names it. */
const BY_CONVENTION =
  /^(app\.plugin\.js|src\/generated\/expo-plugin\.cjs|android\/(gradle\.properties|libs\/[^/]*\.[ja]ar|src\/main\/(?!cpp\/).*(?<!\.md)))$/

function declaredFiles({ root, declaration: { ios, android, assets } }: Project): string[] {
  const libraries = [...ios.libraries, ...android.libraries].filter((library) => !isSystemLibrary(library))
  const places = [
    ...libraries.map((library) => library.replaceAll(ABI, '*')),
    ...android.repositories.filter((place) => !isUrl(place)),
  ]
  return [...assets, ...places].flatMap((place) => filesMatching(root, place))
}

export function usedFiles(project: ProjectWithBuilds): string[] {
  const { root, model, files, review, readings, builds, hasAndroid } = project
  const named = readings
    .flatMap(({ references }) => references.filter(({ isOnlySearched }) => !isOnlySearched))
    .map((reference) => pathOf(project, reference))
    .filter((name) => !isOutside(name) && existsSync(path.join(root, name)))
  const all = [
    ...BUILD_FILE_KINDS.filter((kind) => targetsPlatform(model, platformOf(kind))).flatMap(
      (kind) => buildFileOf(root, kind)?.name ?? [],
    ),
    ...named.flatMap((name) => filesMatching(root, name)),
    ...builds.flatMap(({ sources, includes }) => [
      ...sources,
      ...includes.flatMap(({ header, isOnPath, isConditional }) =>
        header && (isOnPath || !isConditional) ? header : [],
      ),
    ]),
    // These are known even where a build file could not be read.
    ...review.classes.flatMap(({ found }) => found?.files.map((file) => file.path) ?? []),
    ...files.filter((file) => /^nitrogen\/generated\/shared\/.*\.cpp$/.test(file)),
    ...files.filter((file) => BY_CONVENTION.test(file) && (hasAndroid || !file.startsWith('android/'))),
    ...declaredFiles(project),
    ...entriesOf(project).flatMap(({ name }) => (/^(?!src\/).*\/.*\.[cm]?[jt]s$/.test(name) ? name : [])),
  ]
  return [...new Set(all)]
    .filter((name) => !isOutside(name) && !BUILD_OUTPUT.test(name) && !/(^|\/)(\.|node_modules\/)/.test(name))
    .sort()
}
