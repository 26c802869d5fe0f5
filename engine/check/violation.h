#pragma once

#include "engine/model/plan.h"

#include <variant>

namespace estiva {

/// What the checker measured, beside what the rule allows or asks for.
template <class Value>
struct Reading {
    Value found{}, limit{};

    bool operator==(const Reading&) const = default;
};

/// One broken rule. Each kind names the members that it sets.
struct Violation {
    enum class Kind {
        // Of the plan
        MissingPieces,  ///< item; Reading<int>: pieces placed or left out, and the quantity
        ExtraPieces,    ///< the same
        BadLeftOut,     ///< a left-out entry names no item of the list, or no positive quantity
        WrongReason,    ///< item: left out as too large, wide or heavy, though an empty bin takes it
        TooManyBins,    ///< Reading<int>
        TooManyOfAType, ///< type; Reading<int>
        // Of a bin: `bin`
        UnknownBinType,
        Payload, ///< Reading<Weight>
        // Of a piece: `bin`, `step` and, but for the first, `item`
        UnknownItem,
        WrongSize,   ///< its extents are not the item's sides
        Orientation, ///< they are, but it may not be turned so
        Outside,     ///< it reaches out of the bin
        Door,        ///< as placed it is wider or higher than the door
        FloorOnly,   ///< it is off the floor
        Support,     ///< Reading<Share>: of its base, on tops or, at z = 0, on a pallet's deck
        OffCentre,   ///< its centre is not over what it stands on
        MaxLoad,     ///< Reading<Weight>: what it carries
        // Of a piece and an `other` of its bin
        Overlap,
        Clearance,    ///< Reading<Length>: the gap between them
        NotStackable, ///< it is not stackable, and `other` rests on it
        StopAbove,    ///< `other`, of a later stop, is above it
        StopInFront,  ///< `other`, of a later stop, is between it and the door
        OrderAbove,   ///< `other` is above it but is loaded earlier
        OrderInFront, ///< `other` is between it and the door but is loaded earlier
        // Of pallets inside bins; all but the first have a `bin` and a `step`
        TooManyPallets, ///< Reading<int>
        WrongDeck,      ///< the problem has no pallet of that size
        OffPallet,      ///< the piece reaches out of its pallet's load space
        PalletPayload,  ///< Reading<Weight>
        MixedStops,     ///< `other`, of another stop, is on the piece's pallet
        NotLevel,       ///< the pallet's top is not level, and `other` rests on it
        // Of a piece and the obstacles of its bin
        InObstacle,
        OnObstacle, ///< it rests on one that bears nothing
        WayIn,      ///< as placed it does not pass them on its way from the door
        // Of stacks, classes and groups; all have a `bin` and a `step`
        OtherKind,  ///< it carries only its own kind, and `other` rests on it
        Tiers,      ///< Reading<int>: the pieces of its row in the stack that it tops
        Apart,      ///< `other` is of a class that must not share the bin
        ClassLimit, ///< Reading<int> or Reading<Weight>: its class in the whole bin; it is the first too many
        GroupSplit, ///< Reading<int>: the bins of its group, and the bins that would do
        MixedLabels, ///< `other`, of another group or class, is on the piece's pallet
    };

    Kind kind{};
    int bin = -1;   ///< from 0, as are `step` and `other`; -1 where there is none
    int step = -1;  ///< of the piece
    int other = -1; ///< the step of the second piece
    std::optional<ItemId> item;
    std::optional<BinTypeId> type;
    std::variant<std::monostate, Reading<int>, Reading<Length>, Reading<Weight>, Reading<Share>> reading;
    bool ofWholes = false; ///< where `step` or `other` is on a pallet, it stands for that whole pallet

    bool operator==(const Violation&) const = default;
};

} // namespace estiva
