#include "ui/scene/scene_builder.h"

#include "engine/io/bin_words.h"
#include "engine/io/stops.h"
#include "engine/io/wording.h"
#include "engine/model/extent.h"
#include "engine/model/figures.h"

#include <QCoreApplication>
#include <QLocale>
#include <QtMath>

#include <cmath>

namespace estiva {
namespace {

struct SceneText {
    Q_DECLARE_TR_FUNCTIONS(Scene)
};

QString detailsOf(const Problem& problem, const PackedBin& bin, PieceRef piece) {
    if (piece.step < 0 || piece.step >= std::ssize(bin.placements))
        return {};
    const Placement& placement = bin.placements[piece.step];
    const ItemType& item = problem.item(placement.item);
    const LengthUnit unit = problem.unit();
    const Position& at = placement.box.at;
    const QLocale locale;

    QStringList lines{QString::fromStdString(item.name).simplified(), sizeText(placement.box.size, unit)};
    if (item.weight > Weight())
        lines.last() += QStringLiteral(" · ") + weightText(item.weight, problem.weightUnit());
    lines << SceneText::tr("At x %1 · y %2 · z %3")
                 .arg(lengthNumber(at.x, unit), lengthNumber(at.y, unit), lengthText(at.z, unit))
          << SceneText::tr("%1, step %2 of %3")
                 .arg(BinWords(problem, bin.type).title(piece.bin), locale.toString(piece.step + 1),
                      locale.toString(static_cast<int>(bin.placements.size())));
    QStringList notes;
    if (item.stop)
        notes << stopTitle(*item.stop, problem.spec());
    if (!item.stackable)
        notes << SceneText::tr("Not stackable");
    else if (item.maxLoad)
        notes << SceneText::tr("Carries at most %1").arg(weightText(*item.maxLoad, problem.weightUnit()));
    notes << stackingNotes(item) << labelNotes(item);
    if (placement.deck)
        notes << SceneText::tr("Double-click to open its pallet");
    if (item.floorOnly)
        notes << SceneText::tr("Floor only");
    if (placement.pinned || bin.pinned)
        notes << SceneText::tr("Pinned");
    if (!notes.isEmpty())
        lines << notes.join(QStringLiteral(" · "));
    return lines.join(u'\n');
}

void addLoadedBin(SceneContent& content, const Problem& problem, const PackedBin& bin, SceneBin shown,
                  const SceneOptions& options) {
    if (!bin.placements.empty())
        shown.cargo = extentOf(bin.placements);
    if (options.balance)
        shown.balance = balanceOf(problem, bin);
    const std::vector<QColor> colors = colorsOf(problem, bin, options.colorBy);
    QString name;
    for (int step = 0; step < std::ssize(bin.placements); ++step) {
        const Placement& placement = bin.placements[step];
        if (step == 0 || placement.item != bin.placements[step - 1].item)
            name = QString::fromStdString(problem.item(placement.item).name);
        content.boxes.push_back({toScene(placement.box).moved(shown.origin),
                                 colors[step],
                                 Emphasis::Normal,
                                 name,
                                 {shown.index, step},
                                 placement.item,
                                 placement.pinned || bin.pinned});
        content.boxes.back().round = problem.item(placement.item).isDrum();
        if (placement.deck)
            content.boxes.back().deck = toScene(*placement.deck).moved(shown.origin);
    }
    content.bins.push_back(std::move(shown));
}

SceneContent blankScene(const Problem& problem, const SceneOptions& options) {
    return {.unit = problem.unit(),
            .weightUnit = problem.weightUnit(),
            .labels = options.labels,
            .dimensions = options.dimensions};
}

} // namespace

SceneContent sceneOf(const Problem& problem, const PackedBin& bin, int index, const SceneOptions& options) {
    SceneContent content = blankScene(problem, options);
    addLoadedBin(content, problem, bin, {problem.bin(bin.type), index}, options);
    content.details = [problem, kept = std::make_shared<const PackedBin>(bin)](PieceRef piece) {
        return detailsOf(problem, *kept, piece);
    };
    return content;
}

void markSecuring(SceneContent& content, const Securing& securing) {
    const SceneBin& bin = content.bins.front();
    for (SceneBox& box : content.boxes)
        box.atRisk = securing.risks[box.piece.step] != Risk::None;
    for (const Gap& gap : securing.gaps)
        content.restraints.push_back({Restraint::Kind::Filler, toScene(gap.space), {bin.index, gap.step}});
    if (const auto& barrier = securing.barrier) {
        const Cuboid plane{{barrier->x, {}, {}}, {{}, bin.type.space().width, barrier->height}};
        content.restraints.push_back({Restraint::Kind::Barrier, toScene(plane), content.boxes.back().piece});
    }
    content.details = [details = std::move(content.details),
                       risks = std::make_shared<const std::vector<Risk>>(securing.risks)](PieceRef piece) {
        const QString text = details(piece);
        const Risk risk = text.isEmpty() ? Risk::None : (*risks)[piece.step];
        return risk == Risk::None ? text : text + u'\n' + describe(risk);
    };
}

SceneContent sceneOf(const Problem& problem, const Plan& plan, const SceneOptions& options) {
    SceneContent content = blankScene(problem, options);
    Block cell;
    for (const PackedBin& bin : plan.bins)
        cell = cell.united(SceneBin{problem.bin(bin.type)}.bounds());
    const float aisle = 0.8F * std::max(cell.size().y(), cell.size().z());
    const QVector3D pitch = cell.size() + QVector3D(aisle, aisle, 0);
    // Rows side by side, about as wide as they are long.
    const int count = static_cast<int>(plan.bins.size());
    const int abreast = qCeil(std::sqrt(static_cast<float>(count) * pitch.x() / std::max(pitch.y(), 1e-9F)));

    for (int index = 0; index < count; ++index) {
        const PackedBin& bin = plan.bins[index];
        const int row = index / abreast;
        const QVector3D origin =
            pitch * QVector3D(static_cast<float>(-row), static_cast<float>(index % abreast), 0);
        const QString title = QStringLiteral("%1 · %2").arg(QLocale().toString(index + 1),
                                                            percentText(figuresOf(problem, bin).fill));
        addLoadedBin(content, problem, bin, {problem.bin(bin.type), index, origin, {}, title}, options);
    }
    content.details = [problem, kept = std::make_shared<const Plan>(plan)](PieceRef piece) {
        return detailsOf(problem, kept->bins[piece.bin], piece);
    };
    return content;
}

SceneContent sceneOf(const BinType& type, LengthUnit unit) {
    return {.bins = {{type}}, .unit = unit, .dimensions = true};
}

} // namespace estiva
