import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { isError } from '../../../src/diagnostics/diagnostic.js'
import { analyzeText } from '../../support/model.js'
import { FIXTURES } from '../../support/workspace.js'

function casesIn(folder: string) {
  const names = readdirSync(path.join(FIXTURES, folder))
  return names.map((name) => [name, readFileSync(path.join(FIXTURES, folder, name), 'utf8')])
}

describe('accepted', () => {
  test.each(casesIn('accept'))('%s', (_, text) => {
    const { model, diagnostics } = analyzeText(text)
    expect(diagnostics.filter(isError)).toEqual([])
    expect(model.objects.length).toBeGreaterThan(0)
  })
})

describe('refused on the marked line, and only there', () => {
  test.each(casesIn('refuse'))('%s', (_, text) => {
    const errors = analyzeText(text).diagnostics.filter(isError)
    const marked = text.split('\n').flatMap((line, index) => (line.endsWith('// error') ? [index + 1] : []))
    expect([...new Set(errors.map(({ line }) => line))]).toEqual(marked)
    for (const { help } of errors) expect(help.length).toBeGreaterThan(10)
  })
})
