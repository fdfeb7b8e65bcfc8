// Swift calls a JS callback through a C++ wrapper in the bridge header.
import { literally } from '../../../../files/text.js'
import { hasEmptyValue, isSyncCall } from '../../../../model/callbacks.js'
import { mangle } from '../../../../model/native-names.js'
import { cppType } from '../../../../model/type-table.js'
import type { Patch } from '../patch.js'
import { BRIDGE_HEADER, CPP_CALLERS, swiftMethods, swiftTypes } from './members.js'

const WRAPPER_CALL = /^ {4}inline .* call\(.*\) const noexcept \{$/gm

/** The wrapper takes a `std::variant`, and Swift passes nitrogen's struct around one, which converts to it. */
export const callbackUnions: Patch = (output, model) => {
  const parameters = swiftTypes(model).flatMap((type) => (type.kind === 'callback' ? type.parameters : []))
  const unions = parameters.flatMap(({ type }) => (type.kind === 'variant' ? cppType(type) : []))
  for (const union of new Set(unions)) {
    const parameter = new RegExp(String.raw`(?<=call\(|, )${literally(union)}(?= )`, 'g')
    output.edit(BRIDGE_HEADER, (text) =>
      text.replace(WRAPPER_CALL, (call) => call.replace(parameter, mangle)),
    )
  }
}

/** The line before a wrapper's `call` has the callback's own result type. */
const CONVERTED_RESULT =
  /(make_unique<std::function<([^(]+)\(.*\n {4}inline )(?:int|ArrayBufferHolder)( call\(.*\n.*\n {6}return ).*;/g

/** The wrapper converts an enum or a buffer that a `Sync` callback gives, and Swift expects it as it is. */
export const convertedResults: Patch = (output, model) => {
  const syncCalls = swiftTypes(model).filter(isSyncCall)
  if (syncCalls.some(({ result }) => result.kind === 'enum' || result.kind === 'array-buffer'))
    output.replace(BRIDGE_HEADER, CONVERTED_RESULT, '$1$2$3__result;')
}

const HELPERS = `
  // pragma MARK: The error of a Sync callback, until the method that called it returns
  inline std::exception_ptr& syncError() noexcept {
    static thread_local std::exception_ptr error;
    return error;
  }
  template <typename Value, typename Call>
  Value keepingSyncError(const Call& call) noexcept {
    if (syncError() != nullptr) return Value{};
    try {
      return call();
    } catch (const facebook::jsi::JSError& error) {
      // It holds a JS value, which must not outlive its runtime.
      syncError() = std::make_exception_ptr(std::runtime_error(error.getMessage()));
    } catch (...) {
      syncError() = std::current_exception();
    }
    return Value{};
  }
  inline void throwSyncError() {
    if (syncError() != nullptr) [[unlikely]] std::rethrow_exception(std::exchange(syncError(), nullptr));
  }
`

/** The call in the wrapper of a callback with this result type, which may have parentheses of its own. */
const callGiving = (result: string): RegExp =>
  new RegExp(
    String.raw`(_function\(std::make_unique<std::function<${literally(result)}\(.*\n.*\n *auto __result = )(.*);`,
    'g',
  )
const BRIDGE_START = /(?<=^namespace .*::bridge::swift \{\n)/m
const METHOD_ERROR_CHECK = /^(?= {6}if \(__result\.hasError\(\)\))/gm

/**
 * A Swift closure cannot throw, so nitrogen aborts the app when a `Sync` callback does. Here the closure gives an
 * empty value instead, and the method that called it throws the error when it returns.
 */
export const syncErrors: Patch = (output, model) => {
  const syncCalls = swiftTypes(model).filter(isSyncCall)
  const results = syncCalls.map(({ result }) => result).filter(hasEmptyValue)
  if (results.length === 0) return
  for (const result of new Set(results.map(cppType)))
    output.replace(BRIDGE_HEADER, callGiving(result), `$1keepingSyncError<${result}>([&] { return $2; });`)
  output.replace(BRIDGE_HEADER, BRIDGE_START, HELPERS)
  output.replace(BRIDGE_HEADER, '#include <functional>\n', '$&#include <stdexcept>\n#include <utility>\n')
  if (swiftMethods(model).length > 0)
    output.replace(CPP_CALLERS, METHOD_ERROR_CHECK, '      bridge::swift::throwSyncError();\n')
}
