#include "engine/io/list/option_cells.h"

#include "engine/io/field_tables.h"
#include "engine/io/text/amounts.h"
#include "engine/io/text/numeral.h"
#include "engine/io/tr.h"

#include <QRegularExpression>
#include <QSet>

namespace estiva {
namespace {

struct StopText {
    std::optional<Stop> stop;
    QString name;
};

/// "2", "Stop 2", "2nd", "2 - Turin" or "Turin". Both parts are empty for a number that is no stop.
StopText stopTextOf(QStringView text, DecimalMark mark) {
    static const QRegularExpression numbered(
        R"(^(\D*?)[\s#.:]*(\d{1,3})(?:st|nd|rd|th|er|e|[.ºª°]|番目|站|-?[йя])?(?:\s*[-–:).(]\s*(\D.*?)\)?)?$)");
    if (ItemType item; !setField(item, ListField::Stop, text, {{}, mark}) && item.stop) {
        if (*item.stop > Stop(limits::pieces))
            return {{}, text.toString()};
        return {*item.stop >= Stop(1) ? item.stop : std::nullopt};
    }
    const QString name = text.toString().simplified();
    const auto match = numbered.match(name);
    const auto introduces = [](const Word& word) {
        return word.terms.hasAny({Term::Stop, Term::Number}) || word.text == u"第";
    };
    if (match.hasMatch() && match.captured(2).toInt() > 0 &&
        std::ranges::all_of(wordsOf(match.captured(1)), introduces))
        return {Stop(match.captured(2).toInt()), match.captured(3)};
    return {{}, name};
}

} // namespace

OptionCells::OptionCells(RowCursor& cursor, const std::vector<int>& rows)
    : cursor_(cursor), sheet_(cursor.sheet),
      stopSource_(sheet_.columns.has(ListField::Stop) ? ListField::Stop : ListField::StopName) {
    numberStops(rows);
    studyPriorities(rows);
}

void OptionCells::numberStops(const std::vector<int>& rows) {
    std::map<Stop, std::string>& names = cursor_.project.spec.stopNames;
    std::vector<std::pair<QStringView, QString>> unnumbered;
    QSet<QStringView> seen;
    QHash<QString, Stop> byName;
    Stop last;
    for (const int row : rows) {
        const Cell cell = sheet_.cell(row, stopSource_);
        if (saysNothing(cell.text) || seen.contains(cell.text))
            continue;
        seen.insert(cell.text);
        auto [stop, name] = stopTextOf(cell.text, sheet_.markFor(cell));
        if (stop && stopSource_ == ListField::Stop && name.isEmpty())
            name = sheet_.cell(row, ListField::StopName).text.toString();
        if (stop) {
            stops_.insert(cell.text, *stop);
            last = std::max(last, *stop);
            if (!name.isEmpty() && names.emplace(*stop, name.toStdString()).second)
                byName.insert(name.toCaseFolded(), *stop);
        } else if (!name.isEmpty()) {
            unnumbered.emplace_back(cell.text, name);
        }
    }
    constexpr int mostListed = 8;
    QStringList order;
    for (const auto& [text, name] : unnumbered) {
        const QString key = name.toCaseFolded();
        if (!byName.contains(key) && last < Stop(limits::pieces)) {
            last += Stop(1);
            byName.insert(key, last);
            names.emplace(last, name.toStdString());
            if (order.size() <= mostListed)
                order << (order.size() < mostListed ? QString::number(last.raw()) + u' ' + quoted(name)
                                                    : QStringLiteral("…"));
        }
        if (byName.contains(key))
            stops_.insert(text, byName[key]);
    }
    if (!order.isEmpty()) {
        sheet_.warn(-1, sheet_.columns[stopSource_],
                    Io::tr("The stops are unloaded in the order in which they first appear: %1.")
                        .arg(order.join(u", ")));
    }
}

void OptionCells::studyPriorities(const std::vector<int>& rows) {
    const ListField source = sheet_.columns.has(ListField::Rank) ? ListField::Rank : ListField::Priority;
    bool numbers = false;
    for (const int row : rows) {
        const Cell cell = sheet_.cell(row, source);
        const auto number =
            cell.text.isEmpty() ? std::nullopt : parseCountCell(cell.text, sheet_.markFor(cell)).value;
        numbers = numbers || number.value_or(0) != 0;
        lastRank_ = std::max(lastRank_, number.value_or(0));
    }
    const int column = sheet_.columns[source];
    if (!numbers || sheet_.heading.native())
        return;
    if (source == ListField::Rank) {
        sheet_.note(-1, column,
                    Io::tr("Priority 1 is loaded first. In the list it becomes the highest number."));
    } else if (sheet_.mapped(source)) {
        sheet_.note(-1, column, Io::tr("A higher priority number is loaded first, so 1 comes after 2."));
    } else {
        sheet_.warn(-1, column,
                    Io::tr("A higher priority number is loaded first, so 1 comes after 2.") + u' ' +
                        Io::tr("If 1 means first, read the column as: %1.").arg(titleOf(ListField::Rank)),
                    Io::tr("%1 or %2")
                        .arg(sheet_.mapOption(ListField::Rank, column), sheet_.mapOption(source, column)));
    }
}

void OptionCells::reportUnread(ListField source) {
    cursor_.tally(Notice::Level::Warning, sheet_.columns[source], [&] {
        return Io::tr("%1 is not understood, and is read as an empty cell.")
            .arg(quoted(cursor_.cell(source).text));
    });
}

void OptionCells::readStop() {
    const QStringView text = cursor_.cell(stopSource_).text;
    if (const auto found = stops_.constFind(text); found != stops_.cend())
        cursor_.item().stop = *found;
    else if (!saysNothing(text) || meaningOf(text).has(Term::Unsure))
        reportUnread(stopSource_);
}

void OptionCells::readField(ListField source, ListField field) {
    const Cell cell = cursor_.cell(source);
    // Our own list may well have a class called "none".
    if (sheet_.heading.native() && itemField(field).holds<std::string>() ? cell.text.isEmpty()
                                                                         : saysNothing(cell.text))
        return;
    ItemType& item = cursor_.item();
    // "Walnut" is the product's colour, and no fault.
    if (setField(item, field, itemField(field).holds<std::string>() ? cell.text : valueText(cell),
                 {{}, sheet_.markFor(cell)})) {
        if (field == ListField::Carries || field == ListField::MaxTiers)
            cursor_.reject(source, field,
                           *setField(item, field, valueText(cell), {{}, sheet_.markFor(cell)}));
        else if (field != ListField::Color || cell.text.startsWith(u'#'))
            reportUnread(source);
    } else if (source == ListField::Rank && startsWithNumber(cell.text) && item.priority > Priority()) {
        item.priority = Priority(lastRank_) + Priority(1) - item.priority;
    }
}

void OptionCells::readRow() {
    readStop();
    for (int index = static_cast<int>(ListField::Priority); index < itemFieldCount; ++index)
        readField(static_cast<ListField>(index), static_cast<ListField>(index));
    readField(ListField::Rank, ListField::Priority);
}

} // namespace estiva
