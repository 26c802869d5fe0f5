#pragma once

#include "engine/editing/snapper.h"
#include "ui/document/outcome.h"

#include <QPointF>
#include <QVector3D>

namespace estiva {

class SceneView;

/// Pieces on their way across a bin: turns the pointer's place in the view into theirs in the bin.
class Carry {
public:
    /// `grip` is the point of the scene by which they were picked up; a piece from the tray has none.
    Carry(OutcomePtr outcome, int bin, Hand hand, std::optional<QVector3D> grip);

    const OutcomePtr& outcome() const { return outcome_; }
    int bin() const { return bin_; }
    const Hand& hand() const { return hand_; }
    const Snapper& snapper() const { return snapper_; }

    void turn();
    void tip();
    /// Where they would come to rest with the pointer at `pixel`.
    Position placeFor(const SceneView& view, QPointF pixel) const;

private:
    QVector3D aimFor(const SceneView& view, QPointF pixel) const;

    OutcomePtr outcome_;
    int bin_;
    Hand hand_;
    Snapper snapper_;
    std::optional<QVector3D> grip_;
};

} // namespace estiva
