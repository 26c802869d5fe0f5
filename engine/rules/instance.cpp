#include "engine/rules/instance.h"

#include "engine/geometry/support.h"

#include <numeric>
#include <tuple>

namespace estiva {
namespace {

/// Bins need not divide: boxes pushed together end on the grid, so a bin may be rounded down to it.
Length commonDivisor(const Problem& problem, const Plan& given) {
    std::int64_t divisor = problem.rules().clearance.raw();
    const auto include = [&](const auto& triple) {
        for (int axis = 0; axis < 3; ++axis)
            divisor = std::gcd(divisor, triple[axis].raw());
    };
    for (const ItemType& item : problem.items())
        include(item.size);
    for (const BinType& bin : problem.bins())
        if (bin.overhang() > Length())
            include(Size{bin.size.length, bin.size.width, bin.overhang()});
    for (const PackedBin& bin : given.bins)
        for (const Placement& placement : bin.placements)
            include(placement.box.at);
    return Length(divisor);
}

auto physics(const Kind& kind) {
    return std::tie(kind.volume, kind.shapes, kind.weight, kind.stop, kind.priority, kind.maxLoad,
                    kind.stackable, kind.floorOnly);
}

/// The last test that some bin let the piece reach.
LeftOutReason misfitReason(const std::vector<Hold>& holds, const std::vector<Vec>& shapes, Weight weight) {
    LeftOutReason reason = LeftOutReason::TooLarge;
    for (const Hold& hold : holds)
        for (const Vec& shape : shapes)
            if (fitsIn(shape, hold.size))
                reason = std::max(reason, !fitsIn(shape, hold.opening) ? LeftOutReason::Door
                                          : weight > hold.payload      ? LeftOutReason::TooHeavy
                                                                       : LeftOutReason::Overhang);
    return reason;
}

} // namespace

Instance::Instance(const Problem& problem, Rows rows, const Plan& given)
    : problem_(problem), unit_(commonDivisor(problem, given)),
      clearance_(problem.rules().clearance.raw() / unit_.raw()),
      support_(problem.rules().support.real() / percent(100).real()),
      maxBins_(problem.rules().maxBins.value_or(limits::pieces)) {
    addHolds();
    addKinds(rows);
    summarise();
}

void Instance::summarise() {
    plain_ = support_ == 0 && std::ranges::none_of(holds_, &Hold::hasDoor);
    for (const Kind& kind : kinds_) {
        pieces_ += kind.count;
        hasStops_ |= kind.stop != Stop();
        hasLoadLimits_ |= kind.maxLoad != noWeightLimit;
        plain_ &= kind.stackable && !kind.floorOnly;
    }
    plain_ &= !hasStops_ && !hasLoadLimits_;
}

Instance::Instance(const Instance& whole, const std::vector<int>& pieces)
    : problem_(whole.problem_), holds_(whole.holds_), kindOf_(whole.kindOf_.size(), -1),
      holdOf_(whole.holdOf_), unit_(whole.unit_), clearance_(whole.clearance_), support_(whole.support_) {
    for (std::size_t kind = 0; kind < pieces.size(); ++kind) {
        if (pieces[kind] <= 0)
            continue;
        for (const ItemId row : whole.kinds_[kind].rows)
            kindOf_[indexOf(row)] = static_cast<int>(kinds_.size());
        kinds_.push_back(whole.kinds_[kind]);
        kinds_.back().count = pieces[kind];
    }
    summarise();
}

Instance Instance::part(const std::vector<int>& pieces, const std::vector<int>& bins, int maxBins) const {
    Instance part(*this, pieces);
    part.maxBins_ = maxBins;
    for (std::size_t hold = 0; hold < holds_.size(); ++hold)
        part.holds_[hold].count = std::min(bins[hold], maxBins);
    return part;
}

Instance Instance::unmerged() const {
    Instance apart = *this;
    apart.kinds_.clear();
    for (const Kind& kind : kinds_) {
        int whole = 0;
        for (const ItemId row : kind.rows)
            whole += problem_.item(row).quantity;
        if (whole != kind.count)
            return *this;
        Kind single = kind;
        for (const ItemId row : kind.rows) {
            single.rows = {row};
            single.count = problem_.item(row).quantity;
            apart.kindOf_[indexOf(row)] = static_cast<int>(apart.kinds_.size());
            apart.kinds_.push_back(single);
        }
    }
    return apart;
}

void Instance::addHolds() {
    const auto cells = [&](Length length) { return length.raw() / unit_.raw(); };
    for (std::size_t index = 0; index < problem_.bins().size(); ++index) {
        const BinType& bin = problem_.bins()[index];
        Hold hold{.type = static_cast<BinTypeId>(index), .size = toBox({{}, bin.space()}).hi};
        hold.volume = 1;
        for (int axis = 0; axis < 3; ++axis)
            hold.volume *= bin.space()[axis].real() / unit_.real();
        hold.payload = bin.payload.value_or(noWeightLimit);
        hold.hasDoor = bin.door.has_value();
        hold.opening = hold.size;
        if (bin.door) {
            hold.opening[1] = std::min(hold.size[1], cells(bin.door->width) + clearance_);
            hold.opening[2] = std::min(hold.size[2], cells(bin.door->height));
        }
        if (const Coord edge = cells(bin.overhang()); edge > 0 && support_ > 0)
            hold.deck = Box::at({edge, edge, 0}, {cells(bin.size.length), cells(bin.size.width), 0});
        hold.cost = bin.effectiveCost().real() / unitCost.real();
        hold.count = std::min(bin.count.value_or(limits::pieces), maxBins_);
        holds_.push_back(hold);
    }
    std::ranges::stable_sort(holds_, [&](const Hold& a, const Hold& b) {
        return std::tie(b.volume, problem_.bin(a.type)) < std::tie(a.volume, problem_.bin(b.type));
    });
    holdOf_.resize(holds_.size());
    for (int index = 0; const Hold& hold : holds_)
        holdOf_[indexOf(hold.type)] = index++;
}

void Instance::addKinds(Rows rows) {
    std::vector<Kind> apart;
    for (std::size_t row = 0; row < problem_.items().size(); ++row) {
        const ItemType& item = problem_.items()[row];
        Kind kind{.count = item.quantity,
                  .weight = item.weight,
                  .maxLoad = item.maxLoad.value_or(noWeightLimit),
                  .stackable = item.stackable,
                  .floorOnly = item.floorOnly,
                  .stop = item.stop.value_or(Stop()),
                  .priority = item.priority,
                  .rows = {static_cast<ItemId>(row)}};
        Vec sides{item.size.length.raw() / unit_.raw(), item.size.width.raw() / unit_.raw(),
                  item.size.height.raw() / unit_.raw()};
        std::ranges::sort(sides);
        kind.volume = volumeOf(sides);
        std::vector<Vec> shapes;
        for (const Size& size : placedSizes(item.size, item.orientations))
            shapes.push_back(toBox({{}, size}).hi);
        for (const Vec& shape : shapes)
            if (std::ranges::any_of(holds_, [&](const Hold& hold) { return admits(hold, kind, shape); }))
                kind.shapes.push_back(shape);
        if (kind.shapes.empty())
            misfits_.push_back({kind.rows[0], kind.count, misfitReason(holds_, shapes, kind.weight)});
        else
            apart.push_back(std::move(kind));
    }

    const auto label = [&](const Kind& kind) {
        const ItemType& item = problem_.item(kind.rows[0]);
        return std::tie(item.name, item.quantity, item.size, item.orientations, item.color, kind.rows[0]);
    };
    std::ranges::sort(apart, [&](const Kind& a, const Kind& b) {
        return physics(a) != physics(b) ? physics(a) > physics(b) : label(a) < label(b);
    });
    kindOf_.assign(problem_.items().size(), -1);
    for (Kind& kind : apart) {
        const ItemId row = kind.rows[0];
        if (rows == Rows::MergeEqual && !kinds_.empty() && physics(kinds_.back()) == physics(kind)) {
            kinds_.back().count += kind.count;
            kinds_.back().rows.push_back(row);
        } else {
            kinds_.push_back(std::move(kind));
        }
        kindOf_[indexOf(row)] = static_cast<int>(kinds_.size()) - 1;
    }
}

Box Instance::withoutClearance(Box box) const {
    box.hi[0] -= clearance_;
    box.hi[1] -= clearance_;
    return box;
}

bool Instance::standsOnFloor(const Hold& hold, const Box& box) const {
    if (!hold.deck)
        return true;
    const Box body = withoutClearance(box);
    const Box contact = intersection(body, *hold.deck);
    return inLine(body, *hold.deck, 2) && isSupported(body, {&contact, 1}, support_);
}

bool Instance::admits(const Hold& hold, const Kind& kind, const Vec& shape) const {
    return fitsIn(shape, hold.opening) && kind.weight <= hold.payload &&
           (!hold.deck || standsOnFloor(hold, Box::at(firstPosition(hold, shape), shape)));
}

Vec Instance::firstPosition(const Hold& hold, const Vec& shape) const {
    if (standsOnFloor(hold, Box::at({}, shape)))
        return {};
    const auto along = [&](int axis) {
        return std::min(hold.deck->lo[axis], (hold.size[axis] - shape[axis]) / 2);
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
