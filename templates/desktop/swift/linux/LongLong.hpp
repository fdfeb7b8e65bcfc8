
// Apple's `int64_t` is `long long`, and so is that of the headers that Swift imports here.
#ifndef FRAME_PLUGIN_LONG_LONG
#define FRAME_PLUGIN_LONG_LONG
namespace margelo::nitro {
template <>
struct JSIConverter<long long> final {
  static long long fromJSI(jsi::Runtime& runtime, const jsi::Value& value) { return JSIConverter<int64_t>::fromJSI(runtime, value); }
  static jsi::Value toJSI(jsi::Runtime& runtime, long long value) { return JSIConverter<int64_t>::toJSI(runtime, value); }
  static bool canConvert(jsi::Runtime& runtime, const jsi::Value& value) { return JSIConverter<int64_t>::canConvert(runtime, value); }
};

template <>
struct JSIConverter<unsigned long long> final {
  static unsigned long long fromJSI(jsi::Runtime& runtime, const jsi::Value& value) { return JSIConverter<uint64_t>::fromJSI(runtime, value); }
  static jsi::Value toJSI(jsi::Runtime& runtime, unsigned long long value) { return JSIConverter<uint64_t>::toJSI(runtime, value); }
  static bool canConvert(jsi::Runtime& runtime, const jsi::Value& value) { return JSIConverter<uint64_t>::canConvert(runtime, value); }
};
} // namespace margelo::nitro
#endif
