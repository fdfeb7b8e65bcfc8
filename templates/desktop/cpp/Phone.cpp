// C++ classes need no phone: the addon registers them, and makes frames in either layout.
#include "Phone.hpp"

namespace frame_plugin::phone {

void start(const std::vector<std::string>&) {}

std::shared_ptr<HybridObject> makeFrame(const Fields&) {
  return nullptr;
}

std::shared_ptr<HybridObject> makeDepth(const Fields&) {
  return nullptr;
}

bool isBridged(const HybridObject&) {
  return false;
}

bool isAndroid() {
  return false;
}

} // namespace frame_plugin::phone
