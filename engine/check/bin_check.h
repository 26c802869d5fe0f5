#pragma once

#include "engine/check/findings.h"
#include "engine/check/footing.h"
#include "engine/check/piece_index.h"

namespace estiva::checking {

bool passesDoor(const Size& size, const BinType& bin);

/// Whether sums of its numbers stay exact in a double. A box that is not lies outside every bin.
bool isMeasurable(const Cuboid& box);

/// What one load is judged by.
struct Conditions {
    std::span<const ItemType> items;
    const BinType& type;
    Share support;
    Length clearance;
    double onTop = 0; ///< milligrams that rest on its highest pieces
};

/// Checks the rules within one bin, and takes no notice of decks.
class BinCheck {
public:
    BinCheck(const Conditions& given, const PackedBin& bin, int index, Findings& findings);

    void run();
    /// After `run`: the milligrams on each piece, by step.
    const std::vector<double>& loads() const { return loads_; }

private:
    using Kind = Violation::Kind;
    using Figures = decltype(Violation::reading);

    void checkPayload();
    void checkAlone(int step);
    void spreadTopLoad();
    void checkObstacles(const Piece& piece);
    void checkTiers();
    void checkSpacing(const Piece& piece);
    void checkFooting(const Piece& piece);
    void passLoadDown(const Piece& piece);
    void checkPrecedence(const Piece& piece, int axis, Precedence precedence, Kind kind);
    void report(Kind kind, int step, int other = -1, const Figures& figures = {});

    Conditions given_;
    const PackedBin& bin_;
    const BinType& type_;
    int index_;
    Findings& findings_;
    std::vector<Piece> pieces_;
    std::vector<Piece> ledges_; ///< the obstacles that bear
    std::vector<std::vector<int>>
        beneath_; ///< by step, the steps that a piece rests on; kept for limits on tiers
    std::optional<PieceIndex> tree_;
    std::vector<double> loads_;
    std::vector<const Piece*> neighbours_, supports_; ///< of the piece in hand
};

} // namespace estiva::checking
