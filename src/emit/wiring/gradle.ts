import {
  ABIS,
  assetFolderName,
  isCoreMl,
  isUrl,
  UNCOMPRESSED_ENDING,
  type Wiring,
} from '../../model/declaration.js'
import { NITRO } from '../../model/package-names.js'
import { VISION_CAMERA } from '../../model/queries.js'
import type { Package } from '../../model/types.js'
import { ANDROID_DEFAULTS, CAMERAX_VERSION } from '../../model/versions.js'
import { listLiteral, quotedList, singleQuoted } from '../escape.js'
import { render } from '../render.js'
import { KEEP_RULES_FILE, keepRulesOf } from './keep-rules.js'
import { AAR_FOLDER, mavenLine, projectLine, SHARED_LIBRARIES } from './links.js'

/** Gradle starts at `android/`. */
const inPackage = (file: string): string =>
  `project.file(${singleQuoted(`../${file}`.replace(/^\.\.\/android\/(?=generated)/, ''))})`

export function gradleWiring(pkg: Package, { declaration, modules }: Wiring): string {
  const { android } = declaration
  const assets = declaration.assets.filter((asset) => !isCoreMl(asset))
  const keepRules = [...(keepRulesOf(declaration).length > 0 ? [KEEP_RULES_FILE] : []), ...android.keepRules]
  const projects = [NITRO, ...modules.map(({ packageName }) => packageName)]
  const jars = android.libraries.filter((library) => library.endsWith('.jar'))
  const repositories = android.repositories.map((place) =>
    isUrl(place) ? singleQuoted(place) : inPackage(place),
  )
  return render('wiring/generated/wiring.gradle', {
    ...ANDROID_DEFAULTS,
    library: pkg.androidCxxLibName,
    declaredMinSdk: android.minSdk ?? 0,
    allAbis: ABIS.join(','),
    abis: android.abis ? quotedList(android.abis, 0) : '',
    sharedLibraries: [...SHARED_LIBRARIES, ...modules.map(({ androidCxxLibName }) => androidCxxLibName)],
    assets: assets.length > 0 && listLiteral(assets.map(inPackage), 2),
    assetFolder: assetFolderName(pkg),
    ending: UNCOMPRESSED_ENDING,
    repositories: repositories.length > 0 && listLiteral(repositories, 0),
    keepRules: keepRules.map(inPackage),
    aarFolder: AAR_FOLDER,
    aars: android.cppDependencies.map((library) => singleQuoted(library.replace(/(@aar)?$/, '@aar'))),
    hasCamera: projects.includes(VISION_CAMERA.packageName),
    cameraX: CAMERAX_VERSION,
    dependencies: [
      ...projects.map(projectLine),
      ...[...new Set([...android.dependencies, ...android.cppDependencies])].map(mavenLine),
      ...jars.map((jar) => `implementation project.files(${inPackage(jar)})`),
    ],
  })
}
