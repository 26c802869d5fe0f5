#pragma once

#include "engine/search/blocks/stowage.h"

namespace estiva::search {

/// `start` with the blocks that `load` added to it, which are at least one. Left out are some of one stop
/// around a random point, and all that stands on them. Only that stop's cargo is then on offer.
Stowage withHole(Stowage start, const Stowage& load, Random& random);

} // namespace estiva::search
