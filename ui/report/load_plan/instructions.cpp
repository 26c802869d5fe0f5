#include "engine/model/extent.h"
#include "engine/model/pallet.h"
#include "ui/report/load_plan/cargo_words.h"
#include "ui/report/load_plan/sections.h"
#include "ui/report/load_plan/step_pictures.h"
#include "ui/report/load_plan/views.h"
#include "ui/report/paper/bands.h"
#include "ui/report/paper/page_table.h"
#include "ui/scene/scene_builder.h"

#include <QLocale>
#include <QPainter>

namespace estiva {
namespace {

/// The pieces of one pallet, or loose ones of one item that are turned the same way.
using Batch = std::vector<Placement>;

/// In loading order. With `gather`, pieces join an earlier batch even if others came between.
std::vector<Batch> batchesOf(const PackedBin& bin, LoadingStep step, bool gather) {
    std::vector<Batch> batches;
    std::map<std::pair<ItemId, Size>, std::size_t> latest;
    for (int piece = step.first; piece < step.end; ++piece) {
        const Placement& placement = bin.placements[piece];
        if (placement.deck) {
            if (batches.empty() || batches.back().back().deck != placement.deck)
                batches.emplace_back();
            batches.back().push_back(placement);
            continue;
        }
        const auto [entry, isNew] = latest.emplace(std::pair(placement.item, placement.box.size), 0);
        if (!isNew && (gather || entry->second + 1 == batches.size())) {
            batches[entry->second].push_back(placement);
        } else {
            entry->second = batches.size();
            batches.push_back({placement});
        }
    }
    return batches;
}

class Instructions {
    Q_DECLARE_TR_FUNCTIONS(Instructions)

public:
    Instructions(const Subject& subject, const AlikeBins& load)
        : problem_(subject.problem), bin_(subject.binOf(load)), type_(problem_.bin(bin_.type)),
          securing_(subject.securingFor(load)),
          scene_(std::make_shared<SceneContent>(
              markedScene(problem_, bin_, load.front(), palletsBefore(subject.plan(), load.front())))) {
        for (const SceneBox& box : scene_->boxes)
            if (const auto& deck = bin_.placements[box.piece.step].deck)
                palletNumbers_[*deck] = box.label;
        markSecuring(*scene_, securing_);
    }

    LoadingGuide guide() const {
        LoadingGuide guide{type_.sideLoading ? tr("Loading from the side")
                           : type_.door      ? tr("Loading, wall by wall")
                                             : tr("Loading, layer by layer"),
                           guidance(), tr("Securing advice for this step"), scene_};
        const std::vector<LoadingStep> steps = loadingSteps(problem_, bin_);
        for (const LoadingStep step : steps)
            guide.steps.push_back({step, tr("Step %L1 of %L2").arg(guide.steps.size() + 1).arg(steps.size()),
                                   figuresAfter(step), tableOf(step),
                                   describe(tasksOf(bin_, securing_, step.first, step.end), problem_, bin_)});
        return guide;
    }

private:
    QString guidance() const {
        const QString positions =
            type_.sideLoading
                ? tr("Load from the right side, the far side first. Left is as seen from the rear.")
            : type_.door
                ? tr("Build each wall from the floor up. Left is as seen from the door.")
                : tr("In the view from above, positions count from the lower left corner: along is to "
                     "the right, across is up the page.");
        const QString marks = hasPallets(bin_)
                                  ? tr("New pallets carry their number; those loaded before are pale.")
                                  : tr("New pieces carry their letter; those loaded before are pale.");
        return marks + u' ' + positions;
    }

    QString figuresAfter(LoadingStep step) const {
        Weight weight;
        for (int piece = step.first; piece < step.end; ++piece)
            weight += problem_.item(bin_.placements[piece].item).weight;
        return dotted({CargoWords::pieces(step.pieces()),
                       CargoWords::weightIfAny(weight, problem_.weightUnit()),
                       tr("%L1 of %L2 loaded").arg(step.end).arg(bin_.placements.size())});
    }

