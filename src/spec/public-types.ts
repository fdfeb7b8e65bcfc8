// JS users get the author's types as written. A file that leads to this tool is copied with its imports
// redirected, so that nothing published depends on the tool; any other file is used where it is.
import path from 'node:path'
import { firstFree } from '../model/free-name.js'
import { jsKey, jsString } from '../model/js-spelling.js'
import { TOOL_NAME } from '../model/package-names.js'
import { PICTURE_TYPES, pictureStructsOf } from '../model/picture.js'
import type { HybridObject, Model, PublicFile } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { importsOf, isRelative } from './imports.js'
import type { Reader } from './reader.js'
import { toCompilerPath } from './sources.js'
import { exportsOf, resolveSymbol } from './syntax.js'

interface Export {
  name: string
  file: TS.SourceFile
  isValue: boolean
  /** The author did not export it, so the copy must. */
  isHidden: boolean
}

const { posix } = path

/** What `types.ts` exports: the objects, all that the specs export, and the types that they use. */
function collectExports(reader: Reader): Map<string, Export> {
  const { checker, specs } = reader
  const exports = new Map<string, Export>()
  const add = (one: Export): unknown => exports.has(one.name) || exports.set(one.name, one)
  const exportedBy = (file: TS.SourceFile): TS.Symbol[] =>
    exportsOf(checker, file).filter(({ name }) => name !== 'default')
  for (const [symbol, { declaration }] of reader.objects) {
    // The symbol of a default export is named `default`.
    const name = declaration.name.text
    const file = declaration.getSourceFile()
    const isHidden = !exportedBy(file).some(
      (one) => one.name === name && resolveSymbol(checker, one) === symbol,
    )
    add({ name, file, isValue: false, isHidden })
  }
  for (const file of [...specs.specs, ...specs.authorFiles]) {
    for (const { name, flags, declarations, valueDeclaration } of exportedBy(file)) {
      if (!specs.specs.includes(file) && !declarations?.some((one) => reader.used.has(one))) continue
      const value = flags & ts.SymbolFlags.Value ? valueDeclaration : undefined
      const isValue = value !== undefined && !(ts.getCombinedModifierFlags(value) & ts.ModifierFlags.Ambient)
      add({ name, file, isValue, isHidden: false })
    }
  }
  return exports
}

/** Where each copied file goes, relative to `src/generated`. */
function planCopies({ specs }: Reader, source: string, exports: Export[]): Map<string, string> {
  const files = [...specs.authorFiles].filter(({ fileName }) => !fileName.startsWith(`${source}/generated/`))
  const targetsOf = (file: TS.SourceFile): string[] =>
    importsOf(file).map(({ specifier: { text } }) =>
      text === TOOL_NAME ? text : (specs.resolve(text, file)?.resolvedFileName ?? ''),
    )
  const mustMove = (file: TS.SourceFile): boolean =>
    file.fileName.endsWith('.plugin.ts') ||
    !file.fileName.startsWith(`${source}/`) ||
    exports.some((one) => one.isHidden && one.file === file)
  const copied = new Set([TOOL_NAME, ...files.filter(mustMove).map(({ fileName }) => fileName)])
  const imported = files.map((file) => ({ name: file.fileName, targets: targetsOf(file) }))
  for (const name of copied)
    for (const file of imported) if (file.targets.includes(name)) copied.add(file.name)
  copied.delete(TOOL_NAME)

  const taken = new Set<string>()
  const copies = new Map<string, string>()
  for (const file of [...copied].sort()) {
    const stem = posix.relative(source, file).replace(/^(\.\.\/)+|(\.plugin|\.nitro|\.d)?\.tsx?$/g, '')
    const name = firstFree(stem, (one) => taken.has(one.toLowerCase()), '-')
    taken.add(name.toLowerCase())
    copies.set(file, `specs/${name}${posix.extname(file)}`)
  }
  return copies
}

function specifierFor(from: string, to: string): string {
  const relative = posix.relative(posix.dirname(from), to).replace(/(\.d)?\.tsx?$/, '')
  return jsString(isRelative(relative) ? relative : `./${relative}`)
}

/** A line that imports or exports the names, or nothing if there are none. */
const statement = (keyword: string, names: string[], from: string): string =>
  names.length === 0 ? '' : `${keyword} { ${names.join(', ')} } from ${from}\n`

