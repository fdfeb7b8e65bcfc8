import path from 'node:path'
import { describeConflict, findConflict } from '../../authored/conflicts.js'
import { asError, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { readTextIfPresent } from '../../files/text.js'
import { LOCK_FILE } from '../../sync/lock.js'
import { dialectOf } from '../../syntax/dialects.js'
import { readSource } from '../../syntax/source.js'
import { isGenerated } from './project.js'

const DATA = /\.(json|xml|properties|pro|modulemap|xcconfig|xcprivacy|plist|glsl|comp|ya?ml)$|^README\.md$/

export function findConflicts(root: string, files: string[]): Diagnostic[] {
  const names = [...files.filter((name) => dialectOf(name) ?? DATA.test(name)), '.gitignore', '.npmignore']
  return names.flatMap((name) => {
    const file = path.join(root, name)
    const source = /^[<=>|]{7}/m.test(readTextIfPresent(file) ?? '') ? readSource(file) : undefined
    const marker = source && findConflict(source)
    if (!source || !marker) return []
    const problem = describeConflict(source, marker)
    // No build reads the README, in which a line of `=` underlines a heading.
    if (name === 'README.md') return source.text[marker.start] === '=' ? [] : problem
    const help =
      'Resolve any conflict in the specs, then run `frame-plugin generate`, which writes this file anew'
    return asError(isGenerated(name) || name === LOCK_FILE ? { ...problem, help } : problem)
  })
}
