#include "engine/search/drums.h"

#include "engine/geometry/nests.h"
#include "engine/rules/load.h"

#include <cmath>

namespace estiva::search {
namespace {

constexpr struct DrumParams {
    double alike = 0.92; ///< of the widest drum in some rows, for another to stand in them
    int mostTried = 8;   ///< kinds, for one place
} drumParams;

class Nester {
public:
    Nester(const Instance& instance, const GridBin& bin, const Box& room, std::vector<int>& offered,
           const Budget& budget)
        : instance_(instance), room_(room), offered_(offered), budget_(budget), load_(instance, bin.type) {
        for (const GridPlacement& placement : bin.placements)
            add(placement);
        room_.lo[0] = std::max(room.lo[0], load_.type().fixtures.clear().lo[0]);
    }

    GridBin run() && {
        std::vector<int> drums;
        for (int item = 0; item < std::ssize(offered_); ++item)
            if (offered_[item] > 0 && kind(item).round && admitsItem(instance_, load_.type(), kind(item)))
                drums.push_back(item);
        std::ranges::stable_sort(drums, std::greater<>(), [&](int item) { return shapeOf(item)[0]; });
        // The first rows may find room among what is there; with stops they would be blocked.
        Coord from = instance_.hasStops() ? std::max(end_, room_.lo[0]) : room_.lo[0];
        while (!drums.empty() && !budget_.stopped()) {
            const Coord diameter = shapeOf(drums[0])[0];
            const auto narrower = std::ranges::find_if(drums, [&](int item) {
                return static_cast<double>(shapeOf(item)[0]) <
                       drumParams.alike * static_cast<double>(diameter);
            });
            std::vector<int> alike(drums.begin(), narrower);
            drums.erase(drums.begin(), narrower);
            std::ranges::stable_sort(alike, std::greater<>(), [&](int item) {
                return std::pair(kind(item).priority, kind(item).weight);
            });
            for (Coord last = -1; last < from && !alike.empty(); from = std::max(from, end_))
                layRows(alike, diameter, last = from);
        }
        return load_.bin();
    }

private:
    const GridItem& kind(int item) const { return instance_.items()[item]; }
    const Vec& shapeOf(int item) const { return kind(item).shapes[0]; }

    void add(const GridPlacement& placement) {
        load_.add(placement);
        end_ = std::max(end_, placement.box.hi[0]);
    }

    Coord stacksFor(const std::vector<int>& items) const {
        double stacks = 0;
        for (const int item : items) {
            const GridItem& drum = kind(item);
            const double borne = 1 + std::floor(drum.maxLoad.real() / std::max(1.0, drum.weight.real()));
            const Coord tiers = std::clamp<Coord>(room_.hi[2] / shapeOf(item)[2], 1, drum.mostInStack());
            stacks += std::ceil(offered_[item] / std::min(borne, static_cast<double>(tiers)));
        }
        return static_cast<Coord>(stacks);
    }

    void layRows(std::vector<int>& items, Coord diameter, Coord from) {
        for (Vec place : nestIn({{from, room_.lo[1], 0}, room_.hi}, diameter, stacksFor(items)))
            for (std::size_t at = 0;
                 at < std::min<std::size_t>(items.size(), drumParams.mostTried) && !budget_.stopped();) {
                const int item = items[at];
                const Coord inset = (diameter - shapeOf(item)[0]) / 2;
                const GridPlacement drum{
                    item, Box::at({place[0] + inset, place[1] + inset, place[2]}, shapeOf(item))};
                if (load_.refusal(drum) != Refusal::None) {
                    ++at;
                    continue;
                }
                add(drum);
                place[2] = drum.box.hi[2];
                if (--offered_[item] == 0)
                    items.erase(items.begin() + static_cast<std::ptrdiff_t>(at));
            }
    }

    const Instance& instance_;
    Box room_;
    std::vector<int>& offered_;
    const Budget& budget_;
    Load load_;
    Coord end_ = 0; ///< of the cargo, along x
};

} // namespace

void nestDrums(const Instance& instance, GridBin& bin, const Box& room, std::vector<int>& offered,
               const Budget& budget) {
    bin = Nester(instance, bin, room, offered, budget).run();
    budget.spend(1);
}

} // namespace estiva::search
