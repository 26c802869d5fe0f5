#include "engine/heuristics/score.h"

namespace estiva {

HeuristicScore heuristicScore(const Instance& instance, const Packing& packing) {
    HeuristicScore score{.leastFill = 1};
    const std::vector<int> left = remaining(instance, packing);
    for (std::size_t kind = 0; kind < left.size(); ++kind)
        score.missing[instance.kinds()[kind].priority] += left[kind] * instance.kinds()[kind].volume;
    for (const Filling& filling : packing) {
        const Hold& hold = instance.holds()[filling.hold];
        double volume = 0;
        for (const Put& put : filling.puts)
            volume += instance.kinds()[put.kind].volume;
        score.cost += hold.cost;
        score.leastFill = std::min(score.leastFill, volume / hold.volume);
    }
    return score;
}

} // namespace estiva
