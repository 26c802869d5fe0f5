#include "engine/check/checker.h"
#include "engine/pallets/stacker.h"
#include "engine/rules/sequence.h"
#include "engine/search/bin_filler.h"
#include "engine/solve/solve.h"

#include <cmath>

namespace estiva {

std::vector<PalletPattern> palletPatterns(const Problem& problem, BinTypeId type, ItemId item,
                                          const std::stop_token& stop) {
    constexpr double mostPieces = 20'000;
    constexpr std::size_t mostPatterns = 6;
    constexpr std::int64_t effort = 20'000; // iterations, for L-shaped cuts
    ItemType kind = problem.item(item);
    const double byWeight = limits::totalWeight.real() / std::max(1.0, kind.weight.real());
    kind.quantity = static_cast<int>(std::clamp(
        std::min(std::ceil(problem.bin(type).space().cubicMetres() / kind.cubicMetres()), byWeight), 1.0,
        mostPieces));
    const Problem alone({{kind}, {problem.bin(type)}, problem.rules(), problem.unit()});
    const Instance instance(alone, Instance::Rows::Apart, {}, Instance::Use::Finish);
    if (instance.items().empty())
        return {};

    Spent spent = 0;
    const Budget budget({.iterations = effort}, stop, spent);
    const pallets::Stacker stacker({instance, 0}, 0, search::BinFiller(instance).fillInLayers(0, 0, budget),
                                   budget);
    std::vector<PalletPattern> patterns;
    for (const pallets::Tier& tier : stacker.tiers())
        for (const Pattern pattern : {Pattern::Interlock, Pattern::Column}) {
            GridPlan plan{stacker.stack(kind.quantity, tier, pattern)};
            const auto layers = static_cast<int>(pallets::topOf(plan[0]) / tier.thickness);
            const bool interlocks = pattern == Pattern::Interlock;
            // A tier of one piece fewer is there only for its bond.
            const bool isFullest =
                &tier == stacker.tiers().data() || (&tier - 1)->thickness != tier.thickness;
            if (layers == 0 || (interlocks ? tier.bond.share == 0 || layers == 1 : !isFullest))
                continue;
            sequenceAll(instance, plan);
            PackedBin load = toPlan(instance, plan).bins[0];
            load.type = type;
            for (Placement& piece : load.placements)
                piece.item = item;
            if (!checkBin(problem, load).empty())
                throw SolverFault("the checker refused a pallet pattern");
            const int perLayer = std::min(tier.bond.size(), static_cast<int>(load.placements.size()));
            patterns.push_back({std::move(load), perLayer, layers, interlocks ? tier.bond.share : 0});
        }
    std::ranges::stable_sort(patterns, std::greater<>(),
                             [](const PalletPattern& one) { return one.load.placements.size(); });
    patterns.resize(std::min(patterns.size(), mostPatterns));
    return patterns;
}

} // namespace estiva
