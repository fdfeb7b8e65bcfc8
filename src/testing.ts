// `create-frame-plugin/testing`: a C++ plugin and frames for it, inside Node.
import type { Depth, Frame } from 'react-native-vision-camera'
import { latestAddon, loadAddon, type Nitro } from './desktop/addon.js'
import type { Built } from './desktop/backend.js'
import { layOutDepth, type DepthLayout, type DepthMap } from './desktop/frames/depth-layout.js'
import { layOutFrame, type FrameLayout, type Pixels } from './desktop/frames/frame-layout.js'
import { readImage } from './desktop/frames/image.js'
import { NITRO } from './model/package-names.js'
import { requirePackageRoot } from './package/root.js'

export type { DepthLayout, FrameLayout }

async function build(cwd: string): Promise<Built> {
  const { buildAddon, readCurrentPackage } = await import('./desktop/build.js')
  return buildAddon(await readCurrentPackage(requirePackageRoot(cwd)), 'c++', {
    onProgress: (step) => console.error(`${step}…`),
  })
}

/** Builds and loads the package that `cwd` is in, and gives its `NitroModules`. With `framePlugin()` it is done for you. */
export async function loadPlugin(cwd: string = process.cwd()): Promise<Nitro> {
  return loadAddon(await build(cwd)).NitroModulesProxy
}

export function frameFromPixels(pixels: Pixels, layout?: FrameLayout): Frame {
  return latestAddon().makeFrame(layOutFrame(pixels, layout)) as Frame
}

/** From a PNG or a JPEG, given as a path or as bytes. It needs `sharp`. */
export async function frameFromImage(image: string | Uint8Array, layout?: FrameLayout): Promise<Frame> {
  return frameFromPixels(await readImage(image, process.cwd()), layout)
}

export function depthFromMeters(map: DepthMap, layout?: DepthLayout): Depth {
  return latestAddon().makeDepth(layOutDepth(map, layout)) as Depth
}

/** What the generated hooks import, and only a phone can load. */
const PHONE_ONLY = ['react-native', 'react-native-vision-camera', 'react-native-worklets']
const VIRTUAL = '\0frame-plugin:'

interface VitePlugin {
  name: string
  enforce: 'pre'
  config(config: { root?: string }): Promise<object>
  resolveId(source: string): string | undefined
  load(id: string): string | undefined
}

/** For `vitest.config`: builds the plugin before the tests start, so that they can import the package's own `createX()`. */
export function framePlugin(): VitePlugin {
  let root = process.cwd()
  return {
    name: 'frame-plugin',
    enforce: 'pre',
    async config(config) {
      root = requirePackageRoot(config.root ?? root)
      await build(root)
      // Nitro's caches have no locks, so each test file needs a process and not a thread.
      return {
        test: { pool: 'forks', forceRerunTriggers: ['**/cpp/**', '**/package.json', '**/vitest.config.*'] },
      }
    },
    resolveId: (source) => (source === NITRO || PHONE_ONLY.includes(source) ? VIRTUAL + source : undefined),
    load(id) {
      if (id !== VIRTUAL + NITRO)
        return id.startsWith(VIRTUAL) ? "export const Platform = { OS: 'desktop' }" : undefined
      return `import { loadPlugin } from ${JSON.stringify(import.meta.url)}\nexport const NitroModules = await loadPlugin(${JSON.stringify(root)})`
    },
  }
}
