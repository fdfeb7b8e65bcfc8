import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { ts, type TS } from './compiler.js'
import { hybridOf } from './hybrids.js'
import { importsOf } from './imports.js'
import { nameAfterFile } from './places.js'
import type { SpecProgram } from './program.js'
import type { Reader } from './reader.js'
import { positionAt, positionOf } from './syntax.js'

function noPlugin(file: TS.SourceFile): Diagnostic {
  const first = file.statements.find(ts.isInterfaceDeclaration)
  const name = nameAfterFile(file) || 'MyPlugin'
  return diagnostic(
    'no-plugin',
    first ? positionOf(first) : positionAt(file, 0, 1),
    'This file declares no plugin',
    `Add \`export interface ${name} extends FramePlugin { … }\`. A file of shared types needs no \`.plugin\` in its name`,
  )
}

/** The specs that hold types for another file, or only pass on those of other specs, as a `*.nitro.ts` may. */
function helpingSpecs({ authorFiles, specs, resolve }: SpecProgram): Set<TS.SourceFile> {
  const byName = new Map(specs.map((file) => [file.fileName, file]))
  const helping = [...authorFiles].flatMap((file) =>
    importsOf(file).flatMap(({ specifier }) => {
      const target = byName.get(resolve(specifier.text, file)?.resolvedFileName ?? '')
      if (target === undefined) return []
      return ts.isExportDeclaration(specifier.parent) ? [target, file] : target
    }),
  )
  return new Set(helping)
}

/** Adds the object that a statement declares to the reader. False if the statement does not try to declare one. */
function addObject(reader: Reader, statement: TS.Statement): boolean {
  if (!ts.isInterfaceDeclaration(statement) && !ts.isTypeAliasDeclaration(statement)) return false
  const symbol = reader.checker.getSymbolAtLocation(statement.name)
  const hybrid = symbol && hybridOf(reader, reader.checker.getDeclaredTypeOfSymbol(symbol))
  if (!symbol || !hybrid) return false
  if (hybrid.declaration === statement) {
    reader.objects.set(symbol, { ...hybrid, declaration: statement })
    return true
  }
  if (hybrid.declaration || !hybrid.type.isIntersection() || statement.typeParameters) return false
  const message = `\`${symbol.name}\` is an intersection, and a plugin must be an interface`
  const help = `Write \`interface ${symbol.name} extends FramePlugin { … }\``
  reader.report('no-plugin', positionOf(statement), message, help)
  return true
}

/** Adds the objects that the specs declare to the reader, and reports each spec that has none and helps none. */
export function findObjects(reader: Reader): Diagnostic[] {
  const empty = reader.specs.specs.filter((file) => {
    const added = file.statements.filter((statement) => addObject(reader, statement))
    return added.length === 0 && !file.fileName.endsWith('.nitro.ts')
  })
  const helping = empty.length > 0 && reader.objects.size > 0 ? helpingSpecs(reader.specs) : undefined
  return empty.filter((file) => !helping?.has(file)).map(noPlugin)
}
