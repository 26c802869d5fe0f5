#include "engine/rules/instance.h"

#include "engine/geometry/support.h"
#include "engine/model/carrier.h"
#include "engine/model/fine_step.h"

#include <cmath>
#include <numbers>
#include <numeric>
#include <tuple>

namespace estiva {
namespace {

/// Bins need not divide: boxes pushed together end on the grid, so a bin may be rounded down to it.
Length commonDivisor(const Problem& problem, const Plan& given, Instance::Use use) {
    std::int64_t divisor = problem.rules().clearance.raw();
    const auto include = [&](const auto& triple) {
        for (int axis = 0; axis < 3; ++axis)
            divisor = std::gcd(divisor, triple[axis].raw());
    };
    for (const ItemType& item : problem.items()) {
        include(item.size);
        // Drums nest between the points of the common grid: this has 500 steps or more to a diameter.
        if (item.isDrum())
            divisor = std::gcd(
                divisor,
                fineStep({.size = {item.size.length * 2 / 5, item.size.width}}, problem.unit()).raw());
    }
    for (const BinType& bin : problem.bins()) {
        for (const Obstacle& obstacle : bin.obstacles) {
            include(obstacle.box.at);
            include(obstacle.box.size);
        }
        if (bin.overhang() > Length())
            include(Size{bin.size.length, bin.size.width, bin.overhang()});
        if (use == Instance::Use::Finish && carrierOf(bin) != Carrier::Carton)
            divisor = std::gcd(divisor, fineStep(bin, problem.unit()).raw());
    }
    for (const PackedBin& bin : given.bins)
        for (const Placement& placement : bin.placements)
            include(placement.box.at);
    return Length(divisor);
}

auto physics(const GridItem& item) {
    return std::tie(item.volume, item.shapes, item.weight, item.handling(), item.hindrance, item.tally);
}

/// The most cargo that the axles carry, wherever it stands.
Weight capacityOf(const Axles& axles) {
    double onFront = axles.front.limit.real();
    if (const auto& tractor = axles.tractor) {
        const double lever = (axles.front.position - tractor->steering.position).real() /
                             (tractor->drive.position - tractor->steering.position).real();
        for (const auto& [axle, share] : {std::pair(tractor->steering, 1 - lever), {tractor->drive, lever}})
            if (share > 0)
                onFront = std::min(onFront, (axle.limit - axle.empty).real() / share);
    }
    return std::max(Weight(), Weight(static_cast<std::int64_t>(std::ceil(onFront))) - axles.front.empty +
                                  axles.rear.limit - axles.rear.empty);
}

/// The heaviest piece that `plan` has in a bin of `type`.
Weight heaviestIn(const Problem& problem, const Plan& plan, BinTypeId type) {
    Weight heaviest;
    for (const PackedBin& bin : plan.bins)
        if (bin.type == type)
            for (const Placement& placement : bin.placements)
                heaviest = std::max(heaviest, problem.item(placement.item).weight);
    return heaviest;
}

std::map<std::string, int> numberGroups(const Problem& problem) {
    std::map<std::string, int> numbers;
    if (problem.rules().together)
        for (const ItemType& item : problem.items())
            numbers.emplace(labelKey(item.group), 0);
    numbers.erase("");
    for (int number = 0; auto& entry : numbers)
        entry.second = ++number;
    return numbers;
}

int numberOf(const std::string& label, const std::map<std::string, int>& numbers) {
    const auto found = numbers.empty() ? numbers.end() : numbers.find(labelKey(label));
    return found == numbers.end() ? 0 : found->second;
}

} // namespace

Instance::Instance(const Problem& problem, Rows rows, const Plan& given, Use use)
    : problem_(problem), unit_(commonDivisor(problem, given, use)),
      clearance_(problem.rules().clearance.raw() / unit_.raw()),
      support_(problem.rules().support.real() / percent(100).real()),
      maxBins_(problem.rules().maxBins.value_or(limits::pieces)),
      classes_(std::make_shared<const std::vector<ClassRule>>(classRulesOf(problem.rules()))) {
    addBinTypes(use, given);
    addItems(rows);
    summarise();
}

void Instance::summarise() {
    plain_ = support_ == 0 && std::ranges::none_of(binTypes_, [](const GridBinType& type) {
                 return type.hasDoor || !type.fixtures.empty();
             });
    pieces_ = 0;
    hasGroups_ = false;
    for (const GridItem& item : items_) {
        pieces_ += item.count;
        hasStops_ |= item.stop != Stop();
        hasLoadLimits_ |= item.maxLoad != noWeightLimit;
        hasTierLimits_ |= item.maxTiers != anyTiers;
        hasTenderTops_ |= !item.stackable || item.maxLoad != noWeightLimit || item.knowsItsKind();
        hasDrums_ |= item.round;
        hasGroups_ |= item.group != 0;
        plain_ &= item.handling() == Handling{.priority = item.priority};
    }
}

Instance::Instance(const Instance& whole, const std::vector<int>& pieces)
    : problem_(whole.problem_), binTypes_(whole.binTypes_), itemOf_(whole.itemOf_.size(), -1),
      typeOf_(whole.typeOf_), unit_(whole.unit_), clearance_(whole.clearance_), support_(whole.support_),
      classes_(whole.classes_) {
    for (std::size_t item = 0; item < pieces.size(); ++item) {
        if (pieces[item] <= 0)
            continue;
        for (const ItemId row : whole.items_[item].rows)
            itemOf_[indexOf(row)] = static_cast<int>(items_.size());
        items_.push_back(whole.items_[item]);
        items_.back().count = pieces[item];
    }
    summarise();
}

Instance Instance::part(const std::vector<int>& pieces, const std::vector<int>& bins, int maxBins) const {
    Instance part(*this, pieces);
    part.maxBins_ = maxBins;
    for (std::size_t type = 0; type < binTypes_.size(); ++type)
        part.binTypes_[type].count = std::min(bins[type], maxBins);
    return part;
}

Instance Instance::within(const std::vector<int>& pieces, int type, const Vec& size) const {
    std::vector<int> bins(binTypes_.size());
    bins[type] = 1;
    Instance smaller = part(pieces, bins, 1);
    GridBinType& cut = smaller.binTypes_[type];
    cut.size = size;
    cut.volume = std::min(cut.volume, volumeOf(size));
    for (int axis = 0; axis < 3; ++axis)
        cut.opening[axis] = std::min(cut.opening[axis], size[axis]);
    return smaller;
}

std::optional<Instance> Instance::withOnly(const std::vector<int>& types) const {
    Instance fewer = *this;
    fewer.binTypes_.clear();
    std::ranges::fill(fewer.typeOf_, -1);
    for (const int type : types) {
        fewer.typeOf_[indexOf(binTypes_[type].id)] = static_cast<int>(fewer.binTypes_.size());
        fewer.binTypes_.push_back(binTypes_[type]);
    }
    for (GridItem& item : fewer.items_) {
        item.hindrance = fewer.hindranceTo(item);
        fewer.dropUselessShapes(item);
        if (item.shapes.empty())
            return std::nullopt;
    }
    fewer.summarise();
    return fewer;
}

Instance Instance::ungrouped() && {
    for (GridItem& item : items_)
        item.group = 0;
    summarise();
    return std::move(*this);
}

Coord Instance::step(int type) const {
    return std::max<Coord>(1, fineStep(modelOf(type), problem_.unit()).raw() / unit_.raw());
}

Instance Instance::unmerged() const {
    Instance apart = *this;
    apart.items_.clear();
    for (const GridItem& item : items_) {
        int whole = 0;
        for (const ItemId row : item.rows)
            whole += problem_.item(row).quantity;
        if (whole != item.count)
            return *this;
        GridItem single = item;
        for (const ItemId row : item.rows) {
            single.rows = {row};
            single.count = problem_.item(row).quantity;
            apart.itemOf_[indexOf(row)] = static_cast<int>(apart.items_.size());
            apart.items_.push_back(single);
        }
    }
    return apart;
}

void Instance::addBinTypes(Use use, const Plan& given) {
    const auto cells = [&](Length length) { return length.raw() / unit_.raw(); };
    for (std::size_t index = 0; index < problem_.bins().size(); ++index) {
        const BinType& bin = problem_.bins()[index];
        GridBinType type{.id = static_cast<BinTypeId>(index), .size = toBox({{}, bin.space()}).hi};
        type.volume = 1;
        for (int axis = 0; axis < 3; ++axis)
            type.volume *= bin.space()[axis].real() / unit_.real();
        type.payload = bin.payload.value_or(noWeightLimit);
        // A piece that a given plan has on board is no misfit, whatever the axles say.
        if (use != Use::Plain && bin.axles && problem_.rules().axleLimits == AxleLimits::Keep)
            type.payload = std::min(type.payload,
                                    std::max(capacityOf(*bin.axles), heaviestIn(problem_, given, type.id)));
        type.hasDoor = bin.isEntered();
        type.wayOut = bin.wayOut();
        type.opening = type.size;
        if (const auto door = bin.doorInUse()) {
            type.opening[1] = std::min(type.size[1], cells(door->width) + clearance_);
            type.opening[2] = std::min(type.size[2], cells(door->height));
        }
        std::vector<Fixtures::Part> parts;
        for (const Obstacle& obstacle : bin.obstacles) {
            const Box body = withoutClearance(toBox(obstacle.box));
            Box solid = body;
            for (int axis = 0; axis < 2; ++axis) {
                solid.lo[axis] =
                    body.lo[axis] == 0 ? 0 : std::min(body.lo[axis] + clearance_, body.hi[axis] - 1);
                if (body.hi[axis] + clearance_ == type.size[axis])
                    solid.hi[axis] = type.size[axis];
            }
            parts.push_back({body, solid, obstacle.bearing});
        }
        type.fixtures = {std::move(parts), type.size, type.hasDoor ? type.wayOut : -1};
        if (const Coord edge = cells(bin.overhang()); edge > 0 && support_ > 0)
            type.deck = Box::at({edge, edge, 0}, {cells(bin.size.length), cells(bin.size.width), 0});
        type.cost = bin.effectiveCost().real() / unitCost.real();
        type.count = std::min(bin.count.value_or(limits::pieces), maxBins_);
        binTypes_.push_back(type);
    }
    std::ranges::stable_sort(binTypes_, [&](const GridBinType& a, const GridBinType& b) {
        return std::tie(b.volume, problem_.bin(a.id)) < std::tie(a.volume, problem_.bin(b.id));
    });
    typeOf_.resize(binTypes_.size());
    for (int index = 0; const GridBinType& type : binTypes_)
        typeOf_[indexOf(type.id)] = index++;
}

void Instance::addItems(Rows rows) {
    const std::map<std::string, int> classes = numberClasses(problem_.rules());
    const std::map<std::string, int> groups = numberGroups(problem_);
    std::vector<GridItem> apart;
    for (std::size_t row = 0; row < problem_.items().size(); ++row) {
        const ItemType& listed = problem_.items()[row];
        Vec sides{listed.size.length.raw() / unit_.raw(), listed.size.width.raw() / unit_.raw(),
                  listed.size.height.raw() / unit_.raw()};
        std::ranges::sort(sides);
        GridItem item{handlingOf(listed), {},           listed.quantity, volumeOf(sides) * listed.solidity(),
                      listed.weight,      {ItemId(row)}};
        item.group = numberOf(listed.group, groups);
        item.cargoClass = numberOf(listed.cargoClass, classes);
        item.tally = problem_.tallyOf(ItemId(row));
        if (item.round) {
            const Vec body = withoutClearance(toBox({{}, listed.size})).hi;
            const auto side =
                static_cast<Coord>(static_cast<double>(body[0]) / std::numbers::sqrt2 * (1 - 1e-12));
            item.core = {{std::max<Coord>(1, side), std::max<Coord>(1, side), body[2]}};
        }
        for (const Size& size : placedSizes(listed.size, listed.turns()))
            item.shapes.push_back(toBox({{}, size}).hi);
        item.hindrance = hindranceTo(item);
        dropUselessShapes(item);
        if (item.hindrance && item.shapes.empty())
            misfits_.push_back({item.rows[0], item.count, *item.hindrance});
        else
            apart.push_back(std::move(item));
    }

    const auto label = [&](const GridItem& item) {
        const ItemType& listed = problem_.item(item.rows[0]);
        return std::tie(listed.name, listed.quantity, listed.size, listed.orientations, listed.color,
                        item.rows[0]);
    };
    std::ranges::sort(apart, [&](const GridItem& a, const GridItem& b) {
        return physics(a) != physics(b) ? physics(a) > physics(b) : label(a) < label(b);
    });
    itemOf_.assign(problem_.items().size(), -1);
    for (GridItem& item : apart) {
        const ItemId row = item.rows[0];
        if (rows == Rows::MergeEqual && !item.knowsItsKind() && !items_.empty() &&
            physics(items_.back()) == physics(item)) {
            items_.back().count += item.count;
            items_.back().rows.push_back(row);
        } else {
            items_.push_back(std::move(item));
        }
        itemOf_[indexOf(row)] = static_cast<int>(items_.size()) - 1;
    }
}

void Instance::dropUselessShapes(GridItem& item) const {
    std::erase_if(item.shapes, [&](const Vec& shape) {
        return std::ranges::none_of(binTypes_,
                                    [&](const GridBinType& type) { return mayCarry(type, item, shape); });
    });
}

std::optional<LeftOutReason> Instance::hindranceTo(const GridItem& item) const {
    using enum LeftOutReason;
    constexpr std::array tests{TooLarge, Door, Obstacle, TooHeavy, ClassLimit, Overhang, AxleLimit};
    auto farthest = tests.begin();
    for (const GridBinType& type : binTypes_) {
        const Weight payload = problem_.bin(type.id).payload.value_or(noWeightLimit);
        for (const Vec& shape : item.shapes) {
            if (admits(type, item, shape))
                return std::nullopt;
            const LeftOutReason reason = !fitsIn(shape, type.size)                 ? TooLarge
                                         : !fitsIn(shape, type.opening)            ? Door
                                         : !standsAmongFixtures(type, item, shape) ? Obstacle
                                         : item.weight > payload                   ? TooHeavy
                                         : !isWithinItsClass(item)                 ? ClassLimit
                                         : item.weight > type.payload              ? AxleLimit
                                                                                   : Overhang;
            farthest = std::max(farthest, std::ranges::find(tests, reason));
        }
    }
    return *farthest;
}

Box Instance::withoutClearance(Box box) const {
    box.hi[0] -= clearance_;
    box.hi[1] -= clearance_;
    return box;
}

bool Instance::standsOnFloor(const GridBinType& type, const Box& box) const {
    if (!type.deck)
        return true;
    const Box body = withoutClearance(box);
    const Box contact = intersection(body, *type.deck);
    return inLine(body, *type.deck, 2) && isSupported(body, {&contact, 1}, support_);
}

Refusal Instance::refusalByFixtures(const GridBinType& type, const Box& box) const {
    const Box body = withoutClearance(box);
    const auto sinksInto = [&](const Fixtures::Part& part) {
        return !part.bearing && part.body.hi[2] == body.lo[2] && inLine(body, part.body, 2);
    };
    if (type.fixtures.hitBy(box) || std::ranges::any_of(type.fixtures.parts(), sinksInto))
        return Refusal::Obstacle;
    return fitsIn(type.fixtures.deepest(box.size()), box.lo) ? Refusal::None : Refusal::WayIn;
}

/// The lowest place where it stands wholly on the floor or on one bearing obstacle.
std::optional<Vec> Instance::placeAmongFixtures(const GridBinType& type, const Vec& shape) const {
    const auto standsOn = [&](const Box& base) -> std::optional<Vec> {
        const Vec deepest = type.fixtures.deepest(shape);
        for (const Vec& corner : type.fixtures.cornersFrom(
                 {std::max(base.lo[0], deepest[0]), std::max(base.lo[1], deepest[1]), base.hi[2]})) {
            const Box box = Box::at(corner, shape);
            if (corner[2] > base.hi[2])
                break;
            if (fitsIn(box.hi, type.size) && box.hi[0] - clearance_ <= base.hi[0] &&
                box.hi[1] - clearance_ <= base.hi[1] && refusalByFixtures(type, box) == Refusal::None)
                return corner;
        }
        return std::nullopt;
    };
    std::optional<Vec> place = standsOn({{}, {type.size[0], type.size[1], 0}});
    for (const Fixtures::Part& part : type.fixtures.parts())
        if (!place && part.bearing)
            place = standsOn(part.body);
    return place;
}

bool Instance::standsAmongFixtures(const GridBinType& type, const GridItem& item, const Vec& shape) const {
    if (type.fixtures.empty())
        return true;
    const auto place = placeAmongFixtures(type, shape);
    return place && (!item.floorOnly || (*place)[2] == 0);
}

bool Instance::isWithinItsClass(const GridItem& item) const {
    return item.cargoClass == 0 || item.tally.fitsIn(classes()[item.cargoClass].most);
}

bool Instance::admits(const GridBinType& type, const GridItem& item, const Vec& shape) const {
    return fitsIn(shape, type.opening) && item.weight <= type.payload && isWithinItsClass(item) &&
           (!type.deck || standsOnFloor(type, Box::at(firstPosition(type, shape), shape))) &&
           standsAmongFixtures(type, item, shape);
}

bool Instance::mayCarry(const GridBinType& type, const GridItem& item, const Vec& shape) const {
    if (admits(type, item, shape))
        return true;
    if (item.floorOnly || shape[2] >= type.size[2] || !fitsIn(shape, type.opening) ||
        item.weight > type.payload || !isWithinItsClass(item))
        return false;
    return type.fixtures.empty() ||
           std::ranges::any_of(type.fixtures.cornersFrom(type.fixtures.deepest(shape)),
                               [&](const Vec& corner) {
                                   const Box box = Box::at(corner, shape);
                                   return fitsIn(box.hi, type.size) && !type.fixtures.hitBy(box);
                               });
}

Vec Instance::firstPosition(const GridBinType& type, const Vec& shape) const {
    if (!type.fixtures.empty())
        return placeAmongFixtures(type, shape).value_or(Vec{});
    if (standsOnFloor(type, Box::at({}, shape)))
        return {};
    const auto along = [&](int axis) {
        return std::min(type.deck->lo[axis], (type.size[axis] - shape[axis]) / 2);
    };
    return {along(0), along(1), 0};
}

Position Instance::toPosition(const Vec& point) const {
    return {unit_ * point[0], unit_ * point[1], unit_ * point[2]};
}

Cuboid Instance::toCuboid(const Box& box) const {
    const Position size = toPosition(withoutClearance(box).size());
    return {toPosition(box.lo), {size.x, size.y, size.z}};
}

Box Instance::toBox(const Cuboid& cuboid) const {
    Box box;
    for (int axis = 0; axis < 3; ++axis) {
        box.lo[axis] = cuboid.at[axis].raw() / unit_.raw();
        box.hi[axis] = box.lo[axis] + cuboid.size[axis].raw() / unit_.raw() + (axis < 2 ? clearance_ : 0);
    }
    return box;
}

} // namespace estiva
