import type {
  EnumCase,
  EnumType,
  HybridObject,
  Language,
  Method,
  Model,
  NativeModule,
  ObjectType,
  Package,
  Platforms,
  Type,
} from './types.js'

export const VISION_CAMERA: NativeModule = {
  packageName: 'react-native-vision-camera',
  iosModuleName: 'VisionCamera',
  androidCxxLibName: 'VisionCamera',
  cxxNamespace: ['camera'],
  androidNamespace: ['camera'],
}

export const isCameraObject = (type: Type, name: string): boolean =>
  type.kind === 'object' && type.name === name && type.module?.packageName === VISION_CAMERA.packageName

export const isFrame = (type: Type): boolean => isCameraObject(type, 'Frame')
export const isDepth = (type: Type): boolean => isCameraObject(type, 'Depth')
export const withoutOptional = (type: Type): Type => (type.kind === 'optional' ? type.inner : type)

/** A union's members, with those of the named unions inside it. */
export const spread = (type: Type): Type[] =>
  type.kind === 'variant' ? type.members.flatMap(spread) : [type]

export const hasNull = (type: Type): boolean => spread(type).some(({ kind }) => kind === 'null')

/** The languages that the author implements, without repeats. */
export function languagesOf({ ios, android }: Platforms): Language[] {
  return [...new Set([ios, android])].filter((language) => language !== undefined)
}

export const objectsIn = (language: Language, objects: HybridObject[]): HybridObject[] =>
  objects.filter(({ platforms }) => languagesOf(platforms).includes(language))

/** Nitro registers only classes without arguments, so options and async creation go through a factory. */
export function factoryOf(object: HybridObject): HybridObject | undefined {
  if (object.options === undefined && object.create === 'sync') return undefined
  const { name, position, platforms, pixelFormat, options } = object
  const instance: Type = { kind: 'object', name }
  const create: Method = {
    name: `create${name}`,
    position,
    parameters: options ? [{ name: 'options', type: options.type, position }] : [],
    result: object.create === 'async' ? { kind: 'promise', inner: instance } : instance,
  }
  return {
    name: `${name}Factory`,
    position,
    role: 'factory',
    platforms,
    bases: [],
    properties: [],
    methods: [create],
    creatable: false,
    pixelFormat,
    create: 'sync',
  }
}

/** The author's objects and their factories: all that nitrogen sees. */
export function allObjects(model: Pick<Model, 'objects'>): HybridObject[] {
  return model.objects.flatMap((object) => [object, factoryOf(object) ?? []].flat())
}

/** The objects that need an `autolinking` entry in `nitro.json`. */
export function autolinkedObjects(model: Pick<Model, 'objects'>): HybridObject[] {
  return model.objects.filter((object) => object.creatable).map((object) => factoryOf(object) ?? object)
}

/** The class that implements an object on a platform. An adopted package keeps its own names. */
export function classNameOf(object: HybridObject, platform: keyof Platforms, pkg: Package): string {
  return pkg.autolinking[object.name]?.[platform]?.implementationClassName ?? `Hybrid${object.name}`
}

export const targetsPlatform = ({ objects }: Pick<Model, 'objects'>, platform: keyof Platforms): boolean =>
  objects.some(({ platforms }) => platforms[platform] !== undefined)

/** The C++ classes that only the other platform has. */
export function cppClassesNotOn(
  platform: keyof Platforms,
  model: Pick<Model, 'objects'>,
  pkg: Package,
): string[] {
  const other = platform === 'ios' ? 'android' : 'ios'
  return model.objects
    .filter(({ platforms }) => platforms[other] === 'c++' && platforms[platform] !== 'c++')
    .map((object) => classNameOf(object, other, pkg))
}

/** This package's ancestors of an object, nearest first. */
export function ancestorsOf(object: HybridObject, model: Pick<Model, 'objects'>): HybridObject[] {
  const line = new Set([object])
  for (const { bases } of line) {
    for (const base of bases) {
      const found = model.objects.find(({ name }) => name === base.name && base.module === undefined)
      if (found) line.add(found)
    }
  }
  return [...line].slice(1)
}

type Members = Pick<HybridObject, 'properties' | 'methods'>

/** What a native class must implement: its own members and those that it inherits in this package. */
export function membersOf(object: HybridObject, model: Pick<Model, 'objects'>): Members {
  const line = [object, ...ancestorsOf(object, model)].reverse()
  return {
    properties: line.flatMap(({ properties }) => properties),
    methods: line.flatMap(({ methods }) => methods),
  }
}

/** The types of a method's parameters and of its result, or those of a callback. */
export function signatureTypes({ parameters, result }: Pick<Method, 'parameters' | 'result'>): Type[] {
  return [...parameters.map(({ type }) => type), result]
}

export function childrenOf(type: Type): Type[] {
  if (type.kind === 'callback') return signatureTypes(type)
  if (type.kind === 'struct') return type.fields.map((field) => field.type)
  if (type.kind === 'tuple' || type.kind === 'variant') return type.members
  return 'inner' in type ? [type.inner] : []
}

/** The types that an object's declaration names directly. */
export function typesUsedBy(object: HybridObject): Type[] {
  return [
    ...object.bases,
    ...(object.options ? [object.options.type] : []),
    ...object.properties.map((property) => property.type),
    ...object.methods.flatMap(signatureTypes),
  ]
}

/** The given types and all inside those that it `enters`, each once however many paths lead to it. */
export function reachableTypes(roots: Type[], enters: (type: Type) => boolean = () => true): Type[] {
  const found = new Set(roots)
  for (const type of found) if (enters(type)) for (const child of childrenOf(type)) found.add(child)
  return [...found]
}

/** Every type that these objects use, at any depth. */
export const typesIn = (objects: HybridObject[]): Type[] => reachableTypes(objects.flatMap(typesUsedBy))

/** A type and those written inside it. A struct is only named there. */
export const partsOf = (type: Type): Type[] => reachableTypes([type], ({ kind }) => kind !== 'struct')

export const holdsFrame = (types: Type[]): boolean =>
  reachableTypes(types).some((type) => isFrame(type) || isDepth(type))

export const usesFrames = (object: HybridObject): boolean => holdsFrame(typesUsedBy(object))

export const sentCases = ({ cases }: EnumType): EnumCase[] => cases.filter(({ isPadding }) => !isPadding)

type ExternalObject = ObjectType & { module: NativeModule; importFrom: string }

/** The HybridObjects of other packages that the specs use, each once. */
export function externalObjects(model: Pick<Model, 'objects'>): ExternalObject[] {
  const byName = new Map<string, ExternalObject>()
  for (const type of typesIn(model.objects)) {
    if (type.kind !== 'object' || type.module === undefined) continue
    const importFrom = type.importFrom ?? type.module.packageName
    byName.set(`${importFrom} ${type.name}`, { ...type, module: type.module, importFrom })
  }
  return [...byName.values()]
}

/** The native modules whose HybridObjects the specs use. */
export function namedModules(model: Pick<Model, 'objects'>): NativeModule[] {
  return [...new Map(externalObjects(model).map(({ module }) => [module.packageName, module])).values()]
}

/** Those, after VisionCamera, which a new package always depends on. */
export function linkedModules(model: Pick<Model, 'objects'>): NativeModule[] {
  const others = namedModules(model).filter(({ packageName }) => packageName !== VISION_CAMERA.packageName)
  return [VISION_CAMERA, ...others]
}
