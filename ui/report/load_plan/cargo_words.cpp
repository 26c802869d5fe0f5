#include "ui/report/load_plan/cargo_words.h"

#include "engine/io/bin_words.h"
#include "engine/io/stops.h"
#include "engine/io/wording.h"
#include "engine/model/figures.h"
#include "ui/scene/palette.h"

#include <set>

namespace estiva {

QString CargoWords::markOf(ItemId item) {
    constexpr std::string_view letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";
    QString mark;
    for (std::size_t rest = indexOf(item) + 1; rest > 0; rest = (rest - 1) / letters.size())
        mark.prepend(QLatin1Char(letters[(rest - 1) % letters.size()]));
    return mark;
}

Swatch CargoWords::swatchOf(const Problem& problem, ItemId item) {
    return {itemColor(problem, item), markOf(item)};
}

QString CargoWords::nameOf(const Problem& problem, ItemId item) {
    const QString name = QString::fromStdString(problem.item(item).name);
    return name.isEmpty() ? tr("Row %L1").arg(indexOf(item) + 1) : name;
}

QString CargoWords::nameOf(const Problem& problem, BinTypeId type) {
    const BinType& bin = problem.bin(type);
    return bin.name.empty() ? sizeText(bin.size, problem.unit()) : estiva::titleOf(bin);
}

QString CargoWords::handlingOf(const Problem& problem, const ItemType& item) {
    QStringList notes;
    if (item.isDrum())
        notes << estiva::titleOf(item.form);
    if (item.isDrum() || item.orientations == Orientations::upright() ||
        item.orientations == Orientations::fixed())
        notes << tr("This way up");
    if (item.floorOnly)
        notes << tr("Floor only");
    if (!item.stackable)
        notes << tr("Nothing on top");
    else if (item.maxLoad)
        notes << tr("At most %1 on top").arg(weightText(*item.maxLoad, problem.weightUnit()));
    notes << stackingNotes(item) << labelNotes(item);
    if (item.stop)
        notes << stopTitle(*item.stop, problem.spec());
    return dotted(notes);
}

QString CargoWords::titleOf(const Problem& problem, const Plan& plan, const AlikeBins& bins) {
    const BinWords words(problem, plan.bins.at(bins.front()).type);
    //: "Containers 1–3 (3 alike)"
    return bins.size() == 1 ? words.title(bins.front())
                            : tr("%1 %2 (%L3 alike)").arg(words.heading(), binNumbers(bins)).arg(bins.size());
}

QString CargoWords::contentsOf(const Problem& problem, const PackedBin& bin) {
    std::set<ItemId> items;
    for (const Placement& piece : bin.placements)
        items.insert(piece.item);
    return items.size() == 1 ? nameOf(problem, *items.begin()) : tr("Mixed: %L1 items").arg(items.size());
}

QString CargoWords::pieces(int count) {
    return tr("%Ln piece(s)", nullptr, count);
}

QString CargoWords::weightIfAny(Weight weight, WeightUnit unit) {
    return weight == Weight() ? QString() : weightText(weight, unit);
}

QString CargoWords::figuresLine(const Problem& problem, const PackedBin& bin) {
    const BinFigures figures = figuresOf(problem, bin);
    return dotted({pieces(figures.pieces), tr("%1 full").arg(percentText(figures.fill)),
                   weightIfAny(figures.weight, problem.weightUnit())});
}

QString CargoWords::securingKey() {
    return tr("A piece with a warning sign could fall, a see-through block is a gap to fill, and the mesh is "
              "a net or bars.");
}

} // namespace estiva
