#pragma once

#include "engine/search/piece_placer.h"

namespace estiva::search {

/// A bin for ruin and recreate under any rules. Its members are those of `SlackBin`.
class RuleBin {
public:
    static constexpr double movesPerIteration = 8;

    explicit RuleBin(const Instance& instance) : instance_(&instance), placer_(instance, 0) {}

    void assign(const GridBin& bin, std::vector<int>& removed);
    void assignPartOf(const RuleBin& source, int wanted, Random& random, std::vector<int>& removed);
    bool insert(int item, Random& random);

    int type() const { return bin().type; }
    double volume() const { return placer_.load().volume(); }
    std::span<const int> items() const { return items_; }
    const GridBin& bin() const { return placer_.load().bin(); }

private:
    void listItems();

    const Instance* instance_;
    PiecePlacer placer_;
    std::vector<int> items_;
    PieceStyle style_;
    bool restless_ = false; ///< whether each piece is placed in a style of its own
};

} // namespace estiva::search
