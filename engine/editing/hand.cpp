#include "engine/editing/hand.h"

#include "engine/model/extent.h"

#include <algorithm>

namespace estiva {

Hand::Hand(const Plan& plan, std::vector<PieceRef> pieces) : source_(std::move(pieces)) {
    std::ranges::sort(source_);
    for (const PieceRef piece : source_)
        pieces_.push_back(plan.bins[piece.bin].placements[piece.step]);
    const Cuboid around = extentOf(pieces_);
    origin_ = around.at;
    extent_ = around.size;
    pieces_ = placedAt({-origin_.x, -origin_.y, -origin_.z});
}

Hand::Hand(const Problem& problem, ItemId item) {
    const ItemType& type = problem.item(item);
    extent_ = oriented(type.size, *std::ranges::find_if(allOrientations, [&](Orientation orientation) {
                           return type.orientations.contains(orientation);
                       }));
    pieces_.push_back({item, {{}, extent_}});
}

bool Hand::holds(PieceRef piece) const {
    return std::ranges::binary_search(source_, piece);
}

std::vector<Placement> Hand::placedAt(const Position& at) const {
    std::vector<Placement> placed = pieces_;
    for (Placement& piece : placed)
        piece.box.at = {piece.box.at.x + at.x, piece.box.at.y + at.y, piece.box.at.z + at.z};
    return placed;
}

void Hand::turn() {
    for (Placement& piece : pieces_) {
        const Cuboid old = piece.box;
        piece.box = {{extent_.width - old.farCorner().y, old.at.x, old.at.z},
                     {old.size.width, old.size.length, old.size.height}};
    }
    std::swap(extent_.length, extent_.width);
}

bool Hand::tip(const Problem& problem) {
    if (pieces_.size() != 1)
        return false;
    const ItemType& item = problem.item(pieces_.front().item);
    // The next greater height, and then the least again; of those, one that keeps a side where it was.
    const auto rank = [&](const Size& size) {
        return std::tuple(size.height == extent_.height, size.height < extent_.height, size.height,
                          size.length != extent_.length && size.width != extent_.width);
    };
    const Size next = std::ranges::min(placedSizes(item.size, item.orientations), {}, rank);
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
