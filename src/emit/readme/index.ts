import { isUrl, NOTHING_DECLARED, type Declaration } from '../../model/declaration.js'
import { allOutputHooks, hasHooks, outputHooksOf } from '../../model/js-names.js'
import type { HybridObject, Model, Package } from '../../model/types.js'
import { EXAMPLE_NODE } from '../../model/versions.js'
import { singleQuoted } from '../escape.js'
import { authorFile, type OutputFile } from '../file.js'
import { platformNames } from '../js/linking.js'
import { mockNamesOf } from '../mock/names.js'
import { render } from '../render.js'
import { toolCommand, type PackageManagerName } from '../scaffold/package-managers.js'
import { needsWorklets } from '../scaffold/peers.js'
import { appNeedsOf, hasNeeds } from '../wiring/expo-plugin.js'
import { gradleProject } from '../wiring/links.js'
import { installationOf } from './install.js'
import { codeBlock, prose } from './markdown.js'
import { betweenMarkers } from './markers.js'
import { memberSections, typeSections } from './reference.js'
import { exportsTable, usageOf } from './usage.js'

interface ReadmeOptions {
  packageManager: PackageManagerName
  hasExample: boolean
  /** The package is a module inside an app, which nobody installs. */
  local?: boolean
  declaration?: Declaration
}

function chapterOf(object: HybridObject, model: Model, pkg: Package): object {
  return {
    name: object.name,
    doc: prose(object.doc),
    platforms: platformNames(object.platforms),
    usage: object.creatable ? codeBlock(usageOf(object, model, pkg), 'tsx') : '',
    exports: hasHooks(object) ? exportsTable(object, model) : '',
    isView: object.role === 'view',
    sections: memberSections(object, model),
  }
}

/** The section on what an app must set, with the blank line after it. */
function appSetupSection(model: Model, { packageName }: Package, declaration: Declaration): string {
  const needs = appNeedsOf(model, declaration)
  if (!hasNeeds(needs)) return ''
  const project = `rootProject.project(${singleQuoted(`:${gradleProject(packageName)}`)})`
  const repositories = needs.repositories.map((place) =>
    isUrl(place) ? singleQuoted(place) : `${project}.file(${singleQuoted(`../${place}`)})`,
  )
  return render('readme/app-setup', { ...needs, packageName, repositories })
}

/** What an app must set, and the package's API from the doc comments of its specs. */
export function referenceOf(model: Model, pkg: Package, declaration: Declaration): string {
  const creatable = model.objects.filter((object) => object.creatable)
  const others = model.objects.filter((object) => !object.creatable)
  return render('readme/reference', {
    appSetup: appSetupSection(model, pkg, declaration),
    chapters: [...creatable, ...others].map((object) => chapterOf(object, model, pkg)),
    hasOutputs: allOutputHooks(model).length > 0,
    types: typeSections(model),
  })
}

/** The section on `<name>/mock`, with the blank line after it. */
function testingSection(model: Model, { packageName }: Package): string {
  const names = mockNamesOf(model)
  const streamed = model.objects.find((one) => outputHooksOf(one, model).length > 0)
  const object = streamed ?? model.objects.find(({ creatable }) => creatable) ?? model.objects[0]
  if (object === undefined) return ''
  const hook = outputHooksOf(object, model)[0]?.name ?? ''
  const view = {
    packageName,
    mockPath: `${packageName}/mock`,
    name: object.name,
    mock: names.objects.get(object.name),
    hook,
    outputMock: names.outputs.get(hook) ?? '',
  }
  return `${render('readme/testing', view)}\n`
}

export function emitReadme(model: Model, pkg: Package, options: ReadmeOptions): OutputFile {
  const { packageManager, hasExample, local = false, declaration = NOTHING_DECLARED } = options
  const contents = render('readme/readme', {
    packageName: pkg.packageName,
    packageManager,
    hasExample,
    exampleNode: EXAMPLE_NODE,
    local,
    install: installationOf(model, pkg, packageManager),
    tool: toolCommand(packageManager, local),
    needsWorklets: needsWorklets(model),
    testing: testingSection(model, pkg),
    reference: betweenMarkers(referenceOf(model, pkg, declaration)),
  })
  return authorFile('README.md', contents)
}
