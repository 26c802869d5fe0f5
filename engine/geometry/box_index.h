#pragma once

#include "engine/geometry/box.h"

#include <vector>

namespace estiva {

/// Finds the boxes in line with a given one along an axis, through a grid over the other two axes that
/// grows finer as boxes are added. Boxes are numbered in the order of adding.
class BoxIndex {
public:
    BoxIndex(int axis, const Vec& room) : axis_(axis), room_(room) {}

    int axis() const { return axis_; }
    void add(const Box& box);
    void reset(const Vec& room);

    /// Calls `visit(number, box)` once for each box in line with `box`, until it returns true.
    template <class Visit>
    bool any(const Box& box, Visit&& visit) const {
        if (!gridded_) {
            for (int number = 0; const Box& other : boxes_)
                if (const int current = number++; inLine(box, other, axis_) && visit(current, other))
                    return true;
            return false;
        }
        const Span span = spanOf(box);
        for (int u = span.first[0]; u <= span.last[0]; ++u)
            for (int v = span.first[1]; v <= span.last[1]; ++v)
                for (const Entry& entry : cells_[u * counts_[1] + v]) {
                    // A box that lies in several of these cells is reported from the first alone.
                    if ((!entry.opens[0] && u != span.first[0]) || (!entry.opens[1] && v != span.first[1]))
                        continue;
                    const Box& other = boxes_[entry.number];
                    if (inLine(box, other, axis_) && visit(entry.number, other))
                        return true;
                }
        return false;
    }

    template <class Visit>
    void each(const Box& box, Visit&& visit) const {
        any(box, [&](int number, const Box& other) {
            visit(number, other);
            return false;
        });
    }

private:
    struct Span {
        std::array<int, 2> first, last;
    };
    struct Entry {
        int number;
        std::array<bool, 2> opens; ///< whether this is the box's first cell along each grid axis
    };

    int across(int side) const { return axis_ + 1 + side - (axis_ + side >= 2 ? 3 : 0); }
    Span spanOf(const Box& box) const;
    void enter(int number);
    void regrid();

    int axis_;
    Vec room_;
    std::vector<Box> boxes_;
    bool gridded_ = false;
    std::array<int, 2> counts_{};
    std::array<double, 2> cellsPerUnit_{};
    std::vector<std::vector<Entry>> cells_;
};

} // namespace estiva
