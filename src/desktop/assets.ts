// A package's assets, laid out as each phone's app has them, so that the generated helpers run unchanged.
import { mkdirSync, statSync } from 'node:fs'
import { link } from 'node:fs/promises'
import path from 'node:path'
import { assetBundleName, assetFolderName, assetName, UNCOMPRESSED_ENDING } from '../model/declaration.js'
import type { Build } from './backend.js'
import { clone, digest, produce } from './cache.js'

/** `App.kt` looks for it on the class path. */
const ANDROID_APP = 'frame-plugin-app'

/** A path in the app, and the file of the cache that goes there. */
type Asset = [place: string, file: string]

/** Copied, since a file that a plugin has mapped must not change. Keyed by its times, since a model is too large to hash. */
function cachedCopyOf(file: string): Promise<string> {
  const { size, mtimeMs, ctimeMs } = statSync(file)
  return produce(`asset-${digest(file, `${size} ${mtimeMs} ${ctimeMs}`)}`, (copy) => clone(file, copy))
}

function assetsOf({ root, declaration }: Build, placeOf: (name: string) => string): Promise<Asset[]> {
  const read = async (file: string): Promise<Asset> => [
    placeOf(assetName(file)),
    await cachedCopyOf(path.join(root, file)),
  ]
  return Promise.all(declaration.assets.map(read))
}

async function linkInto(folder: string, assets: Asset[]): Promise<void> {
  for (const [place, file] of assets) {
    const target = path.join(folder, place)
    mkdirSync(path.dirname(target), { recursive: true })
    // Not every file system has hard links.
    await link(file, target).catch(() => clone(file, target))
  }
}

/** The addon in a folder with the resource bundle beside it, as an iOS app's binary is. */
export async function besideAssetBundle(addon: string, build: Build): Promise<string> {
  const assets = await assetsOf(build, (name) => `${assetBundleName(build.pkg)}.bundle/${name}`)
  if (assets.length === 0) return addon
  const name = path.basename(addon)
  const app = await produce(`ios-app-${digest(addon, ...assets.flat())}`, async (folder) => {
    await linkInto(folder, assets)
    // A copy, since `dlopen` would take a hard link for the addon that it has loaded already.
    clone(addon, path.join(folder, name))
  })
  return path.join(app, name)
}

/** What to add to the class path. An edit to an asset makes another app, whose code cache is empty as after an update. */
export async function androidAssets(build: Build): Promise<string[]> {
  const folder = `${ANDROID_APP}/assets/${assetFolderName(build.pkg)}`
  const assets = await assetsOf(build, (name) => `${folder}/${name}${UNCOMPRESSED_ENDING}`)
  if (assets.length === 0) return []
  return [await produce(`android-app-${digest(...assets.flat())}`, (app) => linkInto(app, assets))]
}
