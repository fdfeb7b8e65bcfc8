// The `plugins` of an Expo app's config.
import path from 'node:path'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { readJsonIfValid } from '../../files/json.js'
import { readSource } from '../../syntax/source.js'
import type { Edits } from '../edits.js'

const CONFIGS = ['app.json', ...['json', 'js', 'ts', 'cjs', 'mjs'].map((ending) => `app.config.${ending}`)]
const CAMERA_PLUGIN = /(?<=\bplugins\b[^]*[[,]\s*)['"]react-native-vision-camera['"]/

/** Lists a package's config plugin, as `expo install` does. A config in JS is left to its author. */
export function addConfigPlugin(edits: Edits, packageName: string, file = 'app.json'): void {
  const { expo } = readJsonIfValid<{ expo?: { plugins?: unknown } } | null>(path.join(edits.root, file)) ?? {}
  const plugins = expo?.plugins ?? []
  if (!expo || !Array.isArray(plugins) || plugins.flat().includes(packageName)) return
  if (plugins.length > 0) edits.setField(['expo', 'plugins', plugins.length], packageName, file)
  else edits.setField(['expo', 'plugins'], [packageName], file)
}

export function warnOfCameraPlugin(app: string): Diagnostic[] {
  return CONFIGS.map((name) => readSource(path.join(app, name)))
    .filter(({ withoutComments }) => CAMERA_PLUGIN.test(withoutComments))
    .map((config) =>
      diagnostic(
        'fragile-wiring',
        config.near(CAMERA_PLUGIN),
        'VisionCamera 5 has no config plugin, so with this entry of version 4 `expo config` and `expo prebuild` fail',
        'Remove it from "plugins". In its place, set "NSCameraUsageDescription" in "ios.infoPlist", and add "android.permission.CAMERA" to "android.permissions"',
      ),
    )
}
