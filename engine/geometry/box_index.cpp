#include "engine/geometry/box_index.h"

#include <bit>
#include <cmath>

namespace estiva {

void BoxIndex::add(const Box& box) {
    constexpr std::size_t fewestForGrid = 64;
    boxes_.push_back(box);
    if (boxes_.size() >= fewestForGrid && std::has_single_bit(boxes_.size()))
        regrid();
    else if (gridded_)
        enter(static_cast<int>(boxes_.size()) - 1);
}

void BoxIndex::reset(const Vec& room) {
    room_ = room;
    boxes_.clear();
    gridded_ = false;
}

BoxIndex::Span BoxIndex::spanOf(const Box& box) const {
    Span span{};
    for (int side = 0; side < 2; ++side) {
        const auto cell = [&](Coord at) {
            return static_cast<int>(
                std::clamp(static_cast<double>(at) * cellsPerUnit_[side], 0.0, counts_[side] - 1.0));
        };
        span.first[side] = cell(box.lo[across(side)]);
        span.last[side] = cell(box.hi[across(side)] - 1);
    }
    return span;
}

void BoxIndex::enter(int number) {
    const Span span = spanOf(boxes_[number]);
    for (int u = span.first[0]; u <= span.last[0]; ++u)
        for (int v = span.first[1]; v <= span.last[1]; ++v)
            cells_[u * counts_[1] + v].push_back({number, {u == span.first[0], v == span.first[1]}});
}

void BoxIndex::regrid() {
    const auto count = static_cast<double>(boxes_.size());
    for (int side = 0; side < 2; ++side) {
        double total = 0;
        for (const Box& box : boxes_)
            total += static_cast<double>(box.extent(across(side)));
        const auto room = static_cast<double>(std::max<Coord>(1, room_[across(side)]));
        counts_[side] = static_cast<int>(std::clamp(room * count / total, 1.0, 2 * std::sqrt(count)));
        cellsPerUnit_[side] = counts_[side] / room;
    }
    for (auto& cell : cells_)
        cell.clear();
    cells_.resize(std::max(cells_.size(), static_cast<std::size_t>(counts_[0]) * counts_[1]));
    gridded_ = true;
    for (int number = 0; number < std::ssize(boxes_); ++number)
        enter(number);
}

} // namespace estiva
