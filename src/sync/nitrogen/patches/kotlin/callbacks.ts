// The files of callbacks, and callbacks in records and Promises.
import { withoutOptional } from '../../../../model/queries.js'
import { nativeResultOf, spellType } from '../../../../model/type-table.js'
import type { CallbackType, Type } from '../../../../model/types.js'
import type { NitrogenOutput, Patch } from '../patch.js'
import { bridgedType, fromBridged, functionNameOf, isBridged, toBridged } from './bridged.js'
import { convertedToCpp, layersOf, nativeSignature, typesOfKind } from './conversions.js'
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

/** The library does not load if a callback takes or gives a callback or a `ULong`: Kotlin and C++ declare different methods. */
export const callbackSignatures: Patch = (output, model) => {
  const callbacks = typesOfKind(model, 'callback').filter((one) => nativeSignature(one).some(isBridged))
  for (const [name, callback] of byFile(callbacks)) bridgeInvoke(output, name, callback)
}

const RESULT_FOR_KOTLIN = /(__result = _func\([^]*?\n {6}return )(.*);/

/** A `Sync` callback must give a local reference, and the conversions of `null` and of an optional object give another. */
export const unownedResults: Patch = (output, model) => {
  const callbacks = typesOfKind(model, 'callback').filter(({ sync, result }) => {
    const { kind } = withoutOptional(result)
    return sync && (kind === 'null' || (kind === 'object' && result.kind === 'optional'))
  })
  for (const name of byFile(callbacks).keys())
    output.replace(jniFileOf(name), RESULT_FOR_KOTLIN, '$1jni::make_local($2);')
}

const KEEPING_OF_LAMBDA =
  /auto ([\w.]+)Ref = jni::make_global\(\1\);(\n *return JNICallable<J(\w+),.*std::move\()\1Ref/g
const WRAPPER_END = /(\n {4}return this\.function\(.*\n {2}\}\n)/

/** Nitrogen's Kotlin wraps no lambda that is in a record or a Promise, and its C++ calls each as a wrapped one. */
export const plainLambdas: Patch = (output, model, pkg) => {
  const generics = convertedToCpp(model).filter(({ kind }) => kind === 'record' || kind === 'promise')
  const callbacks = byFile(generics.flatMap(layersOf).filter((type) => type.kind === 'callback'))
  if (callbacks.size === 0) return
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
}
