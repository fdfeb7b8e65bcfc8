// The JS side of a sample: the value that stands for it, and whether a value from native code is that one.
import { inspect } from 'node:util'

const bytesOf = (note) => Buffer.from(note, 'hex')
const textOf = (note) => bytesOf(note).toString()

const LEAVES = {
  void: () => undefined,
  null: () => null,
  boolean: (note) => note === 'true',
  number: (note) => new Float64Array(BigInt64Array.of(BigInt(note)).buffer)[0],
  string: textOf,
  int64: BigInt,
  uint64: BigInt,
  date: (note) => new Date(Number(note)),
  'array-buffer': (note) => Uint8Array.from(bytesOf(note)).buffer,
  error: (note) => new Error(textOf(note)),
}

/** Each bridge puts words of its own around an error's message. */
const IS_SAME = {
  date: (actual, expected) => actual instanceof Date && +actual === +expected,
  error: (actual, expected) => actual instanceof Error && actual.message.includes(expected.message),
  'array-buffer': (actual, expected) =>
    actual instanceof ArrayBuffer && Buffer.from(actual).equals(Buffer.from(expected)),
}

/** A sample and all inside it, with the way that each travels. A callback's arguments go against the callback. */
export function* flatten(sample, toNative) {
  yield { sample, toNative }
  for (const part of sample.parts ?? [])
    yield* flatten(part, sample.kind === 'callback' ? !toNative : toNative)
  if (sample.result) yield* flatten(sample.result, toNative)
}

/** What is wrong with the note that native code took of a sample. */
export function noteProblem({ kind, path, note }, seen) {
  const expected = kind === 'callback' ? 'called' : note
  if (kind === 'error' ? seen.includes(expected) : seen === expected) return undefined
  const show = (text) => inspect(kind === 'error' ? textOf(text) : (LEAVES[kind]?.(text) ?? text))
  return `${path}: native code got ${show(seen)} for ${show(expected)}`
}

export class Values {
  problems = []
  /** The paths of the JS functions that are yet to be called. */
  owedCalls = new Set()
  /** The comparisons that those calls have started. */
  comparisons = []
  /** The messages that our own Promises were rejected with. */
  rejections = []
  /** Whether a function from native code is one of ours, on its way back. */
  areOurs = false
  /** Native code does not own a buffer from JS, which must outlive its use. */
  #alive = []

  constructor(kept) {
    this.kept = kept
  }

  make(sample) {
    const value = this.#make(sample)
    this.#alive.push(value)
    return value
  }

  #make(sample) {
    const { kind, note, keys } = sample
    if (kind === 'callback') return this.#makeFunction(sample)
    const parts = sample.parts?.map((part) => this.make(part))
    if (kind === 'optional' || kind === 'variant') return parts[0]
    if (keys) return Object.fromEntries(keys.map((key, index) => [key, parts[index]]))
    if (kind === 'promise') return note === 'true' ? Promise.resolve(parts[0]) : this.#reject(parts[0])
    if (kind === 'enum') return sample.value
    if (kind === 'object') return this.kept[note]
    return parts ?? LEAVES[kind](note)
  }

  #reject(error) {
    this.rejections.push(error.message)
    return Promise.reject(error)
  }

  #makeFunction({ path, parts, result, isAsync }) {
    this.owedCalls.add(path)
    return (...given) => {
      this.owedCalls.delete(path)
      this.comparisons.push(...parts.map((part, index) => this.compare(part, given[index])))
      if (!isAsync) return this.make(result)
      const outcome = this.make(result.parts[0])
      if (result.note === 'false') throw outcome
      return outcome
    }
  }

  #differs({ path }, actual, expected) {
    this.problems.push(`${path}: JS got ${inspect(actual)} for ${expected}`)
  }

  /** It never throws. `wasAwaited` says that JS has already unwrapped any Promise here. */
  async compare(sample, actual, wasAwaited = false) {
    const { kind, parts, keys } = sample
    try {
      if (kind === 'callback') await this.#compareFunction(sample, actual)
      else if (kind === 'promise') await this.#comparePromise(sample, actual, wasAwaited)
      else if ((kind === 'optional' || kind === 'variant') && parts[0])
        await this.compare(parts[0], actual, wasAwaited)
      else if (parts && kind !== 'optional')
        await this.#compareParts(sample, actual, keys ?? parts.map((_, i) => `${i}`))
      else this.#compareLeaf(sample, actual)
    } catch (thrown) {
      this.problems.push(`${sample.path}: ${thrown?.message ?? thrown}`)
    }
  }

  #compareLeaf(sample, actual) {
    const expected = this.make(sample)
    if (!(IS_SAME[sample.kind] ?? Object.is)(actual, expected))
      this.#differs(sample, actual, inspect(expected))
  }

  async #compareParts(sample, actual, keys) {
    const isList = sample.keys === undefined
    const hasKeys = actual instanceof Object && `${Object.keys(actual).sort()}` === `${keys.toSorted()}`
    if (!hasKeys || Array.isArray(actual) !== isList)
      return this.#differs(sample, actual, `a ${sample.kind} with ${inspect(keys)}`)
    await Promise.all(sample.parts.map((part, index) => this.compare(part, actual[keys[index]])))
  }

  async #comparePromise(sample, actual, wasAwaited) {
    if (!wasAwaited && !(actual instanceof Promise)) return this.#differs(sample, actual, 'a Promise')
    const [{ status, value, reason }] = await Promise.allSettled([actual])
    const isResolved = status === 'fulfilled'
    if (`${isResolved}` !== sample.note)
      return this.#differs(sample, reason ?? value, `a Promise that is not ${status}`)
    await this.compare(sample.parts[0], isResolved ? value : reason, true)
  }

  async #compareFunction({ path, parts, result }, actual) {
    if (this.areOurs) this.owedCalls.add(path)
    await this.compare(result, actual(...parts.map((part) => this.make(part))))
  }
}
