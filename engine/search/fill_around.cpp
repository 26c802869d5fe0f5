#include "engine/search/fill_around.h"

#include "engine/search/bin_filler.h"

namespace estiva::search {

void fillAround(const Instance& instance, Packing& packing, const std::vector<bool>& open,
                std::vector<int>& left, const Control& control) {
    Spent spent = 0;
    const Budget budget = Budget(control, control.stop, spent).part(1.0 / 3);
    BinFiller filler(instance);
    std::vector<double> values = filler.values();
    std::ranges::transform(values, priorityFactors(instance), values.begin(), std::multiplies<>());
    filler.setValues(std::move(values));
    Random random(control.seed);
    filler.setManner({styleFor(instance, 0, random)});

    auto binsToGo = std::ranges::count(open, true);
    for (std::size_t bin = 0; bin < packing.size() && !control.stopped(); ++bin) {
        if (!open[bin] || std::ranges::none_of(left, [](int count) { return count > 0; }))
            continue;
        const std::size_t given = packing[bin].puts.size();
        constexpr double enough = 3000;
        packing[bin] = filler.fill(packing[bin], left, left,
                                   budget.part(1 / static_cast<double>(binsToGo--)).capped(enough));
        for (std::size_t piece = given; piece < packing[bin].puts.size(); ++piece)
            --left[packing[bin].puts[piece].kind];
    }
}

} // namespace estiva::search
