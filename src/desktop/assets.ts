// A package's assets, laid out as each phone's app has them, so that the generated helpers run unchanged.
import { mkdirSync, statSync } from 'node:fs'
import { link } from 'node:fs/promises'
import path from 'node:path'
import {
  assetBundleName,
  assetFolderName,
  assetName,
  isCoreMl,
  UNCOMPRESSED_ENDING,
} from '../model/declaration.js'
import { filesMatching } from '../package/declaration/globs.js'
import type { Build } from './backend.js'
import { clone, digest, produce } from './cache.js'

/** `App.kt` looks for it on the class path. */
const ANDROID_APP = 'frame-plugin-app'

/** Copied, since a file that a plugin has mapped must not change. Keyed by its times, since a model is too large to hash. */
function cachedCopyOf(file: string): Promise<string> {
  const { size, mtimeMs, ctimeMs } = statSync(file)
  return produce(`asset-${digest(file, `${size} ${mtimeMs} ${ctimeMs}`)}`, (copy) => clone(file, copy))
}

/** A folder of the cache with the assets where `placeOf` puts them, and a copy of `addon`. Undefined without assets. */
async function appOf(
  root: string,
  declared: string[],
  placeOf: (name: string) => string,
  addon = '',
): Promise<string | undefined> {
  if (declared.length === 0) return undefined
  const assets: [place: string, copy: string][] = []
  for (const asset of declared) {
    for (const file of filesMatching(root, asset))
      assets.push([
        placeOf(assetName(asset) + file.slice(asset.length)),
        await cachedCopyOf(path.join(root, file)),
      ])
  }
  return produce(`app-${digest(addon, ...assets.flat())}`, async (app) => {
    for (const [place, copy] of assets) {
      const target = path.join(app, place)
      mkdirSync(path.dirname(target), { recursive: true })
      // Not every file system has hard links.
      await link(copy, target).catch(() => clone(copy, target))
    }
    // A copy, since `dlopen` would take a hard link for the addon that it has loaded already.
    if (addon) clone(addon, path.join(app, path.basename(addon)))
  })
}

/** The addon in a folder with the resource bundle beside it, as an iOS app's binary is. */
export async function besideAssetBundle(addon: string, build: Build): Promise<string> {
  const app = await appOf(
    build.root,
    build.declaration.assets,
    (name) => `${assetBundleName(build.pkg)}.bundle/${name}`,
    addon,
  )
  return app ? path.join(app, path.basename(addon)) : addon
}

/** What to add to the class path. An edit to an asset makes another app, whose code cache is empty as after an update. */
export async function androidAssets(build: Build): Promise<string[]> {
  const folder = `${ANDROID_APP}/assets/${assetFolderName(build.pkg)}`
  const assets = build.declaration.assets.filter((asset) => !isCoreMl(asset))
  const app = await appOf(build.root, assets, (name) => `${folder}/${name}${UNCOMPRESSED_ENDING}`)
  return app ? [app] : []
}
