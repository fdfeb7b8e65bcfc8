// Adopts a Nitro module. Its `*.nitro.ts` files are specs as they are, so nothing of the author's moves.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { isError } from '../diagnostics/diagnostic.js'
import { listOf, quote } from '../diagnostics/suggest.js'
import { UserError } from '../diagnostics/user-error.js'
import { relativeTo } from '../files/folders.js'
import { readPackageJson } from '../files/json.js'
import { readText } from '../files/text.js'
import { TOOL_NAME } from '../model/package-names.js'
import { findSpecs } from '../package/find-specs.js'
import { findPackageRoot } from '../package/root.js'
import { exportsOfFile } from '../spec/program.js'
import type { FileChange } from '../sync/commit.js'
import { synchronize } from '../sync/synchronize.js'
import { registryRange, VENDORED_TOOL, vendorTool } from './create/self.js'
import { Edits } from './edits.js'
import { resultOf, type GenerateResult } from './generate/index.js'

/** Depends on the tool, and has the scripts that ran nitrogen run it instead. */
function adoptManifest(root: string): FileChange[] {
  const { scripts = {}, dependencies, devDependencies } = readPackageJson(root) ?? {}
  const edits = new Edits(root)
  const changes: FileChange[] = []
  if ((dependencies?.[TOOL_NAME] ?? devDependencies?.[TOOL_NAME]) === undefined) {
    const range = registryRange()
    if (range === undefined && !existsSync(path.join(root, VENDORED_TOOL))) {
      vendorTool(root)
      changes.push({ file: VENDORED_TOOL, change: 'created' })
    }
    edits.setField(['devDependencies', TOOL_NAME], range ?? `file:${VENDORED_TOOL}`)
  }
  for (const [name, script] of Object.entries(scripts)) {
    const adopted = script.replace(
      /(?<=^|&& |; )((?:npx|bunx|yarn) )?(?:nitrogen|nitro-codegen)(?: --log-?[lL]evel[= ]\S+)?(?=$| &&|;)/g,
      '$1frame-plugin generate',
    )
    if (adopted !== script) edits.setField(['scripts', name], adopted)
  }
  return [...changes, ...edits.apply()]
}

/** How the module can export the generated API beside its own. `export *` would clash with any name that it has. */
function adviseOnExports(root: string): string[] {
  const entry = ['ts', 'tsx'].map((ending) => path.join(root, `src/index.${ending}`)).find(existsSync)
  if (entry && /from\s*['"]\.\/generated(\/index)?(\.js)?['"]/.test(readText(entry))) return []
  const own = new Set(entry && exportsOfFile(entry))
  const generated = readText(path.join(root, 'src/generated/index.ts')).match(/\w+(?= \} from )/g) ?? []
  const free = generated.filter((name) => !own.has(name))
  const taken = listOf(generated.filter((name) => own.has(name)).map(quote))
  const file = entry ? relativeTo(root, entry) : 'src/index.ts'
  const line = `export { ${free.join(', ')} } from './generated'`
  return [
    ...(free.length > 0 ? [`For the generated functions and hooks, add to ${file}:\n  ${line}`] : []),
    ...(taken
      ? [`${file} has its own ${taken}. To offer the generated ones too, export them with \`as\`.`]
      : []),
  ]
}

export async function init(cwd: string): Promise<GenerateResult & { notes?: string[] }> {
  const root = findPackageRoot(cwd)
  if (root === undefined || findSpecs(root).length === 0) {
    throw new UserError(
      `This is no Nitro module: it has no ${root === undefined ? '`nitro.json`' : '`*.nitro.ts` spec'}`,
      'For a new plugin run `frame-plugin create`, and for one of VisionCamera 3 or 4 `frame-plugin migrate`',
    )
  }
  const { diagnostics, changes } = await synchronize(root, {})
  if (diagnostics.some(isError)) return resultOf({ diagnostics, changes }, root, cwd)
  const adopted = resultOf({ diagnostics, changes: [...changes, ...adoptManifest(root)] }, root, cwd)
  const next = 'Install the dependencies, and from now on run `frame-plugin generate` in place of nitrogen.'
  return { ...adopted, notes: [next, ...adviseOnExports(root)] }
}
