#include "engine/model/extent.h"
#include "engine/model/figures.h"
#include "ui/report/load_plan/cargo_words.h"
#include "ui/report/load_plan/sections.h"
#include "ui/report/load_plan/step_pictures.h"
#include "ui/report/load_plan/views.h"
#include "ui/report/paper/bands.h"

#include <QLocale>
#include <QPainter>

#include <set>

namespace estiva {
namespace {

class BuildSheet {
    Q_DECLARE_TR_FUNCTIONS(BuildSheet)

public:
    BuildSheet(const PalletBuilds& builds, const AlikeBins& load)
        : problem_(builds.problem), load_(load), pallet_(builds.plan.bins[load.front()]),
          steps_(loadingSteps(problem_, pallet_)),
          scene_(std::make_shared<SceneContent>(markedScene(problem_, pallet_, 0))) {
        scene_->bins.front().balance.reset();
    }

    BuildGuide guide() const {
        const QString title = (load_.size() == 1 ? tr("Pallet %1") : tr("Pallets %1")).arg(binNumbers(load_));
        BuildGuide guide{{title, CargoWords::nameOf(problem_, pallet_.type), tiles(),
                          tr("Make %L1 of these").arg(load_.size())},
                         scene_,
                         tr("Layers from the deck up, seen from above")};
        for (const auto& [step, numbers] : layers())
            guide.layers.push_back(
                {step, (numbers.size() == 1 ? tr("Layer %1") : tr("Layers %1")).arg(binNumbers(numbers)),
                 countsOf(step)});
        return guide;
    }

    void add(Pages& pages) const {
        const BuildGuide build = guide();
        pages.startSection(build.head.title);
        addText(pages, dotted({build.head.title, build.head.note}), {20, true});
        addText(pages, build.head.equipment, text::quiet);
        addTiles(pages, build.head.tiles);
        pages.add({220, [scene = scene_](QPainter& painter, const QRectF& area) {
                       paintPageView(painter, area, *scene, StandardView::Corner);
                   }});
        addContents(pages, problem_, pallet_);
        addLayers(pages, build);
    }

private:
    /// Layers that are laid alike.
    struct Layer {
        LoadingStep first;
        AlikeBins numbers;
    };

    std::vector<FigureTile> tiles() const {
        const BinFigures figures = figuresOf(problem_, pallet_);
        std::vector<FigureTile> tiles{
            {tr("Pieces"), QLocale().toString(figures.pieces)},
            {tr("Layers"), QLocale().toString(std::ssize(steps_))},
            {tr("Height"), lengthText(figures.outerSize.height, problem_.unit()), tr("with the pallet")}};
        if (figures.weight > Weight())
            tiles.push_back({tr("Gross weight"), weightText(figures.grossWeight, problem_.weightUnit()),
                             tr("with the pallet")});
        return tiles;
    }

    std::vector<Layer> layers() const {
        std::map<std::set<std::pair<ItemId, Cuboid>>, std::size_t> known;
        std::vector<Layer> layers;
        for (int number = 0; const LoadingStep step : steps_) {
            std::set<std::pair<ItemId, Cuboid>> shape;
            for (int piece = step.first; piece < step.end; ++piece) {
                Cuboid box = pallet_.placements[piece].box;
                box.at.z -= pallet_.placements[step.first].box.at.z;
                shape.emplace(pallet_.placements[piece].item, box);
            }
            const auto [entry, isNew] = known.emplace(std::move(shape), layers.size());
            (isNew ? layers.emplace_back(Layer{step}) : layers[entry->second]).numbers.push_back(number++);
        }
        return layers;
    }

    QString countsOf(LoadingStep step) const {
        std::map<ItemId, int> counts;
        for (int piece = step.first; piece < step.end; ++piece)
            ++counts[pallet_.placements[piece].item];
        QStringList parts;
        for (const auto& [item, count] : counts)
            parts << QStringLiteral("%L1 × %2").arg(count).arg(CargoWords::markOf(item));
        return parts.join(u", ");
    }

    void addLayers(Pages& pages, const BuildGuide& build) const {
        constexpr std::ptrdiff_t across = 3;
        constexpr double height = 178, line = 15;
        addHeading(pages, build.heading, height);
        const std::vector<BuildLayer>& all = build.layers;
        for (std::ptrdiff_t first = 0; first < std::ssize(all); first += across) {
            const std::vector<BuildLayer> row(all.begin() + first,
                                              all.begin() + std::min(first + across, std::ssize(all)));
            pages.add({height, [row, scene = scene_](QPainter& painter, QRectF area) {
                           area.setWidth(area.width() / across);
                           for (const auto& [step, title, counts] : row) {
                               paintLayer(painter, area.adjusted(8, 6, -8, -2 * line - 6), *scene, step);
                               const QRectF caption(area.left(), area.bottom() - 2 * line, area.width(),
                                                    line);
                               paintLine(painter, caption, title, text::strong, Qt::AlignHCenter);
                               paintLine(painter, caption.translated(0, line), counts, text::quiet,
                                         Qt::AlignHCenter);
                               area.translate(area.width(), 0);
                           }
                       }});
        }
    }

    const Problem& problem_;
    const AlikeBins& load_;
    const PackedBin& pallet_;
    std::vector<LoadingStep> steps_;
    std::shared_ptr<SceneContent> scene_;
};

} // namespace

BuildGuide buildGuideOf(const PalletBuilds& builds, const AlikeBins& load) {
    return BuildSheet(builds, load).guide();
}

void addBuildSheet(Pages& pages, const PalletBuilds& builds, const AlikeBins& load) {
    BuildSheet(builds, load).add(pages);
}

} // namespace estiva
