#include "engine/search/repack/target.h"

namespace estiva::search {
namespace {

bool addRandomBin(const Instance& instance, Packing& packing, Random& random) {
    const std::vector<int> spare = spareBins(instance, packing);
    const int first = random.below(std::ssize(spare));
    for (int step = 0; step < std::ssize(spare) && std::ssize(packing) < instance.maxBins(); ++step)
        if (const int hold = (first + step) % static_cast<int>(spare.size()); spare[hold] > 0) {
            packing.push_back({hold});
            return true;
        }
    return false;
}

} // namespace

std::optional<Packing> chooseTarget(const Instance& instance, const Incumbent::Entry& best, Random& random) {
    Packing packing = best.packing;
    sortFullestFirst(instance, packing);
    const bool choice = instance.holds().size() > 1;
    if (!best.score.complete()) {
        if (choice && !packing.empty() && random.chance(0.5))
            packing.erase(packing.begin() + random.below(std::ssize(packing)));
        for (int added = 0; added < 4 && addRandomBin(instance, packing, random);)
            ++added;
        return packing.empty() ? std::nullopt : std::optional(std::move(packing));
    }

    double volume = 0;
    double weight = 0;
    for (const Kind& kind : instance.kinds()) {
        volume += kind.volume * kind.count;
        weight += kind.weight.real() * kind.count;
    }
    constexpr int tries = 40;
    for (int attempt = 0; attempt < (choice ? tries : 1); ++attempt) {
        // Bins are tried without their pieces, which are copied only for the choice that is taken.
        Packing target;
        for (const Filling& filling : packing)
            target.push_back({filling.hold});
        std::vector<bool> dropped(packing.size());
        for (int count = choice ? 1 + random.below(3) : 1; count > 0; --count)
            dropped[packing.size() - 1 -
                    (choice && random.chance(0.6) ? random.below(std::ssize(packing)) : 0)] = true;
        std::size_t bin = 0;
        std::erase_if(target, [&](const Filling&) { return dropped[bin++]; });
        for (int count = choice ? random.below(4) : 0; count > 0; --count)
            addRandomBin(instance, target, random);

        double room = 0;
        double payload = 0;
        for (const Filling& filling : target) {
            room += instance.holds()[filling.hold].volume;
            payload += instance.holds()[filling.hold].payload.real();
        }
        const Score hoped{.cost = costOf(instance, target),
                          .bins = static_cast<int>(target.size()),
                          .lightest = best.score.lightest};
        if (target.empty() || !hoped.beats(best.score) || room < volume * (1 - 1e-9) ||
            payload < weight * (1 - 1e-12))
            continue;
        for (std::size_t from = 0, to = 0; from < packing.size(); ++from)
            if (!dropped[from])
                target[to++] = std::move(packing[from]);
        return target;
    }
    return std::nullopt;
}

} // namespace estiva::search
