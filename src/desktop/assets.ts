// A package's assets, laid out as each phone's app has them, so that the generated helpers run unchanged.
import { constants, copyFileSync, mkdirSync, statSync } from 'node:fs'
import { link } from 'node:fs/promises'
import path from 'node:path'
import { assetBundleName, assetFolderName, assetName, UNCOMPRESSED_ENDING } from '../model/declaration.js'
import type { PackageConfig } from '../package/config.js'
import { readDeclaration } from '../package/declaration/index.js'
import { digest, produce } from './cache.js'

/** `App.kt` looks for it on the class path. */
const ANDROID_APP = 'frame-plugin-app'

/** Files of the cache, by their paths in a folder that is to be made. */
type Layout = [place: string, file: string][]

const clone = (from: string, to: string): void => copyFileSync(from, to, constants.COPYFILE_FICLONE)

/** A copy, since a mapped file must not change under a plugin. A model is too large to read at each run. */
function cachedCopyOf(file: string): Promise<string> {
  const { size, mtimeMs, ctimeMs } = statSync(file)
  return produce(`asset-${digest(file, `${size} ${mtimeMs} ${ctimeMs}`)}`, (copy) => clone(file, copy))
}

function layoutOf(config: PackageConfig, placeOf: (name: string) => string): Promise<Layout> {
  const { assets } = readDeclaration(config).declaration
  return Promise.all(
    assets.map(async (asset): Promise<Layout[number]> => [
      placeOf(assetName(asset)),
      await cachedCopyOf(path.join(config.root, asset)),
    ]),
  )
}

async function layOut(folder: string, layout: Layout): Promise<void> {
  for (const [place, file] of layout) {
    const target = path.join(folder, place)
    mkdirSync(path.dirname(target), { recursive: true })
    // Not every file system has hard links.
    await link(file, target).catch(() => clone(file, target))
  }
}

/** The addon in a folder with the resource bundle beside it, as an iOS app's binary is. */
export async function besideAssetBundle(addon: string, config: PackageConfig): Promise<string> {
  const layout = await layoutOf(config, (name) => `${assetBundleName(config.pkg)}.bundle/${name}`)
  if (layout.length === 0) return addon
  const name = path.basename(addon)
  const app = await produce(`ios-app-${digest(addon, ...layout.flat())}`, async (folder) => {
    await layOut(folder, layout)
    // The loader would take a link for the addon that it has loaded already.
    clone(addon, path.join(folder, name))
  })
  return path.join(app, name)
}

/** What to add to the class path. An edit to an asset makes another app, whose code cache is empty as after an update. */
export async function androidAssets(config: PackageConfig): Promise<string[]> {
  const folder = `${ANDROID_APP}/assets/${assetFolderName(config.pkg)}`
  const layout = await layoutOf(config, (name) => `${folder}/${name}${UNCOMPRESSED_ENDING}`)
  if (layout.length === 0) return []
  return [await produce(`android-app-${digest(...layout.flat())}`, (app) => layOut(app, layout))]
}
