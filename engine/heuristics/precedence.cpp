#include "engine/heuristics/precedence.h"

#include <numeric>

namespace estiva {

namespace {

bool binsCanRunOut(const Problem& problem) {
    return problem.rules().maxBins ||
           std::ranges::any_of(problem.bins(), [](const BinType& bin) { return bin.count.has_value(); });
}

} // namespace

Precedence::Precedence(const Instance& instance)
    : tiers_(instance.kinds().size()), kinds_(instance.kinds().size()),
      usesPriority_(binsCanRunOut(instance.problem())) {
    Stop lastStop;
    for (const Kind& kind : instance.kinds())
        lastStop = std::max(lastStop, kind.stop);
    std::vector<std::pair<Priority, Stop>> claims;
    claims.reserve(kinds_.size());
    for (const Kind& kind : instance.kinds())
        claims.emplace_back(usesPriority_ ? kind.priority : Priority(),
                            kind.stop == Stop() ? lastStop : kind.stop);

    std::iota(kinds_.begin(), kinds_.end(), 0);
    std::ranges::stable_sort(kinds_, [&](int a, int b) { return claims[a] > claims[b]; });
    for (std::size_t at = 1; at < kinds_.size(); ++at)
        tiers_[kinds_[at]] = tiers_[kinds_[at - 1]] + (claims[kinds_[at]] != claims[kinds_[at - 1]]);
}

std::vector<Vec> shapesFor(const Instance& instance, const Hold& hold, const Kind& kind) {
    std::vector<Vec> shapes = kind.shapes;
    std::erase_if(shapes, [&](const Vec& shape) { return !instance.admits(hold, kind, shape); });
    std::ranges::sort(shapes, {},
                      [&](const Vec& shape) { return std::pair(-copiesIn(hold.size, shape), shape); });
    return shapes;
}

} // namespace estiva
