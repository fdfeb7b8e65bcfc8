// The lexer on code that real compilers take: one misread string or comment leaves a bracket or a quote open.
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { expect, test } from 'vitest'
import { dialectOf } from '../../src/syntax/dialects.js'
import { readSource } from '../../src/syntax/source.js'
import { is, type Token } from '../../src/syntax/token.js'
import { platformModules } from '../support/packages.js'

/** A macro may hold half a pair. */
const unpaired = (tokens: Token[]): Token[] =>
  tokens
    .filter(({ kind }) => kind !== 'directive')
    .flatMap((token) => (token.isUnclosed || is(token, ')', ']', '}') ? token : unpaired(token.children)))

test.each([
  ['react-native', ['c++', 'cmake', 'java', 'kotlin', 'ruby', 'swift']],
  ['react-native-vision-camera', ['c++', 'cmake', 'groovy', 'kotlin', 'ruby', 'swift']],
  ['react-native-nitro-modules', ['c++', 'cmake', 'groovy', 'kotlin', 'ruby', 'swift']],
])('all brackets and quotes pair up in the native files of %s', async (name, dialects) => {
  const cwd = path.join(await platformModules(), name)
  const files = globSync('**', { cwd, absolute: true, ignore: ['node_modules'] })
  const found = new Set<string>()
  const faults = files
    .filter((file) => (dialectOf(file) ?? 'javascript') !== 'javascript')
    .flatMap((file) => {
      const source = readSource(file)
      found.add(source.dialect)
      return unpaired(source.tokens).map((token) => `${file}:${source.at(token).line}`)
    })
  expect(faults).toEqual([])
  expect([...found]).toEqual(expect.arrayContaining(dialects))
})
