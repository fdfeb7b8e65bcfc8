// The errors in what a compiler printed. All three write them in one form.

export interface Place {
  file: string
  line: number
  column: number
}

export interface CompilerError extends Place {
  message: string
  /** The lines that led to it, and the notes after it. In C++ the cause is often at one of these. */
  related: (Place & { message: string })[]
}

const REPORT = /^(\S.*?):(\d+):(?:(\d+):)? +(?:(?:fatal )?(error|warning|note): |(?=required from))(.*)$/gm

export function errorsIn(output: string): CompilerError[] {
  const errors: CompilerError[] = []
  let leadingUp: CompilerError['related'] = []
  let current: CompilerError | undefined
  for (const [, file = '', line, column = '1', kind, message = ''] of output.matchAll(REPORT)) {
    const report = { file, line: Number(line), column: Number(column), message }
    if (kind === undefined) leadingUp.push(report)
    else if (kind === 'note') current?.related.push(report)
    else {
      current = kind === 'error' ? { ...report, related: leadingUp } : undefined
      leadingUp = []
      if (current) errors.push(current)
    }
  }
  return errors
}
