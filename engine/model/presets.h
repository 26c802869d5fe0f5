#pragma once

#include "engine/model/bin_type.h"

#include <string_view>
#include <vector>

namespace estiva {

/// The standard equipment, each named as on the command line ("40hc").
const std::vector<BinType>& presets();
std::optional<BinType> findPreset(std::string_view name);

} // namespace estiva
