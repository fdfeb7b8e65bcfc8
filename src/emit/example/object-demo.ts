import { hookName } from '../../model/js-names.js'
import { membersOf } from '../../model/queries.js'
import type { OutputFile } from '../file.js'
import { memberAccess, objectKey, objectLiteral } from '../js/literals.js'
import type { Draft } from './draft.js'
import { text } from './jsx.js'
import { callOf, missingOf } from './made-up.js'
import { addOptions } from './settings.js'

/** For an object that takes no frames: a button for each method, and one that reads the properties. */
export function objectDemo(draft: Draft): OutputFile {
  const { object, imports, statements } = draft
  const { properties, methods } = membersOf(object, draft.model)
  const isAsync = object.create === 'async'
  const target = isAsync ? 'object?' : 'object'
  const action = (label: string, call: string): void => {
    draft.control('Action', { label: text(label), onPress: `() => live.run(() => ${call})` })
  }

  addOptions(draft)
  const hook = `${draft.fromPackage(hookName(object))}(${object.options ? 'options' : ''})`
  statements.push(
    `const ${isAsync ? '{ plugin: object, status, error }' : 'object'} = ${hook}`,
    `const live = ${imports.value('useLiveResult', '../live/useLiveResult')}({ isStream: false })`,
  )
  if (isAsync) {
    const note = imports.value('Note', '../ui/controls')
    draft.controls.push(`{status !== 'ready' && <${note} text={error?.message ?? 'Loading…'} />}`)
  }
  if (properties.length > 0) {
    const entries = properties.map(({ name }) => `${objectKey(name)}: ${memberAccess(target, name)}`)
    action('properties', `(${objectLiteral(entries)})`)
  }
  for (const method of methods) {
    const missing = missingOf(method.parameters)
    if (missing.length > 0) draft.control('Note', { text: draft.explain(`${method.name}()`, missing) })
    else action(`${method.name}()`, callOf(target, method, draft))
  }
  return draft.finish({ live: 'live' })
}
