#include "engine/bounds/bounds.h"

#include "engine/bounds/classic.h"
#include "engine/bounds/partition.h"

namespace estiva {
namespace {

using namespace bounding;

int boundOf(Relaxation relaxation, BoundEffort effort, const std::stop_token& stop) {
    const bool strong = effort == BoundEffort::Strong;
    Work trimming(strong ? 1'000'000 : 30'000, stop);
    trimRoom(relaxation, trimming);
    Work scaling(strong ? 8'000'000 : 60'000, stop);
    const std::vector<Scale> scales = findScales(relaxation, scaling);
    const int bound = wholeBins(scales.front().total);
    int pieces = 0;
    for (const Article& article : relaxation.articles)
        pieces += article.count;
    if (!strong || bound == pieces)
        return bound;
    if (pieces <= mostExactPieces) {
        Work searching(20'000'000, stop);
        return Partitioner(relaxation, scales, searching).fewestBins(bound);
    }
    return bound;
}

} // namespace

int lowerBound(const Instance& instance, BoundEffort effort, const std::stop_token& stop) {
    if (instance.kinds().empty())
        return 0;
    // L2 takes time by the square of the kinds.
    const std::size_t mostForL2 = effort == BoundEffort::Strong ? 1500 : 300;
    int bound = instance.kinds().size() <= mostForL2 ? boundL2(instance) : boundL0(instance);
    bound = std::max(bound, boundOf(relax(instance), effort, stop));
    for (Relaxation& plan : floorPlans(instance))
        bound = std::max(bound, boundOf(std::move(plan), effort, stop));
    return bound;
}

} // namespace estiva
