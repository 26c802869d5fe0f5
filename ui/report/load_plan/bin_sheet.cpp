#include "engine/model/figures.h"
#include "engine/model/pallet.h"
#include "ui/report/load_plan/cargo_words.h"
#include "ui/report/load_plan/sections.h"
#include "ui/report/load_plan/views.h"
#include "ui/report/paper/bands.h"
#include "ui/report/paper/page_table.h"
#include "ui/scene/annotations.h"
#include "ui/scene/scene_builder.h"

#include <QLocale>
#include <QPainter>

namespace estiva {
namespace {

class BinSheet {
    Q_DECLARE_TR_FUNCTIONS(BinSheet)

public:
    BinSheet(const Subject& subject, const AlikeBins& load)
        : subject_(subject), problem_(subject.problem), load_(load), bin_(subject.binOf(load)),
          type_(problem_.bin(bin_.type)), balance_(balanceOf(problem_, bin_)) {}

    SheetHead head() const {
        const QString title = dotted(
            {CargoWords::titleOf(problem_, subject_.plan(), load_), CargoWords::nameOf(problem_, bin_.type)});
        return {title, equipment(), tiles(), outside(), warnings()};
    }

    void add(Pages& pages) {
        const SheetHead top = head();
        pages.startSection(top.title);
        addText(pages, top.title, {20, true});
        addText(pages, top.equipment, text::quiet);
        addTiles(pages, top.tiles);
        addText(pages, top.note, text::strong);
        addWarnings(pages, top.warnings);
        addPictures(pages);
        addBalance(pages);
        addContents(pages, problem_, bin_);
        addAdvice(pages);
        if (load_.size() == 1 && (type_.isEntered() || type_.deck))
            addBlanks(pages, {tr("Unit number"), tr("Seal or label"), tr("Loaded by"), tr("Date")});
    }

private:
    QString length(Length value) const { return lengthText(value, problem_.unit()); }

    QString equipment() const {
        const QString size = sizeText(type_.size, problem_.unit());
        QStringList parts{type_.deck ? tr("Load space %1").arg(size) : tr("Inside %1").arg(size)};
        if (!type_.obstacles.empty())
            parts << tr("Obstacles are drawn in grey");
        if (type_.sideLoading)
            parts << tr("Loaded from the right side");
        else if (type_.door)
            parts << tr("Door %1 × %2")
                         .arg(lengthNumber(type_.door->width, problem_.unit()), length(type_.door->height));
        if (type_.overhang() > Length())
            parts << tr("Overhang up to %1").arg(length(type_.overhang()));
        if (type_.payload)
            parts << tr("Payload %1").arg(weightText(*type_.payload, problem_.weightUnit()));
        return dotted(parts);
    }

    std::vector<FigureTile> tiles() const {
        const BinFigures figures = figuresOf(problem_, bin_);
        std::vector<FigureTile> tiles{
            {tr("Pieces"), QLocale().toString(figures.pieces), load_.size() > 1 ? tr("in each") : QString()},
            {tr("Fill"), percentText(figures.fill),
             problem_.unit() == LengthUnit::None ? QString()
                                                 : volumeText(figures.cubicMetres, problem_.unit())}};
        if (figures.weight > Weight())
            tiles.push_back({tr("Cargo weight"), weightText(figures.weight, problem_.weightUnit()),
                             type_.payload
                                 ? tr("%1 of the payload")
                                       .arg(percentText(figures.carried.real() / type_.payload->real()))
                                 : QString()});
        if (type_.isEntered()) {
            tiles.push_back({tr("Length used"), length(figures.usedLength),
                             tr("%1 free").arg(length(type_.size.length - figures.usedLength))});
        } else {
            Length top;
            for (const Placement& placement : bin_.placements)
                top = std::max(top, placement.box.farCorner().z);
            tiles.push_back(
                {tr("Load height"), length(top),
                 type_.deck ? tr("%1 with the pallet").arg(length(top + type_.deck->height)) : QString()});
        }
        return tiles;
    }

    QString outside() const {
        const BinFigures figures = figuresOf(problem_, bin_);
        QStringList parts;
        if (hasPallets(bin_))
            parts << tr("Pallets: %L1").arg(figures.pallets);
        parts << tr("Outer size of the load: %1").arg(sizeText(figures.outerSize, problem_.unit()));
        if (figures.weight > Weight() && figures.grossWeight > figures.weight)
            parts << tr("Gross weight: %1").arg(weightText(figures.grossWeight, problem_.weightUnit()));
        return dotted(parts);
    }

    /// Those of the first bin stand for the others.
    QStringList warnings() const {
        QStringList texts;
        for (const PlanWarning& warning : subject_.warnings)
            if (warning.bin == load_.front())
                texts << warning.text;
        return texts;
    }

