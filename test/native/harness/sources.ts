// Where the sources of a package, of its dependencies and of the stand-ins are.
import { copyFileSync, lstatSync, mkdirSync, readFileSync, readlinkSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { globSync } from 'tinyglobby'
import { platformModules } from '../../support/packages.js'

export const HARNESS = fileURLToPath(new URL('.', import.meta.url))
export const STAND_INS = path.join(HARNESS, 'stand-ins')

export const filesIn = (cwd: string, ...patterns: string[]) =>
  globSync(patterns, { cwd, absolute: true }).sort()

/** For cache keys: a build is stale when one of these files of the harness changes. */
export const contentsOf = (...patterns: string[]) =>
  filesIn(HARNESS, ...patterns).map((file) => readFileSync(file, 'utf8'))

/** CocoaPods and prefab both publish a module's headers in one flat folder. */
export function flatten(files: string[], folder: string) {
  mkdirSync(folder, { recursive: true })
  for (const file of files) copyFileSync(file, path.join(folder, path.basename(file)))
}

/** Those that the package at `root` has linked in, and else the pinned ones. */
export async function dependencyFolders(root?: string) {
  const link = root && path.join(root, 'node_modules')
  const isLinked = link && lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()
  const modules = isLinked ? readlinkSync(link) : await platformModules()
  return {
    modules,
    jsi: path.join(modules, 'react-native/ReactCommon/jsi'),
    NitroModules: path.join(modules, 'react-native-nitro-modules'),
    NitroImage: path.join(modules, 'react-native-nitro-image'),
    VisionCamera: path.join(modules, 'react-native-vision-camera'),
  }
}

export const nitroConfigOf = (root: string) => JSON.parse(readFileSync(path.join(root, 'nitro.json'), 'utf8'))

/** A program to run with a package's code. */
export interface Program {
  /** The source that holds the entry point. */
  main: string
  /** Globs, relative to the package. Without them, all of its sources in that language. */
  sources?: string[]
  args?: string[]
}
