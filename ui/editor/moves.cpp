#include "ui/editor/moves.h"

#include "engine/editing/free_places.h"
#include "engine/model/fine_step.h"

#include <QLocale>

namespace estiva {
namespace {

using Pieces = std::vector<PieceRef>;

/// Where boxes may float, they stay at the height that they are put.
Position letGo(const Problem& problem, const Snapper& snapper, const Hand& hand, const Position& at) {
    return problem.rules().support > Share() ? snapper.settle(hand, at) : at;
}

/// After a turn about its corner a hand may overlap its neighbours, and is eased off them if it can be.
Position afterTurning(const Snapper& snapper, const Hand& hand) {
    const Position inside = snapper.inside(hand, hand.origin());
    const Position settled = snapper.settle(hand, inside);
    return settled.z <= inside.z ? settled : snapper.snap(hand, inside, {});
}

QString noRoomIn(int bin) {
    return Moves::tr("No free place in load %1 keeps to the rules.").arg(QLocale().toString(bin + 1));
}

} // namespace

void Moves::moveWithinBin(const QString& undoText, const QString& excuse, Move move) const {
    editor_.submitForSelection(
        undoText,
        [excuse, move = std::move(move)](const Outcome& outcome, const Pieces& pieces) -> EditOrExcuse {
            const int bin = pieces.front().bin;
            Hand hand(outcome.plan(), pieces);
            const Snapper snapper(outcome.problem, without(outcome.plan(), bin, hand));
            const auto at = move(outcome.problem, outcome.problem.bin(outcome.bin(bin).type), snapper, hand);
            if (!at)
                return excuse;
            return put(outcome.problem, outcome.plan(), hand, bin, *at);
        });
}

void Moves::turn() const {
    moveWithinBin(tr("Turn"), {}, [](const Problem&, const BinType&, const Snapper& snapper, Hand& hand) {
        hand.turn();
        return afterTurning(snapper, hand);
    });
}

void Moves::tip() const {
    moveWithinBin(tr("Tip over"),
                  tr("Only a single box can be tipped, and only if its rotation allows another side up."),
                  [](const Problem& problem, const BinType&, const Snapper& snapper, Hand& hand) {
                      return hand.tip(problem) ? std::optional(afterTurning(snapper, hand)) : std::nullopt;
                  });
}

void Moves::nudge(int axis, int direction, bool allTheWay) const {
    moveWithinBin(tr("Nudge"), tr("It goes no further that way."),
                  [=](const Problem& problem, const BinType& type, const Snapper& snapper,
                      Hand& hand) -> std::optional<Position> {
                      const Length distance = allTheWay ? type.space()[axis] : fineStep(type, problem.unit());
                      const Position at = snapper.slide(hand, hand.origin(), axis, distance * direction);
                      if (at == hand.origin())
                          return std::nullopt;
                      return axis == 2 ? at : letGo(problem, snapper, hand, at);
                  });
}

void Moves::moveTo(const std::array<std::optional<Length>, 3>& coordinates) const {
    moveWithinBin(tr("Move"), {},
                  [coordinates](const Problem& problem, const BinType&, const Snapper& snapper, Hand& hand) {
                      const auto along = [&](int axis) {
                          return coordinates[axis].value_or(hand.origin()[axis]);
                      };
                      const Position at{along(0), along(1), along(2)};
                      return coordinates[2] ? at : letGo(problem, snapper, hand, at);
                  });
}

void Moves::moveToBin(int bin) const {
    editor_.submitForSelection(
        tr("Move to another load"), [bin](const Outcome& outcome, const Pieces& pieces) -> EditOrExcuse {
            if (bin == pieces.front().bin)
                return tr("It is there already.");
            if (auto edit = bin < outcome.binCount() ? stow(outcome.problem, outcome.plan(), pieces, {}, bin)
                                                     : std::nullopt)
                return std::move(*edit);
            return noRoomIn(bin);
        });
}

void Moves::setAside() const {
    editor_.submitForSelection(tr("Move to the tray"), [](const Outcome& outcome, const Pieces& pieces) {
        return estiva::setAside(outcome.problem, outcome.plan(), pieces);
    });
}

void Moves::stowLeftOut(ItemId item, int count, int bin) const {
    editor_.submit(tr("Load from the tray"), [=](const Outcome& outcome, const Pieces&) -> EditOrExcuse {
        if (bin >= outcome.binCount())
            return tr("Add a load first.");
        int left = 0;
        for (const LeftOut& entry : outcome.plan().leftOut)
            left += entry.item == item ? entry.quantity : 0;
        std::vector<ItemId> items(std::min(count, left), item);
        if (!outcome.problem.pallet())
            items.resize(freePlaces(outcome.problem, outcome.bin(bin), items).size());
        if (auto edit = items.empty() ? std::nullopt : stow(outcome.problem, outcome.plan(), {}, items, bin))
            return std::move(*edit);
        return noRoomIn(bin);
    });
}

void Moves::addBin(BinTypeId type) const {
    editor_.submit(tr("Add a load"), [type](const Outcome& outcome, const Pieces&) {
        return estiva::addBin(outcome.problem, outcome.plan(), type);
    });
}

void Moves::removeBin(int bin) const {
    editor_.submit(tr("Remove a load"), [bin](const Outcome& outcome, const Pieces&) -> EditOrExcuse {
        if (bin >= outcome.binCount())
            return tr("That load is gone already.");
        return estiva::removeBin(outcome.problem, outcome.plan(), bin);
    });
}

} // namespace estiva
