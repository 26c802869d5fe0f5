#include "engine/finish/downsize.h"

#include "engine/rules/load.h"
#include "engine/rules/sequence.h"

#include <cmath>
#include <tuple>

namespace estiva {
namespace {

std::optional<Packing> movedTo(const Instance& instance, const Filling& filling, int hold, int mostBins,
                               const PartPacker& pack) {
    const Hold& target = instance.holds()[hold];
    if (mostBins < 1 || volumeOf(instance, filling) > mostBins * target.volume ||
        weightOf(instance, filling).real() > mostBins * target.payload.real())
        return std::nullopt;
    if (Filling same{hold, filling.puts}; sequence(instance, same) && obeysRules(instance, same))
        return Packing{same};
    std::vector<int> bins(instance.holds().size());
    bins[hold] = mostBins;
    const Instance part = instance.part(piecesIn(instance, filling), bins, mostBins);
    if (!std::ranges::all_of(part.kinds(), [&](const Kind& kind) { return admitsKind(part, target, kind); }))
        return std::nullopt;
    Packing repacked = pack(part);
    if (std::ranges::any_of(remaining(part, repacked), [](int left) { return left > 0; }))
        return std::nullopt;
    return adopt(instance, part, std::move(repacked));
}

} // namespace

void downsize(const Instance& instance, Packing& packing, const PartPacker& pack) {
    const auto& holds = instance.holds();
    if (holds.size() < 2)
        return;
    const auto rank = [&](const Packing& some) {
        return std::tuple(costOf(instance, some), some.size(), holds[some[0].hold].volume);
    };
    std::vector<int> spare = spareBins(instance, packing);
    // Earlier loads are fuller, so a few failures in a row end the walk.
    constexpr int patience = 3;
    for (int bin = static_cast<int>(packing.size()) - 1, failures = 0; bin >= 0 && failures < patience;
         --bin) {
        const Hold& from = holds[packing[bin].hold];
        Packing best{packing[bin]};
        for (int hold = 0; hold < std::ssize(holds); ++hold) {
            if (std::tie(holds[hold].cost, holds[hold].volume) >= std::tie(from.cost, from.volume))
                continue;
            const double affordable =
                holds[hold].cost > 0 ? std::floor(from.cost / holds[hold].cost) : spare[hold];
            const int allowed =
                std::min(spare[hold], instance.maxBins() - static_cast<int>(packing.size()) + 1);
            auto moved = movedTo(instance, packing[bin], hold,
                                 static_cast<int>(std::min<double>(affordable, allowed)), pack);
            if (moved && rank(*moved) < rank(best))
                best = std::move(*moved);
        }
        failures = best[0].hold == packing[bin].hold ? failures + 1 : 0;
        ++spare[packing[bin].hold];
        spare[best[0].hold] -= static_cast<int>(best.size());
        packing[bin] = std::move(best[0]);
        packing.insert(packing.begin() + bin + 1, best.begin() + 1, best.end());
    }
}

} // namespace estiva
