#pragma once

#include <QCoreApplication>

#include "engine/editing/snapper.h"
#include "ui/editor/plan_editor.h"

namespace estiva {

/// The edits that keys, buttons and drops ask for. Each is submitted to the editor.
class Moves {
    Q_DECLARE_TR_FUNCTIONS(Moves)

public:
    explicit Moves(PlanEditor& editor) : editor_(editor) {}

    // Of the selected pieces.
    void turn() const;
    void tip() const;
    /// One step along an axis or, with `allTheWay`, until they touch something.
    void nudge(int axis, int direction, bool allTheWay) const;
    /// Coordinates that are not given stay; but without a z the pieces settle.
    void moveTo(const std::array<std::optional<Length>, 3>& coordinates) const;
    void moveToBin(int bin) const;
    void setAside() const;

    /// Puts up to `count` left-out pieces into a bin, as many as fit.
    void stowLeftOut(ItemId item, int count, int bin) const;
    void addBin(BinTypeId type) const;
    void removeBin(int bin) const;

private:
    /// `move` may turn the hand, and says where it goes; nothing if it cannot.
    using Move =
        std::function<std::optional<Position>(const Problem&, const BinType&, const Snapper&, Hand&)>;
    void moveWithinBin(const QString& undoText, const QString& excuse, Move move) const;

    PlanEditor& editor_;
};

} // namespace estiva
