#pragma once

#include "engine/check/findings.h"

// Which pieces may and must share a bin.
namespace estiva::checking {

void checkClasses(const Problem& problem, const PackedBin& bin, int index, Findings& findings);
/// Whether one piece is within the limits of its class.
bool isWithinLimits(const Problem& problem, ItemId item);

} // namespace estiva::checking
