// What the build of each language adds to the addon: the phone that its classes and frames come from.
#pragma once

#include "Fields.hpp"
#include <NitroModules/HybridObject.hpp>

namespace frame_plugin::phone {

/// Registers the package's classes as that phone does.
void start(const std::vector<std::string>& settings);

/// A frame or a depth map in the phone's own language, or null if `laid` is not in this phone's layout.
std::shared_ptr<HybridObject> makeFrame(const Fields& laid);
std::shared_ptr<HybridObject> makeDepth(const Fields& laid);

/// Whether a Swift or a Kotlin class is behind the object.
bool isBridged(const HybridObject& object);

bool isAndroid();

} // namespace frame_plugin::phone
