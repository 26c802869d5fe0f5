#pragma once

#include "engine/geometry/box.h"

#include <functional>
#include <span>
#include <vector>

namespace estiva::search {

/// Something that may go into a row of limited length.
struct RowPart {
    int id = 0; ///< parts with one id are ways to lay one thing, of which at most one is taken
    Coord length = 0;
    double density = 0; ///< its worth for each unit of length
};

/// Picks the most valuable parts that fit in a row, by a depth-first search that is cut off early.
class RowPicker {
public:
    using Accept = std::function<bool(std::span<const RowPart>)>;

    /// `parts` are in order of falling density, and the first is always taken. `accept`, if given, is asked
    /// about each row on the way but the first; it must refuse all that contains what it refuses.
    const std::vector<RowPart>& pick(std::span<const RowPart> parts, Coord room, int effort,
                                     const Accept& accept = {});

private:
    void extend(std::size_t from, Coord room, double worth);

    std::span<const RowPart> parts_;
    const Accept* accept_ = nullptr;
    std::vector<RowPart> row_, best_;
    double bestWorth_ = 0;
    int effort_ = 0;
};

} // namespace estiva::search
