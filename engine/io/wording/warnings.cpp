#include "engine/check/checker.h"
#include "engine/io/bin_words.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"
#include "engine/model/pallet.h"

#include <QLocale>

#include <cmath>
#include <numbers>

namespace estiva {
namespace {

/// The parts of a violation as text. Its ids may be out of range.
class ViolationText {
public:
    ViolationText(const Violation& violation, const Problem& problem, const Plan& plan)
        : violation_(violation), problem_(problem), plan_(plan) {}

    QString item() const { return palletAt(violation_.step).value_or(itemName(violation_.item)); }

    QString binType() const {
        const bool known = violation_.type && indexOf(*violation_.type) < problem_.bins().size();
        return known ? QString::fromStdString(problem_.bin(*violation_.type).name) : QString();
    }

    QString other() const {
        if (const auto pallet = palletAt(violation_.other))
            return *pallet;
        return Io::tr("%1 (step %2)").arg(itemName(otherItem()), QString::number(violation_.other + 1));
    }

    bool fromTheSide() const {
        return violation_.type && indexOf(*violation_.type) < problem_.bins().size() &&
               problem_.bin(*violation_.type).sideLoading;
    }

    /// The group or the class of the piece, or of the other.
    QString label(std::string ItemType::*which, bool ofOther = false) const {
        const auto id = ofOther ? otherItem() : violation_.item;
        return inQuotes(id && indexOf(*id) < problem_.items().size() ? problem_.item(*id).*which
                                                                     : std::string());
    }

    /// What was found, and the limit.
    std::pair<QString, QString> reading() const {
        const auto& reading = violation_.reading;
        if (const auto* count = std::get_if<Reading<int>>(&reading))
            return {QLocale().toString(count->found), QLocale().toString(count->limit)};
        if (const auto* length = std::get_if<Reading<Length>>(&reading))
            return {lengthText(length->found, problem_.unit()), lengthText(length->limit, problem_.unit())};
        if (const auto* weight = std::get_if<Reading<Weight>>(&reading))
            return {weightText(weight->found, problem_.weightUnit()),
                    weightText(weight->limit, problem_.weightUnit())};
        if (const auto* share = std::get_if<Reading<Share>>(&reading)) {
            // Rounded down, so that a near miss never reads as "75%, but 75% is needed".
            const double whole = percent(100).real();
            return {percentText(std::floor(share->found.real() * 1000 / whole) / 1000),
                    percentText(share->limit.real() / whole)};
        }
        return {};
    }

private:
    std::optional<ItemId> otherItem() const {
        if (violation_.bin < 0 || violation_.bin >= std::ssize(plan_.bins))
            return std::nullopt;
        const auto& placements = plan_.bins[violation_.bin].placements;
        const bool known = violation_.other >= 0 && violation_.other < std::ssize(placements);
        return known ? std::optional(placements[violation_.other].item) : std::nullopt;
    }

    std::optional<QString> palletAt(int step) const {
        if (!violation_.ofWholes || violation_.bin < 0 || violation_.bin >= std::ssize(plan_.bins))
            return std::nullopt;
        const std::vector<int> numbers =
            palletNumbers(plan_.bins[violation_.bin], palletsBefore(plan_, violation_.bin));
        return step >= 0 && step < std::ssize(numbers) && numbers[step] > 0
                   ? std::optional(palletTitle(numbers[step]))
                   : std::nullopt;
    }

    QString itemName(std::optional<ItemId> id) const {
        const bool known = id && indexOf(*id) < problem_.items().size() && !problem_.item(*id).name.empty();
        return known ? inQuotes(problem_.item(*id).name) : Io::tr("A piece");
    }

