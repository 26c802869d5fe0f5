#pragma once

#include "engine/check/findings.h"
#include "engine/check/footing.h"
#include "engine/check/piece_index.h"

namespace estiva::checking {

bool passesDoor(const Size& size, const BinType& bin);

/// Checks the rules within one bin, whose type must be known.
class BinCheck {
public:
    BinCheck(const Problem& problem, const PackedBin& bin, int index, Findings& findings);

    void run();
    /// After `run`: the milligrams on each piece, by step.
    const std::vector<double>& loads() const { return loads_; }

private:
    using Kind = Violation::Kind;
    using Figures = decltype(Violation::reading);

    void checkPayload();
    void checkAlone(int step);
    void checkSpacing(const Piece& piece);
    void checkFooting(const Piece& piece);
    void passLoadDown(const Piece& piece);
    void checkPrecedence(const Piece& piece, int axis, Precedence precedence, Kind kind);
    void report(Kind kind, int step, int other = -1, const Figures& figures = {});

    const Problem& problem_;
    const PackedBin& bin_;
    const BinType& type_;
    int index_;
    Findings& findings_;
    std::vector<Piece> pieces_;
    std::optional<PieceIndex> tree_;
    std::vector<double> loads_;
    std::vector<const Piece*> neighbours_, supports_; ///< of the piece in hand
};

} // namespace estiva::checking
