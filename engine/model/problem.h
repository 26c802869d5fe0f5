#pragma once

#include "engine/model/aim.h"
#include "engine/model/bin_type.h"
#include "engine/model/classes.h"
#include "engine/model/item_type.h"
#include "engine/model/units.h"

#include <map>
#include <memory>
#include <stdexcept>

namespace estiva {

/// Positions in a problem's lists.
enum class ItemId : std::int32_t {};
enum class BinTypeId : std::int32_t {};

constexpr std::size_t indexOf(ItemId id) {
    return static_cast<std::size_t>(id);
}
constexpr std::size_t indexOf(BinTypeId id) {
    return static_cast<std::size_t>(id);
}

namespace limits {
inline constexpr int rows = 100'000;
inline constexpr int pieces = 1'000'000;
inline constexpr int obstacles = 16; ///< in a bin type
inline constexpr Length length = millimetres(1'000'000'000);
inline constexpr Weight weight = kilograms(1'000'000'000);
inline constexpr Weight totalWeight = weight * 4000;
inline constexpr Cost cost = unitCost * 1'000'000'000;
} // namespace limits

/// The rules that hold for the whole load.
struct Rules {
    Share support = percent(75); ///< of a raised box's base; 0 lets boxes float
    Length clearance;            ///< least gap, along x or y, between boxes whose heights overlap
    std::optional<int> maxBins;
    std::optional<Aim> aim; ///< if empty, `Steady` in a bin with a door and `Low` in any other
    AxleLimits axleLimits = AxleLimits::Keep;
    Pattern pattern = Pattern::Interlock;
    std::optional<Freight> freight; ///< if empty, the usual one for the bin
    bool together = false;          ///< whether the pieces of a group share a bin
    std::vector<ClassPair> apart;
    std::vector<ClassLimit> limits;

    /// Whether `apart` or `limits` names the class with this `labelKey`.
    bool names(std::string_view classKey) const;
    Aim aimIn(const BinType& bin) const { return aim.value_or(bin.isEntered() ? Aim::Steady : Aim::Low); }

    bool operator==(const Rules&) const = default;
};

/// A problem as it is read or edited; it may be invalid.
struct ProblemSpec {
    std::vector<ItemType> items;
    std::vector<BinType> bins;
    Rules rules;
    LengthUnit unit = LengthUnit::Millimetre;     ///< for showing and writing lengths
    WeightUnit weightUnit = WeightUnit::Kilogram; ///< in which people read and type weights
    std::map<Stop, std::string> stopNames;        ///< in UTF-8, of those stops that have one
    /// If set, the cargo is first built onto these, and they go into the bins.
    std::optional<BinType> pallet;
    /// For rows that stand for built pallets: what each counts toward the limits of its class.
    std::map<ItemId, Tally> contents;

    bool operator==(const ProblemSpec&) const = default;
};

/// One reason why a spec is no problem.
struct Flaw {
    enum class Subject { Item, Bin, Rules, Pallet };
    enum class Field {
        List,
        Length,
        Width,
        Height,
        Quantity,
        Weight,
        Rotation,
        MaxLoad,
        Stop,
        Payload,
        Door,
        Deck,
        Axles,
        Cost,
        Count,
        Support,
        Clearance,
        MaxBins,
        Tractor,
        DriveShare,
        Tare,
        Form,
        Tiers,
        Obstacles,
        Apart,
        Limits
    };
    enum class Fault {
        Missing,
        NotPositive,
        Negative,
        TooLarge,
        OutOfOrder,
        Overloaded,
        Misfit,
        Unequal,
        Outside,
        Same
    };

    Subject subject;
    int index; ///< of the item or bin type; -1 for a whole list or the rules, and 0 for the pallet
    Field field;
    Fault fault;

    bool operator==(const Flaw&) const = default;
};

std::vector<Flaw> findFlaws(const ItemType& item, int index);
std::vector<Flaw> findFlaws(const BinType& bin, int index);
std::vector<Flaw> findFlaws(const ProblemSpec& spec);

class InvalidProblem : public std::invalid_argument {
public:
    explicit InvalidProblem(std::vector<Flaw> flaws);
    const std::vector<Flaw>& flaws() const { return flaws_; }

private:
    std::vector<Flaw> flaws_;
};

/// A validated spec that never changes. Copies are cheap and may cross threads.
class Problem {
public:
    /// Throws `InvalidProblem` if `findFlaws` finds any.
    explicit Problem(ProblemSpec spec);

    const ProblemSpec& spec() const { return *spec_; }
    const std::vector<ItemType>& items() const { return spec_->items; }
    const std::vector<BinType>& bins() const { return spec_->bins; }
    const ItemType& item(ItemId id) const { return spec_->items[indexOf(id)]; }
    const BinType& bin(BinTypeId id) const { return spec_->bins[indexOf(id)]; }
    const Rules& rules() const { return spec_->rules; }
    const std::optional<BinType>& pallet() const { return spec_->pallet; }
    LengthUnit unit() const { return spec_->unit; }
    WeightUnit weightUnit() const { return spec_->weightUnit; }
    int pieces() const { return pieces_; }
    /// What one piece counts toward the limits of its class.
    Tally tallyOf(ItemId id) const;

private:
    std::shared_ptr<const ProblemSpec> spec_;
    int pieces_ = 0;
};

} // namespace estiva
