#include "engine/io/cells.h"

#include "engine/io/field.h"
#include "engine/io/rule_values.h"
#include "engine/io/text/amounts.h"
#include "engine/io/text/numeral.h"
#include "engine/io/text/rule_words.h"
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

template <class... Cases>
struct ByType : Cases... {
    using Cases::operator()...;
};
template <class... Cases>
ByType(Cases...) -> ByType<Cases...>;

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
    } else if (const Terms terms = meaningOf(text); terms.hasAny({Term::Yes, Term::No, Term::Cross})) {
        return {terms.has(Term::Yes)};
    }
    return {{}, Io::tr("%1 is neither yes nor no.").arg(quoted(text))};
}

Parsed<Orientations> parseRotationCell(QStringView text) {
    const Terms terms = meaningOf(text);
    if (terms.has(Term::Upright))
        return {Orientations::upright()};
    if (terms.hasAny({Term::Fixed, Term::No, Term::Cross}))
        return {Orientations::fixed()};
    if (terms.hasAny({Term::Any, Term::Yes}))
        return {Orientations::any()};
    if (const RuleWords said = ruleWordsOf(text);
        !said.unclear && (said.turns == false || said.tips == false))
        return {said.turns == false ? Orientations::fixed() : Orientations::upright()};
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

Parsed<FieldValue> parseCell(const FieldValue& type, QStringView text, const CellStyle& style) {
    const ByType parse{[](std::monostate) { return Parsed<std::monostate>(); },
                       [&](const std::string&) { return Parsed<std::string>{text.toString().toStdString()}; },
                       [&](bool) { return parseYesNoCell(text); },
                       [&](int) { return parseCountCell(text, style.mark); },
                       [&](Length) { return parseLengthCell(text, style); },
                       [&](Weight) { return parseWeightCell(text, style); },
                       [&](Cost) { return parseCostCell(text, style.mark); },
                       [&](Share) { return parseShareCell(text); },
                       [&](Aim) { return parseAimCell(text); },
                       [&](AxleLimits) { return parseAxleLimitsCell(text); },
                       [&](Pattern) { return parsePatternCell(text); },
                       [&](Freight) { return parseFreightCell(text); },
                       [&](Form) { return parseFormCell(text); },
                       [&](Carries) { return parseCarriesCell(text); },
                       [&](const std::vector<Obstacle>&) { return parseObstacles(text, style); },
                       [&](const std::vector<ClassPair>&) { return parseClassPairs(text); },
                       [&](const std::vector<ClassLimit>&) { return parseClassLimits(text, style); },
                       [&](Stop) { return parseStopCell(text, style.mark); },
                       [&](Priority) { return parsePriorityCell(text, style.mark); },
                       [&](Orientations) { return parseRotationCell(text); },
                       [&](Rgb) { return parseColorCell(text); }};
    const auto widened = [](const auto& parsed) { return Parsed<FieldValue>{parsed.value, parsed.error}; };
    return std::visit([&](const auto& typed) { return widened(parse(typed)); }, type);
}

QString cellText(const FieldValue& value, const CellStyle& style) {
    const auto decimal = [&](const std::string& text) {
        return QString::fromStdString(text).replace(u'.', style.mark == DecimalMark::Comma ? u',' : u'.');
    };
    const ByType format{
        [](std::monostate) { return QString(); },
        [](const std::string& text) { return QString::fromStdString(text); },
        [](bool yes) { return yes ? QStringLiteral("yes") : QStringLiteral("no"); },
        [](int count) { return QString::number(count); },
        [&](Length length) { return decimal(formatLength(length, style.unit)); },
        [&](Weight weight) { return decimal(formatWeight(weight, style.weightUnit)); },
        [&](Cost cost) { return decimal(formatCost(cost)); },
        [&](Share share) { return decimal(formatScaled(share.raw(), percent(1).raw())); },
        [](Aim aim) { return idOf(aim); },
        [](AxleLimits limits) { return idOf(limits); },
        [](Pattern pattern) { return idOf(pattern); },
        [](Freight freight) { return idOf(freight); },
        [](Form form) { return idOf(form); },
        [](Carries carries) { return idOf(carries); },
        [&](const std::vector<Obstacle>& obstacles) { return obstaclesText(obstacles, style); },
        [](const std::vector<ClassPair>& pairs) { return classPairsText(pairs); },
        [&](const std::vector<ClassLimit>& limits) { return classLimitsText(limits, style); },
        [](Stop stop) { return QString::number(stop.raw()); },
        [](Priority priority) { return QString::number(priority.raw()); },
        [](Orientations orientations) { return rotationText(orientations); },
        [](Rgb color) { return QString::asprintf("#%02x%02x%02x", color.red, color.green, color.blue); }};
    return std::visit(format, value);
}

} // namespace estiva
