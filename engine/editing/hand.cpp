#include "engine/editing/hand.h"

#include "engine/model/extent.h"
#include "engine/model/pallet.h"

#include <algorithm>

namespace estiva {

Hand::Hand(const Plan& plan, std::vector<PieceRef> pieces)
    : source_(withWholePallets(plan, std::move(pieces))) {
    for (const PieceRef piece : source_)
        pieces_.push_back(plan.bins[piece.bin].placements[piece.step]);
    const Cuboid around = extentOf(pieces_);
    origin_ = around.at;
    extent_ = around.size;
    pieces_ = placedAt({});
}

Hand::Hand(const Problem& problem, ItemId item) {
    const ItemType& type = problem.item(item);
    extent_ = oriented(type.size, *std::ranges::find_if(allOrientations, [&](Orientation orientation) {
                           return type.turns().contains(orientation);
                       }));
    pieces_.push_back({item, {{}, extent_}});
}

bool Hand::holds(PieceRef piece) const {
    return std::ranges::binary_search(source_, piece);
}

std::vector<Placement> Hand::placedAt(const Position& at) const {
    return movedTo(pieces_, at);
}

void Hand::turn() {
    pieces_ = turned(std::move(pieces_));
    std::swap(extent_.length, extent_.width);
}

bool Hand::tip(const Problem& problem) {
    if (pieces_.size() != 1 || pieces_.front().deck)
        return false;
    const ItemType& item = problem.item(pieces_.front().item);
    // The next greater height, and then the least again; of those, one that keeps a side where it was.
    const auto rank = [&](const Size& size) {
        return std::tuple(size.height == extent_.height, size.height < extent_.height, size.height,
                          size.length != extent_.length && size.width != extent_.width);
    };
    const Size next = std::ranges::min(placedSizes(item.size, item.turns()), {}, rank);
    if (next.height == extent_.height)
        return false;
    pieces_.front().box.size = extent_ = next;
    return true;
}

PackedBin without(const Plan& plan, int bin, const Hand& hand) {
    const PackedBin& whole = plan.bins[bin];
    PackedBin rest{whole.type, {}, whole.pinned};
    for (int step = 0; step < std::ssize(whole.placements); ++step)
        if (!hand.holds({bin, step}))
            rest.placements.push_back(whole.placements[step]);
    return rest;
}

} // namespace estiva
