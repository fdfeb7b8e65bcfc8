// The type behind the table's `CustomType`, which JS knows as `{ degrees: number }`.
#pragma once

#include <NitroModules/JSIConverter.hpp>

struct EchoCustom {
  double degrees;
};

template <>
struct margelo::nitro::JSIConverter<EchoCustom> {
  static EchoCustom fromJSI(jsi::Runtime& runtime, const jsi::Value& value) {
    return {value.asObject(runtime).getProperty(runtime, "degrees").asNumber()};
  }
  static jsi::Value toJSI(jsi::Runtime& runtime, const EchoCustom& value) {
    jsi::Object object(runtime);
    object.setProperty(runtime, "degrees", value.degrees);
    return object;
  }
  static bool canConvert(jsi::Runtime& runtime, const jsi::Value& value) {
    return value.isObject() && value.asObject(runtime).hasProperty(runtime, "degrees");
  }
};
