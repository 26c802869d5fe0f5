#include "engine/io/text/labels.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"

namespace estiva {
namespace {

/// In the user's locale, without trailing zeros.
QString roundedNumber(double value, int decimals) {
    const QString plain = QString::number(value, 'f', decimals);
    for (auto at = plain.size() - 1; decimals > 0 && plain[at] == u'0'; --at)
        --decimals;
    return QLocale().toString(value, 'f', decimals);
}

QString withUnit(const QString& number, LengthUnit unit) {
    return unit == LengthUnit::None ? number : number + u' ' + symbolOf(unit);
}

} // namespace

QString lengthNumber(Length length, LengthUnit unit) {
    constexpr int decimals[] = {4, 2, 3, 5, 3, 4};
    return roundedNumber(inUnit(length, unit), decimals[static_cast<int>(unit)]);
}

QString lengthText(Length length, LengthUnit unit) {
    return withUnit(lengthNumber(length, unit), unit);
}

QString sizeText(const Size& size, LengthUnit unit) {
    return withUnit(QStringLiteral("%1 × %2 × %3")
                        .arg(lengthNumber(size.length, unit), lengthNumber(size.width, unit),
                             lengthNumber(size.height, unit)),
                    unit);
}

QString weightText(Weight weight) {
    const double value = inKilograms(weight);
    return roundedNumber(value, value < 10 ? 3 : value < 1000 ? 2 : 1) + " kg";
}

QString volumeText(double cubicMetres) {
    return roundedNumber(cubicMetres, cubicMetres < 0.01 ? 6
                                      : cubicMetres < 1  ? 3
                                                         : 2) +
           QStringLiteral(" m³");
}

QString percentText(double share) {
    return roundedNumber(share * 100, 1) + QLocale().percent();
}

QString costText(Cost cost) {
    const bool whole = cost.raw() % unitCost.raw() == 0;
    return QLocale().toString(inCurrency(cost), 'f', whole ? 0 : 2);
}

QString unitTitle(LengthUnit unit) {
    switch (unit) {
    case LengthUnit::None:
        break;
    case LengthUnit::Millimetre:
        return Io::tr("Millimetres");
    case LengthUnit::Centimetre:
        return Io::tr("Centimetres");
    case LengthUnit::Metre:
        return Io::tr("Metres");
    case LengthUnit::Inch:
        return Io::tr("Inches");
    case LengthUnit::Foot:
        return Io::tr("Feet");
    }
    return Io::tr("No unit");
}

QString rotationTitle(Orientations orientations) {
    if (orientations == Orientations::fixed())
        return Io::tr("Do not turn");
    if (orientations == Orientations::upright())
        return Io::tr("Keep upright");
    if (orientations == Orientations::any())
        return Io::tr("Any side up");
    if (orientations == Orientations::standingOn(false, true, true))
        return Io::tr("Upright or on its side");
    if (orientations == Orientations::standingOn(true, false, true))
        return Io::tr("Upright or on its end");
    return Io::tr("Only %1").arg(fieldText({.orientations = orientations}, ListField::Rotation, {}));
}

} // namespace estiva
