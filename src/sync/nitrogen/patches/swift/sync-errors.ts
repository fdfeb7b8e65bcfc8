// A Swift closure cannot throw, so nitrogen aborts the app when a `Sync` callback does. Here the closure gives an
// empty value instead, and the method that called it throws the error when it returns.
import { hasEmptyValue, isSyncCall } from '../../../../model/callbacks.js'
import { spellType } from '../../../../model/type-table.js'
import type { CallbackType, Model, Type } from '../../../../model/types.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'
import { BRIDGE_HEADER, CPP_CALLERS, swiftObjects, swiftTypes } from './members.js'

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

const CALL =
  /(_function\(std::make_unique<std::function<(.+?)\(.*\n.*\n *auto __result = )(_function->operator\(\)\(.*\));/g
const BRIDGE_START = /(?<=^namespace .*::bridge::swift \{\n)/m
const METHOD_ERROR_CHECK = /^(?= {6}if \(__result\.hasError\(\)\))/gm

const isMendable = (type: Type): type is CallbackType => isSyncCall(type) && hasEmptyValue(type.result)
const resultsOf = (model: Model): string[] =>
  swiftTypes(model)
    .filter(isMendable)
    .map(({ result }) => spellType(result, 'c++'))

export const SYNC_ERRORS: Patch = {
  name: 'swift-sync-errors',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => resultsOf(model).length > 0,
  apply(output, model) {
    for (const wanted of new Set(resultsOf(model))) {
      const guard = (whole: string, start: string, result: string, call: string): string =>
        result === wanted ? `${start}keepingSyncError<${result}>([&] { return ${call}; });` : whole
      output.edit(BRIDGE_HEADER, (text) => text.replace(CALL, guard))
    }
    output.edit(BRIDGE_HEADER, (text) =>
      text
        .replace(BRIDGE_START, HELPERS)
        .replace('#include <functional>\n', '$&#include <stdexcept>\n#include <utility>\n'),
    )
    if (swiftObjects(model).some(({ methods }) => methods.length > 0))
      output.edit(CPP_CALLERS, (text) =>
        text.replace(METHOD_ERROR_CHECK, '      bridge::swift::throwSyncError();\n'),
      )
  },
}
