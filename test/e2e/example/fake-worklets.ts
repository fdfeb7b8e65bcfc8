// What react-native-worklets does to values that cross runtimes. A worklet is rebuilt from the text that
// Babel stored, so it sees its closure and nothing else, as on a phone.

/** Stands for whatever native code shares between runtimes without a copy. */
export class Native {}

class Synchronizable extends Native {
  constructor(private value: unknown) {
    super()
  }
  getBlocking() {
    return this.value
  }
  setBlocking(value: unknown) {
    this.value = value
  }
}

const isWorkletFunction = (value: unknown) => typeof value === 'function' && '__workletHash' in value

export function fakeWorklets() {
  const custom = []
  const originals = new WeakMap()
  const reactQueue: (() => void)[] = []

  function scheduleOnRN(remote, ...values) {
    const copies = values.map(copy)
    reactQueue.push(() => originals.get(remote)(...copies))
  }

  function copyFunction(original) {
    if (original === scheduleOnRN) return original
    if (isWorkletFunction(original)) {
      const self = { __closure: copy(original.__closure), _recur: undefined }
      return (self._recur = (0, eval)(`(${original.__initData.code}\n)`).bind(self))
    }
    const remote = () => {
      throw new Error(`Called ${original.name}, which is no worklet, on the frame thread`)
    }
    originals.set(remote, original)
    return remote
  }

  function copy(value) {
    if (typeof value === 'function') return copyFunction(value)
    if (typeof value !== 'object' || value === null || value instanceof Native) return value
    if (value instanceof Promise) throw new Error('Promises cannot be converted to serializable.')
    if (value instanceof Error || value instanceof ArrayBuffer) return structuredClone(value)
    if (Array.isArray(value)) return value.map(copy)
    const isPlain = Object.getPrototypeOf(value) === Object.prototype
    const converter = !isPlain && custom.find(({ determine }) => copy(determine)(value))
    if (converter) return copy(converter.unpack)(copy(copy(converter.pack)(value)))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]))
  }

  const module = {
    scheduleOnRN,
    isWorkletFunction,
    createSynchronizable: (value: unknown) => new Synchronizable(value),
    registerCustomSerializable: (converter) => custom.push(converter),
  }
  return { module, copy, flush: () => reactQueue.splice(0).forEach((task) => task()) }
}
