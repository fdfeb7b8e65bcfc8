// One package, changed anew for each mistake. Each must be reported on its line, with its fix.
import { describe, expect, test } from 'vitest'
import { askNpm, type plantedPackage, type Change } from './planting.js'
import { doctor } from '../../../src/commands/doctor/index.js'
import { read } from '../../support/workspace.js'

/** What is done; the code, with `?` if it is a warning; the file; part of the line, and part of the fix. */
export type Mistake = [
  title: string,
  changes: Change[],
  code: string,
  file: string,
  line: string,
  fix: string,
]

export const reporter =
  (planted: ReturnType<typeof plantedPackage>) => (kind: string, mistakes: Mistake[]) => {
    describe(kind, () => {
      test.each(mistakes)('%s', async (_, changes, code, file, line, fix) => {
        askNpm(code === 'unpublished-file')
        const root = await planted(...changes)
        const found = (await doctor(root)).diagnostics
          .filter((one) => one.code !== 'unimplemented-member' || code.startsWith(one.code))
          .map((one) => ({
            code: one.code + (one.severity === 'warning' ? '?' : ''),
            file: one.file,
            line: one.file === file && line !== '' ? read(root, file).split('\n')[one.line - 1] : '',
            help: one.help,
          }))
        const wanted = { code, file, line: expect.stringContaining(line), help: expect.stringContaining(fix) }
        expect(found, JSON.stringify(found)).toContainEqual(wanted)
      })
    })
  }
