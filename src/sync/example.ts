// The example app is the author's, so a change of the specs can only be reported against it.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import type { OutputFile } from '../emit/file.js'
import { relativeTo, sourceFiles } from '../files/folders.js'
import { readText, readTextIfPresent } from '../files/text.js'
import type { PackageConfig } from '../package/config.js'
import { consumerErrors } from '../spec/consumers.js'
import type { CompilerError } from '../spec/syntax.js'
import type { Lock } from './lock.js'

const CODE = 'outdated-example'
const HELP = 'Bring it in line with the spec. `npm run typecheck` in example/ then checks the whole app'

function filesThatImport(root: string, packageName: string): string[] {
  const example = path.join(root, 'example')
  return (existsSync(example) ? sourceFiles(example, ['ios', 'android']) : [])
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => path.join(example, file))
    .filter((file) => ["'", '"'].some((quote) => readText(file).includes(quote + packageName + quote)))
}

const warningOf = ({ position, message }: CompilerError): Diagnostic =>
  diagnostic(CODE, position, `The example no longer matches the spec: ${message}`, HELP)

/**
 * Without the app's other packages the compiler has many complaints, so only those count that the new bindings
 * bring, and those that an earlier change brought and that still stand.
 */
export function checkExample(
  { root, pkg }: PackageConfig,
  bindings: OutputFile[],
  lock: Lock | undefined,
): Diagnostic[] {
  const api = new Map(
    bindings
      .filter((file) => file.path.startsWith('src/'))
      .map((file) => [path.join(root, file.path), file.contents]),
  )
  const standing = lock?.warnings.filter(({ code }) => code === CODE) ?? []
  const hasChanged = [...api].some(([file, text]) => readTextIfPresent(file) !== text)
  const entry = path.join(root, 'src/index.ts')
  if (!(hasChanged || standing.length > 0) || !existsSync(entry)) return []
  const consumers = { files: filesThatImport(root, pkg.packageName), packageName: pkg.packageName, entry }
  if (consumers.files.length === 0) return []

  const placeOf = ({ file, line, column }: Diagnostic): string => `${file}:${line}:${column}`
  const before = new Set(consumerErrors(consumers).map(warningOf).map(placeOf))
  const stands = ({ file, message }: Diagnostic): boolean =>
    standing.some((one) => one.file === relativeTo(root, file) && one.message === message)
  return consumerErrors(consumers, api)
    .map(warningOf)
    .filter((warning) => !before.has(placeOf(warning)) || stands(warning))
}
