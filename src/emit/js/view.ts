import { componentName } from '../../model/js-names.js'
import { NITRO } from '../../model/package-names.js'
import type { HybridObject, Package } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { Imports } from './imports.js'
import { linkGuard } from './linking.js'

/** The React component of a Nitro view. React Native asks for the view config on the first render. */
export function emitView(object: HybridObject, pkg: Package): OutputFile {
  const name = componentName(object)
  const imports = new Imports([name])
  const view = {
    name,
    nativeName: object.name,
    doc: object.doc ?? `The native ${object.name} view.`,
    props: imports.type(`${object.name}Props`, '../types'),
    methods: imports.type(`${object.name}Methods`, '../types'),
    getHostComponent: imports.value('getHostComponent', NITRO),
    guard: linkGuard(object, object.name, pkg, imports.value('NitroModules', NITRO)),
    config: `../../../nitrogen/generated/shared/json/${object.name}Config.json`,
  }
  const body = render('js/view', { ...view, imports: imports.statements() })
  return toolFile(`src/generated/components/${name}.ts`, body)
}
