import path from 'node:path'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { ts, type TS } from './compiler.js'
import { hybridKindOf, objectDeclarationOf } from './hybrids.js'
import { pascalCase } from './places.js'
import type { Reader } from './reader.js'
import { positionAt, positionOf } from './syntax.js'

function noPlugin(file: TS.SourceFile): Diagnostic {
  const first = file.statements.find(ts.isInterfaceDeclaration)
  const name = pascalCase(path.basename(file.fileName).replace(/\..*/, '')).replace(/^\d+/, '') || 'MyPlugin'
  return diagnostic(
    'no-plugin',
    first ? positionOf(first) : positionAt(file, 0, 1),
    'This file declares no plugin',
    `Add \`export interface ${name} extends FramePlugin { … }\`. A file of shared types needs no \`.plugin\` in its name`,
  )
}

/** Adds the objects that the specs declare to the reader, and reports each spec that has none. */
export function findObjects(reader: Reader): Diagnostic[] {
  return reader.specs.specs.flatMap((file) => {
    let found = false
    for (const statement of file.statements) {
      if (!ts.isInterfaceDeclaration(statement) && !ts.isTypeAliasDeclaration(statement)) continue
      const symbol = reader.checker.getSymbolAtLocation(statement.name)
      const type = symbol && reader.checker.getDeclaredTypeOfSymbol(symbol)
      if (!symbol || !type || !hybridKindOf(reader, type)) continue
      const declaration = objectDeclarationOf(reader, type)
      if (declaration === statement) reader.objects.set(symbol, type)
      const isIntersection = declaration === undefined && type.isIntersection() && !statement.typeParameters
      if (isIntersection) {
        const help = `Write \`interface ${symbol.name} extends FramePlugin { … }\``
        reader.report(
          'no-plugin',
          positionOf(statement),
          `\`${symbol.name}\` is an intersection, and a plugin must be an interface`,
          help,
        )
      }
      found ||= declaration === statement || isIntersection
    }
    // Nitrogen allows a `*.nitro.ts` file of shared types.
    return found || file.fileName.endsWith('.nitro.ts') ? [] : [noPlugin(file)]
  })
}
