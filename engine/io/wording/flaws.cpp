#include "engine/io/tr.h"
#include "engine/io/wording.h"

namespace estiva {
namespace {

QString flawedValue(Flaw::Field field) {
    using enum Flaw::Field;
    switch (field) {
    case List:
    case Rotation:
        break;
    case Length:
        return Io::tr("The length");
    case Width:
        return Io::tr("The width");
    case Height:
        return Io::tr("The height");
    case Quantity:
        return Io::tr("The quantity");
    case Weight:
        return Io::tr("The weight");
    case MaxLoad:
        return Io::tr("The load on top");
    case Stop:
        return Io::tr("The stop");
    case Payload:
        return Io::tr("The payload");
    case Door:
        return Io::tr("Each side of the door");
    case Deck:
        return Io::tr("The deck's height or overhang");
    case Axles:
        return Io::tr("An axle's position or load");
    case Cost:
        return Io::tr("The cost");
    case Count:
        return Io::tr("The number available");
    case Support:
        return Io::tr("The support");
    case Clearance:
        return Io::tr("The gap between boxes");
    case MaxBins:
        return Io::tr("The limit on bins");
    }
    return Io::tr("The rotation");
}

QString wholeListFlaw(const Flaw& flaw) {
    if (flaw.subject == Flaw::Subject::Bin)
        return Io::tr("There is no bin to pack into.");
    if (flaw.fault == Flaw::Fault::Missing)
        return Io::tr("The cargo list is empty.");
    if (flaw.field == Flaw::Field::List)
        return Io::tr("The list has more than the limit of %L1 rows.").arg(limits::rows);
    if (flaw.field == Flaw::Field::Quantity)
        return Io::tr("The list has more than the limit of %L1 pieces.").arg(limits::pieces);
    return Io::tr("The list weighs more than the limit of %1.").arg(weightText(limits::totalWeight));
}

} // namespace

QString describe(const Flaw& flaw) {
    if (flaw.index < 0 && flaw.subject != Flaw::Subject::Rules)
        return wholeListFlaw(flaw);
    const QString value = flawedValue(flaw.field);
    switch (flaw.fault) {
    case Flaw::Fault::Missing:
        return Io::tr("%1 is missing.").arg(value);
    case Flaw::Fault::NotPositive:
        return Io::tr("%1 must be above zero.").arg(value);
    case Flaw::Fault::Negative:
        return Io::tr("%1 must not be negative.").arg(value);
    case Flaw::Fault::OutOfOrder:
        return Io::tr("The front axle must be ahead of the rear axle.");
    case Flaw::Fault::TooLarge:
        break;
    }
    if (flaw.field == Flaw::Field::Quantity)
        return Io::tr("The quantity is over the limit of %L1 pieces.").arg(limits::pieces);
    if (flaw.field == Flaw::Field::Support)
        return Io::tr("The support must not be over 100%.");
    return Io::tr("%1 is too large.").arg(value);
}

QString describe(const Flaw& flaw, const ProblemSpec& spec) {
    if (flaw.index < 0)
        return describe(flaw);
    const bool item = flaw.subject == Flaw::Subject::Item;
    const auto name = QString::fromStdString(item ? spec.items[flaw.index].name : spec.bins[flaw.index].name);
    const QString subject = (item ? Io::tr("Row %1") : Io::tr("Bin type %1")).arg(flaw.index + 1);
    return subject + (name.isEmpty() ? QString() : " (" + name + ")") + ": " + describe(flaw);
}

} // namespace estiva
