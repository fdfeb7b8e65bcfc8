// The hooks that Nitro's core leaves to iOS and Android.
#include <NitroModules/NitroLogger.hpp>
#include <NitroModules/ThreadUtils.hpp>
#include <stdexcept>

namespace margelo::nitro {

void Logger::nativeLog(LogLevel, const char*, const std::string&) {}

std::string ThreadUtils::getThreadName() {
  return "test";
}

void ThreadUtils::setThreadName(const std::string&) {}

bool ThreadUtils::isUIThread() {
  return false;
}

std::shared_ptr<Dispatcher> ThreadUtils::createUIThreadDispatcher() {
  throw std::runtime_error("A test program has no UI thread");
}

} // namespace margelo::nitro
