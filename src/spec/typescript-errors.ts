// TypeScript's own errors, in our words where we can say more.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { listOf, nearest, quote } from '../diagnostics/suggest.js'
import { BUILTIN_DECLARATIONS } from '../model/builtin-declarations.js'
import { TOOL_NAME } from '../model/package-names.js'
import { VISION_CAMERA } from '../model/queries.js'
import { IMAGE_MODULE } from '../model/stills.js'
import { ts, type TS } from './compiler.js'
import { importsOf, isRelative, packageOf, type Import } from './imports.js'
import { builtinExports, type SpecProgram } from './program.js'
import { describeError, positionOf } from './syntax.js'

const UNKNOWN_NAME = [2304, 2552, 2583]
const UNKNOWN_PROPERTY = 2339
const IMPLICIT_ANY = [7006, 7008, 7010]

const install = (specifier: string): string =>
  `Install it: \`npm install --save-dev ${packageOf(specifier)}\``

function helpForUnknown({ program }: SpecProgram, file: TS.SourceFile, name: string): string {
  const home = Object.keys(BUILTIN_DECLARATIONS).find((one) => builtinExports(one).includes(name))
  if (home) return `Add \`import type { ${name} } from '${home}'\``
  const inScope = program.getTypeChecker().getSymbolsInScope(file, ts.SymbolFlags.Type | ts.SymbolFlags.Alias)
  const names = inScope.map((symbol) => symbol.name)
  const guess = nearest(name, names)
  if (guess) return `Did you mean \`${guess}\`? If not, declare or import it`
  return 'Declare it, or import it with `import type`'
}

function translate(specs: SpecProgram, error: TS.Diagnostic, file: TS.SourceFile): Diagnostic {
  const { code, start = 0, length = 1 } = error
  const { position, message } = describeError(file, error)
  if (UNKNOWN_NAME.includes(code)) {
    const name = file.text.slice(start, start + length)
    const help = helpForUnknown(specs, file, name)
    return diagnostic('unknown-type', position, `There is no type named \`${name}\``, help)
  }
  const opened = code === UNKNOWN_PROPERTY ? /'(Frame|Depth|Image)'\.$/.exec(message)?.[1] : undefined
  const { packageName } = opened === 'Image' ? IMAGE_MODULE : VISION_CAMERA
  if (opened && specs.builtins.has(packageName)) {
    const cause = `The members of \`${opened}\` can only be looked up with \`${packageName}\` installed`
    return diagnostic('missing-package', position, cause, install(packageName))
  }
  const help = 'A spec must be valid TypeScript: mend it as your editor suggests'
  return diagnostic('typescript', position, `${message} (TS${code})`, help)
}

export function syntaxErrors(specs: SpecProgram): Diagnostic[] {
  return [...specs.authorFiles].flatMap((file) => {
    // One slip derails the parser, and the errors after it only mislead.
    const [first] = specs.program.getSyntacticDiagnostics(file)
    return first ? translate(specs, first, file) : []
  })
}

function importError(specs: SpecProgram, { specifier, needed }: Import): Diagnostic | undefined {
  const { text } = specifier
  const at = positionOf(specifier)
  const known = builtinExports(text)
  const beyond = needed.filter((name) => name !== '*' && !known.includes(name))
  if (specs.builtins.has(text) && text !== TOOL_NAME && beyond.length > 0) {
    const message = `${listOf(beyond.map(quote))} can only be looked up with \`${text}\` installed`
    const help = `${install(text)}. Known without it: ${known.join(', ')}`
    return diagnostic('missing-package', at, message, help)
  }
  if (needed.length === 0 || specs.resolve(text, specifier.getSourceFile())) return undefined
  return isRelative(text)
    ? diagnostic(
        'missing-file',
        at,
        `There is no file for \`${text}\``,
        'Correct the path, or create the file',
      )
    : diagnostic('missing-package', at, `\`${text}\` is not installed, or has no types`, install(text))
}

const isWholeImport = (node: TS.Node): boolean => ts.isStatement(node) || ts.isImportTypeNode(node)

/** Run-time code is the concern of the author's own `tsc`, which knows its globals and its imports. */
const isRunTimeCode = (node: TS.Node): boolean =>
  ts.isFunctionDeclaration(node) ||
  ts.isClassDeclaration(node) ||
  ts.isVariableStatement(node) ||
  ts.isExpressionStatement(node)

export function typeErrors(specs: SpecProgram): Diagnostic[] {
  return [...specs.authorFiles].flatMap((file) => {
    const found: Diagnostic[] = []
    const skipped: TS.Node[] = file.statements.filter(isRunTimeCode)
    for (const imported of importsOf(file)) {
      const { specifier, needed, unused = [] } = imported
      const error = importError(specs, imported)
      if (error) found.push(error)
      if (error || needed.length === 0) skipped.push(ts.findAncestor(specifier, isWholeImport) ?? specifier)
      skipped.push(...unused)
    }
    const isShown = ({ code, start = 0 }: TS.Diagnostic): boolean =>
      !IMPLICIT_ANY.includes(code) && !skipped.some(({ pos, end }) => pos <= start && start < end)
    const errors = specs.program.getSemanticDiagnostics(file).filter(isShown)
    return [...found, ...errors.map((error) => translate(specs, error, file))]
  })
}
