#include "engine/io/text/labels.h"
#include "engine/io/tr.h"
#include "engine/io/wording.h"

#include <cmath>
#include <map>

namespace estiva {
namespace {

/// In the user's locale, without trailing zeros.
QString roundedNumber(double value, int decimals) {
    const QString plain = QString::number(value, 'f', decimals);
    for (auto at = plain.size() - 1; decimals > 0 && plain[at] == u'0'; --at)
        --decimals;
    return QLocale().toString(value, 'f', decimals);
}

QString followedByUnit(const QString& number, LengthUnit unit) {
    return unit == LengthUnit::None ? number : number + u' ' + symbolOf(unit);
}

} // namespace

QString lengthNumber(Length length, LengthUnit unit) {
    constexpr int decimals[] = {4, 2, 3, 5, 3, 4};
    return roundedNumber(inUnit(length, unit), decimals[static_cast<int>(unit)]);
}

QString lengthText(Length length, LengthUnit unit) {
    return followedByUnit(lengthNumber(length, unit), unit);
}

Length roughly(Length length, LengthUnit unit) {
    const Length grain = unit == LengthUnit::Inch   ? oneOf(unit) / 10
                         : unit == LengthUnit::Foot ? oneOf(unit) / 100
                                                    : millimetres(1);
    return std::max(length, -length) < grain * 10 ? length
                                                  : grain * std::llround(length.real() / grain.real());
}

Weight roughly(Weight weight, WeightUnit unit) {
    const double value = inUnit(weight, unit);
    return value < 100 ? weight : weightOf(std::round(value), unit);
}

QString sizeText(const Size& size, LengthUnit unit) {
    return followedByUnit(QStringLiteral("%1 × %2 × %3")
                              .arg(lengthNumber(size.length, unit), lengthNumber(size.width, unit),
                                   lengthNumber(size.height, unit)),
                          unit);
}

QString weightNumber(Weight weight, WeightUnit unit) {
    const double value = inUnit(weight, unit);
    return roundedNumber(value, value < 10 ? 3 : value < 1000 ? 2 : 1);
}

QString weightText(Weight weight, WeightUnit unit) {
    return weightNumber(weight, unit) + u' ' + symbolOf(unit);
}

QString roughWeightText(Weight weight, WeightUnit unit) {
    return weightText(roughly(weight, unit), unit);
}

QString volumeText(double cubicMetres) {
    return roundedNumber(cubicMetres, cubicMetres < 0.01 ? 6
                                      : cubicMetres < 1  ? 3
                                                         : 2) +
           QStringLiteral(" m³");
}

QString volumeText(double cubicMetres, LengthUnit unit) {
    if (unit != LengthUnit::Inch && unit != LengthUnit::Foot)
        return volumeText(cubicMetres);
    const Length foot = oneOf(LengthUnit::Foot);
    const double cubicFeet = cubicMetres / Size{foot, foot, foot}.cubicMetres();
    return roundedNumber(cubicFeet, cubicFeet < 10 ? 3 : 1) + QStringLiteral(" ft³");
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

QString titleOf(const BinType& bin) {
    const std::map<std::string, QString> titles{{"20ft", Io::tr("20 ft container")},
                                                {"40ft", Io::tr("40 ft container")},
                                                {"40hc", Io::tr("40 ft high cube")},
                                                {"45hc", Io::tr("45 ft high cube")},
                                                {"trailer-eu", Io::tr("13.6 m trailer")},
                                                {"trailer-53", Io::tr("53 ft trailer")},
                                                {"pallet-eur", Io::tr("Euro pallet")},
                                                {"pallet-gma", Io::tr("48 × 40 in pallet")},
                                                {"45pw", Io::tr("45 ft pallet-wide container")},
                                                {"20rf", Io::tr("20 ft reefer")},
                                                {"40rf", Io::tr("40 ft reefer")},
                                                {"swap-745", Io::tr("7.45 m swap body")},
                                                {"trailer-mega", Io::tr("Mega trailer")},
                                                {"trailer-48", Io::tr("48 ft trailer")},
                                                {"truck-7.5t", Io::tr("7.5 t truck")},
                                                {"truck-26", Io::tr("26 ft box truck")},
                                                {"panel-van", Io::tr("Panel van")},
                                                {"pallet-1200x1000", Io::tr("1200 × 1000 mm pallet")},
                                                {"pallet-1100x1100", Io::tr("1100 × 1100 mm pallet")},
                                                {"roll-cage", Io::tr("Roll cage")},
                                                {"", Io::tr("Equipment")}};
    return titles.contains(bin.name) ? titles.at(bin.name) : QString::fromStdString(bin.name);
}

QString titleOf(Algorithm algorithm) {
    return algorithm == Algorithm::Best ? Io::tr("Best")
                                        : QString::fromStdString(std::string(infoOf(algorithm).title));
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
