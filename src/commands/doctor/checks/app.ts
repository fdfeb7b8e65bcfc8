// What the package asks of the apps that use it, and shares with them.
import path from 'node:path'
import { asWarning, diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { PEER_RANGES } from '../../../emit/scaffold/peers.js'
import { APP_PLUGIN, appNeedsOf, hasNeeds } from '../../../emit/wiring/expo-plugin.js'
import { installedFolder, relativeTo } from '../../../files/folders.js'
import { installedVersion } from '../../../files/json.js'
import { readTextIfPresent } from '../../../files/text.js'
import { appsInWorkspace, type App } from '../../../package/apps.js'
import { DECLARATION_KEY } from '../../../package/declaration/index.js'
import { is } from '../../../syntax/token.js'
import type { ProjectWithBuilds } from '../builds/index.js'
import { inManifest, type Project } from '../project.js'

/** VisionCamera's native buffers are compiled to throw below this API level. */
const NATIVE_BUFFER_SDK = 26

/** Expo's Metro config, or the app's own, may send every import to one copy. */
const mayRedirect = ({ root, has }: App): boolean =>
  'expo' in has ||
  /resolveRequest|blockList|disableHierarchicalLookup/.test(
    readTextIfPresent(path.join(root, 'metro.config.js')) ?? '',
  )

export function* checkSecondCopies(project: Project): Generator<Diagnostic> {
  const { root, pkg } = project
  for (const app of appsInWorkspace(root).filter(({ has }) => Object.hasOwn(has, pkg.packageName))) {
    for (const name of Object.keys(PEER_RANGES)) {
      const [ours, theirs] = [installedFolder(name, root), installedFolder(name, app.root)]
      if (!ours || !theirs || ours === theirs) continue
      const [version, appVersion] = [installedVersion(name, root), installedVersion(name, app.root)]
      const message = `The package has its own \`${name}\` ${version}, beside the ${appVersion} of the app \`${relativeTo(root, app.root)}\`, and Metro would bundle both`
      const help =
        version === appVersion
          ? "Run your package manager's `dedupe`. pnpm also needs both to have the same versions of its peers, such as `@types/react` and `@babel/core`"
          : `Set in "devDependencies", and install:\n"${name}": "${app.has[name] ?? appVersion}"`
      const problem = diagnostic('second-copy', inManifest(project, 'devDependencies', name), message, help)
      yield mayRedirect(app) ? asWarning(problem) : problem
    }
  }
}

export function* checkAppPlugin(project: Project): Generator<Diagnostic> {
  const { model, declaration, files } = project
  if (files.includes(APP_PLUGIN) || !hasNeeds(appNeedsOf(model, declaration))) return
  const message = `Apps must set some of what is declared, and with no \`${APP_PLUGIN}\` an Expo app does not get it`
  yield diagnostic(
    'fragile-wiring',
    inManifest(project, DECLARATION_KEY),
    message,
    'Run `frame-plugin upgrade`',
  )
}

export function* checkNativeBuffers({
  declaration,
  review,
  cmake,
}: ProjectWithBuilds): Generator<Diagnostic> {
  if ((declaration.android.minSdk ?? 0) >= NATIVE_BUFFER_SDK) return
  for (const file of review.sources.files('c++').filter((one) => cmake?.sources.has(one.path))) {
    const call = file
      .usesOf('nativeBuffer')
      .find(({ before, after }) => is(before.at(-1), '.', '->') && is(after[0], '('))
    if (call === undefined) continue
    const message = `On Android this throws in every app whose \`minSdk\` is below ${NATIVE_BUFFER_SDK}, as it is by default`
    const help = `Add to "android" of "${DECLARATION_KEY}" in package.json, and run \`frame-plugin generate\`:\n"minSdk": ${NATIVE_BUFFER_SDK}`
    yield diagnostic('fragile-wiring', file.at(call.token), message, help)
  }
}
