// The notes of the echo suite, and the values that have no parts. See ../index.ts.
#pragma once

#include <NitroModules/AnyMap.hpp>
#include <NitroModules/ArrayBuffer.hpp>
#include <NitroModules/HybridObject.hpp>
#include <NitroModules/Promise.hpp>
#include <bit>
#include <chrono>
#include <map>
#include <mutex>
#include <set>
#include <sstream>

#include "EchoCustom.hpp"

namespace echo {

using namespace margelo::nitro;
using Path = const std::string&;

inline std::mutex mutex;
inline std::map<std::string, std::string> script;
inline std::string seen;
inline auto& kept = *new std::map<int, std::shared_ptr<HybridObject>>();

inline void load(const std::string& lines) {
  const std::lock_guard lock(mutex);
  script.clear();
  seen.clear();
  std::istringstream stream(lines);
  for (std::string path; std::getline(stream, path, '=');) std::getline(stream, script[path]);
}

inline std::string allSeen() {
  const std::lock_guard lock(mutex);
  return seen;
}

inline void note(Path path, const std::string& text) {
  const std::lock_guard lock(mutex);
  seen += path + "=" + text + "\n";
}

inline std::string read(Path path) {
  const std::lock_guard lock(mutex);
  return script.at(path);
}

inline std::string hex(const std::string& bytes) {
  std::string text;
  for (const unsigned char byte : bytes) text += {"0123456789abcdef"[byte / 16], "0123456789abcdef"[byte % 16]};
  return text;
}

inline std::string unhex(const std::string& text) {
  std::string bytes;
  for (size_t at = 0; at < text.size(); at += 2) bytes += char(std::stoi(text.substr(at, 2), nullptr, 16));
  return bytes;
}

inline std::string at(Path path, size_t index) { return path + "." + std::to_string(index); }
inline std::string atKey(Path path, const std::string& key) { return path + "." + hex(key); }

inline void seeKeys(const std::set<std::string>& keys, Path path) {
  std::string text;
  for (const auto& key : keys) text += hex(key) + ",";
  note(path, text);
}

inline std::vector<std::string> makeKeys(Path path) {
  std::vector<std::string> keys;
  std::istringstream stream(read(path));
  for (std::string key; std::getline(stream, key, ',');) keys.push_back(unhex(key));
  return keys;
}

inline void seeInt64(int64_t value, Path path) { note(path, std::to_string(value)); }
inline int64_t makeInt64(Path path) { return std::stoll(read(path)); }

inline void seeUint64(uint64_t value, Path path) { note(path, std::to_string(value)); }
inline uint64_t makeUint64(Path path) { return std::stoull(read(path)); }

inline void seeNumber(double value, Path path) { seeInt64(std::bit_cast<int64_t>(value), path); }
inline double makeNumber(Path path) { return std::bit_cast<double>(makeInt64(path)); }

inline void seeBoolean(bool value, Path path) { note(path, value ? "true" : "false"); }
inline bool makeBoolean(Path path) { return read(path) == "true"; }

inline void seeString(const std::string& value, Path path) { note(path, hex(value)); }
inline std::string makeString(Path path) { return unhex(read(path)); }

inline void seeNull(NullType, Path path) { note(path, "null"); }
inline NullType makeNull(Path) { return null; }

inline void seeDate(std::chrono::system_clock::time_point value, Path path) {
  seeInt64(std::chrono::round<std::chrono::milliseconds>(value.time_since_epoch()).count(), path);
}
inline std::chrono::system_clock::time_point makeDate(Path path) {
  return std::chrono::system_clock::time_point(std::chrono::milliseconds(makeInt64(path)));
}

inline void seeArrayBuffer(const std::shared_ptr<ArrayBuffer>& value, Path path) {
  seeString(std::string(value->data(), value->data() + value->size()), path);
}
inline std::shared_ptr<ArrayBuffer> makeArrayBuffer(Path path) {
  const auto bytes = makeString(path);
  return ArrayBuffer::copy(reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size());
}

inline void seeError(const std::exception_ptr& value, Path path) {
  try {
    std::rethrow_exception(value);
  } catch (const std::exception& error) {
    seeString(error.what(), path);
  }
}
inline std::exception_ptr makeError(Path path) { return std::make_exception_ptr(std::runtime_error(makeString(path))); }

inline void seeAnyMap(const std::shared_ptr<AnyMap>& value, Path path) {
  seeNumber(value->getDouble("amount"), path + ".amount");
  seeString(value->getString("label"), path + ".label");
  if (value->isNull("none")) seeNull(null, path + ".none");
  seeInt64(std::get<int64_t>(value->getArray("list").at(0)), path + ".list.0");
  seeBoolean(std::get<bool>(value->getObject("nested").at("on")), path + ".nested.on");
}
inline std::shared_ptr<AnyMap> makeAnyMap(Path path) {
  const auto map = AnyMap::make();
  map->setDouble("amount", makeNumber(path + ".amount"));
  map->setString("label", makeString(path + ".label"));
  map->setNull("none");
  map->setArray("list", {makeInt64(path + ".list.0")});
  map->setObject("nested", {{"on", makeBoolean(path + ".nested.on")}});
  return map;
}

inline void seeCustom(EchoCustom value, Path path) { seeNumber(value.degrees, path + ".degrees"); }
inline EchoCustom makeCustom(Path path) { return {makeNumber(path + ".degrees")}; }

inline void seeAnyObject(const std::shared_ptr<HybridObject>& value, Path path) {
  for (const auto& [index, object] : kept)
    if (object == value) return seeInt64(index, path);
  note(path, "a stranger");
}
inline std::shared_ptr<HybridObject> makeAnyObject(Path path) { return kept.at(makeInt64(path)); }

} // namespace echo
