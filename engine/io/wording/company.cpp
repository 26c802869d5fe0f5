#include "engine/io/tr.h"
#include "engine/io/wording.h"
#include "engine/model/groups.h"

#include <QLocale>

#include <set>

namespace estiva {

QString titleOf(Form form) {
    return form == Form::Drum ? Io::tr("Drum") : Io::tr("Box");
}

QString titleOf(Carries carries) {
    return carries == Carries::Same ? Io::tr("Only its own kind") : Io::tr("Any cargo");
}

QString inSentence(const QString& title) {
    //: Never shown. Begin it with a capital if nouns keep theirs within a sentence.
    const bool capitals = Io::tr("noun").front().isUpper();
    return capitals ? title : title.toLower();
}

QString inQuotes(const std::string& text) {
    return u'"' + QString::fromStdString(text) + u'"';
}

QStringList stackingNotes(const ItemType& item) {
    QStringList notes;
    if (item.stackable && item.carries == Carries::Same)
        notes << Io::tr("Only its own kind on top");
    if (item.stackable && item.maxTiers)
        notes << Io::tr("At most %L1 high").arg(*item.maxTiers);
    return notes;
}

QStringList labelNotes(const ItemType& item) {
    QStringList notes;
    if (!item.group.empty())
        notes << Io::tr("Group %1").arg(QString::fromStdString(item.group).simplified());
    if (!item.cargoClass.empty())
        notes << Io::tr("Class %1").arg(QString::fromStdString(item.cargoClass).simplified());
    return notes;
}

QString describe(const ClassPair& pair) {
    return Io::tr("%1 never travels with %2.").arg(inQuotes(pair.one), inQuotes(pair.other));
}

QString describe(const ClassLimit& limit, WeightUnit unit) {
    QStringList amounts;
    if (limit.pieces)
        amounts << Io::tr("%Ln piece(s)", nullptr, *limit.pieces);
    if (limit.weight)
        amounts << weightText(*limit.weight, unit);
    return Io::tr("%1: at most %2 in one load.")
        .arg(inQuotes(limit.name), QLocale().createSeparatedList(amounts));
}

std::vector<PlanWarning> groupWarnings(const Problem& problem, const Plan& plan) {
    constexpr qsizetype mostNamed = 4;
    std::vector<PlanWarning> warnings;
    for (const auto& [key, group] : splitGroups(problem, plan)) {
        QStringList loads, names;
        for (const PieceRef first : group.firsts)
            loads << QString::number(first.bin + 1);
        for (const ItemId row : group.rows)
            if (names.size() <= mostNamed)
                names << (names.size() < mostNamed ? inQuotes(problem.item(row).name) : QStringLiteral("…"));
        warnings.push_back(
            {group.firsts[0].bin, false,
             Io::tr("The group %1 (%2) is not kept together: it is spread over loads %3.")
                 .arg(inQuotes(problem.item(group.rows[0]).group), names.join(u", "), loads.join(u", "))});
    }
    return warnings;
}

QStringList idleRules(const ProblemSpec& spec) {
    const Rules& rules = spec.rules;
    QStringList sentences;
    if (rules.together &&
        std::ranges::all_of(spec.items, [](const ItemType& item) { return labelKey(item.group).empty(); }))
        sentences << Io::tr("Groups are to stay together, but no row of the list has a group.");
    std::vector<std::string> named;
    for (const auto& [one, other] : rules.apart)
        named.insert(named.end(), {one, other});
    for (const ClassLimit& limit : rules.limits)
        named.push_back(limit.name);
    std::set<std::string> known;
    for (std::size_t row = 0; row < spec.items.size() && !named.empty(); ++row)
        known.insert(labelKey(spec.items[row].cargoClass));
    for (const std::string& name : named)
        if (known.insert(labelKey(name)).second)
            sentences
                << Io::tr("A rule names the class %1, but no row of the list has it.").arg(inQuotes(name));
    return sentences;
}

} // namespace estiva
