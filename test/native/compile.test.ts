// What `check` accepts, compiles. The specs share one package, so that each compiler starts once.
import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { TEMPLATES } from '../../src/emit/templates/list.js'
import { generatedPackage } from '../support/generated.js'
import { platformModules } from '../support/packages.js'
import { IS_SLOW } from '../support/slow.js'
import { CPP_ROWS, ROWS, typeTableSpec } from '../support/type-table.js'
import { FIXTURES } from '../support/workspace.js'
import { compile, LANGUAGES } from './harness/index.js'

const BRIDGED = "ios: 'swift'; android: 'kotlin'"
const CPP = "ios: 'c++'; android: 'c++'"
const read = (folder, name) => readFileSync(path.join(FIXTURES, folder, name), 'utf8')

/** In CI the echo suite compiles the stubs of each row. */
const TABLES = {
  'Table.plugin.ts': typeTableSpec(ROWS, BRIDGED),
  'TableInCpp.plugin.ts': typeTableSpec(CPP_ROWS, CPP, 'InCpp'),
}

function acceptedCases() {
  return readdirSync(path.join(FIXTURES, 'accept')).flatMap((name, index) =>
    [BRIDGED, CPP].map((config, variant) => {
      const text = read('accept', name).replace(
        'Probe extends FramePlugin',
        `Case${index}In${variant} extends FramePlugin<{ ${config} }>`,
      )
      return [`${variant}-${name}`, text]
    }),
  )
}

/** In every mix of languages. CI has only Swift with Kotlin, and C++ on both phones. */
function templatesInMixes() {
  // Those on a phone's SDK are built and run in detectors.test.ts.
  return TEMPLATES.filter(({ needs }) => !needs).flatMap(({ name, isCppOnly }) => {
    const ios = [...(isCppOnly ? [] : ['swift']), 'c++', undefined]
    const android = [...(isCppOnly ? [] : ['kotlin']), 'c++', undefined]
    const mixes = ios
      .flatMap((a) => android.map((b) => JSON.parse(JSON.stringify({ ios: a, android: b }))))
      .slice(0, -1)
      .filter(({ ios, android }) => IS_SLOW || ['swift kotlin', 'c++ c++'].includes(`${ios} ${android}`))
    return mixes.map(
      (platforms, index) => [name, `From${name}${index}`, platforms] as [string, string, object],
    )
  })
}

let root: string
beforeAll(async () => {
  const shapes = read('native', 'Shapes.plugin.ts')
  root = await generatedPackage({
    modules: await platformModules(),
    templates: templatesInMixes(),
    specs: {
      ...Object.fromEntries(acceptedCases()),
      ...(IS_SLOW && TABLES),
      'Custom.plugin.ts': read('native', 'Custom.plugin.ts'),
      'Overlay.plugin.ts': read('native', 'Overlay.plugin.ts'),
      'Shapes.plugin.ts': shapes,
      'ShapesInCpp.plugin.ts': shapes
        .replace(/'swift'|'kotlin'/g, "'c++'")
        .replace(/\b(Loader|Warm|Item|Track)\b/g, '$1InCpp'),
    },
  })
})

test.each(LANGUAGES)('the templates, the hard cases and a view compile in %s', async (language) => {
  expect(await compile(root, language, { unity: true })).toEqual([])
})
