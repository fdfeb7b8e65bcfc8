// VisionCamera and other Nitro modules as pods. Only their specs are built, and of those only what a package names:
// the whole of VisionCamera would take minutes, and needs a camera.
import path from 'node:path'
import { readText } from '../../files/text.js'
import { NITRO_IMAGE } from '../../model/package-names.js'
import { VISION_CAMERA } from '../../model/queries.js'
import { Source } from '../../syntax/source.js'
import { isName } from '../../syntax/token.js'
import type { Build } from '../backend.js'
import { flattened, folderOf, SHARED_SPECS, type TextFile } from '../cpp/headers.js'
import { dependsOnPod, filesIn, installedModules, templateFiles, type InstalledModule } from '../modules.js'
import { adaptGeneratedSwift } from './linux.js'
import { GENERATED_IOS, headerFolder, privateCpp, publicHeaders } from './pod.js'

export interface Dependency {
  module: InstalledModule
  /** An include path. */
  headers: string
  /** Empty if no code imports it. */
  swift: string[]
  cpp: TextFile[]
}

const CAMERA_API = 'ios/Public/{NativeFrame,NativeDepth,MediaSampleMetadata}.swift'
const BRIDGE_SECTION = /(?=^ {2}\/\/ pragma MARK)|(?=^\} \/\/ namespace)/m
const SWIFT_CLASS_IN_BRIDGE = /\w+::(\w+)::fromUnsafe/
const OTHER_MODULES_SPEC = /::create_std__shared_ptr_(Hybrid\w+Spec)_\(/
const SWIFT_PART_INCLUDE = /^#include "(\w+)Swift\.hpp"\n/gm
const STILL_INCLUDE = /^#include <(NitroImage|VisionCamera)\/(Hybrid(?:Image|Photo)Spec)\.hpp>/gm

const stemOf = (file: string): string => path.parse(file).name
const wordsIn = (text: string): string[] =>
  new Source(text, 'swift').allTokens.filter(isName).map((token) => token.text)

/**
 * Our templates that are compiled into a module. Frames go into VisionCamera, since they need its internal
 * initialisers. `Photo` and `Image` are added only where `words` names their specs.
 */
function additionsTo({ packageName }: InstalledModule, words: Set<string>, pattern: string): string[] {
  const still = (kind: string): string[] => (words.has(`Hybrid${kind}Spec`) ? [`stills/${kind}`] : [])
  const folders = {
    [VISION_CAMERA.packageName]: ['camera', ...still('Photo')],
    [NITRO_IMAGE]: still('Image'),
  }
  return (folders[packageName] ?? []).flatMap((folder) => templateFiles(`swift/${folder}/${pattern}`))
}

/** The module's files whose types are among `words`, to which their own words are added. A file is named after its type. */
function swiftNamedIn(words: Set<string>, module: InstalledModule): TextFile[] {
  const specs = flattened('.', filesIn(module.folder, [`${GENERATED_IOS}/swift/*.swift`, CAMERA_API]))
  const byName = new Map(specs.map((file) => [stemOf(file[0]), file]))
  const addWordsBehind = (files: TextFile[]): void => {
    for (const [, text] of files) for (const word of wordsIn(text)) words.add(word)
    for (const word of words) for (const more of wordsIn(byName.get(word)?.[1] ?? '')) words.add(more)
  }
  // A spec may lead to a still picture, and so decides on the additions.
  addWordsBehind([])
  const own = flattened('.', additionsTo(module, words, '*.swift'))
  addWordsBehind(own)
  const taken = specs.filter(([name]) => words.has(stemOf(name)))
  return [...own, ...taken.map(([name, text]): TextFile => [name, adaptGeneratedSwift(text)])]
}

/** The module's C++, without the parts that call Swift classes that are not built. */
function cppBehind(swift: TextFile[], module: InstalledModule, words: Set<string>): TextFile[] {
  const built = new Set(swift.map(([name]) => stemOf(name)))
  const callsBuiltClass = (section: string): boolean => {
    const [own, foreign] = [SWIFT_CLASS_IN_BRIDGE, OTHER_MODULES_SPEC].map((call) => call.exec(section)?.[1])
    return (own === undefined || built.has(own)) && (foreign === undefined || words.has(foreign))
  }
  const cutDown = (bridge: string): string =>
    bridge
      .replace(SWIFT_PART_INCLUDE, (line, spec: string) => (built.has(spec) ? line : ''))
      .split(BRIDGE_SECTION)
      .filter(callsBuiltClass)
      .join('')
  const files = privateCpp(module.folder).flatMap(([name, text]): TextFile[] => {
    if (name.endsWith('-Bridge.cpp')) return [[name, cutDown(text)]]
    return name.endsWith('.hpp') || built.has(stemOf(name)) ? [[name, text]] : []
  })
  return [...files, ...flattened('.', additionsTo(module, words, '*.cpp'))]
}

function dependentsFirst(modules: InstalledModule[]): InstalledModule[] {
  const entered = new Set<InstalledModule>()
  const visit = (module: InstalledModule): InstalledModule[] => {
    if (entered.has(module)) return []
    entered.add(module)
    return [...modules.filter(({ folder }) => dependsOnPod(folder, module)).flatMap(visit), module]
  }
  return modules.flatMap(visit)
}

/** The installed modules, each after those that it depends on. `sources` are the package's own Swift. */
export async function dependenciesOf(build: Build, sources: string[]): Promise<Dependency[]> {
  const words = new Set(sources.flatMap((file) => wordsIn(readText(file))))
  // A still picture is a Swift object, also where only a C++ class takes one.
  for (const file of filesIn(build.root, [`${SHARED_SPECS}/*.hpp`]))
    for (const [, ...names] of readText(file).matchAll(STILL_INCLUDE))
      names.forEach((name) => words.add(name))
  // The package's own `Rect` hides VisionCamera's.
  for (const file of sources) words.delete(stemOf(file))
  words.add(VISION_CAMERA.iosModuleName)
  const dependencies: Dependency[] = []
  for (const module of dependentsFirst(installedModules(build))) {
    const name = module.iosModuleName
    const named = words.has(name) ? swiftNamedIn(words, module) : []
    // A module that is only imported still needs a file.
    const swift: TextFile[] = named.length === 0 && words.has(name) ? [['Empty.swift', '']] : named
    const headers = [
      ...publicHeaders(name, module.folder),
      ...flattened(name, additionsTo(module, words, '*.hpp')),
    ]
    dependencies.unshift({
      module,
      headers: await headerFolder(name, headers, true),
      swift: filesIn(await folderOf(`${name}-sources`, swift), ['*.swift']),
      cpp: cppBehind(swift, module, words),
    })
  }
  return dependencies
}
