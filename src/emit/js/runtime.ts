import { allOutputHooks, hasHooks } from '../../model/js-names.js'
import { capitalize } from '../../model/native-names.js'
import { NITRO } from '../../model/package-names.js'
import { reachableTypes, targetsPlatform } from '../../model/queries.js'
import type { Model, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render, staticTemplate } from '../render.js'
import { unavailableMessage } from './linking.js'

const runtimeFile = (name: string, body = staticTemplate(`js/runtime/${name}.ts`)): OutputFile =>
  toolFile(`src/generated/runtime/${name}.ts`, body)

function givesDates({ objects }: Model): boolean {
  const given = objects.flatMap(({ methods, properties }) => [
    ...methods.map(({ result }) => result),
    ...properties.map(({ type }) => type),
  ])
  return reachableTypes(given).some(({ kind }) => kind === 'date')
}

function outputRuntime(model: Model, pkg: Package): OutputFile[] {
  const streams = new Set(allOutputHooks(model).map(({ stream }) => stream))
  if (streams.size === 0) return []
  const hasDates = givesDates(model)
  const dates = render('js/runtime/shareDates', { name: `${pkg.packageName}.Date` })
  return [
    ...['keepAwakeUntil', 'useDelivery', 'useFrameWorklet'].map((name) => runtimeFile(name)),
    ...['previewMapping', 'usePreviewMapping'].map((name) => runtimeFile(name)),
    ...(streams.has('depth') ? [runtimeFile('useUprightDepthOutput')] : []),
    ...(hasDates ? [runtimeFile('shareDates', dates)] : []),
    ...[...streams].map(capitalize).map((Frame) => {
      const view = { Frame, hasDates, isDepth: Frame === 'Depth' }
      return runtimeFile(`usePlugin${Frame}Output`, render('js/runtime/usePluginOutput', view))
    }),
  ]
}

/** The peers besides Nitro, by the function of `runtime/peers.ts` that loads each. */
export const LAZY_PEERS = {
  reactNative: 'react-native',
  visionCamera: 'react-native-vision-camera',
  worklets: 'react-native-worklets',
  cameraWorklets: 'react-native-vision-camera-worklets',
}
export const PEERS_FILE = 'src/generated/runtime/peers.ts'
export const REQUIRE_ENTRY = 'src/generated/runtime/entry.js'

function loadingRuntime(hasOutputs: boolean, model: Model, pkg: Package): OutputFile[] {
  const peers = hasOutputs ? Object.entries(LAZY_PEERS).map(([name, from]) => ({ name, from })) : []
  const view = {
    peers,
    packages: [NITRO, ...peers.map(({ from }) => from)],
    message: unavailableMessage(pkg, targetsPlatform(model, 'ios')),
    webMessage: `${pkg.packageName} does not run on the web: check Platform.OS before you use it.`,
  }
  return [
    toolFile(PEERS_FILE, render('js/runtime/peers', view)),
    runtimeFile('peers.web', render('js/runtime/peers.web', view)),
    runtimeFile('imported'),
    toolFile('src/generated/runtime/imported.mts', render('js/runtime/imported', view)),
    runtimeFile('tryNitro'),
    runtimeFile('requireLinked'),
  ]
}

/** What the API shares, and no more: a module without frames needs no worklets. */
export function emitRuntime(model: Model, pkg: Package): OutputFile[] {
  const creatable = model.objects.filter((object) => object.creatable)
  const hooked = creatable.filter(hasHooks)
  const outputs = outputRuntime(model, pkg)
  return [
    toolFile(REQUIRE_ENTRY, render('js/runtime/entry', {})),
    ...(creatable.length > 0 ? loadingRuntime(outputs.length > 0, model, pkg) : []),
    ...(hooked.length < creatable.length ? [runtimeFile('lazyView')] : []),
    ...(hooked.length > 0 ? [runtimeFile('useByValue')] : []),
    ...(hooked.some(({ create }) => create === 'async') ? [runtimeFile('useAsyncPlugin')] : []),
    ...outputs,
  ]
}
