// As much of JSI as Nitro uses, over Node-API.
#pragma once

#include "Handle.hpp"
#include <jsi/jsi.h>
#include <string>

namespace frame_plugin {

using namespace facebook;

class NodeRuntime final : public jsi::Runtime {
public:
  /// Throws if a method of `receiver` must not be given `argument`.
  using ArgumentCheck = void (*)(const jsi::NativeState& receiver, const jsi::NativeState& argument);

  NodeRuntime(napi_env env, napi_value global, ArgumentCheck checkArgument)
      : env_(env), global_(env, global, Handle::Kind::Object), checkArgument_(checkArgument) {}

  napi_value toNode(const jsi::Value& value);
  jsi::Value fromNode(napi_value value);
  /// Makes the exception being handled the pending one of JS.
  void rethrowToNode();

  jsi::Object global() override { return wrap<jsi::Object>(global_.get(env_)); }
  std::string description() override { return "Node-API"; }
  bool isInspectable() override { return false; }
  bool drainMicrotasks(int) override { return true; }
  void queueMicrotask(const jsi::Function& callback) override { global().getPropertyAsFunction(*this, "queueMicrotask").call(*this, callback); }

  PointerValue* cloneSymbol(const PointerValue* pointer) override { return clone(pointer); }
  PointerValue* cloneBigInt(const PointerValue* pointer) override { return clone(pointer); }
  PointerValue* cloneString(const PointerValue* pointer) override { return clone(pointer); }
  PointerValue* cloneObject(const PointerValue* pointer) override { return clone(pointer); }
  PointerValue* clonePropNameID(const PointerValue* pointer) override { return clone(pointer); }

  jsi::PropNameID createPropNameIDFromAscii(const char* text, size_t length) override { return string<jsi::PropNameID>(text, length); }
  jsi::PropNameID createPropNameIDFromUtf8(const uint8_t* text, size_t length) override { return string<jsi::PropNameID>(text, length); }
  jsi::PropNameID createPropNameIDFromString(const jsi::String& text) override { return make<jsi::PropNameID>(clone(getPointerValue(text))); }
  jsi::PropNameID createPropNameIDFromSymbol(const jsi::Symbol& symbol) override { return make<jsi::PropNameID>(clone(getPointerValue(symbol))); }
  jsi::String createStringFromAscii(const char* text, size_t length) override { return string<jsi::String>(text, length); }
  jsi::String createStringFromUtf8(const uint8_t* text, size_t length) override { return string<jsi::String>(text, length); }
  std::string utf8(const jsi::PropNameID& name) override { return textOf(node(name)); }
  std::string utf8(const jsi::String& text) override { return textOf(node(text)); }
  std::string symbolToString(const jsi::Symbol& symbol) override;

  jsi::BigInt createBigIntFromInt64(int64_t value) override { return wrap<jsi::BigInt>(get(napi_create_bigint_int64, value)); }
  jsi::BigInt createBigIntFromUint64(uint64_t value) override { return wrap<jsi::BigInt>(get(napi_create_bigint_uint64, value)); }
  bool bigintIsInt64(const jsi::BigInt& value) override;
  bool bigintIsUint64(const jsi::BigInt& value) override;
  uint64_t truncate(const jsi::BigInt& value) override;
  jsi::String bigintToString(const jsi::BigInt& value, int radix) override;

  bool compare(const jsi::PropNameID& a, const jsi::PropNameID& b) override { return same(a, b); }
  bool strictEquals(const jsi::Symbol& a, const jsi::Symbol& b) const override { return same(a, b); }
  bool strictEquals(const jsi::BigInt& a, const jsi::BigInt& b) const override { return same(a, b); }
  bool strictEquals(const jsi::String& a, const jsi::String& b) const override { return same(a, b); }
  bool strictEquals(const jsi::Object& a, const jsi::Object& b) const override { return same(a, b); }
  bool instanceOf(const jsi::Object& object, const jsi::Function& type) override { return get<bool>(napi_instanceof, node(object), node(type)); }

  jsi::Object createObject() override { return wrap<jsi::Object>(get(napi_create_object)); }
  jsi::Value getProperty(const jsi::Object& object, const jsi::PropNameID& name) override { return read(object, name); }
  jsi::Value getProperty(const jsi::Object& object, const jsi::String& name) override { return read(object, name); }
  bool hasProperty(const jsi::Object& object, const jsi::PropNameID& name) override { return has(object, name); }
  bool hasProperty(const jsi::Object& object, const jsi::String& name) override { return has(object, name); }
  void setPropertyValue(const jsi::Object& object, const jsi::PropNameID& name, const jsi::Value& value) override { write(object, name, value); }
  void setPropertyValue(const jsi::Object& object, const jsi::String& name, const jsi::Value& value) override { write(object, name, value); }
  jsi::Array getPropertyNames(const jsi::Object& object) override { return wrap<jsi::Array>(get(napi_get_property_names, node(object))); }
  jsi::WeakObject createWeakObject(const jsi::Object& object) override { return wrap<jsi::WeakObject>(node(object), Handle::Kind::Weak); }
  jsi::Value lockWeakObject(const jsi::WeakObject& weak) override { return node(weak) ? fromNode(node(weak)) : jsi::Value(); }

