// The hooks that Nitro's core leaves to each platform.
#include <NitroModules/NitroLogger.hpp>
#include <NitroModules/ThreadUtils.hpp>
#include <iostream>
#include <stdexcept>

namespace margelo::nitro {

namespace {
thread_local std::string threadName = "node";
}

void Logger::nativeLog(LogLevel level, const char* tag, const std::string& message) {
  if (level == LogLevel::Warning || level == LogLevel::Error) std::cerr << "[Nitro." << tag << "] " << message << '\n';
}

std::string ThreadUtils::getThreadName() {
  return threadName;
}

void ThreadUtils::setThreadName(const std::string& name) {
  threadName = name;
}

bool ThreadUtils::isUIThread() {
  return false;
}

std::shared_ptr<Dispatcher> ThreadUtils::createUIThreadDispatcher() {
  throw std::runtime_error("The desktop runtime has no UI thread");
}

} // namespace margelo::nitro
