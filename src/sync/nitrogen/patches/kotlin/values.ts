// Single values.
import { cppNamespace } from '../../../../model/native-names.js'
import { withoutOptional } from '../../../../model/queries.js'
import { namedLike, NITRO_JNI_CLASSES } from '../../../../rules/jni-classes.js'
import type { Patch } from '../patch.js'
import { converted, convertedToKotlin, typesOfKind } from './conversions.js'
import { editWithHelpers, JNI_FILES } from './files.js'

/** A string from JS is cut at its first U+0000. */
export const wholeStrings: Patch = (output, model, pkg) => {
  if (!convertedToKotlin(model).some(({ kind }) => kind === 'string' || kind === 'record')) return
  editWithHelpers(output, pkg, 'Strings', (text) =>
    text.replaceAll('jni::make_jstring(', '__patch::make_jstring('),
  )
}

/** A `Promise<void>` from JS resolves with a plain `Object`, and `then` casts that to `Unit`. */
export const realUnit: Patch = (output, model, pkg) => {
  if (!convertedToKotlin(model).some((type) => type.kind === 'promise' && type.inner.kind === 'void')) return
  editWithHelpers(output, pkg, 'Boxes', (text) => text.replaceAll('JUnit::instance()', '__patch::unit()'))
}

const BOXING = /^( *(?:__map->put|__promise->cthis\(\)->resolve)\(.*)jni::JLong::valueOf\(/gm
const UNBOXING =
  /^( *(?:__map\.emplace|__promise->resolve)\(.*)static_cast<uint64_t>\(([\w.]+)->value\(\)\)/gm

/** In a record or a Promise Kotlin has a boxed `ULong`, and the JNI a `Long`. */
export const boxedULong: Patch = (output, model, pkg) => {
  const generics = converted(model).filter((type) => type.kind === 'record' || type.kind === 'promise')
  if (!generics.some(({ inner }) => withoutOptional(inner).kind === 'uint64')) return
  editWithHelpers(output, pkg, 'Boxes', (text) =>
    text.replace(BOXING, '$1__patch::box(').replace(UNBOXING, '$1__patch::unbox($2)'),
  )
}

const ENUM_RESULT = /static jni::alias_ref(<J\w+> fromCpp\()/
const ENUM_CASE = /return (clazz->getStaticFieldValue\(\w+\));/g

/** Each enum from JS leaks a local reference, of which Android 7 has 512. As a `Sync` result it does not compile. */
export const ownedEnums: Patch = (output, model) => {
  if (typesOfKind(model, 'enum').length === 0) return
  output.replace(JNI_FILES, ENUM_RESULT, 'static jni::local_ref$1')
  output.replace(JNI_FILES, ENUM_CASE, 'return jni::adopt_local($1);')
}

/** The package's `JInstant` hides Nitro's in a source that includes both. `check` refuses an object that has both. */
export const hiddenClasses: Patch = (output, model) => {
  const types = converted(model)
  for (const { name, kind } of NITRO_JNI_CLASSES) {
    if (!types.some(namedLike(name)) || !types.some((type) => type.kind === kind)) continue
    const use = new RegExp(String.raw`\bJ${name}\b(?!\.hpp)`, 'g')
    output.edit(JNI_FILES, (text) =>
      text.includes(`<NitroModules/J${name}.hpp>`) ? text.replace(use, 'margelo::nitro::$&') : text,
    )
  }
}

/** Inside a JNI class, `JObject` means its base from fbjni, and not the class of the package's type `Object`. */
export const inheritedNames: Patch = (output, model, pkg) => {
  for (const name of ['Object', 'ObjectBase'].filter((one) => converted(model).some(namedLike(one)))) {
    const use = new RegExp(String.raw`(?<!::)\bJ${name}\b(?!\.hpp)`, 'g')
    output.edit(JNI_FILES, (text, file) =>
      file.includes(`/J${name}.`) ? text : text.replace(use, `${cppNamespace(pkg)}::$&`),
    )
  }
}
