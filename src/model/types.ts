// The model is plain data: the native view of a package's specs, after lowering.
// Named types are shared by reference and never cyclic; HybridObjects are referred to by name.

export type Language = 'swift' | 'kotlin' | 'c++'
export type PixelFormat = 'yuv' | 'rgb' | 'native'

export interface Platforms {
  ios?: 'swift' | 'c++'
  android?: 'kotlin' | 'c++'
}

/** A place in an author's file. `file` is absolute; lines and columns count from 1. */
export interface Position {
  file: string
  line: number
  column: number
  length: number
}

/** The names that a package's `package.json` and `nitro.json` give its native module. */
export interface NativeModule {
  packageName: string
  iosModuleName: string
  androidCxxLibName: string
  /** Below `margelo::nitro`. */
  cxxNamespace: string[]
  /** Below `com.margelo.nitro`. */
  androidNamespace: string[]
}

export interface Named {
  name: string
  /** The author's doc comment without its markers. Not escaped for any language. */
  doc?: string
  position: Position
}

export type SimpleKind =
  | 'void'
  | 'null'
  | 'boolean'
  | 'number'
  | 'string'
  | 'int64'
  | 'uint64'
  | 'array-buffer'
  | 'any-map'
  | 'date'
  | 'error'
  | 'any-object'

/**
 * `narrowed` marks a primitive that is a literal, a template or a brand in JS, where not every value fits.
 * `literals` are the values of a number such as `128 | 256`.
 */
export type SimpleType = {
  [Kind in SimpleKind]: { kind: Kind; narrowed?: true; literals?: number[] }
}[SimpleKind]

export interface VariantType {
  kind: 'variant'
  /** In nitrogen's order: a JS value takes the first member that it fits. */
  members: Type[]
  /** Without one, nitrogen names the variant after its members. */
  alias?: string
  position: Position
}

export interface CallbackType {
  kind: 'callback'
  parameters: Slot[]
  /** As written. Unless `sync` or void, native code receives it in a Promise. */
  result: Type
  sync: boolean
}

interface Declared extends Named {
  /** Declared in an installed package, where the author cannot change it. */
  fromLibrary?: true
}

export interface StructType extends Declared {
  kind: 'struct'
  fields: Field[]
  /** It is this type of the tool's, or has all the fields of it, as by `extends`. */
  picture?: { type: PictureType; isExact: boolean }
}

export type PictureType = 'PicturePoint' | 'PictureRect'

export interface EnumType extends Declared {
  kind: 'enum'
  /** `string` for literal unions and string enums, `number` for numeric enums. */
  backing: 'string' | 'number'
  cases: EnumCase[]
  /** Some use of it admits only some of the cases in JS, as a tag does. */
  narrowed?: true
}

export interface EnumCase extends Named {
  /** What JS passes. For string backing it equals `name`. */
  value: string | number
  /** In JS, the member of a TypeScript string enum that stands for the value. */
  member?: { enumName: string; name: string }
  /** No value has it. It is there because Nitro has no enum of one case. */
  isPadding?: true
}

/** A HybridObject. `Frame` and `Depth` are these too, with VisionCamera as their module. */
export interface ObjectType {
  kind: 'object'
  name: string
  /** Absent for this package's own objects, which `Model.objects` defines. */
  module?: NativeModule
  /** For an object of another package: what to import it from. */
  importFrom?: string
  /** For an object of another package: its languages, where they are known. */
  platforms?: Platforms
}

/** Nitro's `CustomType`: a C++ type with the author's own JSI converter. */
export interface CustomType {
  kind: 'custom'
  cppName: string
  include: string
}

export type Type =
  | SimpleType
  | { kind: 'array'; inner: Type }
  | { kind: 'optional'; inner: Type }
  | { kind: 'promise'; inner: Type }
  // Its keys are strings.
  | { kind: 'record'; inner: Type }
  | { kind: 'tuple'; members: Type[] }
  | VariantType
  | CallbackType
  | StructType
  | EnumType
  | ObjectType
  | CustomType

/** A named place that holds a type: a parameter, a field or a property. */
export interface Slot extends Named {
  type: Type
}

export type DefaultValue =
  null | boolean | number | string | bigint | DefaultValue[] | { [key: string]: DefaultValue }

export interface Field extends Slot {
  /** An option's `@default`, as the JS value. The option is optional in JS but not natively. */
  defaultValue?: DefaultValue
}

export interface Property extends Slot {
  readonly: boolean
}

export interface Method extends Named {
  parameters: Slot[]
  result: Type
}

export interface Options {
  type: StructType
  /** The name under which `src/generated/types.ts` exports the options as the author wrote them. */
  publicName: string
}

export interface HybridObject extends Named {
  /** What the author extended: `FramePlugin`, Nitro's `HybridObject`, `HybridView`; or a factory of ours. */
  role: 'plugin' | 'object' | 'view' | 'factory'
  platforms: Platforms
  /** Direct bases. Their members are not repeated here. */
  bases: ObjectType[]
  /** For a view, its props. */
  properties: Property[]
  methods: Method[]
  /** Whether JS can make one: it then gets `createX()`, or a component if it is a view. */
  creatable: boolean
  pixelFormat: PixelFormat
  create: 'sync' | 'async'
  options?: Options
}

/** An author's file, rewritten so that the package can publish it without this tool. */
export interface PublicFile {
  /** Relative to `src/generated/`, with forward slashes. */
  path: string
  contents: string
}

export interface Model {
  /** The author's objects. `factoryOf` derives the factories. */
  objects: HybridObject[]
  /** Every struct and enum, once a name. The Nitro spec must keep this order, on which some variants' rests. */
  types: (StructType | EnumType)[]
  /** `types.ts`, which exports the author's types as written, and the files that it re-exports. */
  publicFiles: PublicFile[]
  /** Every value and type name that `types.ts` exports. */
  publicNames: string[]
  /** Packages that the specs import, besides this tool. */
  packages: string[]
  /** The unions that have their own name also where nitrogen alone would forget it. */
  restoredNames?: string[]
}

export interface Implementation {
  language: Language
  implementationClassName: string
}

/** The package that bindings are generated for. */
export interface Package extends NativeModule {
  /** The entries of `nitro.json` by object name, with `all` and the deprecated form spelled out. */
  autolinking: Record<string, { ios?: Implementation; android?: Implementation }>
  /**
   * The author's native types and Swift files that are named like a helper, each after its language or its
   * Kotlin package: `swift StillImage`, `swift StillImage.swift`, `com.margelo.nitro.scan StillImage`.
   */
  authorTypes?: string[]
}
