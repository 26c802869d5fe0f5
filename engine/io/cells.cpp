#include "engine/io/cells.h"

#include "engine/io/text/amounts.h"
#include "engine/io/text/numeral.h"
#include "engine/io/text/vocabulary.h"
#include "engine/io/tr.h"

#include <limits>

namespace estiva {
namespace {

constexpr std::array orientationCodes{"LWH", "WLH", "LHW", "HLW", "WHL", "HWL"};

QString rotationText(Orientations orientations) {
    if (orientations == Orientations::fixed())
        return QStringLiteral("fixed");
    if (orientations == Orientations::upright())
        return QStringLiteral("upright");
    if (orientations == Orientations::any())
        return QStringLiteral("any");
    QStringList codes;
    for (const Orientation one : allOrientations)
        if (orientations.contains(one))
            codes << orientationCodes[static_cast<std::size_t>(one)];
    return codes.join(u'+');
}

Parsed<Priority> parsePriorityCell(QStringView text, DecimalMark mark) {
    const auto number = parseWholeNumber(text, mark);
    if (number.value)
        return {Priority(*number.value)};
    const Terms terms = meaningOf(text);
    if (terms.hasAny({Term::High, Term::Normal, Term::Low}))
        return {Priority(terms.has(Term::High) ? 1 : terms.has(Term::Low) ? -1 : 0)};
    return {{}, number.error};
}

Parsed<Stop> parseStopCell(QStringView text, DecimalMark mark) {
    // "Stop 2"
    const qsizetype gap = text.indexOf(u' ');
    if (gap > 0 && meaningOf(text.left(gap)).has(Term::Stop))
        text = text.mid(gap + 1);
    const auto number = parseWholeNumber(text, mark);
    return number.value ? Parsed<Stop>{Stop(*number.value)} : Parsed<Stop>{{}, number.error};
}

Parsed<bool> parseStackableCell(QStringView text) {
    const Terms terms = meaningOf(text);
    return terms.hasAny({Term::Stackable, Term::NoStack}) ? Parsed<bool>{terms.has(Term::Stackable)}
                                                          : parseYesNoCell(text);
}

template <class Target, class Value>
std::optional<QString> assignParsed(Target& target, const Parsed<Value>& parsed) {
    if (!parsed.value)
        return parsed.error;
    target = *parsed.value;
    return std::nullopt;
}

} // namespace

DecimalMark decimalMarkOf(const QLocale& locale) {
    return locale.decimalPoint() == u"," ? DecimalMark::Comma : DecimalMark::Point;
}

QString symbolOf(WeightUnit unit) {
    constexpr const char* symbols[] = {"kg", "g", "t", "lb", "oz"};
    return QString::fromLatin1(symbols[static_cast<int>(unit)]);
}

QString symbolOf(LengthUnit unit) {
    return QString::fromStdString(std::string(symbol(unit)));
}

Parsed<Length> parseLengthCell(QStringView text, const CellStyle& style) {
    const auto amount = parseLengthAmount(text, style);
    return amount.value ? Parsed<Length>{amount.value->value} : Parsed<Length>{{}, amount.error};
}

Parsed<int> parseCountCell(QStringView text, DecimalMark mark) {
    const auto number = parseWholeNumber(text, mark);
    if (!number.value)
        return {{}, number.error};
    if (std::abs(*number.value) > std::numeric_limits<int>::max())
        return {{}, Io::tr("%1 is too large.").arg(quoted(text))};
    return {static_cast<int>(*number.value)};
}

Parsed<bool> parseYesNoCell(QStringView text) {
    if (startsWithNumber(text)) {
        // Database exports write true as -1.
        const auto number = parseWholeNumber(text, DecimalMark::Point).value;
        if (number && std::abs(*number) <= 1)
            return {*number != 0};
    } else if (const Terms terms = meaningOf(text); terms.hasAny({Term::Yes, Term::No})) {
        return {terms.has(Term::Yes)};
    }
    return {{}, Io::tr("%1 is neither yes nor no.").arg(quoted(text))};
}

Parsed<Orientations> parseRotationCell(QStringView text) {
    const Terms terms = meaningOf(text);
    if (terms.has(Term::Upright))
        return {Orientations::upright()};
    if (terms.hasAny({Term::Fixed, Term::No}))
        return {Orientations::fixed()};
    if (terms.hasAny({Term::Any, Term::Yes}))
        return {Orientations::any()};
    Orientations set;
    for (const QStringView code : text.split(u'+')) {
        const auto found = std::find(orientationCodes.begin(), orientationCodes.end(),
                                     code.trimmed().toString().toUpper().toStdString());
        if (found == orientationCodes.end())
            return {{}, Io::tr("%1 is not a rotation: use fixed, upright or any.").arg(quoted(text))};
        set = set.with(allOrientations[found - orientationCodes.begin()]);
    }
    return {set};
}

Parsed<Rgb> parseColorCell(QStringView text) {
    text = text.trimmed();
    const auto fromHex = [](unsigned value) {
        return Rgb{static_cast<std::uint8_t>(value >> 16), static_cast<std::uint8_t>(value >> 8),
                   static_cast<std::uint8_t>(value)};
    };
    const auto isHex = [](QChar c) { return QStringView(u"0123456789abcdef").contains(c.toLower()); };
    if (text.startsWith(u'#') && (text.size() == 4 || text.size() == 7) &&
        std::all_of(text.begin() + 1, text.end(), isHex)) {
        QString digits;
        for (const QChar c : text.mid(1))
            digits += QString(text.size() == 4 ? 2 : 1, c);
        return {fromHex(digits.toUInt(nullptr, 16))};
    }
    constexpr std::array<unsigned, 10> named{0xd64541, 0x3c9d4e, 0x3572c6, 0xf0d43a, 0xef8a2c,
                                             0x8e5bb5, 0x96653f, 0x999999, 0x3a3a3a, 0xf2f2f2};
    const Terms terms = meaningOf(text);
    for (std::size_t i = 0; i < named.size(); ++i)
        if (terms.has(static_cast<Term>(static_cast<std::size_t>(Term::Red) + i)))
            return {fromHex(named[i])};
    return {{}, Io::tr("%1 is not a colour: write it as #1f77b4.").arg(quoted(text))};
}

std::optional<QString> setField(ItemType& item, ListField field, QStringView text, const CellStyle& style) {
    static const ItemType defaults;
    const bool blank = field == ListField::Rotation ? text.trimmed().isEmpty() : saysNothing(text);
    const auto set = [&](auto member, const auto& parse) -> std::optional<QString> {
        if (!blank)
            return assignParsed(item.*member, parse());
        item.*member = defaults.*member;
        return std::nullopt;
    };
    switch (field) {
    case ListField::Name:
        item.name = text.toString().toStdString();
        return std::nullopt;
    case ListField::Length:
        return assignParsed(item.size.length, parseLengthCell(text, style));
    case ListField::Width:
        return assignParsed(item.size.width, parseLengthCell(text, style));
    case ListField::Height:
        return assignParsed(item.size.height, parseLengthCell(text, style));
    case ListField::Quantity:
        return set(&ItemType::quantity, [&] { return parseCountCell(text, style.mark); });
    case ListField::Weight:
        return set(&ItemType::weight, [&] { return parseWeightCell(text, style); });
    case ListField::Rotation:
        return set(&ItemType::orientations, [&] { return parseRotationCell(text); });
    case ListField::Stackable:
        return set(&ItemType::stackable, [&] { return parseStackableCell(text); });
    case ListField::MaxLoad:
        return set(&ItemType::maxLoad, [&] { return parseWeightCell(text, style); });
    case ListField::FloorOnly:
        return set(&ItemType::floorOnly, [&] { return parseYesNoCell(text); });
    case ListField::Stop:
        return set(&ItemType::stop, [&] { return parseStopCell(text, style.mark); });
    case ListField::Priority:
        return set(&ItemType::priority, [&] { return parsePriorityCell(text, style.mark); });
    case ListField::Color:
        return set(&ItemType::color, [&] { return parseColorCell(text); });
    default:
        throw std::invalid_argument("not a field of an item");
    }
}

QString fieldText(const ItemType& item, ListField field, const CellStyle& style) {
    const auto decimal = [&](const std::string& text) {
        return QString::fromStdString(text).replace(u'.', style.mark == DecimalMark::Comma ? u',' : u'.');
    };
    const auto yesNo = [](bool value) { return value ? QStringLiteral("yes") : QStringLiteral("no"); };
    switch (field) {
    case ListField::Name:
        return QString::fromStdString(item.name);
    case ListField::Length:
        return decimal(formatLength(item.size.length, style.unit));
    case ListField::Width:
        return decimal(formatLength(item.size.width, style.unit));
    case ListField::Height:
        return decimal(formatLength(item.size.height, style.unit));
    case ListField::Quantity:
        return QString::number(item.quantity);
    case ListField::Weight:
        return decimal(formatKilograms(item.weight));
    case ListField::Rotation:
        return rotationText(item.orientations);
    case ListField::Stackable:
        return yesNo(item.stackable);
    case ListField::MaxLoad:
        return item.maxLoad ? decimal(formatKilograms(*item.maxLoad)) : QString();
    case ListField::FloorOnly:
        return yesNo(item.floorOnly);
    case ListField::Stop:
        return item.stop ? QString::number(item.stop->raw()) : QString();
    case ListField::Priority:
        return QString::number(item.priority.raw());
    case ListField::Color:
        return item.color
                   ? QString::asprintf("#%02x%02x%02x", item.color->red, item.color->green, item.color->blue)
                   : QString();
    default:
        throw std::invalid_argument("not a field of an item");
    }
}

} // namespace estiva
