import { componentName, takes } from '../../model/js-names.js'
import { jsString } from '../../model/js-spelling.js'
import { NITRO } from '../../model/package-names.js'
import { membersOf, VISION_CAMERA } from '../../model/queries.js'
import type { Method, Property } from '../../model/types.js'
import type { OutputFile } from '../file.js'
import { memberAccess } from '../js/literals.js'
import { isRequired } from '../js/options.js'
import { render } from '../render.js'
import type { Draft } from './draft.js'
import { element, text, type JsxProps } from './jsx.js'
import { callOf, madeUp, missingOf } from './made-up.js'
import { addSettings, hasControl } from './settings.js'

function propsOf(draft: Draft, properties: Property[]): JsxProps {
  const { imports, object, pkg } = draft
  const controlled = properties.filter(hasControl)
  if (controlled.length > 0) {
    const keys = controlled.map(({ name }) => jsString(name)).join(' | ')
    addSettings(
      draft,
      'props',
      `Pick<${imports.type(`${object.name}Props`, pkg.packageName)}, ${keys}>`,
      controlled,
    )
  }
  const valueOf = (property: Property): string | undefined => {
    if (hasControl(property)) return memberAccess('props', property.name)
    const value = isRequired(property) ? madeUp(property, draft) : undefined
    // React Native would turn a bare function into `true`.
    return property.type.kind === 'callback' ? `${imports.value('callback', NITRO)}(${value})` : value
  }
  return Object.fromEntries(properties.map((property) => [property.name, valueOf(property)]))
}

/** Declares `output`, which hands each frame to one of the view's methods. */
function feedFrames(draft: Draft, method: Method): void {
  const useFrameOutput = draft.imports.value('useFrameOutput', VISION_CAMERA.packageName)
  const call = callOf('view?', method, { stream: 'frame', exported: draft.exported })
  draft.statements.push(render('example/view-output', { useFrameOutput, call }).trimEnd())
}

/** Lays the view over the preview, with controls for its props and a button for each method. */
export function viewDemo(draft: Draft): OutputFile {
  const { object, imports, statements } = draft
  const { properties, methods } = membersOf(object, draft.model)
  const props = propsOf(draft, properties)
  const component = draft.fromPackage(componentName(object))
  // A method that returns a Promise might outlive the frame.
  const fed = methods.find(
    (one) =>
      takes(one, 'frame') && one.result.kind !== 'promise' && missingOf(one.parameters, 'frame').length === 0,
  )
  const pressed = methods.filter(({ parameters }) => missingOf(parameters).length === 0)
  const needsRef = fed !== undefined || pressed.length > 0

  if (needsRef) {
    const useState = imports.value('useState', 'react')
    statements.push(
      `const [view, setView] = ${useState}<${component}>()`,
      `const [hybridRef] = ${useState}(() => ${imports.value('callback', NITRO)}((ref: ${component}) => setView(ref)))`,
    )
  }
  if (fed) feedFrames(draft, fed)
  if (pressed.length > 0)
    statements.push(
      `const live = ${imports.value('useLiveResult', '../live/useLiveResult')}({ isStream: false })`,
    )
  for (const method of methods.filter((one) => one !== fed)) {
    const label = `${method.name}()`
    if (!pressed.includes(method))
      draft.control('Note', { text: draft.explain(label, missingOf(method.parameters)) })
    else
      draft.control('Action', {
        label: text(label),
        onPress: `() => live.run(() => ${callOf('view?', method, draft)})`,
      })
  }
  const style = `${imports.value('StyleSheet', 'react-native')}.absoluteFill`
  return draft.finish({
    output: fed && 'output',
    live: pressed.length > 0 ? 'live' : undefined,
    overlay: element(component, { style, hybridRef: needsRef ? 'hybridRef' : undefined, ...props }),
  })
}
