#pragma once

#include "engine/rules/control.h"

namespace estiva {

/// Runs H1, HL or SA; for any other algorithm, HV.
Packing packByHeuristic(Algorithm algorithm, const Instance& instance, const Control& control);

} // namespace estiva
