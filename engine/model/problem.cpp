#include "engine/model/problem.h"

#include "engine/model/pallet.h"

#include <algorithm>

namespace estiva {
namespace {

using Field = Flaw::Field;
using Fault = Flaw::Fault;

struct FlawFinder {
    Flaw::Subject subject;
    int index;
    std::vector<Flaw> flaws;

    void require(bool holds, Field field, Fault fault) {
        if (!holds)
            flaws.push_back({subject, index, field, fault});
    }
    template <class Value>
    void positive(Field field, Value value, Value most) {
        require(value > Value(), field, Fault::NotPositive);
        require(value <= most, field, Fault::TooLarge);
    }
    template <class Value>
    void notNegative(Field field, Value value, Value most) {
        require(value >= Value(), field, Fault::Negative);
        require(value <= most, field, Fault::TooLarge);
    }
    void sides(const Size& size) {
        positive(Field::Length, size.length, limits::length);
        positive(Field::Width, size.width, limits::length);
        positive(Field::Height, size.height, limits::length);
    }
    void axle(Field field, const Axle& axle) {
        require(axle.position >= -limits::length && axle.position <= limits::length, field, Fault::TooLarge);
        positive(field, axle.limit, limits::weight);
        notNegative(field, axle.empty, limits::weight);
    }
    void tractor(const Tractor& tractor, const Axles& trailer) {
        require(tractor.steering.position < std::min(tractor.drive.position, trailer.front.position) &&
                    tractor.drive.position < trailer.rear.position,
                Field::Tractor, Fault::OutOfOrder);
        for (const Axle& own : {tractor.steering, tractor.drive}) {
            axle(Field::Tractor, own);
            require(own.empty <= own.limit || own.limit <= Weight(), Field::Tractor, Fault::Overloaded);
        }
        notNegative(Field::DriveShare, tractor.leastOnDrive, percent(100));
    }
    void obstacles(const BinType& bin) {
        const auto all = [&](auto holds) {
            return std::ranges::all_of(bin.obstacles, [&](const Obstacle& one) {
                return holds(one.box, 0) && holds(one.box, 1) && holds(one.box, 2);
            });
        };
        const auto isSolid = [](const Cuboid& box, int axis) { return box.size[axis] > Length(); };
        const auto isInside = [&](const Cuboid& box, int axis) {
            return !bin.deck && box.at[axis] >= Length() && box.at[axis] <= bin.size[axis] &&
                   box.size[axis] <= bin.size[axis] - box.at[axis];
        };
        require(std::ssize(bin.obstacles) <= limits::obstacles, Field::Obstacles, Fault::TooLarge);
        require(all(isSolid), Field::Obstacles, Fault::NotPositive);
        require(all(isInside), Field::Obstacles, Fault::Outside);
    }
    void classes(const Rules& rules) {
        for (const auto& [one, other] : rules.apart) {
            const bool named = !labelKey(one).empty() && !labelKey(other).empty();
            require(named, Field::Apart, Fault::Missing);
            require(!named || labelKey(one) != labelKey(other), Field::Apart, Fault::Same);
        }
        for (const auto& [name, pieces, weight] : rules.limits) {
            require(!labelKey(name).empty() && (pieces || weight), Field::Limits, Fault::Missing);
            notNegative(Field::Limits, pieces.value_or(0), limits::pieces);
            notNegative(Field::Limits, weight.value_or(Weight()), limits::weight);
        }
    }
};

std::string flawSummary(const Flaw& flaw) {
    constexpr const char* subjects[] = {"items", "bins", "rules", "pallet"};
    constexpr const char* fields[] = {"list",     "length",      "width", "height",  "quantity",  "weight",
                                      "rotation", "max load",    "stop",  "payload", "door",      "deck",
                                      "axles",    "cost",        "count", "support", "clearance", "max bins",
                                      "tractor",  "drive share", "tare",  "shape",   "tiers",     "obstacles",
                                      "apart",    "limits"};
    constexpr const char* faults[] = {"is missing",
                                      "must be above zero",
                                      "must not be negative",
                                      "is too large",
                                      "are out of order",
                                      "is overloaded when empty",
                                      "fits no bin",
                                      "needs equal length and width",
                                      "must be inside, and not on a pallet",
                                      "names one class twice"};
    std::string text = subjects[static_cast<int>(flaw.subject)];
    if (flaw.index >= 0)
        text += "[" + std::to_string(flaw.index) + "]";
    return text + ": " + fields[static_cast<int>(flaw.field)] + " " + faults[static_cast<int>(flaw.fault)];
}

} // namespace

std::vector<Flaw> findFlaws(const ItemType& item, int index) {
    FlawFinder find{Flaw::Subject::Item, index};
    find.sides(item.size);
    find.positive(Field::Quantity, item.quantity, limits::pieces);
    find.notNegative(Field::Weight, item.weight, limits::weight);
    find.require(!item.orientations.empty(), Field::Rotation, Fault::Missing);
    if (item.maxLoad)
        find.notNegative(Field::MaxLoad, *item.maxLoad, limits::weight);
    if (item.stop)
        find.positive(Field::Stop, *item.stop, Stop(limits::pieces));
    find.require(!item.isDrum() || item.size.length == item.size.width, Field::Form, Fault::Unequal);
    if (item.maxTiers)
        find.positive(Field::Tiers, *item.maxTiers, limits::pieces);
    return find.flaws;
}

std::vector<Flaw> findFlaws(const BinType& bin, int index) {
    FlawFinder find{Flaw::Subject::Bin, index};
    find.sides(bin.size);
    if (bin.payload)
        find.positive(Field::Payload, *bin.payload, limits::weight);
    if (bin.door) {
        find.positive(Field::Door, bin.door->width, limits::length);
        find.positive(Field::Door, bin.door->height, limits::length);
    }
    if (bin.deck) {
        find.notNegative(Field::Deck, bin.deck->height, limits::length);
        find.notNegative(Field::Deck, bin.deck->overhang, limits::length);
    }
    if (bin.axles) {
        find.require(bin.axles->front.position < bin.axles->rear.position, Field::Axles, Fault::OutOfOrder);
        find.axle(Field::Axles, bin.axles->front);
        find.axle(Field::Axles, bin.axles->rear);
        if (bin.axles->tractor)
            find.tractor(*bin.axles->tractor, *bin.axles);
    }
    if (bin.cost)
        find.notNegative(Field::Cost, *bin.cost, limits::cost);
    if (bin.count)
        find.positive(Field::Count, *bin.count, limits::pieces);
    find.notNegative(Field::Tare, bin.tare, limits::weight);
    find.obstacles(bin);
    return find.flaws;
}

std::vector<Flaw> findFlaws(const ProblemSpec& spec) {
    std::vector<Flaw> flaws;
    const auto append = [&](const std::vector<Flaw>& more) {
        flaws.insert(flaws.end(), more.begin(), more.end());
    };

    double pieces = 0;
    double weight = 0;
    for (int row = 0; const ItemType& item : spec.items) {
        append(findFlaws(item, row++));
        pieces += item.quantity;
        weight += item.weight.real() * item.quantity;
    }
    FlawFinder items{Flaw::Subject::Item, -1};
    items.require(!spec.items.empty(), Field::List, Fault::Missing);
    items.require(std::ssize(spec.items) <= limits::rows, Field::List, Fault::TooLarge);
    items.require(pieces <= limits::pieces, Field::Quantity, Fault::TooLarge);
    items.require(weight <= limits::totalWeight.real(), Field::Weight, Fault::TooLarge);
    append(items.flaws);

    for (int row = 0; const BinType& bin : spec.bins)
        append(findFlaws(bin, row++));
    FlawFinder bins{Flaw::Subject::Bin, -1};
    bins.require(!spec.bins.empty(), Field::List, Fault::Missing);
    append(bins.flaws);
    if (spec.pallet) {
        for (const Flaw& flaw : findFlaws(*spec.pallet, 0))
            flaws.push_back({Flaw::Subject::Pallet, 0, flaw.field, flaw.fault});
        if (!spec.pallet->deck && !spec.pallet->obstacles.empty())
            flaws.push_back({Flaw::Subject::Pallet, 0, Field::Obstacles, Fault::Outside});
        const auto takesIt = [&](const BinType& bin) { return palletIn(*spec.pallet, bin).has_value(); };
        if (flaws.empty() && std::ranges::none_of(spec.bins, takesIt))
            flaws.push_back({Flaw::Subject::Pallet, 0, Field::Deck, Fault::Misfit});
    }

    FlawFinder rules{Flaw::Subject::Rules, -1};
    rules.notNegative(Field::Support, spec.rules.support, percent(100));
    rules.notNegative(Field::Clearance, spec.rules.clearance, limits::length);
    if (spec.rules.maxBins)
        rules.positive(Field::MaxBins, *spec.rules.maxBins, limits::pieces);
    rules.classes(spec.rules);
    append(rules.flaws);
    return flaws;
}

bool Rules::names(std::string_view classKey) const {
    const auto is = [&](const std::string& label) { return labelKey(label) == classKey; };
    return std::ranges::any_of(apart,
                               [&](const ClassPair& pair) { return is(pair.one) || is(pair.other); }) ||
           std::ranges::any_of(limits, is, &ClassLimit::name);
}

Tally Problem::tallyOf(ItemId id) const {
    const auto built = spec_->contents.find(id);
    return built == spec_->contents.end() ? Tally{1, item(id).weight} : built->second;
}

InvalidProblem::InvalidProblem(std::vector<Flaw> flaws)
    : std::invalid_argument(flawSummary(flaws.at(0))), flaws_(std::move(flaws)) {}

Problem::Problem(ProblemSpec spec) : spec_(std::make_shared<const ProblemSpec>(std::move(spec))) {
    if (auto flaws = findFlaws(*spec_); !flaws.empty())
        throw InvalidProblem(std::move(flaws));
    for (const ItemType& item : items())
        pieces_ += item.quantity;
}

} // namespace estiva
