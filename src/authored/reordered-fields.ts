// The order of a struct's fields means nothing in TypeScript, and is that of the constructor in Kotlin and C++.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import type { Model } from '../model/types.js'
import type { Context, Source } from '../syntax/source.js'
import { is, isName, splitAtCommas, type Token } from '../syntax/token.js'
import type { NativeSources } from './classes/sources.js'

/** A new or a lost field alone changes the constructor's length, which the compilers report. */
function movesValues(before: string[], after: string[]): boolean {
  if (before.length === after.length)
    return after.some((name, at) => before.includes(name) && before[at] !== name)
  const shared = (names: string[], others: string[]): string =>
    names.filter((name) => others.includes(name)).join()
  return shared(before, after) !== shared(after, before)
}

/** `Spot(a, b)` with no names, and `::Spot` as a function. */
function isPositionalInKotlin({ before, after: [list] }: Context): boolean {
  if (is(before.at(-1), '::')) return !isName(before.at(-2))
  const values =
    is(list, '(') && !is(before.at(-1), 'fun', 'class') ? splitAtCommas(list?.children ?? []) : []
  return values.some(([, second]) => !is(second, '='))
}

/** `double x` or `const Frame& frame`, as against a value such as `a * b`. */
const CPP_PARAMETER = /^(?:const\s+)?(?!not\b|new\b)[\w:]+(?:<.*>)?(?:[&*]*\s+|\s+[&*]+)\w+$/s

function hasCppValues(file: Source, list: Token | undefined): boolean {
  const values = is(list, '(', '{') ? splitAtCommas(list?.children ?? []) : []
  return values.length > 1 && !values.every((value) => CPP_PARAMETER.test(file.textOf(value)))
}

/** `Spot(a, b)`, `Spot spot{a, b}`, `make_shared<Spot>(a, b)`, and `spots.emplace_back(a, b)` on a container of them. */
function constructionsInCpp(file: Source, use: Context): Context[] {
  const { before, after, outer } = use
  if (outer === undefined || !is(outer.token, '<'))
    return !is(before.at(-1), '->', 'struct') && hasCppValues(file, after[isName(after[0]) ? 1 : 0])
      ? [use]
      : []
  if (outer.before.at(-1)?.text.startsWith('make_')) return hasCppValues(file, outer.after[0]) ? [use] : []
  return file
    .usesOf(outer.after.find(isName)?.text ?? '')
    .filter(
      ({ after: [, method, list] }) => is(method, 'emplace', 'emplace_back') && hasCppValues(file, list),
    )
}

/** Kotlin's `val (x, y) =` and C++'s `auto [x, y] =`, with the fields in their old order. */
function destructurings(file: Source, fields: string[]): Context[] {
  return file.usesOf(fields[0] ?? '').flatMap(({ outer: list }) => {
    if (list === undefined || file.textOf(list.token.children).replace(/\s/g, '') !== fields.join()) return []
    const isPattern =
      file.dialect === 'kotlin'
        ? is(list.token, '(') && (is(list.before.at(-1), 'val', 'var') || is(list.after[0], 'in', '->'))
        : is(list.token, '[') && is(list.after[0], '=', ':')
    return isPattern ? list : []
  })
}

function constructions(file: Source, struct: string): Context[] {
  const uses = file.usesOf(struct)
  if (file.dialect === 'kotlin') return uses.filter(isPositionalInKotlin)
  return uses.flatMap((use) => constructionsInCpp(file, use))
}

/** @param lastFields The fields of each struct when the bindings were last generated. */
export function checkFieldOrder(
  { types }: Model,
  lastFields: Map<string, string[]>,
  sources: NativeSources,
): Diagnostic[] {
  return types.flatMap((type) => {
    const before = lastFields.get(type.name) ?? []
    const after = type.kind === 'struct' ? type.fields.map(({ name }) => name) : []
    if (!movesValues(before, after)) return []
    const message = `The fields of \`${type.name}\` were (${before.join(', ')}) and are now (${after.join(', ')}), and this code takes them by position`
    return [...sources.files('kotlin'), ...sources.files('c++')].flatMap((file) => {
      const advice = file.dialect === 'kotlin' ? ', or name the arguments' : ''
      const help = `Put the values in the new order${advice}: no compiler sees a swap of two of one type. This is said only once`
      const uses = [...constructions(file, type.name), ...destructurings(file, before)]
      return uses.map(({ token }) => diagnostic('reordered-fields', file.at(token), message, help))
    })
  })
}