  bool hasNativeState(const jsi::Object& object) override { return stateOf(object) != nullptr; }
  std::shared_ptr<jsi::NativeState> getNativeState(const jsi::Object& object) override;
  void setNativeState(const jsi::Object& object, std::shared_ptr<jsi::NativeState> state) override;
  void setExternalMemoryPressure(const jsi::Object&, size_t) override {}

  bool isArray(const jsi::Object& object) const override { return is(napi_is_array, object); }
  bool isArrayBuffer(const jsi::Object& object) const override { return is(napi_is_arraybuffer, object); }
  bool isFunction(const jsi::Object& object) const override;
  jsi::Array createArray(size_t length) override { return wrap<jsi::Array>(get(napi_create_array_with_length, length)); }
  size_t size(const jsi::Array& array) override { return get<uint32_t>(napi_get_array_length, node(array)); }
  jsi::Value getValueAtIndex(const jsi::Array& array, size_t index) override { return fromNode(get(napi_get_element, node(array), index)); }
  void setValueAtIndexImpl(const jsi::Array& array, size_t index, const jsi::Value& value) override {
    check(napi_set_element(env_, node(array), index, toNode(value)));
  }
  jsi::ArrayBuffer createArrayBuffer(std::shared_ptr<jsi::MutableBuffer> buffer) override;
  size_t size(const jsi::ArrayBuffer& buffer) override { return get<size_t>(napi_get_arraybuffer_info, node(buffer), nullptr); }
  uint8_t* data(const jsi::ArrayBuffer& buffer) override;

  jsi::Function createFunctionFromHostFunction(const jsi::PropNameID& name, unsigned int, jsi::HostFunctionType function) override;
  jsi::Value call(const jsi::Function& function, const jsi::Value& self, const jsi::Value* arguments, size_t count) override;
  jsi::Value callAsConstructor(const jsi::Function& function, const jsi::Value* arguments, size_t count) override;

  // Nitro needs none of these.
  bool isHostObject(const jsi::Object&) const override { return false; }
  bool isHostFunction(const jsi::Function&) const override { return false; }
  jsi::Object createObject(std::shared_ptr<jsi::HostObject>) override { lacks("HostObjects"); }
  std::shared_ptr<jsi::HostObject> getHostObject(const jsi::Object&) override { lacks("HostObjects"); }
  jsi::HostFunctionType& getHostFunction(const jsi::Function&) override { lacks("getHostFunction"); }
  jsi::Value evaluateJavaScript(const std::shared_ptr<const jsi::Buffer>&, const std::string&) override { lacks("scripts"); }
  std::shared_ptr<const jsi::PreparedJavaScript> prepareJavaScript(const std::shared_ptr<const jsi::Buffer>&, std::string) override { lacks("scripts"); }
  jsi::Value evaluatePreparedJavaScript(const std::shared_ptr<const jsi::PreparedJavaScript>&) override { lacks("scripts"); }

private:
  struct Pointee final : PointerValue {
    explicit Pointee(std::shared_ptr<Handle> held) : handle(std::move(held)) {}
    void invalidate() noexcept override { delete this; }
    std::shared_ptr<Handle> handle;
  };

  [[noreturn]] static void lacks(const std::string& what) { throw jsi::JSINativeException("The desktop runtime has no " + what); }
  static PointerValue* clone(const PointerValue* pointer) { return new Pointee(static_cast<const Pointee*>(pointer)->handle); }
  napi_value node(const jsi::Pointer& pointer) const { return static_cast<const Pointee*>(getPointerValue(pointer))->handle->get(env_); }

  template <typename T>
  T wrap(napi_value value, Handle::Kind kind = std::is_base_of_v<jsi::Object, T> ? Handle::Kind::Object : Handle::Kind::Primitive) {
    return make<T>(new Pointee(std::make_shared<Handle>(env_, value, kind)));
  }

  /// Calls a Node-API function whose last parameter is its result.
  template <typename Result = napi_value, typename Function, typename... Arguments>
  Result get(Function function, Arguments... arguments) {
    Result result{};
    check(function(env_, arguments..., &result));
    return result;
  }

  template <typename T>
  T string(const void* text, size_t length) { return wrap<T>(get(napi_create_string_utf8, static_cast<const char*>(text), length)); }
  jsi::Value read(const jsi::Object& object, const jsi::Pointer& name) { return fromNode(get(napi_get_property, node(object), node(name))); }
  bool has(const jsi::Object& object, const jsi::Pointer& name) { return get<bool>(napi_has_property, node(object), node(name)); }
  void write(const jsi::Object& object, const jsi::Pointer& name, const jsi::Value& value) {
    check(napi_set_property(env_, node(object), node(name), toNode(value)));
  }

  void check(napi_status status);
  bool same(const jsi::Pointer& a, const jsi::Pointer& b) const;
  bool is(napi_status (*test)(napi_env, napi_value, bool*), const jsi::Object& object) const;
  std::string textOf(napi_value string);
  std::vector<napi_value> toNode(const jsi::Value* values, size_t count);
  std::shared_ptr<jsi::NativeState>* stateOf(const jsi::Object& object);

  napi_env env_;
  Handle global_;
  ArgumentCheck checkArgument_;
  /// Behind `this` of the native function that is running, if anything is.
  std::shared_ptr<jsi::NativeState> receiver_;
};

} // namespace frame_plugin
