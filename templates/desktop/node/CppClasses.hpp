#pragma once

#include <NitroModules/HybridObjectRegistry.hpp>

namespace frame_plugin {
using CppClasses = std::vector<std::pair<std::string, std::function<std::shared_ptr<margelo::nitro::HybridObject>()>>>;
}

/// Made from the package's nitro.json.
frame_plugin::CppClasses framePluginCppClasses();
