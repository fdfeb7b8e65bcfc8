#include "NodeRuntime.hpp"

namespace frame_plugin {

namespace {

template <typename T>
void deleteOnCollection(napi_env, void*, void* hint) {
  delete static_cast<T*>(hint);
}

/// Tells our objects from those of other addons, and of another plugin's copy of this one.
const napi_type_tag STATE_TAG = {0x6672616d65706c75, reinterpret_cast<uintptr_t>(&STATE_TAG)};

} // namespace

void NodeRuntime::check(napi_status status) {
  if (status == napi_ok) return;
  bool isPending = false;
  napi_is_exception_pending(env_, &isPending);
  if (!isPending) throw jsi::JSINativeException("Node-API failed with status " + std::to_string(status));
  napi_value error = nullptr;
  napi_get_and_clear_last_exception(env_, &error);
  throw jsi::JSError(*this, fromNode(error));
}

void NodeRuntime::rethrowToNode() {
  try {
    throw;
  } catch (const jsi::JSError& error) {
    napi_throw(env_, toNode(error.value()));
  } catch (const std::exception& error) {
    napi_throw_error(env_, nullptr, error.what());
  } catch (...) {
    napi_throw_error(env_, nullptr, "Native code threw something that is not a std::exception");
  }
}

napi_value NodeRuntime::toNode(const jsi::Value& value) {
  if (value.isUndefined()) return get(napi_get_undefined);
  if (value.isNull()) return get(napi_get_null);
  if (value.isBool()) return get(napi_get_boolean, value.getBool());
  if (value.isNumber()) return get(napi_create_double, value.getNumber());
  return static_cast<const Pointee*>(getPointerValue(value))->handle->get(env_);
}

std::vector<napi_value> NodeRuntime::toNode(const jsi::Value* values, size_t count) {
  std::vector<napi_value> converted(count);
  for (size_t index = 0; index < count; index++) converted[index] = toNode(values[index]);
  return converted;
}

jsi::Value NodeRuntime::fromNode(napi_value value) {
  switch (get<napi_valuetype>(napi_typeof, value)) {
    case napi_undefined: return jsi::Value::undefined();
    case napi_null: return jsi::Value::null();
    case napi_boolean: return get<bool>(napi_get_value_bool, value);
    case napi_number: return get<double>(napi_get_value_double, value);
    case napi_string: return wrap<jsi::String>(value);
    case napi_symbol: return wrap<jsi::Symbol>(value);
    case napi_bigint: return wrap<jsi::BigInt>(value);
    default: return wrap<jsi::Object>(value);
  }
}

std::string NodeRuntime::textOf(napi_value string) {
  std::string text(get<size_t>(napi_get_value_string_utf8, string, nullptr, 0), '\0');
  get<size_t>(napi_get_value_string_utf8, string, text.data(), text.size() + 1);
  return text;
}

std::string NodeRuntime::symbolToString(const jsi::Symbol& symbol) {
  return global().getPropertyAsFunction(*this, "String").call(*this, fromNode(node(symbol))).getString(*this).utf8(*this);
}

bool NodeRuntime::bigintIsInt64(const jsi::BigInt& value) {
  int64_t truncated = 0;
  return get<bool>(napi_get_value_bigint_int64, node(value), &truncated);
}

bool NodeRuntime::bigintIsUint64(const jsi::BigInt& value) {
  uint64_t truncated = 0;
  return get<bool>(napi_get_value_bigint_uint64, node(value), &truncated);
}

uint64_t NodeRuntime::truncate(const jsi::BigInt& value) {
  uint64_t truncated = 0;
  get<bool>(napi_get_value_bigint_uint64, node(value), &truncated);
  return truncated;
}

jsi::String NodeRuntime::bigintToString(const jsi::BigInt& value, int radix) {
  const auto boxed = wrap<jsi::Object>(get(napi_coerce_to_object, node(value)));
  return boxed.getPropertyAsFunction(*this, "toString").callWithThis(*this, boxed, radix).getString(*this);
}

bool NodeRuntime::same(const jsi::Pointer& a, const jsi::Pointer& b) const {
  bool result = false;
  napi_strict_equals(env_, node(a), node(b), &result);
  return result;
}

bool NodeRuntime::is(napi_status (*test)(napi_env, napi_value, bool*), const jsi::Object& object) const {
  bool result = false;
  test(env_, node(object), &result);
  return result;
}

bool NodeRuntime::isFunction(const jsi::Object& object) const {
  napi_valuetype type = napi_undefined;
  napi_typeof(env_, node(object), &type);
  return type == napi_function;
}

std::shared_ptr<jsi::NativeState>* NodeRuntime::stateOf(const jsi::Object& object) {
  if (!get<bool>(napi_check_object_type_tag, node(object), &STATE_TAG)) return nullptr;
  return static_cast<std::shared_ptr<jsi::NativeState>*>(get<void*>(napi_unwrap, node(object)));
}

std::shared_ptr<jsi::NativeState> NodeRuntime::getNativeState(const jsi::Object& object) {
  const auto state = *stateOf(object);
  if (state == nullptr) {
    // Nitro's own message would speak of a wrong type.
    const auto type = object.getProperty(*this, "__type").toString(*this).utf8(*this);
    if (type == "HybridObject<Frame>") throw std::runtime_error("This Frame has been disposed. Call the plugin before `frame.dispose()`.");
    if (type == "HybridObject<Depth>") throw std::runtime_error("This Depth has been disposed. Call the plugin before `depth.dispose()`.");
  } else if (receiver_ != nullptr) {
    checkArgument_(*receiver_, *state);
  }
  return state;
}

void NodeRuntime::setNativeState(const jsi::Object& object, std::shared_ptr<jsi::NativeState> state) {
  using Holder = std::shared_ptr<jsi::NativeState>;
  if (Holder* existing = stateOf(object)) {
    *existing = std::move(state);
    return;
  }
  auto* holder = new Holder(std::move(state));
  check(napi_wrap(env_, node(object), holder, deleteOnCollection<Holder>, holder, nullptr));
  check(napi_type_tag_object(env_, node(object), &STATE_TAG));
}

jsi::ArrayBuffer NodeRuntime::createArrayBuffer(std::shared_ptr<jsi::MutableBuffer> buffer) {
  using Holder = std::shared_ptr<jsi::MutableBuffer>;
  if (buffer->size() == 0) return wrap<jsi::ArrayBuffer>(get(napi_create_arraybuffer, 0, nullptr));
  return wrap<jsi::ArrayBuffer>(
      get(napi_create_external_arraybuffer, buffer->data(), buffer->size(), deleteOnCollection<Holder>, new Holder(buffer)));
}

uint8_t* NodeRuntime::data(const jsi::ArrayBuffer& buffer) {
  void* bytes = nullptr;
  get<size_t>(napi_get_arraybuffer_info, node(buffer), &bytes);
  return static_cast<uint8_t*>(bytes);
}

jsi::Function NodeRuntime::createFunctionFromHostFunction(const jsi::PropNameID& name, unsigned int, jsi::HostFunctionType function) {
  struct Host {
    NodeRuntime& runtime;
    jsi::HostFunctionType function;
  };
  const napi_callback invoke = [](napi_env env, napi_callback_info info) -> napi_value {
    size_t count = 0;
    napi_value self = nullptr;
    void* data = nullptr;
    napi_get_cb_info(env, info, &count, nullptr, &self, &data);
    std::vector<napi_value> given(count);
    napi_get_cb_info(env, info, &count, given.data(), nullptr, nullptr);
    auto& [runtime, callee] = *static_cast<Host*>(data);
    Handle::deleteDropped(env);
    const auto outerReceiver = runtime.receiver_;
    napi_value result = nullptr;
    try {
      std::vector<jsi::Value> arguments;
      for (const napi_value value : given) arguments.push_back(runtime.fromNode(value));
      const jsi::Value receiver = runtime.fromNode(self);
      const auto* state = receiver.isObject() ? runtime.stateOf(receiver.getObject(runtime)) : nullptr;
      runtime.receiver_ = state != nullptr ? *state : nullptr;
      result = runtime.toNode(callee(runtime, receiver, arguments.data(), count));
    } catch (...) {
      runtime.rethrowToNode();
    }
    runtime.receiver_ = outerReceiver;
    return result;
  };
  auto* host = new Host{*this, std::move(function)};
  const std::string label = utf8(name);
  const napi_value created = get(napi_create_function, label.data(), label.size(), invoke, host);
  check(napi_add_finalizer(env_, created, host, deleteOnCollection<Host>, host, nullptr));
  return wrap<jsi::Function>(created);
}

jsi::Value NodeRuntime::call(const jsi::Function& function, const jsi::Value& self, const jsi::Value* arguments, size_t count) {
  const auto given = toNode(arguments, count);
  return fromNode(get(napi_call_function, toNode(self), node(function), count, given.data()));
}

jsi::Value NodeRuntime::callAsConstructor(const jsi::Function& function, const jsi::Value* arguments, size_t count) {
  const auto given = toNode(arguments, count);
  return fromNode(get(napi_new_instance, node(function), count, given.data()));
}

} // namespace frame_plugin
