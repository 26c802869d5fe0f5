#pragma once

#include "engine/model/problem.h"

namespace estiva {

/// Whether a plan for one is a plan for the other: only names, colours and the unit may differ.
bool packsAlike(const ProblemSpec& a, const ProblemSpec& b);

/// `spec` shown in `unit`. If it had no unit, its numbers are now read in this one; standard equipment
/// keeps its size.
ProblemSpec withUnit(ProblemSpec spec, LengthUnit unit);

} // namespace estiva
