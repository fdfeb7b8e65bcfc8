// Loads a built addon into this process.
import { constants } from 'node:os'
import { messageOf, UserError } from '../diagnostics/user-error.js'
import type { BuiltAddon } from './backend.js'
import { reserveStages } from './detectors/stage.js'
import type { Pixels } from './frames/frame-layout.js'
import type { RawFrame } from './frames/layout.js'
import { layOutStill, type RawStill, type StillLayout } from './frames/still-layout.js'
import type { Platform } from './languages.js'

/** The part of `NitroModules` that creates objects. */
export interface Nitro {
  hasHybridObject(name: string): boolean
  createHybridObject<T>(name: string): T
}

type Picture = { dispose(): void }
export type StillKind = 'Image' | 'Photo'

export interface Addon {
  NitroModulesProxy: Nitro
  makeFrame: (raw: RawFrame) => Picture
  makeDepth: (raw: RawFrame) => Picture
  /** Undefined if no class uses that type. */
  makeStill: (kind: StillKind, raw: RawStill) => Picture | undefined
  /** The default `platform` of a test's frames. */
  platform?: Platform
}

/** On the global, since a test runner may evaluate this module several times in one process. */
const SHARED = Symbol.for('create-frame-plugin.addons')
const shared = ((globalThis as { [SHARED]?: { byFile: Map<string, Addon>; latest?: Addon } })[SHARED] ??= {
  byFile: new Map<string, Addon>(),
})

/** Keeps Node running while it is pending. Node knows nothing of Nitro's threads, and would exit before they resolve it. */
const KeepAlivePromise = new Proxy(Promise, {
  construct(_, [executor]: ConstructorParameters<typeof Promise>): Promise<unknown> {
    const timer = setInterval(() => undefined, 2 ** 30)
    return new Promise(executor).finally(() => clearInterval(timer))
  },
})

/** `prefersCpp` gives an object its C++ class where it has one, also if this phone's class is in another language. */
type LoadRequest = BuiltAddon & { prefersCpp?: boolean }

function install({ addon: file, settings, prefersCpp = false }: LoadRequest): Addon {
  reserveStages()
  const module = { exports: (..._: object[]): void => void _ }
  try {
    process.dlopen(module, file, constants.dlopen.RTLD_NOW)
  } catch (thrown) {
    const help = /cannot open shared object|Library not loaded/.test(messageOf(thrown))
      ? 'Install that library, or add its file to "frame-plugin.desktop.libraries" in package.json'
      : 'Define each member that the class declares. If the symbol is a library\'s, add that to "packages" or "libraries" of "frame-plugin.desktop" in package.json'
    throw new UserError(`The plugin does not load: ${messageOf(thrown).replace(`${file}: `, '')}`, help, 1)
  }
  // A global of its own, since Nitro defines its globals once and for good.
  const global = Object.create(globalThis, { Promise: { value: KeepAlivePromise } }) as Addon
  module.exports(global, { settings, prefersCpp })
  return global
}

export function loadAddon(request: LoadRequest): Addon {
  const addon = shared.byFile.get(request.addon) ?? install(request)
  shared.byFile.set(request.addon, addon)
  return (shared.latest = addon)
}

export function latestAddon(): Addon {
  if (shared.latest) return shared.latest
  throw new UserError(
    'No plugin is loaded, and a frame belongs to one',
    "Import the plugin's package in the test, or call `loadPlugin()` first",
  )
}

export function makeStill(kind: StillKind, pixels: Pixels, layout: StillLayout = {}): unknown {
  const addon = latestAddon()
  const still = addon.makeStill(kind, layOutStill(pixels, addon.platform ?? 'ios', layout))
  if (still !== undefined) return still
  throw new UserError(
    `No class that is loaded uses \`${kind}\`, so the desktop has not built that type`,
    `Give a method a parameter of the type \`${kind}\`, and run \`frame-plugin generate\``,
  )
}
