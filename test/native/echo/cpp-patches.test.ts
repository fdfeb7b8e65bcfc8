// The patches of nitrogen's shared C++ are needed, and are enough.
import { expect, test } from 'vitest'
import { FIXTURES, read } from '../../support/workspace.js'
import { echoSpecs, inLanguage, withoutPatch } from './index.js'

test('a struct in a union takes a Date, an Error or a Promise only without its patch', async () => {
  const spec = inLanguage(read(FIXTURES, 'native/Lookalikes.plugin.ts'), 'c++')
  const echo = () => echoSpecs({ 'Lookalikes.plugin.ts': spec }, { language: 'c++' })
  const { called, failures } = await echo()
  expect(failures).toEqual({})
  expect(called).toHaveLength(6)
  expect(Object.keys((await withoutPatch('built-ins-in-unions', echo)).failures)).toEqual(called)
})
