// Promises that JS cannot hand over as Nitro expects them. Those that native code makes are fine.
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { createFit } from '../model/fit.js'
import { flowOf } from '../model/flow.js'
import { spellType } from '../model/type-table.js'
import type { Position, Type } from '../model/types.js'
import type { Scope } from './scope.js'

function choicesOf(type: Type): Type[] {
  if (type.kind === 'optional') return [{ kind: 'void' }, ...choicesOf(type.inner)]
  return type.kind === 'variant' ? type.members.flatMap(choicesOf) : [type]
}

/** What JS has once it has waited for every Promise. */
const awaitedChoicesOf = (type: Type): Type[] =>
  choicesOf(type).flatMap((one) => (one.kind === 'promise' ? awaitedChoicesOf(one.inner) : one))

const show = (types: Type[]): string => [...new Set(types.map((one) => spellType(one, 'js')))].join(' | ')

function checkResolved(inner: Type, position: Position): Diagnostic | undefined {
  const plain = choicesOf(inner).filter(({ kind }) => kind !== 'promise')
  const awaited = awaitedChoicesOf(inner)
  const fits = createFit('every')
  if (awaited.every((value) => plain.some((choice) => fits(choice, value)))) return undefined
  const message = 'JS waits for a Promise inside a Promise, so native code can never receive the inner one'
  const help = `Write \`Promise<${show(awaited)}>\``
  return diagnostic(plain.length === 0 ? 'unsupported-type' : 'nested-promise', position, message, help)
}

function checkFromJs(type: Type, position: Position): Diagnostic | undefined {
  if (type.kind === 'promise') return checkResolved(type.inner, position)
  if (type.kind !== 'callback' || !type.sync || type.result.kind !== 'promise') return undefined
  // `checkNitrogenFaults` refuses this one in both directions.
  if (type.result.inner.kind === 'void') return undefined
  const message =
    'Nitro takes a `Sync` callback that returns a Promise for a plain one that returns the value, and fails on the Promise'
  return diagnostic('unsupported-type', position, message, 'Drop `Sync`')
}

export function* checkPromises({ objects, uses }: Scope): Generator<Diagnostic> {
  const { toNative } = flowOf(objects)
  for (const { parts, position } of uses) {
    const fromJs = parts.filter((part) => toNative.has(part))
    yield* fromJs.flatMap((part) => checkFromJs(part, position) ?? []).slice(0, 1)
  }
}
