// What a JSI pointer holds on Node-API.
#pragma once

#include <memory>
#include <mutex>
#include <node_api.h>
#include <vector>

namespace frame_plugin {

/// Keeps one JS value alive. Any thread may drop it, so the reference is deleted later, on the JS thread.
class Handle {
public:
  enum class Kind { Object, Primitive, Weak };

  Handle(napi_env env, napi_value value, Kind kind) : isBoxed_(kind == Kind::Primitive) {
    napi_value held = value;
    if (isBoxed_) {
      // Before Node-API 10, only objects can be referenced.
      napi_create_array(env, &held);
      napi_set_element(env, held, 0, value);
    }
    napi_create_reference(env, held, kind == Kind::Weak ? 0 : 1, &reference_);
  }

  Handle(const Handle&) = delete;

  ~Handle() {
    const std::lock_guard lock(dropped().mutex);
    dropped().references.push_back(reference_);
  }

  /// Null once the collector has taken a weak value.
  napi_value get(napi_env env) const {
    napi_value value = nullptr;
    napi_get_reference_value(env, reference_, &value);
    if (isBoxed_) napi_get_element(env, value, 0, &value);
    return value;
  }

  static void deleteDropped(napi_env env) {
    const std::lock_guard lock(dropped().mutex);
    for (const napi_ref reference : dropped().references) napi_delete_reference(env, reference);
    dropped().references.clear();
  }

private:
  struct Dropped {
    std::mutex mutex;
    std::vector<napi_ref> references;
  };

  /// Never destroyed, since Nitro's static caches drop handles while the process exits.
  static Dropped& dropped() {
    static auto* instance = new Dropped();
    return *instance;
  }

  napi_ref reference_ = nullptr;
  bool isBoxed_;
};

} // namespace frame_plugin
