#include "engine/check/pallet_check.h"

#include "engine/check/bin_check.h"
#include "engine/model/pallet.h"

#include <utility>

namespace estiva::checking {
namespace {

class PalletCheck {
public:
    PalletCheck(const Problem& problem, const PackedBin& bin, int index, Findings& findings)
        : problem_(problem), bin_(bin), index_(index), findings_(findings), loads_(bin.placements.size()) {}

    std::vector<double> run() && {
        if (!isSound())
            return std::move(loads_);
        units_ = unitLoadsOf(bin_);
        const std::vector<double> onTop = checkWholes();
        for (std::size_t unit = 0; unit < units_.size() && !findings_.full(); ++unit)
            if (units_[unit].deck)
                checkPallet(units_[unit], onTop[unit]);
            else
                loads_[units_[unit].steps[0]] = onTop[unit];
        return std::move(loads_);
    }

private:
    using Kind = Violation::Kind;

    const ItemType& itemAt(int step) const { return problem_.item(bin_.placements[step].item); }

    Violation about(Kind kind, int step, int other = -1) const {
        return {kind, index_, step, other, bin_.placements[step].item, bin_.type};
    }

    bool isTheDeck(const Cuboid& deck) const {
        const auto& pallet = problem_.pallet();
        return pallet && isMeasurable({deck.at, pallet->size}) &&
               canTurnInto({pallet->size.length, pallet->size.width, pallet->deckHeight()},
                           Orientations::upright(), deck.size);
    }

    /// Nothing can be added up until every id and number is known to be sane.
    bool isSound() {
        bool sound = true;
        std::optional<Cuboid> refused;
        for (int step = 0; step < std::ssize(bin_.placements); ++step) {
            const Placement& piece = bin_.placements[step];
            if (!hasItem(problem_, piece.item)) {
                findings_.add({.kind = Kind::UnknownItem, .bin = index_, .step = step});
            } else if (!isMeasurable(piece.box)) {
                findings_.add(about(Kind::Outside, step));
            } else if (!piece.deck || isTheDeck(*piece.deck)) {
                continue;
            } else if (std::exchange(refused, piece.deck) != piece.deck) {
                findings_.add(about(Kind::WrongDeck, step));
            }
            sound = false;
        }
        return sound;
    }

    bool isAtTop(const UnitLoad& unit, int step) const {
        return bin_.placements[step].box.farCorner().z == unit.box.farCorner().z;
    }

    bool isLevel(const UnitLoad& unit) const {
        double area = 0;
        for (const int step : unit.steps)
            if (isAtTop(unit, step))
                area += faceArea(Piece::of(bin_.placements[step].box, step, &itemAt(step)), alongZ);
        return area >= levelTop * faceArea(Piece::of(*unit.deck), alongZ) * (1 - tolerance);
    }

    /// The step of a piece that keeps other pallets off the top, or -1.
    int tenderTopOf(const UnitLoad& unit) const {
        const auto tender = std::ranges::find_if(unit.steps, [&](int step) {
            const ItemType& item = itemAt(step);
            return item.maxTiers ||
                   (isAtTop(unit, step) && (!item.stackable || item.carries == Carries::Same));
        });
        return tender == unit.steps.end() ? -1 : *tender;
    }

    ItemType asItem(const UnitLoad& unit) const {
        ItemType whole{.size = unit.box.size,
                       .weight = problem_.pallet()->tare,
                       .stackable = isLevel(unit) && tenderTopOf(unit) < 0};
        for (const int step : unit.steps) {
            const ItemType& item = itemAt(step);
            whole.weight = std::min(whole.weight + item.weight, limits::totalWeight);
            whole.floorOnly |= item.floorOnly;
            whole.stop = whole.stop ? whole.stop : item.stop;
        }
        return whole;
    }

