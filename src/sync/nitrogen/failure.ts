import { stripVTControlCharacters } from 'node:util'

export class NitrogenFailure extends Error {}

const NAMES_AN_ERROR = /❌|Error|error/
const PART_OF_A_STACK_TRACE = /^(at|throw) /

export type Printed = { stdout?: string; stderr?: string }

/** Picks the cause out of all that nitrogen printed. */
export function failureFrom({ stdout = '', stderr = '' }: Printed): NitrogenFailure {
  const lines = stripVTControlCharacters(`${stdout}\n${stderr}`)
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '')
  const causes = lines.filter((line) => NAMES_AN_ERROR.test(line) && !PART_OF_A_STACK_TRACE.test(line))
  const shown = causes.length > 0 ? causes.slice(0, 5) : lines.slice(-3)
  return new NitrogenFailure(shown.join('\n') || 'It printed nothing')
}
