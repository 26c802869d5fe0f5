#pragma once

#include "engine/search/blocks/ranker.h"

#include <functional>

namespace estiva::search {

/// Beam search over blocks, each node scored by completing it greedily (Araya and Riff 2014).
class Beam {
public:
    /// Completes `root` greedily, whatever is left of the budget.
    Beam(Stowage root, const Budget& budget);

    /// Searches with `width` nodes a level and as many children a node. False if a wider search could find
    /// nothing more. `improved` is called after each level that found a better load.
    bool search(int width, const Budget& budget, const std::function<void()>& improved = {});

    /// Again and again takes the blocks around some point out of the best load, and searches that hole anew.
    /// Not for a table by priority, nor for a style with `stopOverlap`.
    void rework(const Budget& budget, const std::function<void()>& improved = {});

    /// The most valuable load so far.
    const Stowage& best() const { return best_; }

private:
    struct Child {
        double score;
        int parent, rank;
    };

    double evaluate(const Budget& budget);

    Stowage root_, best_, trial_;
    double rootScore_ = 0, bestScore_ = -1;
    Ranker ranker_;
};

} // namespace estiva::search
