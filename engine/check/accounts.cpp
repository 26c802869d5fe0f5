#include "engine/check/accounts.h"

#include "engine/check/bin_check.h"
#include "engine/check/company.h"
#include "engine/check/obstacles.h"
#include "engine/model/balance.h"
#include "engine/model/fine_step.h"
#include "engine/model/pallet.h"

#include <limits>

namespace estiva {
namespace checking {
namespace {

/// The pieces of each item that are placed or listed as left out.
std::vector<std::int64_t> countPieces(const Problem& problem, const Plan& plan) {
    std::vector<std::int64_t> counts(problem.items().size());
    for (const PackedBin& bin : plan.bins)
        for (const Placement& placement : bin.placements)
            if (hasItem(problem, placement.item))
                ++counts[indexOf(placement.item)];
    for (const LeftOut& left : plan.leftOut)
        if (hasItem(problem, left.item) && left.quantity > 0)
            counts[indexOf(left.item)] += left.quantity;
    return counts;
}

std::vector<int> countBins(const Problem& problem, const Plan& plan) {
    std::vector<int> counts(problem.bins().size());
    for (const PackedBin& bin : plan.bins)
        if (hasBinType(problem, bin.type))
            ++counts[indexOf(bin.type)];
    return counts;
}

/// How far one piece gets on its way into an empty bin. The stages before `Taken` are `LeftOutReason`s.
enum class Admission { TooLarge, Door, Obstacle, TooHeavy, ClassLimit, Overhang, AxleLimit, Taken };

/// Whether one piece overloads an axle wherever it stands. Toward the door it eases the front and burdens the
/// rear, so the first place that the front can bear decides. Away from the wall it needs `play`, since nobody
/// sets it down more exactly.
bool overloadsAnAxle(const BinType& bin, Weight weight, Length length, Length play) {
    using enum BalanceWarning;
    const auto warns = [&](Length centre, std::initializer_list<BalanceWarning> warnings) {
        const Balance balance = balanceAt(bin, weight, {centre, Length(), Length()});
        return std::ranges::any_of(warnings, [&](BalanceWarning warning) { return balance.warns(warning); });
    };
    const Length farthest = bin.space().length - length / 2;
    Length first = length / 2;
    for (Length last = farthest; first < last;) {
        if (const Length middle = first + (last - first) / 2;
            warns(middle, {FrontAxle, SteeringAxle, DriveAxle}))
            first = middle + Length(1);
        else
            last = middle;
    }
    const Length centre = first > length / 2 ? first + play : first;
    return centre > farthest || warns(centre, {FrontAxle, SteeringAxle, DriveAxle, RearAxle, DriveShare});
}

Admission admissionOf(const Problem& problem, ItemId id, const Size& size, const BinType& bin) {
    const ItemType& item = problem.item(id);
    const Size space = bin.space();
    if (!size.fitsIn(space))
        return Admission::TooLarge;
    if (!passesDoor(size, bin))
        return Admission::Door;
    if (!standsAmongObstacles(size, item.floorOnly, bin))
        return Admission::Obstacle;
    if (bin.payload && item.weight > *bin.payload)
        return Admission::TooHeavy;
    if (!isWithinLimits(problem, id))
        return Admission::ClassLimit;
    const Position middle{(space.length - size.length) / 2, (space.width - size.width) / 2, Length()};
    if (!footingOnFloor(Piece::of({middle, size}), bin).hasShare(problem.rules().support))
        return Admission::Overhang;
    const bool axlesBind =
        bin.axles && problem.rules().axleLimits == AxleLimits::Keep && item.weight > Weight();
    return axlesBind && overloadsAnAxle(bin, item.weight, size.length, fineStep(bin, problem.unit()))
               ? Admission::AxleLimit
               : Admission::Taken;
}

Admission admissionOf(const Problem& problem, ItemId id, const BinType& bin) {
    const ItemType& item = problem.item(id);
    Admission farthest = Admission::TooLarge;
    for (const Size& size : placedSizes(item.size, item.turns()))
        farthest = std::max(farthest, admissionOf(problem, id, size, bin));
    return farthest;
}

LeftOutReason reasonFor(Admission admission) {
    using enum LeftOutReason;
    constexpr std::array reasons{TooLarge,   Door,     Obstacle,  TooHeavy,
                                 ClassLimit, Overhang, AxleLimit, NoBinLeft};
    return reasons[static_cast<std::size_t>(admission)];
}

bool isFalseReason(const Problem& problem, const LeftOut& left) {
    const bool blamesThePiece =
        left.reason == LeftOutReason::TooLarge || left.reason == LeftOutReason::Door ||
        left.reason == LeftOutReason::TooHeavy || left.reason == LeftOutReason::ClassLimit;
    return blamesThePiece && std::ranges::any_of(problem.bins(), [&](const BinType& bin) {
               return admissionOf(problem, left.item, bin) >= Admission::AxleLimit;
           });
}

} // namespace

void checkAccounts(const Problem& problem, const Plan& plan, Findings& findings) {
    using Kind = Violation::Kind;
    const auto bins = static_cast<int>(plan.bins.size());
    if (const auto& most = problem.rules().maxBins; most && bins > *most)
        findings.add({.kind = Kind::TooManyBins, .reading = Reading<int>{bins, *most}});
    for (int type = 0; const int used : countBins(problem, plan)) {
        const BinTypeId id{type++};
        if (const auto& most = problem.bin(id).count; most && used > *most)
            findings.add({.kind = Kind::TooManyOfAType, .type = id, .reading = Reading<int>{used, *most}});
    }

    if (const auto most = problem.pallet() ? problem.pallet()->count : std::nullopt)
        if (const int used = palletsBefore(plan, bins); used > *most)
            findings.add({.kind = Kind::TooManyPallets, .reading = Reading<int>{used, *most}});

    for (const LeftOut& left : plan.leftOut) {
        if (!hasItem(problem, left.item) || left.quantity <= 0)
            findings.add({.kind = Kind::BadLeftOut});
        else if (isFalseReason(problem, left))
            findings.add({.kind = Kind::WrongReason, .item = left.item});
    }
    for (int row = 0; const std::int64_t count : countPieces(problem, plan)) {
        const ItemId id{row++};
        const Reading<int> reading{
            static_cast<int>(std::min<std::int64_t>(count, std::numeric_limits<int>::max())),
            problem.item(id).quantity};
        if (reading.found != reading.limit)
            findings.add({.kind = reading.found < reading.limit ? Kind::MissingPieces : Kind::ExtraPieces,
                          .item = id,
                          .reading = reading});
    }
}

} // namespace checking

std::vector<LeftOut> explainedOmissions(const Problem& problem, const Plan& plan) {
    using namespace checking;
    const std::vector<int> used = countBins(problem, plan);
    const auto& maxBins = problem.rules().maxBins;
    const auto bins = static_cast<int>(plan.bins.size());
    const bool outOfPallets = problem.pallet() && problem.pallet()->count == palletsBefore(plan, bins);
    const bool mayOpenAnother = (!maxBins || bins < *maxBins) && !outOfPallets;

    std::vector<LeftOut> omissions;
    for (int row = 0; const std::int64_t count : countPieces(problem, plan)) {
        const ItemId id{row++};
        const ItemType& item = problem.item(id);
        if (count >= item.quantity)
            continue;
        Admission farthest = Admission::TooLarge;
        bool spareBinTakesIt = false;
        for (std::size_t type = 0; type < used.size(); ++type) {
            const BinType& bin = problem.bins()[type];
            const Admission admission = admissionOf(problem, id, bin);
            farthest = std::max(farthest, admission);
            spareBinTakesIt |=
                admission == Admission::Taken && mayOpenAnother && (!bin.count || used[type] < *bin.count);
        }
        if (!spareBinTakesIt)
            omissions.push_back({id, item.quantity - static_cast<int>(count), reasonFor(farthest)});
    }
    return omissions;
}

} // namespace estiva
