// The plugin through which JS and the echo classes exchange notes. It joins each package.
import path from 'node:path'
import { reachableTypes, typesUsedBy, VISION_CAMERA } from '../../../src/model/queries.js'
import type { HybridObject, Language, ObjectType } from '../../../src/model/types.js'

export const LOG = 'EchoLog'

export const CONFIGS: Record<Language, string> = {
  swift: "ios: 'swift'",
  kotlin: "android: 'kotlin'",
  'c++': "ios: 'c++'; android: 'c++'",
}

/** Stands for `AnyHybridObject` too. */
export const FRAME: ObjectType = { kind: 'object', name: 'Frame', module: VISION_CAMERA }

/** The objects that are passed as values. Native code keeps one of each, and notes it by its index here. */
export function keptObjects(objects: HybridObject[]): ObjectType[] {
  const types = reachableTypes(objects.flatMap((object) => typesUsedBy({ ...object, bases: [] })))
  const passed = types.flatMap((type) =>
    type.kind === 'any-object' ? FRAME : type.kind === 'object' ? type : [],
  )
  return [...new Map(passed.map((type) => [type.name, type])).values()]
}

/** `construct` is for the objects that JS cannot make. */
export function logSpec(objects: HybridObject[], language: Language) {
  const kept = keptObjects(objects)
  const sources = new Map([
    ...kept.map(({ name, module }) => [name, module?.packageName] as const),
    ...objects.map(({ name, position }) => [name, `./${path.basename(position.file, '.ts')}`] as const),
  ])
  return [
    "import type { FramePlugin } from 'create-frame-plugin'",
    ...[...sources].map(([name, source]) => `import type { ${name} } from '${source}'`),
    `export interface ${LOG} extends FramePlugin<{ ${CONFIGS[language]} }> {`,
    '  load(lines: string): void',
    '  allSeen(): string',
    ...kept.map(({ name }, index) => `  keep${index}(given: ${name}): void`),
    ...objects.flatMap(({ name, creatable }, index) => (creatable ? [] : `  construct${index}(): ${name}`)),
    '}\n',
  ].join('\n')
}
