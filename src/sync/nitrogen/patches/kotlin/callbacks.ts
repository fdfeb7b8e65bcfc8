// The files of callbacks, and callbacks in records and Promises.
import { withoutOptional } from '../../../../model/queries.js'
import { nativeResultOf, spellType } from '../../../../model/type-table.js'
import type { CallbackType, Model, Type } from '../../../../model/types.js'
import { EVERY_NITROGEN, type NitrogenOutput, type Patch } from '../patch.js'
import { bridgedType, fromBridged, functionNameOf, isBridged, toBridged } from './bridged.js'
import { convertedToCpp, heldByGeneric, typesOfKind } from './conversions.js'
import { editWithHelpers, jniFileOf, kotlinFileOf, replaceOne } from './files.js'

/** Callbacks that differ only in the names of their parameters share a file. */
const byFile = (callbacks: CallbackType[]): Map<string, CallbackType> =>
  new Map(callbacks.map((callback) => [functionNameOf(callback), callback]))

const ABSTRACT_INVOKE = /(\n {2}override fun invoke\(.*\n)(\}\n)/
const CALL_OF_CPP = /= invoke_cxx\((.*)\)\n\n {2}private external fun invoke_cxx\(.*/
const CALL_OF_KOTLIN = /(getMethod<.*>\(")invoke("\))/
const BOXED_RESULT = /getMethod<jni::local_ref<jni::J(Double|Boolean|Long)>/

function bridgeInvoke(output: NitrogenOutput, name: string, callback: CallbackType): void {
  let isBoxed = false
  output.edit(jniFileOf(name), (text) => {
    isBoxed = BOXED_RESULT.test(text)
    return replaceOne(text, CALL_OF_KOTLIN, (before, after) => `${before}invoke_java${after}`)
  })
  const result = nativeResultOf(callback)
  output.edit(kotlinFileOf(name), (text) => {
    const names = CALL_OF_CPP.exec(text)?.[1]?.split(',') ?? []
    const each = (write: (type: Type, name: string) => string): string =>
      callback.parameters.map(({ type }, index) => write(type, names[index] ?? '')).join(', ')
    const signature = `(${each((type, one) => `${one}: ${bridgedType(type)}`)}): ${bridgedType(result)}`
    const nullable = isBoxed && result.kind !== 'optional' ? '?' : ''
    const forJni = `
  @DoNotStrip
  @Keep
  fun invoke_java${signature}${nullable} = ${toBridged(result, `invoke(${each(fromBridged)})`)}
`
    const toCpp = `= ${fromBridged(result, `invoke_cxx(${each(toBridged)})`)}

  private external fun invoke_cxx${signature}`
    const withMethod = replaceOne(text, ABSTRACT_INVOKE, (invoke, end) => invoke + forJni + end)
    return replaceOne(withMethod, CALL_OF_CPP, () => toCpp)
  })
}

const withBridgedParts = (model: Model): CallbackType[] =>
  typesOfKind(model, 'callback').filter(
    (callback) =>
      isBridged(nativeResultOf(callback)) || callback.parameters.some(({ type }) => isBridged(type)),
  )

/** The library does not load if a callback takes or gives a callback or a `ULong`: Kotlin and C++ declare different methods. */
export const CALLBACK_SIGNATURES: Patch = {
  name: 'kotlin-callback-signatures',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => withBridgedParts(model).length > 0,
  apply(output, model) {
    for (const [name, callback] of byFile(withBridgedParts(model))) bridgeInvoke(output, name, callback)
  },
}

const RESULT_FOR_KOTLIN = /(__result = _func\([^]*?\n {6}return )(.*);/

/** What converts these gives a reference that is not a local one. */
function withUnownedResult(model: Model): CallbackType[] {
  return typesOfKind(model, 'callback').filter(({ sync, result }) => {
    const { kind } = withoutOptional(result)
    return sync && (kind === 'null' || (kind === 'object' && result.kind === 'optional'))
  })
}

export const SYNC_RESULTS: Patch = {
  name: 'kotlin-sync-results',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => withUnownedResult(model).length > 0,
  apply(output, model) {
    for (const name of byFile(withUnownedResult(model)).keys())
      output.edit(jniFileOf(name), (text) => text.replace(RESULT_FOR_KOTLIN, '$1jni::make_local($2);'))
  },
}

const KEEPING_OF_LAMBDA =
  /auto ([\w.]+)Ref = jni::make_global\(\1\);(\n *return JNICallable<J(\w+),.*std::move\()\1Ref/g
const WRAPPER_END = /(\n {4}return this\.function\(.*\n {2}\}\n)/

const inGenerics = (model: Model): CallbackType[] =>
  convertedToCpp(model)
    .map(heldByGeneric)
    .filter((held) => held?.kind === 'callback')

/** Nitrogen's Kotlin wraps no lambda that is in a record or a Promise, and its C++ calls each as a wrapped one. */
export const PLAIN_LAMBDAS: Patch = {
  name: 'kotlin-plain-lambdas',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => inGenerics(model).length > 0,
  apply(output, model, pkg) {
    const callbacks = byFile(inGenerics(model))
    editWithHelpers(output, pkg, 'Lambdas', (text) =>
      text.replace(KEEPING_OF_LAMBDA, (whole, lambda: string, call: string, name: string) =>
        callbacks.has(name)
          ? `auto __function = __patch::asFunction<J${name}>(${lambda});${call}__function`
          : whole,
      ),
    )
    for (const [name, callback] of callbacks) {
      const companion = `
  companion object {
    @DoNotStrip
    @JvmStatic
    @Suppress("UNCHECKED_CAST")
    fun wrap(lambda: Any): ${name} = lambda as? ${name} ?: ${name}_java(lambda as ${spellType(callback, 'kotlin')})
  }
`
      output.edit(kotlinFileOf(name), (text) => replaceOne(text, WRAPPER_END, (end) => end + companion))
    }
  },
}