    /// Returns the load on each unit.
    std::vector<double> checkWholes() {
        std::vector<ItemType> items;
        PackedBin wholes{bin_.type};
        std::map<ItemId, ItemId> loose;
        for (const UnitLoad& unit : units_) {
            const auto next = static_cast<ItemId>(items.size());
            const ItemId row =
                unit.deck ? next : loose.try_emplace(bin_.placements[unit.steps[0]].item, next).first->second;
            wholes.placements.push_back({row, unit.box});
            if (row == next)
                items.push_back(unit.deck ? asItem(unit) : itemAt(unit.steps[0]));
        }
        Findings found;
        BinCheck pass({items, problem_.bin(bin_.type), problem_.rules().support, problem_.rules().clearance},
                      wholes, index_, found);
        pass.run();
        for (Violation violation : std::move(found).sorted()) {
            violation.ofWholes = true;
            if (violation.step >= 0) {
                const UnitLoad& unit = units_[violation.step];
                violation.step = unit.steps[0];
                violation.item = bin_.placements[violation.step].item;
                if (violation.kind == Kind::NotStackable && unit.deck && !isLevel(unit))
                    violation.kind = Kind::NotLevel;
            }
            if (violation.other >= 0)
                violation.other = units_[violation.other].steps[0];
            findings_.add(violation);
        }
        return pass.loads();
    }

    /// Reports the first two pieces whose marks are set and differ.
    template <class Mark>
    void checkAlike(const UnitLoad& unit, Kind kind, Mark&& markOf) {
        int first = -1;
        for (const int step : unit.steps) {
            if (markOf(itemAt(step)) == markOf(ItemType()))
                continue;
            first = first < 0 ? step : first;
            if (markOf(itemAt(step)) != markOf(itemAt(first)))
                return findings_.add(about(kind, first, step));
        }
    }

    void checkCompany(const UnitLoad& unit) {
        const Rules& rules = problem_.rules();
        checkAlike(unit, Kind::MixedStops, [](const ItemType& item) { return item.stop; });
        if (rules.together)
            checkAlike(unit, Kind::MixedLabels, [](const ItemType& item) { return labelKey(item.group); });
        if (!rules.apart.empty() || !rules.limits.empty())
            checkAlike(unit, Kind::MixedLabels, [&](const ItemType& item) {
                const std::string key = labelKey(item.cargoClass);
                return rules.names(key) ? key : std::string();
            });
    }

    /// The pallet is turned rather than its pieces, whose rotation rules hold as they stand in the bin.
    void checkPallet(const UnitLoad& unit, double onTop) {
        checkCompany(unit);
        const Cuboid& deck = *unit.deck;
        const BinType& given = *problem_.pallet();
        const BinType pallet{.size = {deck.size.length, deck.size.width, given.size.height},
                             .payload = given.payload,
                             .deck = given.deck};
        PackedBin load{bin_.type, piecesOf(bin_, unit)};
        for (Placement& piece : load.placements) {
            Position& at = piece.box.at;
            at = {at.x - deck.at.x + pallet.overhang(), at.y - deck.at.y + pallet.overhang(),
                  at.z - deck.farCorner().z};
        }
        Findings found;
        BinCheck pass({problem_.items(), pallet, problem_.rules().support, {}, onTop}, load, index_, found);
        pass.run();
        for (Violation violation : std::move(found).sorted()) {
            violation.ofWholes = violation.kind == Kind::Payload;
            violation.kind = violation.kind == Kind::Outside ? Kind::OffPallet
                             : violation.ofWholes            ? Kind::PalletPayload
                                                             : violation.kind;
            violation.step = unit.steps[std::max(0, violation.step)];
            violation.other = violation.other < 0 ? -1 : unit.steps[violation.other];
            findings_.add(violation);
        }
        for (std::size_t piece = 0; piece < unit.steps.size(); ++piece)
            loads_[unit.steps[piece]] = pass.loads()[piece];
    }

    const Problem& problem_;
    const PackedBin& bin_;
    int index_;
    Findings& findings_;
    std::vector<double> loads_;
    std::vector<UnitLoad> units_;
};

} // namespace

std::vector<double> checkWithPallets(const Problem& problem, const PackedBin& bin, int index,
                                     Findings& findings) {
    return PalletCheck(problem, bin, index, findings).run();
}

} // namespace estiva::checking
