// The addon exports one function. It installs Nitro and the frame makers on the object that it is given.
#include "DesktopFrames.hpp"
#include "NodeDispatcher.hpp"
#include <NitroModules/InstallNitro.hpp>

/// Made from the package's nitro.json.
void framePluginRegister();

bool framePluginImitatesAndroid(const margelo::nitro::HybridObject& frame) {
  const auto* imitation = dynamic_cast<const frame_plugin::ImitatesPhone*>(&frame);
  return imitation != nullptr && imitation->memory->isAndroid;
}

namespace frame_plugin {

template <typename Image>
void defineMaker(jsi::Runtime& runtime, const char* name) {
  const auto make = [](jsi::Runtime& runtime, const jsi::Value&, const jsi::Value* arguments, size_t) {
    return std::make_shared<Image>(Fields{runtime, arguments[0].asObject(runtime)})->toObject(runtime);
  };
  runtime.global().setProperty(runtime, name, jsi::Function::createFromHostFunction(runtime, jsi::PropNameID::forAscii(runtime, name), 1, make));
}

napi_value installInto(napi_env env, napi_callback_info info) {
  size_t count = 1;
  napi_value global = nullptr;
  napi_get_cb_info(env, info, &count, &global, nullptr, nullptr);
  // Both live as long as the process, like Nitro's caches that point to them.
  auto& runtime = *new NodeRuntime(env, global);
  const auto& dispatcher = *new std::shared_ptr<Dispatcher>(std::make_shared<NodeDispatcher>(env, runtime));
  try {
    margelo::nitro::install(runtime, dispatcher);
    framePluginRegister();
    defineMaker<DesktopFrame>(runtime, "makeFrame");
    defineMaker<DesktopDepth>(runtime, "makeDepth");
  } catch (...) {
    runtime.rethrowToNode();
  }
  return nullptr;
}

} // namespace frame_plugin

NAPI_MODULE_INIT() {
  napi_create_function(env, "install", NAPI_AUTO_LENGTH, frame_plugin::installInto, nullptr, &exports);
  return exports;
}
