// Nitrogen's output against the specs and `nitro.json`, by the names in it. This needs no lock file.
import path from 'node:path'
import { diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { readTextIfPresent } from '../../../files/text.js'
import { cppNamespace, specClassName } from '../../../model/native-names.js'
import { languagesOf, membersOf, targetsPlatform } from '../../../model/queries.js'
import type { HybridObject, Position } from '../../../model/types.js'
import { NITROGEN_FOLDER } from '../../../sync/tool-files.js'
import { inNitroJson, PLATFORM_NAMES, type Project } from '../project.js'
import { specFileOf } from '../union-names.js'

/** Where the cause is, and what the output lacks or still has. */
type Mismatch = [at: Position, fault: string]

const REGISTERED_MEMBER = /(?<=registerHybrid(?:Method|Getter)\(")\w+/g

const outputText = ({ root }: Project, name: string): string =>
  readTextIfPresent(path.join(root, NITROGEN_FOLDER, name)) ?? ''

function* mismatchesOfObject(project: Project, object: HybridObject): Generator<Mismatch> {
  const { pkg, model } = project
  const shared = `shared/c++/${specClassName(object.name)}.cpp`
  const wanted = [shared, ...languagesOf(object.platforms).map((one) => specFileOf(object.name, one, pkg))]
  for (const name of wanted)
    if (outputText(project, name) === '') yield [object.position, `lacks \`${name}\``]
  const text = outputText(project, shared)
  if (!text.includes(`namespace ${cppNamespace(pkg)} `))
    yield [inNitroJson(project, 'cxxNamespace'), 'is in another C++ namespace']
  const registered: string[] = text.match(REGISTERED_MEMBER) ?? []
  const { properties, methods } = membersOf(object, model)
  const members = [...properties, ...methods].map(({ name }) => name)
  for (const name of registered.filter((one) => !members.includes(one)))
    yield [object.position, `still has \`${object.name}.${name}\``]
  // A member that a base has too is registered there.
  const ofBases = object.bases.flatMap(
    ({ name }) => outputText(project, `shared/c++/${specClassName(name)}.cpp`).match(REGISTERED_MEMBER) ?? [],
  )
  for (const { name, position } of [...object.properties, ...object.methods])
    if (![...registered, ...ofBases].includes(name)) yield [position, `lacks \`${object.name}.${name}\``]
}

function* mismatches(project: Project): Generator<Mismatch> {
  const { pkg, model } = project
  const [pod, library] = [`ios/${pkg.iosModuleName}`, `android/${pkg.androidCxxLibName}`]
  const entryFiles = {
    ios: [`${pod}+autolinking.rb`],
    android: [`${library}+autolinking.cmake`, `${library}+autolinking.gradle`, `${library}OnLoad.cpp`],
  }
  const registries = {
    ios: [`${pod}Autolinking.mm`, `${pod}Autolinking.swift`],
    android: [`${library}OnLoad.cpp`],
  }
  for (const object of model.objects) yield* mismatchesOfObject(project, object)
  for (const platform of (['ios', 'android'] as const).filter((one) => targetsPlatform(model, one))) {
    for (const name of entryFiles[platform])
      if (outputText(project, name) === '') yield [inNitroJson(project, platform), `lacks \`${name}\``]
    const words = new Set(
      registries[platform].flatMap((name) => outputText(project, name).match(/\w+/g) ?? []),
    )
    for (const [name, { [platform]: entry }] of Object.entries(pkg.autolinking)) {
      if (entry === undefined || (words.has(name) && words.has(entry.implementationClassName))) continue
      const fault = `does not register \`${entry.implementationClassName}\` as \`${name}\` on ${PLATFORM_NAMES[platform]}`
      yield [inNitroJson(project, 'autolinking', name), fault]
    }
  }
}

/** The first sign that it is stale: one run mends them all. */
export function findStaleOutput(project: Project, help: string): Diagnostic[] {
  const [first] = mismatches(project)
  return first ? [diagnostic('stale-generated-file', first[0], `Nitrogen's output ${first[1]}`, help)] : []
}
