// `--spec`: the author's spec and the files that it imports, moved under a new `src`.
import { statSync } from 'node:fs'
import path from 'node:path'
import { analyze } from '../../package/analyze.js'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { UserError } from '../../diagnostics/user-error.js'
import { authorFile, type OutputFile } from '../../emit/file.js'
import type { Package } from '../../model/types.js'
import { relativeTo } from '../../files/folders.js'

interface ImportedSpec {
  files: OutputFile[]
  /** Where each file came from, by its new path. */
  origins: Map<string, string>
  /** If any is an error, there is nothing to import. */
  diagnostics: Diagnostic[]
}

export function importSpec(spec: string, pkg: Package): ImportedSpec {
  if (!statSync(spec, { throwIfNoEntry: false })?.isFile())
    throw new UserError(`There is no spec at ${spec}`, 'Check the path given to `--spec`')
  if (!/(?<!\.d)\.ts$/.test(spec))
    throw new UserError(`${spec} is not a TypeScript file`, 'Give `--spec` a `*.plugin.ts` file')
  const { inputs, diagnostics } = analyze([spec], { root: path.dirname(spec), pkg })
  const sources = [...inputs].filter(([file]) => /\.tsx?$/.test(file))
  let base = path.dirname(spec)
  while (sources.some(([file]) => relativeTo(base, file).startsWith('../'))) base = path.dirname(base)

  const origins = new Map<string, string>()
  const files = sources.map(([file, text = '']) => {
    const kept = `src/${relativeTo(base, file)}`
    const isImported = sources.some(([, other]) =>
      new RegExp(`/${path.basename(file, '.ts').replace(/\W/g, '\\$&')}(\\.[jt]s)?['"]`).test(other ?? ''),
    )
    const target =
      file === spec && !isImported ? kept.replace(/(\.plugin|\.nitro)?\.ts$/, '.plugin.ts') : kept
    if (
      target === 'src/index.ts' ||
      target.startsWith('src/generated/') ||
      (file === spec && !/\.(plugin|nitro)\.ts$/.test(target))
    ) {
      throw new UserError(
        `${file} would become \`${target}\`, which the package cannot use for it`,
        'Rename it. A spec is named `<Name>.plugin.ts`',
      )
    }
    origins.set(target, file)
    return authorFile(target, text)
  })
  return { files, origins, diagnostics }
}
