// Specs to model. They are parsed and type-checked, never run.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { flowOf } from '../model/flow.js'
import { TOOL_NAME } from '../model/package-names.js'
import { reachableTypes, typesUsedBy } from '../model/queries.js'
import type { HybridObject, Model } from '../model/types.js'
import { findObjects } from './find-objects.js'
import { importsOf, isRelative, packageOf } from './imports.js'
import { LimitExceeded, nestedTooDeeply } from './limit.js'
import { findLostNames, type LostName } from './lost-names.js'
import { assignNames } from './naming.js'
import { createSpecProgram, type SpecProgram } from './program.js'
import { publicTypes } from './public-types.js'
import { readObject } from './read-object.js'
import { readType } from './read-type.js'
import { Reader } from './reader.js'
import { Sources, toCompilerPath } from './sources.js'
import { syntaxErrors, typeErrors } from './typescript-errors.js'
import { settleVariantOrder } from './variant-order.js'

export interface Reading {
  model: Model
  diagnostics: Diagnostic[]
  lostNames: LostName[]
  /** The author's files that were read, with their text, or looked for in vain. */
  inputs: Map<string, string | undefined>
  /** The installed packages whose own types were read. */
  libraries: string[]
}

type Read = Omit<Reading, 'inputs'>

function withoutModel(diagnostics: Diagnostic[], packages: string[] = []): Read {
  const model = { objects: [], types: [], publicFiles: [], publicNames: [], packages }
  return { model, diagnostics, lostNames: [], libraries: [] }
}

function importedPackages({ authorFiles, resolve }: SpecProgram): string[] {
  const names = [...authorFiles].flatMap((file) =>
    importsOf(file)
      .map(({ specifier }) => specifier.text)
      .filter((text) => !isRelative(text) && resolve(text, file)?.isExternalLibraryImport !== false),
  )
  return [...new Set(names.map(packageOf))].filter((name) => name !== TOOL_NAME).sort()
}

/** A plain HybridObject that another object hands to JS is made by native code, not by JS. */
function markReturnedObjects(objects: HybridObject[]): void {
  const plain = new Map(
    objects.filter(({ role }) => role === 'object').map((object) => [object.name, object]),
  )
  for (const maker of plain.size > 0 ? objects : []) {
    const properties = maker.properties.filter(({ readonly, type }) => readonly || type.kind !== 'object')
    for (const type of flowOf([{ ...maker, properties }]).toJs) {
      const made = type.kind === 'object' && type.module === undefined ? plain.get(type.name) : undefined
      if (made && made !== maker) made.creatable = false
    }
  }
}

function readModel(specs: SpecProgram, root: string): Read {
  const packages = importedPackages(specs)
  const libraries = packages.filter((name) => !specs.builtins.has(name))
  const broken = syntaxErrors(specs)
  if (broken.length > 0) return { ...withoutModel(broken, packages), libraries }

  const reader = new Reader(specs, readType)
  const empty = findObjects(reader)
  const objects: HybridObject[] = []
  for (const hybrid of reader.objects.values()) objects.push(readObject(reader, hybrid))
  markReturnedObjects(objects)

  const reachable = new Set(reachableTypes(objects.flatMap(typesUsedBy)))
  const names = assignNames(reader, objects, reachable)
  const variants = reader.variants.filter(({ variant }) => reachable.has(variant))
  settleVariantOrder(reader, variants, names)

  const errors = typeErrors(specs)
  // A name that does not resolve can hide a plugin, so the cause is shown and not its effects.
  const effects = [...reader.unresolved, ...empty].filter(({ code, file }) =>
    code === 'no-plugin' ? !errors.some((error) => error.file === file) : errors.length === 0,
  )
  const model = { objects, types: names.types, packages, ...publicTypes(reader, objects, root) }
  const diagnostics = [...errors, ...effects, ...reader.diagnostics]
  return { model, diagnostics, libraries, lostNames: findLostNames(variants, model) }
}

export interface ReadOptions {
  /** The package's folder, or any folder for lone specs. */
  root: string
  /** Files that are not on disk yet, by absolute path. */
  overlay?: Map<string, string>
  /** One more folder to look for installed packages from. */
  packagesFrom?: string
}

export function readSpecs(files: string[], { root, overlay, packagesFrom }: ReadOptions): Reading {
  const sources = new Sources(overlay)
  for (const file of files) sources.inputs.add(file)
  const withInputs = (read: Read): Reading => {
    const texts = [...sources.inputs].map((file) => [file, sources.seen.get(toCompilerPath(file))] as const)
    return { ...read, inputs: new Map(texts) }
  }
  const missing = files
    .filter((file) => !sources.exists(toCompilerPath(file)))
    .map((file) => diagnostic('missing-file', file, 'There is no such file', 'Check the path'))
  try {
    const read = readModel(createSpecProgram({ files, root, sources, packagesFrom }), root)
    return withInputs({ ...read, diagnostics: [...missing, ...read.diagnostics] })
  } catch (thrown) {
    if (thrown instanceof LimitExceeded) return withInputs(withoutModel([thrown.diagnostic]))
    if (!(thrown instanceof RangeError && thrown.message.includes('call stack'))) throw thrown
    // The compiler recurses, and runs out of stack before our own limit is looked at.
    Sources.forget()
    return withInputs(withoutModel([nestedTooDeeply([...sources.inputs].at(-1) ?? root).diagnostic]))
  }
}
