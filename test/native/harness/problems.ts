import path from 'node:path'
import type { Outcome } from './process.js'

export interface Problem {
  /** Relative to the package, if it is inside it. */
  file: string
  line: number
  severity: 'error' | 'warning'
  message: string
}

// All three compilers write this form.
const REPORT = /^(\S.*?):(\d+)(?::\d+)?: (?:fatal )?(error|warning): (.*)$/gm

const isOurs = (file: string) => !path.isAbsolute(file) && !file.startsWith('nitrogen/')

/** Every error, and the warnings in the package's own code. A compiler that failed always gives an error. */
export function problemsIn({ status, stdout, stderr }: Outcome, root: string): Problem[] {
  const problems = [...(stdout + stderr).matchAll(REPORT)]
    .map(([, file, line, severity, message]) => {
      const absolute = path.resolve(root, file)
      const shown = absolute.startsWith(root + path.sep) ? path.relative(root, absolute) : absolute
      return { file: shown, line: Number(line), severity, message } as Problem
    })
    .filter(({ severity, file }) => severity === 'error' || isOurs(file))
  if (status !== 0 && !problems.some(({ severity }) => severity === 'error')) {
    problems.push({ file: '', line: 0, severity: 'error', message: `exit ${status}: ${stdout}${stderr}` })
  }
  return distinct(problems)
}

export const distinct = (problems: Problem[]) => [
  ...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values(),
]