    void addPictures(Pages& pages) {
        SceneContent scene =
            markedScene(problem_, bin_, load_.front(), palletsBefore(subject_.plan(), load_.front()));
        markSecuring(scene, subject_.securingFor(load_));
        pages.add({250, [=](QPainter& painter, const QRectF& area) {
                       paintPageView(painter, area, scene, StandardView::Corner);
                   }});

        SceneContent measured = scene;
        measured.dimensions = true;
        constexpr double captionRoom = 8;
        const auto paintFlat = [measured](QPainter& painter, const QRectF& area, StandardView view) {
            paintPageView(painter, area.adjusted(0, captionRoom, 0, 0), measured, view);
            paintLine(painter, {area.topLeft(), QSizeF(area.width(), 14)},
                      view == StandardView::Top ? tr("From above") : tr("From the side"), text::strong);
        };
        const QVector3D size = scene.bounds().size();
        if (size.x() < 2 * std::max(size.y(), size.z())) {
            pages.add({270, [=](QPainter& painter, const QRectF& area) {
                           paintFlat(painter, area.adjusted(0, 0, -area.width() / 2, 0), StandardView::Top);
                           paintFlat(painter, area.adjusted(area.width() / 2, 0, 0, 0), StandardView::Side);
                       }});
            return;
        }
        // One above the other and at one scale, so that they line up.
        const double margins = 2 * marginFor(measured) / pageFineness;
        const double scale =
            std::min((pages.width() - margins) / size.x(), 140.0 / std::max(size.y(), size.z()));
        for (const StandardView view : {StandardView::Top, StandardView::Side})
            pages.add({captionRoom + margins + scale * (view == StandardView::Top ? size.y() : size.z()),
                       [=](QPainter& painter, const QRectF& area) { paintFlat(painter, area, view); }});
    }

    void addBalance(Pages& pages) {
        if (!balance_)
            return;
        const auto rounded = [&](Length value) { return length(roughly(value, problem_.unit())); };
        const Position centre = balance_->centre;
        const QString words =
            type_.isEntered()
                ? tr("Centre of gravity: %1 from the front wall, %2 from the left wall, %3 above the floor.")
                : tr("Centre of gravity: %1 along, %2 across, %3 up.");
        addText(pages,
                words.arg(rounded(centre.x - type_.overhang()), rounded(centre.y - type_.overhang()),
                          rounded(centre.z)),
                text::strong);
        if (bandsAcross(type_, balance_->cargo) && !balance_->warns(BalanceWarning::Lengthwise) &&
            !balance_->warns(BalanceWarning::Across)) {
            const QString within = bandsLengthwise(type_, balance_->cargo)
                                       ? tr("That is within %1 of the middle, lengthwise and across.")
                                       : tr("That is within %1 of the middle across.");
            addText(pages, within.arg(percentText(balanceBand)));
        }
        if (balance_->axles)
            addAxleLoads(pages, *balance_->axles, *type_.axles);
    }

    void addAxleLoads(Pages& pages, const AxleLoads& loads, const Axles& axles) {
        const WeightUnit unit = problem_.weightUnit();
        addText(pages, tr("Axle loads: front %1 of %2, rear %3 of %4.")
                           .arg(roughWeightText(loads.front, unit), weightText(axles.front.limit, unit),
                                roughWeightText(loads.rear, unit), weightText(axles.rear.limit, unit)));
        if (const auto& tractor = loads.tractor)
            addText(
                pages,
                tr("Tractor: steering axle %1 of %2, drive axle %3 of %4, which is %5 of the whole weight.")
                    .arg(roughWeightText(tractor->steering, unit),
                         weightText(axles.tractor->steering.limit, unit),
                         roughWeightText(tractor->drive, unit), weightText(axles.tractor->drive.limit, unit),
                         percentText(tractor->driveShare)));
    }

    void addAdvice(Pages& pages) {
        const std::vector<SecuringTask> tasks = tasksOf(bin_, subject_.securingFor(load_));
        if (tasks.empty())
            return;
        addHeading(pages, tr("Securing"));
        addText(pages, securingCaveat() + u' ' + CargoWords::securingKey(), text::quiet);
        addChecklist(pages, describe(tasks, problem_, bin_));
    }

    const Subject& subject_;
    const Problem& problem_;
    const AlikeBins& load_;
    const PackedBin& bin_;
    const BinType& type_;
    std::optional<Balance> balance_;
};

} // namespace

CargoListing contentsListing(const Problem& problem, const PackedBin& bin) {
    std::map<ItemId, int> counts;
    for (const Placement& placement : bin.placements)
        ++counts[placement.item];
    std::vector<PageTable::Row> rows;
    for (const auto& [id, count] : counts) {
        const ItemType& item = problem.item(id);
        rows.push_back(
            {{CargoWords::nameOf(problem, id), QLocale().toString(count), sizeText(item.size, problem.unit()),
              CargoWords::weightIfAny(item.weight * count, problem.weightUnit()),
              CargoWords::handlingOf(problem, item)},
             CargoWords::swatchOf(problem, id)});
    }
    return {{{BinSheet::tr("Item"), Qt::AlignLeft},
             {BinSheet::tr("Pieces")},
             {BinSheet::tr("Size")},
             {BinSheet::tr("Weight")},
             {BinSheet::tr("Handling"), Qt::AlignLeft}},
            rows};
}

void addContents(Pages& pages, const Problem& problem, const PackedBin& bin) {
    const CargoListing listing = contentsListing(problem, bin);
    addGap(pages, 8);
    PageTable(listing.columns, listing.rows, pages.width()).addTo(pages);
}

SheetHead sheetHeadOf(const Subject& subject, const AlikeBins& load) {
    return BinSheet(subject, load).head();
}

void addBinSheet(Pages& pages, const Subject& subject, const AlikeBins& load) {
    BinSheet(subject, load).add(pages);
}

} // namespace estiva
