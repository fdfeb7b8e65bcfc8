#pragma once

#include <NitroModules/JSIConverter.hpp>

namespace frame_plugin {

using namespace facebook;
using namespace margelo::nitro;

/// Reads the fields of a JS object.
struct Fields {
  jsi::Runtime& runtime;
  jsi::Object object;

  template <typename T>
  T get(const char* name) const { return JSIConverter<T>::fromJSI(runtime, object.getProperty(runtime, name)); }

  std::vector<Fields> list(const char* name) const {
    const auto array = object.getPropertyAsObject(runtime, name).asArray(runtime);
    std::vector<Fields> items;
    for (size_t index = 0; index < array.size(runtime); index++) items.push_back({runtime, array.getValueAtIndex(runtime, index).asObject(runtime)});
    return items;
  }
};

} // namespace frame_plugin
