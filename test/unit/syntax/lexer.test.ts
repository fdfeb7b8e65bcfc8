import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { DIALECTS, type DialectName } from '../../../src/syntax/dialects.js'
import { Source } from '../../../src/syntax/source.js'
import type { Token } from '../../../src/syntax/token.js'
import { FORMS } from './forms.js'

const SEEDED = { seed: 21, numRuns: 300 }

/** The tree in short: a string is `S`, followed by the brackets that it interpolates. */
function outline(tokens: Token[]): string {
  return tokens
    .map(({ kind, text, children, isUnclosed }) => {
      const inner = kind === 'string' ? children.filter((child) => child.kind === 'group') : children
      const head = { string: 'S', group: '', directive: '#' }[kind] ?? text
      return (
        head + (kind === 'group' || inner.length > 0 ? `‹${outline(inner)}›` : '') + (isUnclosed ? '!' : '')
      )
    })
    .join(' ')
}

/** Random code, with the outline that it was built to have. */
function programs(dialect: DialectName) {
  const { strings, comments, templates } = FORMS[dialect]
  const brackets = dialect === 'cmake' ? ['()'] : ['()', '[]', '{}']
  const { list } = fc.letrec<Record<'list' | 'item', { text: string; tree: string }>>((tie) => ({
    list: fc
      .array(fc.tuple(tie('item'), fc.constantFrom('', ...comments)), { maxLength: 4 })
      .map((items) => ({
        text: items.map(([{ text }, comment]) => ` ${text} ${comment} , `).join(''),
        tree: items.map(([{ tree }]) => `${tree} ,`).join(' '),
      })),
    item: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('name', 'größe', '12').map((text) => ({ text, tree: text })),
      fc.constantFrom(...strings).map((text) => ({ text, tree: 'S' })),
      fc
        .tuple(fc.constantFrom(...brackets), tie('list'))
        .map(([[open, close], { text, tree }]) => ({ text: open + text + close, tree: `‹${tree}›` })),
      ...templates.map((wrap) =>
        tie('list').map(({ text, tree }) => ({ text: wrap(text), tree: `S‹‹${tree}››` })),
      ),
    ),
  }))
  return list
}

describe.each(Object.keys(DIALECTS) as DialectName[])('%s', (dialect) => {
  const { strings, comments } = FORMS[dialect]

  test('reads each form of string and comment as one piece', () => {
    const read = (form: string) => [form, outline(new Source(`f( ${form} ) g`, dialect).tokens)]
    expect(strings.map(read)).toEqual(strings.map((form) => [form, 'f ‹S› g']))
    expect(comments.map(read)).toEqual(comments.map((form) => [form, 'f ‹› g']))
  })

  test('finds the tree that random code was built from', () => {
    const isRead = ({ text, tree }) => void expect(outline(new Source(text, dialect).tokens)).toBe(tree)
    fc.assert(fc.property(programs(dialect), isRead), SEEDED)
  })

  test('takes any text, and keeps its offsets and lines', () => {
    const pieces = fc.constantFrom(
      ...'"\'`#$/*\\(){}[]<>%?\n a',
      '"""',
      '#if ',
      '#else',
      '<<A',
      'R"(',
      ...strings,
    )
    const keepsPlaces = (parts: string[]) => {
      const source = new Source(parts.join(''), dialect)
      const starts = source.allTokens.map(({ start }) => start)
      expect(starts).toEqual(starts.toSorted((a, b) => a - b))
      expect(source.allTokens.filter(({ end }) => end > source.text.length)).toEqual([])
      expect(source.code.replace(/./g, ' ')).toBe(source.text.replace(/./g, ' '))
    }
    fc.assert(fc.property(fc.array(pieces, { maxLength: 40, size: 'max' }), keepsPlaces), SEEDED)
    keepsPlaces(['("\\(${#{'.repeat(2000)])
  })
})

test.each<[DialectName, string, string]>([
  [
    'swift',
    'a / b / c; f(x!/y) + g(a/b); reduce(1, /) / 2',
    'a / b / c ; f ‹x ! / y› + g ‹a / b› ; reduce ‹1 , /› / 2',
  ],
  [
    'swift',
    'let `a { b`: Array<Set<Int>> = a < b || c > d',
    'let a { b : Array ‹Set ‹Int›› = a < b || c > d',
  ],
  ['swift', 'for i in 0..<n { pair.0.run() }', 'for i in 0 ..< n ‹pair . 0 . run ‹››'],
  ['kotlin', 'fun `it\'s "`() = 1', 'fun it\'s " ‹› = 1'],
  ['c++', "f(1'000'000, '}')", "f ‹1'000'000 , S›"],
  [
    'c++',
    "{\n#define OPEN { \\\n (\n#error it's }\n#include <a//b>\n}",
    '‹#‹define OPEN ‹‹›!›!› #‹error it S!› #‹include S››',
  ],
  ['c++', '#if A\nif (a) {\n#else\nif (b) {\n#endif\n}', '#‹if A› if ‹a› ‹#‹else› #‹endif››'],
  ['c++', '#if 0\n{\n#if A\n#endif\n#else\na\n#endif', '#‹if 0› #‹else› a #‹endif›'],
  ['groovy', 'a = b / c / d', 'a = b / c / d'],
  ['ruby', "f(<<~A, <<-'B')\n it's {\n A\n \"\n B\ng", 'f ‹S , S› g'],
  ['ruby', "a << 'b' if c.empty? ? d % 2 : $'\n__END__\n{", "a << S if c . empty? ? d % 2 : $'"],
  ['ruby', 'def /(a) b << %w[(] << :% end', 'def / ‹a› b << S << : % end'],
  ['cmake', 'file(GLOB A ${B}/*.cpp \\( {)', 'file ‹GLOB A ${B}/*.cpp \\( {›'],
  ['kotlin', '{ f(a }\n"b\n)', '‹f ‹a›!› S! )'],
])('%s: %j', (dialect, text, tree) => {
  expect(outline(new Source(text, dialect).tokens)).toBe(tree)
})

test.each<[DialectName, string[]]>([
  [
    'swift',
    ['import A', '@objc\nprivate\nfunc f()\n  throws -> Int?\n{\n}', 'var a: Int?', 'let b = a\n  .c +\n  d'],
  ],
  [
    'kotlin',
    [
      'import a.*',
      '@Keep\n@A(1)\nclass B :\n  C()',
      'fun f() =\n  if (a)\n    b\n  else\n    c',
      'val d: List<E>',
    ],
  ],
  ['c++', ['A() : b{1}, c{2} {}', '~A() {}', 'int d{1}', 'if (a) {} else {}', 'void\nf()']],
  ['groovy', ["apply from: 'a',\n  to: b", 'android {\n}']],
  ['ruby', ['A.new do |s|', 'if (a)', "s.b = 'c' \\\n  'd'", 'else', 's.e = [\n]', 'end']],
  ['cmake', ['set(A\n  b)', 'else()', 'endif()']],
])('finds the statements of %s', (dialect, statements) => {
  const end = (text: string) => (dialect === 'c++' && !text.endsWith('{}') ? ';' : '')
  const source = new Source(statements.map((text) => `${text}${end(text)}\n`).join(''), dialect)
  expect(source.statements().map((tokens) => source.textOf(tokens))).toEqual(statements)
})
