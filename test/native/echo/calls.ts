// What the child process is to do: each member of each object, several times with other samples.
import { factoryOf, membersOf } from '../../../src/model/queries.js'
import type { HybridObject, Model } from '../../../src/model/types.js'
import { givesBack, OPTIONS, pathOf, RESULT } from './classes.js'
import { keptObjects } from './log.js'
import { Sampler, type Sample } from './samples.js'

/** Enough for each sample of each member of a union. */
const ROUNDS = 32

interface Round {
  given: Sample[]
  /** Without one, the first of `given` comes back. */
  reply?: Sample
}

interface Creation {
  /** The name that Nitro knows. Without one, `method` is the log's. */
  registered?: string
  method?: string
  given: Sample[]
}

export interface Call {
  /** Such as `Probe.run`. */
  name: string
  member: string
  action: 'call' | 'get' | 'set' | 'create'
  creation: Creation
  rounds: Round[]
}

export function planCalls(objects: HybridObject[], model: Model) {
  const kept = keptObjects(objects)
  const sampler = new Sampler(kept)
  const sample = (type, ...owners) => sampler.sample(type, { path: pathOf(...owners) })

  function creationOf(object: HybridObject): Creation {
    const factory = factoryOf(object)
    const given = object.options ? [sample(object.options.type, object, OPTIONS)] : []
    if (!object.creatable) return { method: `construct${objects.indexOf(object)}`, given }
    return { registered: (factory ?? object).name, method: factory?.methods[0].name, given }
  }

  function callsOf(object: HybridObject): Call[] {
    const call = (member: string, action: Call['action'], round: () => Round): Call => {
      const rounds = Array.from({ length: ROUNDS }, round)
      return { name: `${object.name}.${member}`, member, action, creation: creationOf(object), rounds }
    }
    const { properties, methods } = membersOf(object, model)
    return [
      ...(factoryOf(object) ? [call('options', 'create', () => ({ given: creationOf(object).given }))] : []),
      ...properties.map((one) =>
        one.readonly
          ? call(one.name, 'get', () => ({ given: [], reply: sample(one.type, object, one) }))
          : call(one.name, 'set', () => ({ given: [sample(one.type, object, one)] })),
      ),
      ...methods.map((method) =>
        call(method.name, 'call', () => ({
          given: method.parameters.map((one) => sample(one.type, object, method, one)),
          reply: givesBack(method) ? undefined : sample(method.result, object, method, RESULT),
        })),
      ),
    ]
  }

  const keeping = kept.map(({ name, module }, index) => {
    const creation = module ? undefined : creationOf(objects.find((object) => object.name === name))
    return { index, name, creation }
  })
  // Options may hold other objects, which must be there by then.
  const optionCount = ({ creation }) => creation?.given.length ?? 0
  return { keeping: keeping.sort((a, b) => optionCount(a) - optionCount(b)), calls: objects.flatMap(callsOf) }
}
