#include "engine/io/field_tables.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"

namespace estiva {
namespace {

QString flawedValue(Flaw::Field field) {
    const auto nounIn = [&](const auto& table) {
        const auto row = std::ranges::find(table, field, [](const auto& any) { return any.traits.flaw; });
        return row == table.end() ? QString() : Fields::tr(row->traits.noun);
    };
    return nounIn(Fields::ofItem()) + nounIn(Fields::ofBin()) + nounIn(Fields::ofRules());
}

QString wholeListFlaw(const Flaw& flaw, WeightUnit unit) {
    if (flaw.subject == Flaw::Subject::Bin)
        return Io::tr("There is no equipment to pack into.");
    if (flaw.fault == Flaw::Fault::Missing)
        return Io::tr("The cargo list is empty.");
    if (flaw.field == Flaw::Field::List)
        return Io::tr("The list has more than the limit of %L1 rows.").arg(limits::rows);
    if (flaw.field == Flaw::Field::Quantity)
        return Io::tr("The list has more than the limit of %L1 pieces.").arg(limits::pieces);
    return Io::tr("The list weighs more than the limit of %1.").arg(weightText(limits::totalWeight, unit));
}

} // namespace

QString describe(const Flaw& flaw, WeightUnit unit) {
    if (flaw.index < 0 && flaw.subject != Flaw::Subject::Rules)
        return wholeListFlaw(flaw, unit);
    const QString value = flawedValue(flaw.field);
    switch (flaw.fault) {
    case Flaw::Fault::Missing:
        return Io::tr("%1 is missing.").arg(value);
    case Flaw::Fault::NotPositive:
        return Io::tr("%1 must be above zero.").arg(value);
    case Flaw::Fault::Negative:
        return Io::tr("%1 must not be negative.").arg(value);
    case Flaw::Fault::OutOfOrder:
        return flaw.field == Flaw::Field::Tractor
                   ? Io::tr(
                         "The steering axle must be ahead of the kingpin and the drive axle, and the drive "
                         "axle ahead of the rear axles.")
                   : Io::tr("The front axle must be ahead of the rear axle.");
    case Flaw::Fault::Overloaded:
        return Io::tr("An axle of the tractor is over its limit with no trailer.");
    case Flaw::Fault::Misfit:
        return Io::tr(
            "None of the equipment takes it: it is too large for the space or the door, or too heavy.");
    case Flaw::Fault::Unequal:
        return Io::tr("A drum stands upright, so its length and its width must both be its diameter.");
    case Flaw::Fault::Outside:
        return Io::tr("An obstacle must lie inside the cargo space, and a pallet can have none.");
    case Flaw::Fault::Same:
        return Io::tr("A class cannot be kept apart from itself.");
    case Flaw::Fault::TooLarge:
        break;
    }
    if (flaw.field == Flaw::Field::Obstacles)
        return Io::tr("There are more than the limit of %L1 obstacles.").arg(limits::obstacles);
    if (flaw.field == Flaw::Field::Quantity)
        return Io::tr("The quantity is over the limit of %L1 pieces.").arg(limits::pieces);
    if (flaw.field == Flaw::Field::Support)
        return Io::tr("The support must not be over 100%.");
    if (flaw.field == Flaw::Field::DriveShare)
        return Io::tr("%1 must not be over 100%.").arg(value);
    return Io::tr("%1 is too large.").arg(value);
}

QString describe(const Flaw& flaw, const ProblemSpec& spec) {
    if (flaw.index < 0)
        return describe(flaw, spec.weightUnit);
    if (flaw.subject == Flaw::Subject::Pallet)
        return Io::tr("The pallet: %1").arg(describe(flaw));
    const bool item = flaw.subject == Flaw::Subject::Item;
    const auto name = QString::fromStdString(item ? spec.items[flaw.index].name : spec.bins[flaw.index].name);
    const QString subject = (item ? Io::tr("Row %1") : Io::tr("Equipment %1")).arg(flaw.index + 1);
    return subject + (name.isEmpty() ? QString() : " (" + name + ")") + ": " + describe(flaw);
}

} // namespace estiva
