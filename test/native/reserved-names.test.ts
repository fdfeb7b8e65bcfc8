// Holds the lists of reserved names to the compilers. PROBE_ALL_NAMES=1 adds the slow search for missing ones.
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { CPP } from '../../src/rules/reserved/cpp.js'
import { wordsOf } from '../../src/rules/reserved/group.js'
import { reservedIn } from '../../src/rules/reserved/index.js'
import { KOTLIN } from '../../src/rules/reserved/kotlin.js'
import { FUNCTION_MACROS } from '../../src/rules/reserved/macros.js'
import { SWIFT } from '../../src/rules/reserved/swift.js'
import { IS_SLOW } from '../support/slow.js'
import { scratch } from '../support/workspace.js'
import { dependencyHeaders } from './harness/cpp.js'
import { LANGUAGES } from './harness/index.js'
import { outputOf } from './harness/process.js'
import { tool } from './harness/toolchains.js'
import { AWKWARD, AWKWARD_TYPES, identifiersIn, NOT_BINDABLE } from './names/candidates.js'
import { chunks, failingNames, failingTypes } from './names/probe.js'

const IS_THOROUGH = process.env.PROBE_ALL_NAMES !== undefined
const LISTS = { 'c++': CPP, swift: SWIFT, kotlin: KOTLIN }
const PLACES = ['field', 'method', 'property', 'parameter', 'callback-parameter', 'enum-case']
const INHERITED = ['dispose', 'equals', 'name', 'toString']
// `double register` declares a parameter without a name, and breaks only the body that the author writes.
const QUALIFIERS = /^(parameter|property) (and|const|register|volatile)$/

/** Whether TypeScript takes the name there. */
const canWrite = (name, place) => !(place.endsWith('parameter') ? NOT_BINDABLE : INHERITED).includes(name)

// CI has C++ alone, whose headers are in every build. compile.test.ts has keywords of the other two.
describe.each(IS_SLOW ? LANGUAGES : (['c++'] as const))('%s', (language) => {
  const isFree = (name, place) => !reservedIn(name, place, language) && !reservedIn(name, place, 'c++')

  test('rejects the listed names', async () => {
    const listed = LISTS[language]
      .filter(({ clash }) => clash !== 'macro')
      .flatMap(({ clash, places, names }) =>
        places
          .slice(0, IS_THOROUGH ? undefined : 1)
          .filter((place) => place !== 'type' && (place !== 'callback-parameter' || language !== 'c++'))
          .flatMap((place) =>
            wordsOf(names)
              .slice(0, IS_SLOW ? undefined : 1)
              .map((name) => ({ place, name, crowded: clash === 'builtin' })),
          ),
      )
      .filter(({ name, place }) => !QUALIFIERS.test(`${place} ${name}`))
      // What breaks the C++ headers never reaches the other compilers.
      .filter(
        ({ name, place }) => canWrite(name, place) && (language === 'c++' || !reservedIn(name, place, 'c++')),
      )
    const batches = listed.map(({ name, ...batch }) => ({ ...batch, names: [name] }))
    expect(await failingNames(batches, language)).toEqual(
      listed.map(({ place, name }) => `${place} ${name}`).sort(),
    )
  })

  test('takes awkward names that are not listed', async () => {
    expect(AWKWARD.filter((name) => !PLACES.every((place) => isFree(name, place)))).toEqual([])
    const names = [...new Set([...AWKWARD, ...(IS_THOROUGH ? await identifiersIn(language) : [])])]
    const batches = PLACES.flatMap((place) => {
      const free = names.filter((name) => canWrite(name, place) && isFree(name, place) && name !== '_')
      const distinct = [
        ...new Map(free.map((name) => [name.toLowerCase().replaceAll('_', ''), name])).values(),
      ]
      // A JVM method has room for 127 doubles, and the name of a callback's file grows with its parameters.
      const size = { 'callback-parameter': 14, 'enum-case': 500 }[place] ?? 100
      const parts = chunks(distinct, size).slice(0, IS_THOROUGH ? undefined : 1)
      return parts.map((names) => ({ place, names, crowded: place !== 'callback-parameter' }))
    })
    expect(await failingNames(batches, language)).toEqual([])
  })

  test('takes everyday names of types', async () => {
    expect(AWKWARD_TYPES.filter((name) => !isFree(name, 'type'))).toEqual([])
    expect(await failingTypes(AWKWARD_TYPES, language)).toEqual([])
  })
})

test("every macro of Nitro's headers is listed", async () => {
  const source = path.join(scratch(), 'all.cpp')
  writeFileSync(source, '#include <VisionCamera/HybridFrameSpec.hpp>\n#include <cmath>\n')
  const includes = (await dependencyHeaders()).map((folder) => `-I${folder}`)
  const macros = await outputOf([
    await tool('g++'),
    '-std=c++20',
    '-DDEBUG',
    ...includes,
    '-dM',
    '-E',
    source,
  ])
  const names = [...macros.matchAll(/^#define (?!_|SYS_)(\w+)(.*)/gm)]
    .filter(([, name, body]) => body.trim() !== name)
    .map(([, name]) => name)
  expect(names).toEqual(expect.arrayContaining(['EOF', 'DEBUG', 'assert']))
  expect(names.filter((name) => reservedIn(name, 'field', 'c++') !== 'macro')).toEqual([])
  expect(wordsOf(FUNCTION_MACROS).filter((name) => reservedIn(name, 'parameter', 'c++'))).toEqual([])
})
