// Code that passes its tests thanks to `frame-plugin.desktop`, and finds nothing of the kind on a phone.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { asWarning, diagnostic } from '../../../diagnostics/diagnostic.js'
import { DECLARATION_KEY } from '../../../package/declaration/index.js'
import type { ProjectWithBuilds } from '../builds/index.js'
import type { Finding } from '../findings.js'
import { inManifest, isGenerated, PLATFORM_NAMES, type Project } from '../project.js'

/** Part of the C and C++ runtime on a phone. */
const EVERYWHERE = /^(m|c|dl|rt|pthread|atomic|gcc|stdc\+\+|c\+\+)$/
const KEYS = {
  ios: '"pods" or "libraries" of "ios"',
  android: '"cppDependencies" or "libraries" of "android"',
}

/** What a library's names on different systems share: `opencv` of `libopencv_core.a` and of `OpenCV2`. */
function familyOf(library: string): string {
  const name = path.basename(library).toLowerCase().replace(/^lib/, '')
  return /^[a-z]+/.exec(name)?.[0] ?? name
}

const isOfFamily = (family: string, name: string): boolean =>
  family.length > 3
    ? name.toLowerCase().includes(family)
    : new RegExp(`(^|[^a-z])(lib)?${family}(lib)?([^a-z]|$)`, 'i').test(name)

/** The entries of a list, and the flags that stand for such entries, each with its keys. */
function declared(
  { desktop }: Project,
  list: 'libraries' | 'includes' | 'packages',
  flag?: string,
): [string, [string, number]][] {
  return [
    ...desktop[list].map((value, index): [string, [string, number]] => [value, [list, index]]),
    ...desktop.flags.flatMap((value, index): [string, [string, number]][] =>
      flag && value.startsWith(flag) && value !== flag ? [[value.slice(flag.length), ['flags', index]]] : [],
    ),
  ]
}

function* desktopLibraries(project: Project, build: ProjectWithBuilds['builds'][number]): Generator<Finding> {
  const { root, model, desktop } = project
  const platform = PLATFORM_NAMES[build.platform]
  const isCppOnOtherOnly =
    model.objects.some(({ platforms }) => Object.values(platforms).includes('c++')) &&
    !model.objects.some(({ platforms }) => platforms[build.platform] === 'c++')
  if (isCppOnOtherOnly) return
  const external = build.includes.filter(({ from, isConditional }) => !isConditional && !isGenerated(from))
  const help = `Declare its counterpart under ${KEYS[build.platform]} in "${DECLARATION_KEY}", or its sources under "cpp"`
  const isBuiltFromSource = (family: string): boolean =>
    [...build.sources].some((file) =>
      file
        .split('/')
        .slice(0, -1)
        .some((folder) => isOfFamily(family, folder)),
    )

  for (const [library, keys] of [...declared(project, 'libraries', '-l'), ...declared(project, 'packages')]) {
    const family = familyOf(library)
    if (
      EVERYWHERE.test(library) ||
      build.libraries.some((one) => isOfFamily(family, one)) ||
      isBuiltFromSource(family)
    )
      continue
    const use = external.find(({ written }) => isOfFamily(family, written))
    const message = `Only the desktop links \`${library}\`${use ? `, and \`${use.from}\` includes it on ${platform} too` : `, and ${platform} has no library of that name`}`
    const problem = diagnostic(
      'desktop-only',
      inManifest(project, DECLARATION_KEY, 'desktop', ...keys),
      message,
      help,
    )
    // Its counterpart may go by another name, or only the desktop's own sources may need it.
    if (build.libraries.length > 0 || (!use && desktop.sources.length > 0))
      yield { notChecked: `whether ${platform} has or needs a counterpart of \`${library}\`` }
    if (use) yield build.libraries.length === 0 ? problem : asWarning(problem)
    else if (build.libraries.length === 0 && desktop.sources.length === 0) yield asWarning(problem)
  }

  for (const [folder, keys] of build.libraries.length > 0 ? [] : declared(project, 'includes', '-I')) {
    const isSystems = /^\/usr\/(local\/)?include\/?$/.test(folder)
    const use = external.find(
      ({ header, written }) => header === undefined && existsSync(path.resolve(root, folder, written)),
    )
    if (use === undefined || isSystems) continue
    const message = `\`${use.from}\` includes \`${use.written}\`, which the desktop finds here and ${platform} nowhere`
    yield diagnostic('desktop-only', inManifest(project, DECLARATION_KEY, 'desktop', ...keys), message, help)
  }
}

export function* checkDesktopOnly(project: ProjectWithBuilds): Generator<Finding> {
  const { builds, gradle, files } = project
  for (const build of builds) if (build.compiles.test('.cpp')) yield* desktopLibraries(project, build)
  if (gradle === undefined || /\b(fileTree|flatDir)\b/.test(gradle.text)) return
  for (const jar of files.filter((name) => /^android\/libs\/[^/]*\.[ja]ar$/.test(name))) {
    if (gradle.text.includes(path.parse(jar).name)) continue
    const help = jar.endsWith('.jar')
      ? `Add "${jar}" to "libraries" of "android" in "frame-plugin", and run \`frame-plugin generate\``
      : 'Put it into a Maven folder, and name that under "repositories" of "android" in "frame-plugin"'
    const message = `The desktop build takes \`${jar}\`, and Gradle is not told of it`
    yield diagnostic('desktop-only', gradle.file.near(/^dependencies\b|generated\/wiring/m), message, help)
  }
}
