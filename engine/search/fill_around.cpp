#include "engine/search/fill_around.h"

#include "engine/search/piece_placer.h"

namespace estiva {

void fillAround(const Instance& instance, Packing& packing, const std::vector<bool>& open,
                std::vector<int>& left, const Control& control) {
    for (std::size_t bin = 0; bin < packing.size(); ++bin)
        if (open[bin])
            topUp(instance, packing[bin], left, [&] { return control.stopped(); });
}

} // namespace estiva
