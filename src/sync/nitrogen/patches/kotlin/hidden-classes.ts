import type { Model } from '../../../../model/types.js'
import { NITRO_JNI_CLASSES, namedLike } from '../../../../rules/jni-classes.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'
import { converted } from './conversions.js'
import { JNI_FILES } from './files.js'

function hiddenNames(model: Model): string[] {
  const types = converted(model)
  return NITRO_JNI_CLASSES.filter(
    ({ name, kind }) => types.some(namedLike(name)) && types.some((type) => type.kind === kind),
  ).map(({ name }) => name)
}

/** The package's `JInstant` hides Nitro's in a source that includes both. `check` refuses an object that has both. */
export const HIDDEN_CLASSES: Patch = {
  name: 'kotlin-hidden-classes',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => hiddenNames(model).length > 0,
  apply(output, model) {
    for (const name of hiddenNames(model)) {
      const use = new RegExp(String.raw`\bJ${name}\b(?!\.hpp)`, 'g')
      output.edit(JNI_FILES, (text) =>
        text.includes(`<NitroModules/J${name}.hpp>`) ? text.replace(use, 'margelo::nitro::$&') : text,
      )
    }
  },
}
