#include "engine/io/tr.h"
#include "engine/io/wording.h"

#include <algorithm>

namespace estiva {
namespace {

bool fitsInside(const ItemType& item, const Size& room) {
    return std::ranges::any_of(placedSizes(item.size, item.turns()),
                               [&](const Size& size) { return size.fitsIn(room); });
}

QString whyTooLarge(const ItemType& item, const Problem& problem) {
    const BinType& bin = *std::ranges::max_element(problem.bins(), {},
                                                   [](const BinType& b) { return b.space().cubicMetres(); });
    const Size room = bin.space();
    const std::vector<Size> sizes = placedSizes(item.size, item.turns());
    const bool tooTall = std::ranges::all_of(sizes, [&](const Size& s) { return s.height > room.height; });
    const bool tooLong = std::ranges::all_of(sizes, [&](const Size& s) {
        return std::max(s.length, s.width) > std::max(room.length, room.width);
    });
    const QString pattern = tooTall   ? Io::tr("Too tall: it is %1, and %2 is %3 inside.")
                            : tooLong ? Io::tr("Too long: it is %1, and %2 is %3 inside.")
                                      : Io::tr("Too large: it is %1, and %2 is %3 inside.");
    const QString text =
        pattern.arg(sizeText(item.size, problem.unit()), titleOf(bin), sizeText(room, problem.unit()));
    return fitsInside({.size = item.size, .orientations = Orientations::any()}, room)
               ? text + u' ' + Io::tr("It would fit inside if it could be turned any way.")
               : text;
}

} // namespace

QString idOf(LeftOutReason reason) {
    constexpr const char* ids[] = {"too_large",   "door",        "too_heavy", "overhang",
                                   "no_bin_left", "stopped",     "set_aside", "axle_limit",
                                   "obstacle",    "class_limit", "group"};
    return QString::fromLatin1(ids[static_cast<int>(reason)]);
}

QString describe(LeftOutReason reason) {
    switch (reason) {
    case LeftOutReason::TooLarge:
        return Io::tr("Too large for the equipment");
    case LeftOutReason::Door:
        return Io::tr("Will not pass the door");
    case LeftOutReason::TooHeavy:
        return Io::tr("Too heavy");
    case LeftOutReason::Overhang:
        return Io::tr("Hangs too far over the pallet's edge");
    case LeftOutReason::NoBinLeft:
        return Io::tr("No room left");
    case LeftOutReason::Stopped:
        return Io::tr("Packing stopped before its turn");
    case LeftOutReason::AxleLimit:
        return Io::tr("Would overload an axle");
    case LeftOutReason::Obstacle:
        return Io::tr("An obstacle is in its way");
    case LeftOutReason::ClassLimit:
        return Io::tr("Over the limit of its class");
    case LeftOutReason::Group:
        return Io::tr("No room with its group");
    case LeftOutReason::SetAside:
        break;
    }
    return Io::tr("Set aside");
}

QString describe(const LeftOut& leftOut, const Problem& problem) {
    const ItemType& item = problem.item(leftOut.item);
    if (leftOut.reason == LeftOutReason::TooLarge)
        return whyTooLarge(item, problem);

    // The figures are those of the bin that comes nearest to taking it.
    const BinType* widest = nullptr;
    const BinType* strongest = nullptr;
    for (const BinType& bin : problem.bins()) {
        if (!fitsInside(item, bin.space()))
            continue;
        if (bin.doorInUse() && (!widest || bin.door->height > widest->door->height))
            widest = &bin;
        if (bin.payload && *bin.payload < item.weight && (!strongest || bin.payload > strongest->payload))
            strongest = &bin;
    }
    const LengthUnit unit = problem.unit();
    if (leftOut.reason == LeftOutReason::Door && widest) {
        return Io::tr("Will not pass the door: it is %1, and the door of %2 is %3 wide and %4 high.")
            .arg(sizeText(item.size, unit), titleOf(*widest), lengthText(widest->door->width, unit),
                 lengthText(widest->door->height, unit));
    }
    if (leftOut.reason == LeftOutReason::TooHeavy && strongest) {
        return Io::tr("Too heavy: one piece weighs %1, and %2 carries %3.")
            .arg(weightText(item.weight, problem.weightUnit()), titleOf(*strongest),
                 weightText(*strongest->payload, problem.weightUnit()));
    }
    if (leftOut.reason == LeftOutReason::NoBinLeft && problem.pallet() && problem.pallet()->count)
        return Io::tr("No room left: the pallets or the equipment that may be used are full.");
    if (leftOut.reason == LeftOutReason::NoBinLeft)
        return Io::tr("No room left: all the equipment that may be used is full.");
    if (leftOut.reason == LeftOutReason::AxleLimit) {
        return Io::tr("Would overload an axle: one piece weighs %1, and no place was found for it that keeps "
                      "the axle limits.")
            .arg(weightText(item.weight, problem.weightUnit()));
    }
    if (leftOut.reason == LeftOutReason::Obstacle)
        return Io::tr("An obstacle is in its way: it is %1, and finds no place beside the obstacles, or no "
                      "way past them.")
            .arg(sizeText(item.size, unit));
    if (leftOut.reason == LeftOutReason::ClassLimit)
        return Io::tr("Over the limit of its class: one piece is already more than the limit for %1.")
            .arg(inQuotes(item.cargoClass));
    if (leftOut.reason == LeftOutReason::Group)
        return Io::
            tr("No room with its group: %1 is kept together, and no place was found beside the rest of it.")
                .arg(inQuotes(item.group));
    return describe(leftOut.reason) + u'.';
}

} // namespace estiva