    CargoListing tableOf(LoadingStep step) const {
        constexpr std::size_t mostInStrictOrder = 10;
        std::vector<Batch> batches = batchesOf(bin_, step, false);
        if (batches.size() > mostInStrictOrder)
            batches = batchesOf(bin_, step, true);

        const LengthUnit unit = problem_.unit();
        std::vector<PageTable::Row> rows;
        for (const Batch& batch : batches) {
            const ItemId item = batch.front().item;
            const auto& deck = batch.front().deck;
            const Cuboid extent = deck ? around(*deck, extentOf(batch)) : extentOf(batch);
            const Size size = deck ? extent.size : batch.front().box.size;
            const auto span = [&](int axis) {
                const Length edge = axis == 2 ? Length() : type_.overhang();
                return QStringLiteral("%1 – %2").arg(lengthNumber(extent.at[axis] - edge, unit),
                                                     lengthNumber(extent.farCorner()[axis] - edge, unit));
            };
            QString name = CargoWords::nameOf(problem_, item);
            Swatch swatch = CargoWords::swatchOf(problem_, item);
            if (deck) {
                name = dotted({tr("Pallet %1").arg(palletNumbers_.at(*deck)),
                               CargoWords::contentsOf(problem_, {{}, batch})});
                swatch.mark = palletNumbers_.at(*deck);
            } else if (size.height != problem_.item(item).size.height) {
                name = tr("%1 (tipped)").arg(name);
            }
            rows.push_back({{name, QLocale().toString(std::ssize(batch)), sizeText(size, unit), span(0),
                             span(1), span(2)},
                            swatch});
        }
        return {{{tr("Item"), Qt::AlignLeft},
                 {tr("Pieces")},
                 {type_.isEntered() ? tr("Deep × wide × high") : tr("Along × across × up")},
                 {type_.isEntered() ? tr("From the front") : tr("Along")},
                 {type_.isEntered() ? tr("From the left") : tr("Across")},
                 {type_.isEntered() ? tr("From the floor") : tr("Up")}},
                rows};
    }

    const Problem& problem_;
    const PackedBin& bin_;
    const BinType& type_;
    const Securing& securing_;
    std::shared_ptr<SceneContent> scene_;
    std::map<Cuboid, QString> palletNumbers_; ///< by their decks
};

void paintStepBar(QPainter& painter, const QRectF& area, const QString& title, const QString& figures) {
    painter.fillRect(area, QColor(tintInk));
    painter.setPen(QPen(QColor(text::body.ink), 1));
    painter.setBrush(Qt::white);
    painter.drawRect(QRectF(area.left() + 6, area.center().y() - 6.5, 13, 13));
    paintLine(painter, area.adjusted(27, 0, 0, 0), title, text::heading);
    paintLine(painter, area.adjusted(0, 0, -8, 0), figures, text::body, Qt::AlignRight);
}

void addGuidedStep(Pages& pages, const LoadingGuide& guide, const GuidedStep& step) {
    constexpr double barHeight = 24, picturesHeight = 190, mostKeptTogether = 220;
    const PageTable table(step.cargo.columns, step.cargo.rows, pages.width());
    const QStringList& advice = step.advice;
    // A sentence takes one line or two.
    const double adviceHeight =
        2 * text::body.lineHeight() * static_cast<double>(advice.size() + (advice.isEmpty() ? 0 : 1));
    addGap(pages, 12);
    pages.keepTogether(barHeight + picturesHeight + std::min(table.height(), mostKeptTogether) +
                       adviceHeight);
    pages.add(
        {barHeight, [title = step.title, figures = step.figures](QPainter& painter, const QRectF& area) {
             paintStepBar(painter, area, title, figures);
         }});
    pages.add(
        {picturesHeight, [scene = guide.scene, pieces = step.step](QPainter& painter, const QRectF& area) {
             paintStepPictures(painter, area.adjusted(0, 3, 0, -4), *scene, pieces);
         }});
    table.addTo(pages);
    if (advice.isEmpty())
        return;
    addGap(pages, 5);
    pages.keepTogether(4 * text::body.lineHeight());
    addText(pages, guide.adviceHeading, text::strong);
    addChecklist(pages, advice);
}

} // namespace

LoadingGuide loadingGuideOf(const Subject& subject, const AlikeBins& load) {
    return Instructions(subject, load).guide();
}

void addInstructions(Pages& pages, const Subject& subject, const AlikeBins& load) {
    const LoadingGuide guide = loadingGuideOf(subject, load);
    if (guide.steps.empty())
        return;
    addHeading(pages, guide.heading, 360);
    addText(pages, guide.guidance, text::quiet);
    for (const GuidedStep& step : guide.steps)
        addGuidedStep(pages, guide, step);
}

} // namespace estiva
