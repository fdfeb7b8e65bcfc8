// A package made by nitrogen alone, to learn what the compilers make of its output without our checks in front.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { Language } from '../../../src/model/types.js'
import { platformModules } from '../../support/packages.js'
import { execute } from './process.js'

const NITROGEN = path.join(createRequire(import.meta.url).resolve('nitrogen/package.json'), '../lib/index.js')

const PLATFORMS = { swift: "{ ios: 'swift' }", kotlin: "{ android: 'kotlin' }", 'c++': "{ ios: 'c++' }" }

const NITRO_JSON = {
  cxxNamespace: ['probe'],
  ios: { iosModuleName: 'NitroProbe' },
  android: { androidNamespace: ['probe'], androidCxxLibName: 'NitroProbe' },
  autolinking: {},
  ignorePaths: ['**/node_modules'],
}

/** Writes the package into an empty folder. In `spec`, `Native` is the base of each object, and Nitro is `N`. */
export async function writeNitrogenPackage(root: string, spec: string, language: Language) {
  const header = [
    "import type * as N from 'react-native-nitro-modules'",
    "import type { HybridObject } from 'react-native-nitro-modules'",
  ]
  const body = spec.replaceAll('extends Native', `extends HybridObject<${PLATFORMS[language]}>`)
  mkdirSync(path.join(root, 'src'))
  writeFileSync(path.join(root, 'src/Probe.nitro.ts'), [...header, body].join('\n'))
  writeFileSync(path.join(root, 'nitro.json'), JSON.stringify(NITRO_JSON))
  writeFileSync(path.join(root, 'package.json'), '{ "name": "probe" }')
  symlinkSync(await platformModules(), path.join(root, 'node_modules'))
  const { stdout, stderr } = await execute([process.execPath, NITROGEN], {
    cwd: root,
    env: { FORCE_COLOR: '0' },
  })
  const refusals = [...(stdout + stderr).matchAll(/Failed to generate spec for (\w+)!\s*(.*)/g)]
  return refusals.map(([, object, message]) => ({ object, message }))
}
