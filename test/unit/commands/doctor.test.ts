import { expect, test } from 'vitest'
import { doctor } from '../../../src/commands/doctor/index.js'
import { TEMPLATES } from '../../../src/emit/templates/list.js'
import { create, generate } from '../../../src/index.js'
import { scratch } from '../../support/workspace.js'

test.each(TEMPLATES)('the $name template has no problem but its stubs', async ({ name, isImplemented }) => {
  const { dir } = await create({ dir: 'scan', template: name, install: false, git: false, cwd: scratch() })
  await generate({ cwd: dir })
  const { diagnostics, unchecked } = await doctor(dir)
  expect(new Set(diagnostics.map(({ code }) => code))).toEqual(
    new Set(isImplemented ? [] : ['unimplemented-member']),
  )
  expect(unchecked.filter((phrase) => !phrase.includes('`ruby`'))).toEqual([])
})
