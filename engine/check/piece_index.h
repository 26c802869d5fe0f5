#pragma once

#include "engine/check/piece.h"

#include <memory>
#include <span>

namespace estiva::checking {

/// What makes a piece belong nearer the top and the door.
enum class Precedence { LaterStep, EarlierStop };

/// Zero for a piece without a stop; otherwise positive, and higher for what belongs in front.
std::int64_t rankOf(const Piece& piece, Precedence precedence);

/// An R-tree of the pieces of one bin, which must outlive it.
class PieceIndex {
public:
    PieceIndex(std::span<const Piece> pieces, Length clearance);
    ~PieceIndex();

    /// Replaces `found` with other pieces, among them all that overlap `piece`, are closer than the
    /// clearance, touch its base, or lie behind it along x or y within the clearance.
    void findNeighbours(const Piece& piece, std::vector<const Piece*>& found) const;

    /// If so, the boxes of pieces may overlap.
    bool hasDrums() const { return hasDrums_; }

    /// The nearest piece that lies behind `piece` along `axis` and yet outranks it, or null.
    const Piece* findBuried(const Piece& piece, int axis, Precedence precedence) const;

private:
    struct Tree;
    std::unique_ptr<const Tree> tree_;
    std::int64_t clearance_;
    bool hasDrums_;
};

} // namespace estiva::checking
