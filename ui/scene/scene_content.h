#pragma once

#include "engine/model/balance.h"
#include "ui/scene/block.h"

#include <QColor>
#include <QString>

#include <functional>

namespace estiva {

struct SceneBin {
    BinType type;
    int index = 0;                  ///< in the plan
    QVector3D origin;               ///< where the corner of its cargo space is in the scene
    std::optional<Balance> balance; ///< if set, the centre of gravity, its band and the axle loads show
    QString title;                  ///< written beside it, unless empty
    std::optional<Cuboid> cargo;    ///< the extent of its load, for the dimensions
    std::optional<QVector3D> cut;   ///< where the cut planes along x and z are, if there are any

    /// Where cargo may be.
    Block space() const;
    /// The same without a pallet's overhang.
    Block body() const;
    /// What the cargo stands on: the floor or the deck.
    Block base() const;
    /// The square that a wheel of `axle` fills, across the whole bin.
    Block wheels(const Axle& axle) const;
    Block bounds() const;
};

enum class Emphasis {
    Normal,
    Muted,    ///< pale: loaded at an earlier step
    Chosen,   ///< heavily outlined: this step's box
    Selected, ///< in the accent colour
    Faulty,   ///< in red: breaks a rule
};

struct SceneBox {
    Block block;
    QColor color;
    Emphasis emphasis = Emphasis::Normal;
    QString label; ///< written on its faces if the content has `labels` on
    PieceRef piece;
    ItemId item{};
    bool pinned = false;
    bool atRisk = false;       ///< it could fall unless it is secured
    std::optional<Block> deck; ///< of the pallet that it is on
    bool round = false;        ///< a drum, standing in its block
};

/// Something that the crew should add to a load.
struct Restraint {
    enum class Kind {
        Filler, ///< in a gap
        Barrier ///< a net or bars; its block has no length
    };

    Kind kind = Kind::Filler;
    Block block;
    PieceRef after; ///< it goes in once this piece has
};

/// Each state has a shape of its own as well as a colour.
enum class CornerState {
    Live, ///< a disc
    New,  ///< a diamond: made by the last box
    Used, ///< a ring: the last box went here
    Dead, ///< a cross: nothing fits
};

struct CornerMarker {
    QVector3D at;
    CornerState state = CornerState::Live;
    bool selected = false;
};

enum class VolumeKind { Envelope, Waste, GhostEnvelope };

/// A translucent body, given by its surface; see volumes.h.
struct Volume {
    VolumeKind kind = VolumeKind::Envelope;
    std::vector<Quad> surface;
    std::vector<Segment> edges;
};

enum class GhostKind { Candidate, Allowed, Refused };

/// A translucent box where a piece might go.
struct Ghost {
    Block block;
    GhostKind kind = GhostKind::Candidate;
    QString note; ///< plain text shown beside it, unless empty
};

/// All that a picture shows, as plain data that may cross threads. Make it with scene_builder.h.
struct SceneContent {
    std::vector<SceneBin> bins;
    std::vector<SceneBox> boxes;
    std::vector<CornerMarker> corners;
    std::vector<Volume> volumes;
    std::vector<Ghost> ghosts;
    LengthUnit unit = LengthUnit::Millimetre;
    WeightUnit weightUnit = WeightUnit::Kilogram;
    bool labels = false;
    bool dimensions = false;
    /// Lines of plain text about a piece, its name first. May be empty.
    std::function<QString(PieceRef)> details;
    std::vector<Restraint> restraints;

    /// Holds the bins with their decks and axles; what a camera should fit.
    Block bounds() const;
    bool showsAdvice() const;
};

} // namespace estiva
