#include "engine/bounds/bounds.h"

#include "engine/bounds/classic.h"
#include "engine/bounds/column_generation.h"
#include "engine/bounds/equal_tiles.h"
#include "engine/bounds/partition.h"
#include "engine/rules/grid_plan.h"

#include <numeric>

namespace estiva {
namespace {

using namespace bounding;

/// The steps that each stage may take, for all relaxations of an instance together.
struct Allowances {
    Work trimming, scaling, searching;
};

/// For one article that only turns about one axis. Planes one thickness apart cut each piece once, and each
/// plane cuts no more than a layer holds.
int boundByLayers(const Relaxation& relaxation) {
    constexpr Coord longestSide = 1'000'000'000; // keeps areas within a Coord
    if (relaxation.articles.size() != 1 || relaxation.articles[0].shapes.size() != 2 ||
        std::ranges::max(relaxation.room) > longestSide)
        return 0;
    const auto& [shapes, count, weight] = relaxation.articles[0];
    for (int axis = 0; axis < 3; ++axis) {
        const int u = (axis + 1) % 3;
        const int v = (axis + 2) % 3;
        if (shapes[0][axis] != shapes[1][axis] || shapes[0][u] != shapes[1][v] ||
            shapes[0][v] != shapes[1][u])
            continue;
        const Coord unit = std::gcd(shapes[0][u], shapes[0][v]);
        const Extents2d room{relaxation.room[u] / unit, relaxation.room[v] / unit};
        const Coord inLayer = mostTiles({room, room}, {shapes[0][u] / unit, shapes[0][v] / unit});
        const Coord layers = relaxation.room[axis] / shapes[0][axis];
        return wholeBins(count / std::max(1.0, static_cast<double>(inLayer) * static_cast<double>(layers)));
    }
    return 0;
}

int raiseBy(Relaxation relaxation, int bound, Allowances& work, const std::function<void(int)>& proved = {}) {
    Work trimming = work.trimming.part(work.trimming.left() / 2);
    trimRoom(relaxation, trimming);
    Work scaling = work.scaling.part(work.scaling.left() / 2);
    const std::vector<Scale> scales = findScales(relaxation, scaling);
    bound = std::max({bound, wholeBins(scales.front().total), boundByLayers(relaxation)});
    if (work.searching.exhausted())
        return bound;
    if (piecesOf(relaxation) > mostExactPieces)
        return raiseByCovering(relaxation, scales, bound, work.searching, proved);
    Work searching = work.searching.part(work.searching.left() / 3);
    return Partitioner(relaxation, scales, searching).fewestBins(bound);
}

/// By each class's limits, and by the bins of two classes that are kept apart.
int boundByClasses(const Instance& instance) {
    const std::vector<ClassRule>& classes = instance.classes();
    std::vector<Tally> sums(classes.size());
    for (const GridItem& item : instance.items())
        if (item.cargoClass > 0)
            sums[item.cargoClass] += item.tally * item.count;
    std::vector<int> alone(classes.size());
    int bound = 0;
    for (int one = 1; one < std::ssize(classes); ++one) {
        if (sums[one].pieces == 0)
            continue;
        const Tally& most = classes[one].most;
        alone[one] =
            std::max(wholeBins(static_cast<double>(sums[one].pieces) / static_cast<double>(most.pieces)),
                     wholeBins(sums[one].weight.real() / std::max(1.0, most.weight.real())));
        std::vector<int> pieces = remaining(instance, {});
        for (std::size_t item = 0; item < pieces.size(); ++item) {
            const GridItem& kind = instance.items()[item];
            if (kind.cargoClass != one)
                pieces[item] = 0;
            else
                alone[one] = std::max(alone[one], wholeBins(static_cast<double>(kind.count) /
                                                            ClassTally(classes).roomFor(one, kind.tally)));
        }
        if (!classes[one].apartFrom.empty()) {
            Allowances work{Work(60'000), Work(120'000), Work(0)};
            const Instance part = instance.part(pieces, spareBins(instance, {}), instance.maxBins());
            alone[one] = raiseBy(relax(part), std::max(alone[one], boundL0(part)), work);
        }
    }
    // Classes that are all apart from each other add up.
    for (int one = 1; one < std::ssize(classes); ++one) {
        std::vector<int> set{one};
        int sum = alone[one];
        for (const int other : classes[one].apartFrom)
            if (alone[other] > 0 && std::ranges::all_of(set, [&](int in) {
                    return std::ranges::count(classes[other].apartFrom, in) > 0;
                })) {
                set.push_back(other);
                sum += alone[other];
            }
        bound = std::max(bound, sum);
    }
    return bound;
}

} // namespace

int lowerBound(const Instance& instance, BoundEffort effort, const std::stop_token& stop) {
    return lowerBound(instance, effort, stop, {});
}

int lowerBound(const Instance& instance, BoundEffort effort, const std::stop_token& stop,
               const std::function<void(int)>& proved) {
    if (instance.items().empty())
        return 0;
    const bool strong = effort != BoundEffort::Quick;
    const std::int64_t searching = effort == BoundEffort::Thorough ? 1'500'000'000 : 50'000'000;
    // L2 takes time by the square of the kinds.
    const std::size_t mostForL2 = strong ? 1500 : 300;
    int bound = instance.items().size() <= mostForL2 ? boundL2(instance) : boundL0(instance);

    Allowances work = strong
                          ? Allowances{Work(2'000'000, stop), Work(12'000'000, stop), Work(searching, stop)}
                          : Allowances{Work(60'000), Work(120'000), Work(0)};
    bound = raiseBy(relax(instance), std::max(bound, boundByClasses(instance)), work, proved);
    for (Relaxation& plan : floorPlans(instance))
        bound = raiseBy(std::move(plan), bound, work, proved);
    return bound;
}

} // namespace estiva