    const Violation& violation_;
    const Problem& problem_;
    const Plan& plan_;
};

QString brokenRule(Violation::Kind kind, const ViolationText& text) {
    const QString item = text.item();
    const auto [found, limit] = text.reading();
    using Kind = Violation::Kind;
    switch (kind) {
    case Kind::MissingPieces:
        return Io::tr("Pieces of %1 are missing: the plan accounts for %2 of %3.").arg(item, found, limit);
    case Kind::ExtraPieces:
        return Io::tr("The plan has too many pieces of %1: %2, and the list has %3.").arg(item, found, limit);
    case Kind::BadLeftOut:
        return Io::tr("The plan leaves out something that is not on the list.");
    case Kind::WrongReason:
        return Io::tr("%1 is left out as too large or heavy, though it fits by itself.").arg(item);
    case Kind::TooManyBins:
        return Io::tr("The plan has too many loads: %1, and the limit is %2.").arg(found, limit);
    case Kind::TooManyOfAType:
        return Io::tr("The plan uses too many of %1: %2, and the limit is %3.")
            .arg(text.binType(), found, limit);
    case Kind::UnknownBinType:
        return Io::tr("Its equipment is not among those on offer.");
    case Kind::Payload:
        return Io::tr("The cargo weighs %1, over the payload of %2.").arg(found, limit);
    case Kind::UnknownItem:
        return Io::tr("The piece is not on the list.");
    case Kind::WrongSize:
        return Io::tr("%1 does not have the size that the list gives it.").arg(item);
    case Kind::Orientation:
        return Io::tr("%1 is turned in a way that its rotation rule does not allow.").arg(item);
    case Kind::Outside:
        return Io::tr("%1 reaches outside the load space.").arg(item);
    case Kind::Door:
        return Io::tr("%1 does not pass the door as it is turned.").arg(item);
    case Kind::FloorOnly:
        return Io::tr("%1 must stand on the floor.").arg(item);
    case Kind::Support:
        return Io::tr("%1 has support under %2 of its base, and needs %3.").arg(item, found, limit);
    case Kind::OffCentre:
        return Io::tr("%1 would tip: its centre is not over its support.").arg(item);
    case Kind::MaxLoad:
        return Io::tr("%1 carries a load of %2, over its limit of %3.").arg(item, found, limit);
    case Kind::Overlap:
        return Io::tr("%1 overlaps %2.").arg(item, text.other());
    case Kind::Clearance:
        return Io::tr("%1 is %3 from %2, and the gap must be %4.").arg(item, text.other(), found, limit);
    case Kind::NotStackable:
        return Io::tr("%1 is not stackable, but %2 rests on it.").arg(item, text.other());
    case Kind::StopAbove:
        return Io::tr("%1 is under %2, which is for a later stop.").arg(item, text.other());
    case Kind::StopInFront:
        if (text.fromTheSide())
            return Io::tr("%1 is kept from the open side by %2, which is for a later stop.")
                .arg(item, text.other());
        return Io::tr("%1 is kept from the door by %2, which is for a later stop.").arg(item, text.other());
    case Kind::OrderAbove:
        return Io::tr("%1 cannot be loaded in this order: %2 is already above it.").arg(item, text.other());
    case Kind::TooManyPallets:
        return Io::tr("The plan uses too many pallets: %1, and there are %2.").arg(found, limit);
    case Kind::WrongDeck:
        return Io::tr("%1 is on a pallet that is not the one given.").arg(item);
    case Kind::OffPallet:
        return Io::tr("%1 reaches outside its pallet's load space.").arg(item);
    case Kind::PalletPayload:
        return Io::tr("%1 carries %2, over its payload of %3.").arg(item, found, limit);
    case Kind::MixedStops:
        return Io::tr("%1 shares a pallet with %2, which is for another stop.").arg(item, text.other());
    case Kind::NotLevel:
        return Io::tr("%1 has no level top, but %2 rests on it.").arg(item, text.other());
    case Kind::InObstacle:
        return Io::tr("%1 runs into an obstacle.").arg(item);
    case Kind::OnObstacle:
        return Io::tr("%1 rests on an obstacle that bears nothing.").arg(item);
    case Kind::WayIn:
        return Io::tr("%1 cannot be brought past the obstacles as it is turned.").arg(item);
    case Kind::OtherKind:
        return Io::tr("%1 carries only its own kind, but %2 rests on it.").arg(item, text.other());
    case Kind::Tiers:
        return Io::tr("%1 is stacked %2 high, and its limit is %3.").arg(item, found, limit);
    case Kind::Apart:
        return Io::tr("%1 must not travel with %2: the classes %3 and %4 are kept apart.")
            .arg(item, text.other(), text.label(&ItemType::cargoClass),
                 text.label(&ItemType::cargoClass, true));
    case Kind::ClassLimit:
        return Io::tr("%1 takes the class %2 over its limit: the load has %3, and may have %4.")
            .arg(item, text.label(&ItemType::cargoClass), found, limit);
    case Kind::GroupSplit:
        return Io::tr("%1 is parted from its group %2, which is kept together: it is in %3 loads, and needs "
                      "only %4.")
            .arg(item, text.label(&ItemType::group), found, limit);
    case Kind::MixedLabels:
        return Io::tr("%1 shares a pallet with %2, which is of another group or class.")
            .arg(item, text.other());
    case Kind::OrderInFront:
        break;
    }
    if (text.fromTheSide())
        return Io::tr("%1 cannot be loaded in this order: %2 is already between it and the open side.")
            .arg(item, text.other());
    return Io::tr("%1 cannot be loaded in this order: %2 is already between it and the door.")
        .arg(item, text.other());
}

} // namespace

QString inBin(int bin, const QString& sentence) {
    return Io::tr("Bin %1: %2").arg(QString::number(bin + 1), sentence);
}

QString palletTitle(int number) {
    return Io::tr("Pallet %1").arg(number);
}

QString describe(Refusal refusal) {
    switch (refusal) {
    case Refusal::None:
        break;
    case Refusal::Outside:
        return Io::tr("it would reach outside the load space");
    case Refusal::Door:
        return Io::tr("it would not pass the door");
    case Refusal::FloorOnly:
        return Io::tr("it must stand on the floor");
    case Refusal::Payload:
        return Io::tr("the cargo would be over the payload");
    case Refusal::Overlap:
        return Io::tr("another box is in the way");
    case Refusal::Support:
        return Io::tr("it would not have enough support");
    case Refusal::NotStackable:
        return Io::tr("a box that is not stackable would have one on top");
    case Refusal::MaxLoad:
        return Io::tr("a box would carry more than it may");
    case Refusal::Stop:
        return Io::tr("cargo for an earlier stop would be blocked");
    case Refusal::Order:
        return Io::tr("the boxes could not be loaded in any order");
    case Refusal::Obstacle:
        return Io::tr("an obstacle is in the way");
    case Refusal::WayIn:
        return Io::tr("it would not get past the obstacles");
    case Refusal::OtherKind:
        return Io::tr("a piece that carries only its own kind would have another on top");
    case Refusal::Tiers:
        return Io::tr("its stack would have too many tiers");
    case Refusal::Apart:
        return Io::tr("its class is kept apart from one that is on board");
    case Refusal::ClassLimit:
        return Io::tr("its class would be over its limit");
    }
    return Io::tr("it fits");
}

QString describeRule(const Violation& violation, const Problem& problem, const Plan& plan) {
    return brokenRule(violation.kind, {violation, problem, plan});
}

QString describe(const Violation& violation, const Problem& problem, const Plan& plan) {
    const QString sentence = describeRule(violation, problem, plan);
    if (violation.bin < 0)
        return sentence;
    if (violation.step < 0)
        return inBin(problem, plan, violation.bin, sentence);
    return Io::tr("%1, step %2: %3")
        .arg(binTitle(problem, plan, violation.bin), QString::number(violation.step + 1), sentence);
}

QString describe(BalanceWarning warning, const Balance& balance, const BinType& bin, WeightUnit unit) {
    const auto offCentre = [](const QString& pattern, double offset) {
        return pattern.arg(percentText(std::ceil(std::abs(offset) * 1000 - 1e-6) / 1000),
                           percentText(balanceBand));
    };
    const AxleLoads loads = balance.axles.value_or(AxleLoads{});
    const Axles axles = bin.axles.value_or(Axles{});
    const TractorLoads onTractor = loads.tractor.value_or(TractorLoads{});
    const Tractor tractor = axles.tractor.value_or(Tractor{});
    switch (warning) {
    case BalanceWarning::Lengthwise:
        return offCentre(
            balance.lengthwise < 0
                ? Io::tr("The centre of gravity is %1 of the length ahead of the middle; it should be within "
                         "%2.")
                : Io::tr(
                      "The centre of gravity is %1 of the length behind the middle; it should be within %2."),
            balance.lengthwise);
    case BalanceWarning::Across:
        return offCentre(
            Io::tr("The centre of gravity is %1 of the width to one side; it should be within %2."),
            balance.across);
    case BalanceWarning::FrontAxle:
        return Io::tr("The front axle or kingpin carries %1, over its limit of %2.")
            .arg(weightText(loads.front, unit), weightText(axles.front.limit, unit));
    case BalanceWarning::SteeringAxle:
        return Io::tr("The tractor's steering axle carries %1, over its limit of %2.")
            .arg(weightText(onTractor.steering, unit), weightText(tractor.steering.limit, unit));
    case BalanceWarning::DriveAxle:
        return Io::tr("The tractor's drive axle carries %1, over its limit of %2.")
            .arg(weightText(onTractor.drive, unit), weightText(tractor.drive.limit, unit));
    case BalanceWarning::DriveShare:
        // Rounded down, so that a near miss never reads as "25%, and needs 25%".
        return Io::tr("The tractor's drive axle carries %1 of the whole weight, and needs %2 for grip.")
            .arg(percentText(std::floor(onTractor.driveShare * 1000) / 1000),
                 percentText(tractor.leastOnDrive.real() / percent(100).real()));
    case BalanceWarning::Tips:
        return Io::
            tr("It would tip over if tilted by %1°: its centre of gravity is too high or too near an edge.")
                .arg(std::lround(std::atan(handlingTilt) * 180 / std::numbers::pi));
    case BalanceWarning::RearAxle:
        break;
    }
    return Io::tr("The rear axles carry %1, over their limit of %2.")
        .arg(weightText(loads.rear, unit), weightText(axles.rear.limit, unit));
}

std::vector<PlanWarning> planWarnings(const Problem& problem, const Plan& plan) {
    std::vector<PlanWarning> warnings;
    for (const Violation& violation : check(problem, plan))
        warnings.push_back({violation.bin, true, describe(violation, problem, plan)});
    std::ranges::move(groupWarnings(problem, plan), std::back_inserter(warnings));
    for (int index = 0; const PackedBin& bin : plan.bins) {
        if (const auto balance = balanceOf(problem, bin)) {
            for (const BalanceWarning warning : balance->warnings)
                warnings.push_back(
                    {index, false,
                     inBin(problem, plan, index,
                           describe(warning, *balance, problem.bin(bin.type), problem.weightUnit()))});
        }
        ++index;
    }
    return warnings;
}

} // namespace estiva
