#include "engine/bounds/exact.h"

#include "engine/bounds/partition.h"

#include <map>

namespace estiva {
namespace {

using namespace bounding;

void pushTowardOrigin(std::vector<Put>& puts) {
    for (bool moved = true; moved;) {
        moved = false;
        for (const int axis : {2, 0, 1}) {
            for (Put& put : puts) {
                Vec corner = put.box.lo;
                corner[axis] = 0;
                for (const Put& other : puts)
                    if (other.box.hi[axis] <= put.box.lo[axis] && inLine(put.box, other.box, axis))
                        corner[axis] = std::max(corner[axis], other.box.hi[axis]);
                moved |= corner != put.box.lo;
                put.box = Box::at(corner, put.box.size());
            }
        }
    }
    std::ranges::sort(puts, {}, [](const Put& put) { return std::tuple(put.box.lo[2], put.box.lo); });
}

/// Turns the contents of bins into real fillings. The relaxation has an article for each kind.
class LayoutMaker {
public:
    LayoutMaker(const Instance& instance, const Relaxation& relaxation, const LayoutFilter& accept,
                Work& work)
        : instance_(instance), relaxation_(relaxation), accept_(accept), work_(work) {}

    std::optional<Packing> packingOf(std::span<const Content> contents) {
        Packing packing;
        std::vector<int> used(instance_.holds().size());
        for (const Content& content : contents) {
            const auto [entry, isNew] = fillings_.try_emplace(content);
            if (isNew)
                entry->second = fillingOf(content);
            const std::optional<Filling>& filling = entry->second;
            if (!filling || ++used[filling->hold] > instance_.holds()[filling->hold].count)
                return std::nullopt;
            packing.push_back(*filling);
        }
        return packing;
    }

private:
    std::optional<Filling> fillingOf(const Content& content) {
        Filling filling;
        Work share = work_.part(work_.left() / 3);
        const Fit fit = arrange(relaxation_, content, share, [&](std::span<const Box> boxes) {
            filling = {.hold = -1};
            for (std::size_t piece = 0; piece < boxes.size(); ++piece)
                filling.puts.push_back({content[piece], boxes[piece]});
            pushTowardOrigin(filling.puts);
            const std::vector<Hold>& holds = instance_.holds();
            for (int hold = 0; hold < std::ssize(holds); ++hold)
                if (takes(holds[hold], filling) &&
                    (filling.hold < 0 || holds[hold].cost <= holds[filling.hold].cost))
                    filling.hold = hold;
            return filling.hold >= 0 && (!accept_ || accept_(filling));
        });
        return fit == Fit::Yes ? std::optional(filling) : std::nullopt;
    }

    bool takes(const Hold& hold, const Filling& filling) const {
        Weight weight;
        for (const Put& put : filling.puts) {
            weight += instance_.kinds()[put.kind].weight;
            if (!fitsIn(put.box.hi, hold.size) || !fitsIn(put.box.size(), hold.opening))
                return false;
        }
        return weight <= hold.payload;
    }

    const Instance& instance_;
    const Relaxation& relaxation_;
    const LayoutFilter& accept_;
    Work& work_;
    std::map<Content, std::optional<Filling>> fillings_;
};

} // namespace

ExactResult packExactly(const Instance& instance, const std::stop_token& stop, const LayoutFilter& accept) {
    if (instance.pieces() == 0)
        return {0, Packing()};
    if (instance.pieces() > mostExactPieces)
        return {};
    Work work(40'000'000, stop);
    Relaxation relaxation = relax(instance, Merging::None);
    Work preparing = work.part(500'000);
    trimRoom(relaxation, preparing);
    const std::vector<Scale> scales = findScales(relaxation, preparing);

    Partitioner partitioner(relaxation, scales, work);
    ExactResult result{partitioner.fewestBins(wholeBins(scales.front().total))};
    if (result.lowerBound > instance.maxBins())
        return result;
    LayoutMaker maker(instance, relaxation, accept, work);
    partitioner.search(result.lowerBound, [&](std::span<const Content> contents) {
        work.spend(200 * std::ssize(contents));
        result.packing = maker.packingOf(contents);
        return result.packing.has_value();
    });
    return result;
}

} // namespace estiva
