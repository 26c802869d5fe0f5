#include "engine/search/repack/rule_bin.h"

namespace estiva::search {

constexpr struct RuleBinParams { double restlessChance = 0.3, mostScatter = 0.4; } ruleBinParams;

void RuleBin::assign(const GridBin& bin, std::vector<int>& removed) {
    placer_.reset(bin.type);
    for (const GridPlacement& placement : bin.placements)
        if (!placer_.tryAdd(placement))
            removed.push_back(placement.item);
    listItems();
}

void RuleBin::listItems() {
    items_.clear();
    for (const GridPlacement& placement : bin().placements)
        items_.push_back(placement.item);
}

void RuleBin::assignPartOf(const RuleBin& source, int /*wanted*/, Random& random, std::vector<int>& removed) {
    placer_.reset(source.type());
    style_ = randomPieceStyle(random);
    restless_ = random.chance(ruleBinParams.restlessChance);

    // The pieces that leave are all, those that reach into a random corner of the bin, or a scattering.
    const Vec& room = placer_.load().type().size;
    const int ruin = random.below(4);
    Box region{{}, ruin == 3 ? Vec{} : room};
    for (int axis = 0; axis < 3 && (ruin == 1 || ruin == 2); ++axis) {
        const auto cut = static_cast<Coord>(random.unit() * static_cast<double>(room[axis]));
        (axis == 2 || random.chance(0.5) ? region.lo : region.hi)[axis] = cut;
    }
    const double scatter = ruin == 3 ? ruleBinParams.mostScatter * random.unit() : 0;
    bool disturbed = false;
    for (const GridPlacement& placement : source.bin().placements) {
        const bool leaves = overlap(placement.box, region) || random.unit() < scatter;
        // A piece on the floor, or placed before any that left, is as valid as it was, load limits apart.
        if (!leaves && (!disturbed || placement.box.lo[2] == 0) && !instance_->hasLoadLimits())
            placer_.add(placement);
        else if (leaves || !placer_.tryAdd(placement))
            removed.push_back(placement.item);
        disturbed |= leaves;
    }
    listItems();
}

bool RuleBin::insert(int item, Random& random) {
    if (restless_)
        style_ = randomPieceStyle(random);
    if (!placer_.place(item, style_, &random))
        return false;
    items_.push_back(item);
    return true;
}

} // namespace estiva::search
