// A package whose classes are echo classes.
import { rmSync } from 'node:fs'
import path from 'node:path'
import { languagesOf } from '../../../src/model/queries.js'
import type { Language, Model } from '../../../src/model/types.js'
import { desktopModules } from '../../support/desktop.js'
import { generatedPackage } from '../../support/generated.js'
import { modelOf } from '../../support/model.js'
import { edit, writeFiles } from '../../support/workspace.js'
import { planCalls } from './calls.js'
import { cppClasses } from './cpp.js'
import { kotlinClasses } from './kotlin.js'
import { LOG, logSpec } from './log.js'
import { renamedStubs } from './stubs.js'
import { swiftClasses } from './swift.js'

const GENERATORS = { swift: swiftClasses, kotlin: kotlinClasses, 'c++': cppClasses }

/** Objects in other languages, and views, keep their stubs and are not called. */
export async function echoPackage(given: Record<string, string>, language: Language, keepsStubs = false) {
  const objectsOf = ({ objects }: Model) =>
    objects.filter(({ role, platforms }) => role !== 'view' && languagesOf(platforms).includes(language))
  const own = modelOf(given)
  const specs = { ...given, [`${LOG}.plugin.ts`]: logSpec(objectsOf(own), language) }
  const model = modelOf(specs)
  const root = await generatedPackage({ specs, modules: await desktopModules() })

  const objects = objectsOf(model)
  if (keepsStubs) writeFiles(root, renamedStubs(root, objects, language))
  writeFiles(root, GENERATORS[language](objects, model))
  if (language === 'c++') {
    for (const { name } of objects) rmSync(path.join(root, `cpp/Hybrid${name}.cpp`), { force: true })
    // Optimising the echo classes would take minutes.
    const desktop = { flags: ['-O0'] }
    edit(root, 'package.json', (text) => JSON.stringify({ ...JSON.parse(text), 'frame-plugin': { desktop } }))
  }
  // In the order in which the log numbers them.
  const called = objectsOf(own).map(({ name }) => objects.find((object) => object.name === name))
  return { root, plan: planCalls(called, model) }
}
