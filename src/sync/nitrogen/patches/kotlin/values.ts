// Single values.
import { withoutOptional } from '../../../../model/queries.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'
import { converted, convertedToKotlin, typesOfKind } from './conversions.js'
import { editWithHelpers, JNI_FILES } from './files.js'

/** A string from JS is cut at its first U+0000. */
export const WHOLE_STRINGS: Patch = {
  name: 'kotlin-whole-strings',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => convertedToKotlin(model).some(({ kind }) => kind === 'string' || kind === 'record'),
  apply: (output, _, pkg) =>
    editWithHelpers(output, pkg, 'Strings', (text) =>
      text.replaceAll('jni::make_jstring(', '__patch::make_jstring('),
    ),
}

/** A `Promise<void>` from JS resolves with a plain `Object`, and `then` casts that to `Unit`. */
export const REAL_UNIT: Patch = {
  name: 'kotlin-real-unit',
  versions: EVERY_NITROGEN,
  isNeeded: (model) =>
    convertedToKotlin(model).some((type) => type.kind === 'promise' && type.inner.kind === 'void'),
  apply: (output, _, pkg) =>
    editWithHelpers(output, pkg, 'Boxes', (text) => text.replaceAll('JUnit::instance()', '__patch::unit()')),
}

const BOXING = /^( *(?:__map->put|__promise->cthis\(\)->resolve)\(.*)jni::JLong::valueOf\(/gm
const UNBOXING =
  /^( *(?:__map\.emplace|__promise->resolve)\(.*)static_cast<uint64_t>\(([\w.]+)->value\(\)\)/gm

/** In a record or a Promise Kotlin has a boxed `ULong`, and the JNI a `Long`. */
export const BOXED_ULONG: Patch = {
  name: 'kotlin-boxed-ulong',
  versions: EVERY_NITROGEN,
  isNeeded: (model) =>
    converted(model).some(
      (type) =>
        (type.kind === 'record' || type.kind === 'promise') && withoutOptional(type.inner).kind === 'uint64',
    ),
  apply: (output, _, pkg) =>
    editWithHelpers(output, pkg, 'Boxes', (text) =>
      text.replace(BOXING, '$1__patch::box(').replace(UNBOXING, '$1__patch::unbox($2)'),
    ),
}

const ENUM_RESULT = /static jni::alias_ref(<J\w+> fromCpp\()/
const ENUM_CASE = /return (clazz->getStaticFieldValue\(\w+\));/g

/** Each enum from JS leaks a local reference, of which Android 7 has 512. As a `Sync` result it does not compile. */
export const OWNED_ENUMS: Patch = {
  name: 'kotlin-owned-enums',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => typesOfKind(model, 'enum').length > 0,
  apply(output) {
    output.edit(JNI_FILES, (text) => text.replace(ENUM_RESULT, 'static jni::local_ref$1'))
    output.edit(JNI_FILES, (text) => text.replace(ENUM_CASE, 'return jni::adopt_local($1);'))
  },
}
