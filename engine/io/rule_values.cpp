#include "engine/io/rule_values.h"

#include "engine/io/field.h"
#include "engine/io/list/weight_unit.h"
#include "engine/io/text/amounts.h"
#include "engine/io/text/numeral.h"
#include "engine/io/text/vocabulary.h"
#include "engine/io/tr.h"

namespace estiva {
namespace {

template <class Choice>
Parsed<Choice> parseChoice(QStringView text, const QStringList& ids) {
    if (const qsizetype index = ids.indexOf(text); index >= 0)
        return {static_cast<Choice>(index)};
    return {{}, Io::tr("%1 is none of: %2.").arg(quoted(text), ids.join(u", "))};
}

/// Labels are compared by their words, so this changes no rule.
QString onOneLine(const std::string& label) {
    return QString::fromStdString(label).replace(u'\n', u' ').replace(u'\t', u' ');
}

} // namespace

QString idOf(Aim aim) {
    return QString::fromStdString(std::string(infoOf(aim).id));
}

QString idOf(AxleLimits limits) {
    return axleLimitsIds().at(static_cast<int>(limits));
}

QString idOf(Pattern pattern) {
    return patternIds().at(static_cast<int>(pattern));
}

QString idOf(Freight freight) {
    return freightIds().at(static_cast<int>(freight));
}

QString idOf(Form form) {
    return form == Form::Drum ? QStringLiteral("drum") : QStringLiteral("box");
}

QString idOf(Carries carries) {
    return carries == Carries::Same ? QStringLiteral("same") : QStringLiteral("any");
}

QStringList aimIds() {
    QStringList ids;
    for (const AimInfo& info : aims())
        ids << idOf(info.aim);
    return ids;
}

QStringList axleLimitsIds() {
    return {"keep", "warn"};
}

QStringList patternIds() {
    return {"interlock", "column"};
}

QStringList freightIds() {
    return {"air", "courier", "road", "sea"};
}

Parsed<Aim> parseAimCell(QStringView text) {
    return parseChoice<Aim>(text, aimIds());
}

Parsed<AxleLimits> parseAxleLimitsCell(QStringView text) {
    return parseChoice<AxleLimits>(text, axleLimitsIds());
}

Parsed<Pattern> parsePatternCell(QStringView text) {
    return parseChoice<Pattern>(text, patternIds());
}

Parsed<Freight> parseFreightCell(QStringView text) {
    return parseChoice<Freight>(text, freightIds());
}

Parsed<Form> parseFormCell(QStringView text) {
    const QString word = text.trimmed().toString().toLower();
    if (const Terms terms = meaningOf(text);
        terms.hasAny({Term::Drum, Term::Carton, Term::Crate, Term::Pallet}))
        return {terms.has(Term::Drum) ? Form::Drum : Form::Box};
    return parseChoice<Form>(word, {idOf(Form::Box), idOf(Form::Drum)});
}

Parsed<Carries> parseCarriesCell(QStringView text) {
    return parseChoice<Carries>(text.trimmed().toString().toLower(),
                                {idOf(Carries::Any), idOf(Carries::Same)});
}

Parsed<std::vector<Obstacle>> parseObstacles(QStringView text, const CellStyle& style) {
    std::vector<Obstacle> obstacles;
    for (const QStringView one : text.split(u';', Qt::SkipEmptyParts)) {
        const QList<QStringView> parts = one.split(u':');
        const bool bearing = parts.size() == 5 && parts[4].trimmed() == u"bearing";
        const std::vector<SidePart> sides =
            parts.size() == 4 || bearing ? splitSides(parts[3]) : std::vector<SidePart>();
        if (sides.size() != 3)
            return {{},
                    Io::tr("%1 is not an obstacle: write X:Y:Z:LxWxH, as in 1000:0:0:900x250x300.")
                        .arg(quoted(one))};
        std::array<Length, 6> lengths;
        for (int at = 0; at < 6; ++at) {
            const Parsed<Length> length =
                parseLengthCell(at < 3 ? parts[at].trimmed() : QStringView(sides[at - 3].amount), style);
            if (!length.value)
                return {{}, length.error};
            lengths[at] = *length.value;
        }
        obstacles.push_back(
            {{{lengths[0], lengths[1], lengths[2]}, {lengths[3], lengths[4], lengths[5]}}, bearing});
    }
    return {obstacles};
}

QString obstaclesText(const std::vector<Obstacle>& obstacles, const CellStyle& style) {
    QStringList texts;
    for (const auto& [box, bearing] : obstacles)
        texts << QStringLiteral("%1:%2:%3:%4x%5x%6%7")
                     .arg(cellText(box.at.x, style), cellText(box.at.y, style), cellText(box.at.z, style),
                          cellText(box.size.length, style), cellText(box.size.width, style),
                          cellText(box.size.height, style), bearing ? QStringLiteral(":bearing") : QString());
    return texts.join(u';');
}

Parsed<std::vector<ClassPair>> parseClassPairs(QStringView text) {
    std::vector<ClassPair> pairs;
    for (const QStringView line : text.split(u'\n', Qt::SkipEmptyParts)) {
        const QList<QStringView> names = line.split(u'\t');
        if (names.size() != 2)
            return {{}, Io::tr("%1 does not name two classes.").arg(quoted(line))};
        pairs.push_back({names[0].toString().toStdString(), names[1].toString().toStdString()});
    }
    return {pairs};
}

QString classPairsText(const std::vector<ClassPair>& pairs) {
    QStringList lines;
    for (const auto& [one, other] : pairs)
        lines << onOneLine(one) + u'\t' + onOneLine(other);
    return lines.join(u'\n');
}

Parsed<std::vector<ClassLimit>> parseClassLimits(QStringView text, const CellStyle& style) {
    std::vector<ClassLimit> all;
    for (const QStringView line : text.split(u'\n', Qt::SkipEmptyParts)) {
        const qsizetype sign = line.lastIndexOf(u'=');
        const QStringView amount = line.mid(sign + 1).trimmed();
        ClassLimit& limit =
            all.emplace_back(ClassLimit{line.left(std::max<qsizetype>(0, sign)).toString().toStdString()});
        if (const auto unit = weightUnitInCell(amount)) {
            limit.weight = parseWeightCell(amount, style).value;
            if (limit.weight && (unit == WeightUnit::Pound || unit == WeightUnit::Ounce))
                limit.weight = withRoomForRounding(*limit.weight);
        } else {
            limit.pieces = parseCountCell(amount, style.mark).value;
        }
        if (sign < 0 || (!limit.pieces && !limit.weight))
            return {
                {},
                Io::tr("%1 is not a limit: give a number of pieces, or a weight with its unit, as in 500 kg.")
                    .arg(quoted(sign < 0 ? line : amount))};
    }
    return {all};
}

QString classLimitsText(const std::vector<ClassLimit>& limits, const CellStyle& style) {
    QStringList lines;
    for (const auto& [name, pieces, weight] : limits) {
        if (pieces)
            lines << onOneLine(name) + u'=' + QString::number(*pieces);
        if (weight)
            lines << onOneLine(name) + u'=' + cellText(*weight, {.mark = style.mark}) + QStringLiteral(" kg");
    }
    return lines.join(u'\n');
}

Parsed<Share> parseShareCell(QStringView text) {
    QString number = text.trimmed().toString().replace(u',', u'.');
    number.chop(number.endsWith(u'%') ? 1 : 0);
    if (const auto share = parsePercent(number.trimmed().toStdString()))
        return {share};
    return {{}, Io::tr("%1 is not a percentage.").arg(quoted(text))};
}

} // namespace estiva
