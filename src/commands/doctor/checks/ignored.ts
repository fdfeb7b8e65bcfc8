// What Git ignores is on its author's computer, and in no clone.
import path from 'node:path'
import spawn from 'cross-spawn'
import { diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { folderWith } from '../../../files/folders.js'
import type { Position } from '../../../model/types.js'
import { isAdopted } from '../../../package/peers.js'
import type { ProjectWithBuilds } from '../builds/index.js'
import { usedFiles } from '../builds/used-files.js'
import { onePerCause } from '../findings.js'
import { isGenerated } from '../project.js'

/** The file of rules, the line, the rule, and the file that it matches. */
const VERDICT = /([^\0]*)\0(\d+)\0([^\0]*)\0([^\0]*)\0/g

export function checkIgnored(project: ProjectWithBuilds): Diagnostic[] {
  const { root, model, files } = project
  const repository = folderWith('.git', root)
  if (repository === undefined) return []
  // Many Nitro modules run nitrogen in a script, and commit none of its output.
  const sources = usedFiles(project).filter(
    (file) => files.includes(file) && !(isAdopted(model) && isGenerated(file)),
  )
  const input = ['package.json', ...sources].join('\0')
  const { stdout } = spawn.sync('git', ['check-ignore', '--verbose', '-z', '--stdin'], {
    cwd: root,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  const places = new Map<string, Position>()
  for (const [, rules = '', line, rule = '', file = ''] of (stdout ?? '').matchAll(VERDICT)) {
    if (!rule.startsWith('!'))
      places.set(file, {
        file: path.resolve(repository, rules),
        line: Number(line),
        column: 1,
        length: rule.length,
      })
  }
  // The package as a whole is no part of that repository.
  if (places.has('package.json')) return []
  return onePerCause([...places.keys()], (file, words) =>
    diagnostic(
      'ignored-file',
      places.get(file) ?? file,
      `Git ignores ${words}, which a build uses, so a clone does not build`,
      'Narrow or remove this rule, and commit the files',
    ),
  )
}
