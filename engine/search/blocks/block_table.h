#pragma once

#include "engine/search/blocks/block_set.h"

#include <bit>

namespace estiva::search {

/// A block set in order of promise, indexed by sets of bits: which blocks fit a space and can still be
/// made is found 64 at a time.
class BlockTable {
public:
    using Bits = std::vector<std::uint64_t>;

    /// The little that ranking a block reads, packed for the cache.
    struct Row {
        std::array<float, 3> size;
        float promise; ///< its value, less for a block of many pieces; no rank exceeds it
    };

    /// `values` are per piece of each kind. With `byPriority`, each priority is a phase of its own;
    /// stops always are.
    BlockTable(std::shared_ptr<const BlockSet> set, const std::vector<double>& values, double fewPieces,
               bool byPriority);

    const BlockSet& set() const { return *set_; }
    const Row& row(int rank) const { return rows_[rank]; }
    const Block& block(int rank) const { return set_->blocks()[order_[rank]]; }
    double value(int rank) const { return values_[rank]; }

    /// Blocks are placed phase by phase: the last stop, or the highest priority, first.
    int phases() const { return phases_; }
    /// -1 for a kind that is in every phase.
    int phaseOf(int item) const { return phaseOf_.empty() ? -1 : phaseOf_[item]; }
    /// The blocks of `phase` that can be made of `counts`.
    Bits makeable(int phase, const std::vector<int>& counts) const;
    /// Strikes the blocks that need more than `after` pieces of `item`, of which there were `before`.
    void strike(Bits& alive, int item, int before, int after) const;

    /// Calls `visit(rank)` in rank order, until it returns false, for each live block that fits `room` and
    /// for some that are a little too large.
    template <class Visit>
    void eachFitting(const Bits& alive, const Vec& room, Visit&& visit) const {
        std::array<const std::uint64_t*, 3> fits{};
        std::size_t word = 0;
        for (int axis = 0; axis < 3; ++axis) {
            const int level = levelOf(axis, room[axis]);
            fits[axis] = fits_[axis].data() + level * alive.size();
            word = std::max(word, firstWord_[axis][level]);
        }
        for (; word < alive.size(); ++word)
            for (std::uint64_t bits = alive[word] & fits[0][word] & fits[1][word] & fits[2][word]; bits != 0;
                 bits &= bits - 1)
                if (!visit(static_cast<int>(64 * word) + std::countr_zero(bits)))
                    return;
    }

private:
    struct Users {
        int need;
        int word;
        std::uint64_t bits;
    };

    int levelOf(int axis, Coord length) const {
        return static_cast<int>(static_cast<double>(length) * levelsPerUnit_[axis]);
    }
    void indexSizes();
    void indexUsers();
    void indexPhases(bool byPriority);

    std::shared_ptr<const BlockSet> set_;
    std::vector<int> order_;
    std::vector<Row> rows_;
    std::vector<double> values_;
    std::size_t words_ = 0;
    std::array<double, 3> levelsPerUnit_{};
    std::array<Bits, 3> fits_; ///< for each level of length, the blocks of that level or less
    std::array<std::vector<std::size_t>, 3> firstWord_;
    std::vector<std::vector<Users>> users_; ///< for each kind, by rising need
    std::vector<int> phaseOf_;              ///< for each kind; -1 is every phase
    int phases_ = 1;
};

} // namespace estiva::search
