#include "engine/bounds/exact.h"

#include "engine/bounds/partition.h"

#include <map>

namespace estiva {
namespace {

using namespace bounding;

void pushTowardOrigin(std::vector<GridPlacement>& placements) {
    for (bool moved = true; moved;) {
        moved = false;
        for (const int axis : {2, 0, 1}) {
            for (GridPlacement& placement : placements) {
                Vec corner = placement.box.lo;
                corner[axis] = 0;
                for (const GridPlacement& other : placements)
                    if (other.box.hi[axis] <= placement.box.lo[axis] &&
                        inLine(placement.box, other.box, axis))
                        corner[axis] = std::max(corner[axis], other.box.hi[axis]);
                moved |= corner != placement.box.lo;
                placement.box = Box::at(corner, placement.box.size());
            }
        }
    }
    std::ranges::sort(placements, {}, [](const GridPlacement& placement) {
        return std::tuple(placement.box.lo[2], placement.box.lo);
    });
}

/// Turns the contents of bins into real bins. The relaxation has an article for each kind.
class LayoutMaker {
public:
    LayoutMaker(const Instance& instance, const Relaxation& relaxation, const LayoutFilter& accept,
                Work& work)
        : instance_(instance), relaxation_(relaxation), accept_(accept), work_(work) {}

    std::optional<GridPlan> planOf(std::span<const Content> contents) {
        GridPlan plan;
        std::vector<int> used(instance_.binTypes().size());
        for (const Content& content : contents) {
            const auto [entry, isNew] = bins_.try_emplace(content);
            if (isNew)
                entry->second = binOf(content);
            const std::optional<GridBin>& bin = entry->second;
            if (!bin || ++used[bin->type] > instance_.binTypes()[bin->type].count)
                return std::nullopt;
            plan.push_back(*bin);
        }
        return plan;
    }

private:
    std::optional<GridBin> binOf(const Content& content) {
        GridBin bin;
        Work share = work_.part(work_.left() / 3);
        const Fit fit = arrange(relaxation_, content, share, [&](std::span<const Box> boxes) {
            bin = {.type = -1};
            for (std::size_t piece = 0; piece < boxes.size(); ++piece)
                bin.placements.push_back({content[piece], boxes[piece]});
            pushTowardOrigin(bin.placements);
            const std::vector<GridBinType>& binTypes = instance_.binTypes();
            for (int type = 0; type < std::ssize(binTypes); ++type)
                if (takes(binTypes[type], bin) &&
                    (bin.type < 0 || binTypes[type].cost <= binTypes[bin.type].cost))
                    bin.type = type;
            return bin.type >= 0 && (!accept_ || accept_(bin));
        });
        return fit == Fit::Yes ? std::optional(bin) : std::nullopt;
    }

    bool takes(const GridBinType& type, const GridBin& bin) const {
        return weightOf(instance_, bin) <= type.payload &&
               std::ranges::all_of(bin.placements, [&](const GridPlacement& piece) {
                   return fitsIn(piece.box.hi, type.size) && fitsIn(piece.box.size(), type.opening);
               });
    }

    const Instance& instance_;
    const Relaxation& relaxation_;
    const LayoutFilter& accept_;
    Work& work_;
    std::map<Content, std::optional<GridBin>> bins_;
};

} // namespace

ExactResult packExactly(const Instance& instance, const std::stop_token& stop, const LayoutFilter& accept) {
    if (instance.pieces() == 0)
        return {0, GridPlan()};
    if (instance.pieces() > mostExactPieces)
        return {};
    Work work(40'000'000, stop);
    Relaxation relaxation = relax(instance, Merging::None);
    Work preparing = work.part(500'000);
    trimRoom(relaxation, preparing);
    const std::vector<Scale> scales = findScales(relaxation, preparing);

    Partitioner partitioner(relaxation, scales, work);
    ExactResult result{partitioner.fewestBins(wholeBins(scales.front().total))};
    // The relaxation has no true shape of a drum.
    if (result.lowerBound > instance.maxBins() || instance.hasDrums())
        return result;
    LayoutMaker maker(instance, relaxation, accept, work);
    partitioner.search(result.lowerBound, [&](std::span<const Content> contents) {
        work.spend(200 * std::ssize(contents));
        result.plan = maker.planOf(contents);
        return result.plan.has_value();
    });
    return result;
}

} // namespace estiva
