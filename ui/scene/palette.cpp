#include "ui/scene/palette.h"

#include "engine/check/checker.h"
#include "engine/io/stops.h"
#include "engine/io/text/labels.h"
#include "engine/io/wording.h"

#include <QCoreApplication>
#include <QLocale>

#include <map>
#include <set>

namespace estiva {
namespace {

struct PaletteText {
    Q_DECLARE_TR_FUNCTIONS(Palette)
};

/// A bin's pieces sorted into the entries of a legend.
struct Grouping {
    std::vector<LegendEntry> entries;
    std::vector<std::size_t> entryOf; ///< by step
};

template <class Key, class Describe>
Grouping groupBy(const std::vector<Key>& keys, Describe describe) {
    std::map<Key, std::size_t> places;
    for (const Key& key : keys)
        places.try_emplace(key);
    Grouping grouping;
    for (auto& [key, place] : places) {
        place = grouping.entries.size();
        grouping.entries.push_back(describe(key));
    }
    for (const Key& key : keys)
        ++grouping.entries[grouping.entryOf.emplace_back(places[key])].pieces;
    return grouping;
}

template <class Property>
auto eachPiece(const PackedBin& bin, Property property) {
    std::vector<decltype(property(ItemId()))> values;
    values.reserve(bin.placements.size());
    for (const Placement& placement : bin.placements)
        values.push_back(property(placement.item));
    return values;
}

Grouping groupByStop(const Problem& problem, const PackedBin& bin) {
    // Ranked over the whole list, so that a stop has one colour in every bin.
    std::map<Stop, std::size_t> ranks;
    for (const ItemType& item : problem.items())
        if (item.stop)
            ranks.try_emplace(*item.stop);
    for (std::size_t next = 0; auto& entry : ranks)
        entry.second = next++;
    return groupBy(eachPiece(bin, [&](ItemId item) { return problem.item(item).stop; }),
                   [&](std::optional<Stop> stop) -> LegendEntry {
                       if (!stop)
                           return {QColor(0xb8bec7), PaletteText::tr("No stop")};
                       return {distinctColor(ranks[*stop]), stopTitle(*stop, problem.spec())};
                   });
}

/// Ranked over the whole list too, and named as the first row has it.
Grouping groupByLabel(const Problem& problem, const PackedBin& bin, std::string ItemType::*label,
                      const QString& none) {
    std::map<std::string, std::size_t> ranks;
    std::vector<QString> names;
    std::vector<std::optional<std::size_t>> rankOfRow;
    for (const ItemType& item : problem.items()) {
        const std::string key = labelKey(item.*label);
        if (!key.empty() && ranks.try_emplace(key, names.size()).second)
            names.push_back(QString::fromStdString(item.*label));
        rankOfRow.push_back(key.empty() ? std::nullopt : std::optional(ranks[key]));
    }
    return groupBy(eachPiece(bin, [&](ItemId item) { return rankOfRow[indexOf(item)]; }), [&](std::optional<
                                                                                              std::size_t>
                                                                                                  rank) {
        return rank ? LegendEntry{distinctColor(*rank), names[*rank]} : LegendEntry{QColor(0xb8bec7), none};
    });
}

/// A few distinct weights get a colour each; more are put into equal ranges.
Grouping groupByWeight(const std::vector<Weight>& weights, WeightUnit unit) {
    constexpr int ranges = 6;
    const std::set<Weight> distinct(weights.begin(), weights.end());
    if (distinct.size() <= ranges) {
        const double steps = std::max(1.0, static_cast<double>(distinct.size()) - 1);
        return groupBy(weights, [&](Weight weight) -> LegendEntry {
            const auto rank = std::distance(distinct.begin(), distinct.find(weight));
            return {rampColor(static_cast<double>(rank) / steps), weightText(weight, unit)};
        });
    }
    const Weight most = *distinct.rbegin();
    // A round number of the unit. What is on a range's upper edge, but for rounding, belongs to it.
    constexpr double rounding = 1e-5;
    double width = 1e-6;
    for (int round = 0; width * (ranges + rounding) < inUnit(most, unit); ++round)
        width *= round % 3 == 1 ? 2.5 : 2;
    const double milligrams = width * static_cast<double>(microgramsIn(unit)) / 1000;
    const auto rangeOf = [&](Weight weight) {
        return static_cast<std::int64_t>(std::max(0.0, weight.real() / milligrams - rounding));
    };
    std::vector<std::int64_t> keys(weights.size());
    std::ranges::transform(weights, keys.begin(), rangeOf);
    return groupBy(keys, [&](std::int64_t range) -> LegendEntry {
        return {rampColor(static_cast<double>(range) / static_cast<double>(rangeOf(most))),
                PaletteText::tr("Up to %1")
                    .arg(weightText(weightOf(width * static_cast<double>(range + 1), unit), unit))};
    });
}

Grouping groupingOf(const Problem& problem, const PackedBin& bin, ColorBy mode) {
    switch (mode) {
    case ColorBy::Stop:
        return groupByStop(problem, bin);
    case ColorBy::Group:
        return groupByLabel(problem, bin, &ItemType::group, PaletteText::tr("No group"));
    case ColorBy::Class:
        return groupByLabel(problem, bin, &ItemType::cargoClass, PaletteText::tr("No class"));
    case ColorBy::Weight:
        return groupByWeight(eachPiece(bin, [&](ItemId item) { return problem.item(item).weight; }),
                             problem.weightUnit());
    case ColorBy::Load:
        return groupByWeight(carriedLoads(problem, bin), problem.weightUnit());
    case ColorBy::Item:
        break;
    }
    return groupBy(eachPiece(bin, [](ItemId item) { return item; }), [&](ItemId item) -> LegendEntry {
        return {itemColor(problem, item), QString::fromStdString(problem.item(item).name), 0, item};
    });
}

} // namespace

QString titleOf(ColorBy mode) {
    switch (mode) {
    case ColorBy::Stop:
        return PaletteText::tr("Stop");
    case ColorBy::Group:
        return PaletteText::tr("Group");
    case ColorBy::Class:
        return PaletteText::tr("Class");
    case ColorBy::Weight:
        return PaletteText::tr("Weight");
    case ColorBy::Load:
        return PaletteText::tr("Load carried");
    case ColorBy::Item:
        break;
    }
    return PaletteText::tr("Item");
}

QColor rampColor(double share) {
    const std::array<QColor, 5> stops{0xfcefb4, 0xf7b858, 0xe2724f, 0xad3f73, 0x5b3489};
    const auto place = static_cast<float>(std::clamp(share, 0.0, 1.0) * 4);
    const int below = std::min(static_cast<int>(place), 3);
    return mixed(stops[below], stops[below + 1], place - static_cast<float>(below));
}

QColor itemColor(const ItemType& item, std::size_t row) {
    return item.color ? QColor(item.color->red, item.color->green, item.color->blue) : distinctColor(row);
}

QColor itemColor(const Problem& problem, ItemId item) {
    return itemColor(problem.item(item), indexOf(item));
}

QColor inkOn(const QColor& background) {
    return qGray(background.rgb()) > 112 ? Qt::black : Qt::white;
}

QColor mixed(const QColor& from, const QColor& to, float share) {
    const auto between = [&](int a, int b) { return a + qRound(static_cast<float>(b - a) * share); };
    return {between(from.red(), to.red()), between(from.green(), to.green()), between(from.blue(), to.blue()),
            from.alpha()};
}

QColor translucent(QColor color, int alpha) {
    color.setAlpha(alpha);
    return color;
}

std::vector<QColor> colorsOf(const Problem& problem, const PackedBin& bin, ColorBy mode) {
    const Grouping grouping = groupingOf(problem, bin, mode);
    std::vector<QColor> colors(grouping.entryOf.size());
    std::ranges::transform(grouping.entryOf, colors.begin(),
                           [&](std::size_t entry) { return grouping.entries[entry].color; });
    return colors;
}

std::vector<LegendEntry> legendOf(const Problem& problem, const PackedBin& bin, ColorBy mode) {
    return groupingOf(problem, bin, mode).entries;
}

} // namespace estiva
