#pragma once

#include "engine/check/findings.h"

namespace estiva::checking {

/// Every piece is placed once or left out for a reason that can be true, and no more bins are used than
/// there are.
void checkAccounts(const Problem& problem, const Plan& plan, Findings& findings);

} // namespace estiva::checking