/** Names that the generated API needs and the author has not declared. */
function derivedTypes(objects: HybridObject[], exports: Map<string, Export>): Map<string, string> {
  const derived = new Map<string, string>()
  for (const { name, role, options, properties, methods } of objects) {
    const pick = (members: { name: string }[]): string =>
      `Pick<${name}, ${members.map((member) => jsString(member.name)).join(' | ') || 'never'}>`
    if (options && !exports.has(options.publicName)) derived.set(options.publicName, `OptionsOf<${name}>`)
    if (role === 'view' && !exports.has(`${name}Props`)) derived.set(`${name}Props`, pick(properties))
    if (role === 'view' && !exports.has(`${name}Methods`)) derived.set(`${name}Methods`, pick(methods))
  }
  return derived
}

export function publicTypes(
  reader: Reader,
  objects: HybridObject[],
  root: string,
): Pick<Model, 'publicFiles' | 'publicNames'> {
  const source = toCompilerPath(path.join(root, 'src'))
  const generated = `${source}/generated`
  const exports = collectExports(reader)
  const copies = planCopies(reader, source, [...exports.values()])
  const homeOf = (file: string): string => (copies.has(file) ? `${generated}/${copies.get(file)}` : file)
  const namesIn = (file: TS.SourceFile, wanted: (one: Export) => boolean): string[] =>
    [...exports.values()].flatMap((one) => (one.file === file && wanted(one) ? jsKey(one.name) : [])).sort()

  const copyOf = (file: TS.SourceFile): PublicFile => {
    const here = homeOf(file.fileName)
    let { text } = file
    for (const { specifier } of importsOf(file).toSorted((a, b) => b.specifier.pos - a.specifier.pos)) {
      const found = reader.specs.resolve(specifier.text, file)
      const local = found?.isExternalLibraryImport === false ? homeOf(found.resolvedFileName) : undefined
      const target = specifier.text === TOOL_NAME ? `${generated}/FramePlugin.ts` : local
      if (target)
        text = text.slice(0, specifier.getStart()) + specifierFor(here, target) + text.slice(specifier.end)
    }
    const hidden = namesIn(file, ({ isHidden }) => isHidden)
    const contents = `${text.trim()}\n${hidden.length > 0 ? `\nexport type { ${hidden.join(', ')} }\n` : ''}`
    return { path: posix.relative(generated, here), contents }
  }

  const files = [...reader.specs.authorFiles].sort((a, b) =>
    homeOf(a.fileName) < homeOf(b.fileName) ? -1 : 1,
  )
  const fromFile = (file: TS.SourceFile, keyword: string, wanted: (one: Export) => boolean): string =>
    statement(keyword, namesIn(file, wanted), specifierFor(`${generated}/types.ts`, homeOf(file.fileName)))
  const derived = derivedTypes(objects, exports)
  const pictureTypes =
    pictureStructsOf(objects).length > 0 ? PICTURE_TYPES.filter((name) => !exports.has(name)) : []
  const derivedFrom = new Set([...derived.values()].map((type) => /<(\w+)/.exec(type)?.[1]))
  const needsOptionsOf = [...derived.values()].some((type) => type.startsWith('OptionsOf'))
  const imports = [
    statement('import type', needsOptionsOf ? ['OptionsOf'] : [], "'./FramePlugin'"),
    ...files.map((file) => fromFile(file, 'import type', ({ name }) => derivedFrom.has(name))),
  ]
  const reexports = files.flatMap((file) => [
    fromFile(file, 'export', ({ isValue }) => isValue),
    fromFile(file, 'export type', ({ isValue }) => !isValue),
  ])
  const paragraphs = [
    imports.join(''),
    reexports.join(''),
    statement('export type', pictureTypes, "'./FramePlugin'"),
    [...derived].map(([name, type]) => `export type ${name} = ${type}\n`).join(''),
  ]
  const index = { path: 'types.ts', contents: paragraphs.filter(Boolean).join('\n') || '\n' }
  return {
    publicFiles: [index, ...files.filter(({ fileName }) => copies.has(fileName)).map(copyOf)],
    publicNames: [...exports.keys(), ...pictureTypes, ...derived.keys()],
  }
}
