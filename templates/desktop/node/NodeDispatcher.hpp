// Brings callbacks and Promise results from any thread to Node's.
#pragma once

#include "NodeRuntime.hpp"
#include <NitroModules/Dispatcher.hpp>
#include <future>
#include <thread>

namespace frame_plugin {

class NodeDispatcher final : public margelo::nitro::Dispatcher {
  using Task = std::function<void()>;

public:
  NodeDispatcher(napi_env env, NodeRuntime& runtime) : runtime_(runtime) {
    napi_value name = nullptr;
    napi_create_string_utf8(env, "frame-plugin", NAPI_AUTO_LENGTH, &name);
    napi_create_threadsafe_function(env, nullptr, nullptr, name, 0, 1, this, close, this, perform, &queue_);
    // Only a pending Promise keeps Node alive, and JS sees to that.
    napi_unref_threadsafe_function(env, queue_);
  }

  void runAsync(Task&& task) override {
    const std::lock_guard lock(mutex_);
    if (queue_ != nullptr) napi_call_threadsafe_function(queue_, new Task(std::move(task)), napi_tsfn_nonblocking);
  }

  void runSync(Task&& task) override {
    if (std::this_thread::get_id() == jsThread_) return task();
    const auto waited = std::make_shared<std::packaged_task<void()>>(std::move(task));
    auto done = waited->get_future();
    runAsync([waited] { (*waited)(); });
    done.get();
  }

private:
  static void perform(napi_env env, napi_value, void* self, void* data) {
    const std::unique_ptr<Task> task(static_cast<Task*>(data));
    if (env == nullptr) return;
    try {
      (*task)();
    } catch (...) {
      static_cast<NodeDispatcher*>(self)->runtime_.rethrowToNode();
      napi_value error = nullptr;
      napi_get_and_clear_last_exception(env, &error);
      napi_fatal_exception(env, error);
    }
  }

  static void close(napi_env, void* self, void*) {
    auto& dispatcher = *static_cast<NodeDispatcher*>(self);
    const std::lock_guard lock(dispatcher.mutex_);
    dispatcher.queue_ = nullptr;
  }

  NodeRuntime& runtime_;
  const std::thread::id jsThread_ = std::this_thread::get_id();
  std::mutex mutex_;
  napi_threadsafe_function queue_ = nullptr;
};

} // namespace frame_plugin
