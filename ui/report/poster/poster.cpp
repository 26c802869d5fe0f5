#include "ui/report/poster/poster.h"

#include "engine/io/bin_words.h"
#include "engine/io/wording.h"
#include "engine/model/figures.h"
#include "engine/model/pallet.h"
#include "ui/report/load_plan/cargo_words.h"
#include "ui/report/load_plan/views.h"

namespace estiva {
namespace {

class PosterMaker {
    Q_DECLARE_TR_FUNCTIONS(PosterMaker)

public:
    PosterMaker(const Problem& problem, const Plan& plan, const PosterOptions& options)
        : problem_(problem), plan_(plan), options_(options) {}

    Poster make() const {
        const bool single = options_.bin || options_.step || plan_.bins.size() == 1;
        const int bin = options_.bin.value_or(0);
        Poster poster = options_.step ? ofStep(bin, *options_.step) : single ? ofBin(bin) : ofAll();
        poster.view = options_.view;
        poster.warnings = warnings(single ? std::optional(bin) : std::nullopt);
        if (std::ranges::any_of(poster.panels, &SceneContent::showsAdvice, &PosterPanel::content))
            poster.note = CargoWords::securingKey() + u' ' + tr("This is advice, not a lashing calculation.");
        return poster;
    }

private:
    SceneContent advised(SceneContent scene, const PackedBin& bin) const {
        if (options_.securing)
            markSecuring(scene, securingOf(problem_, bin));
        return scene;
    }

    QString titleOfBin(int index) const {
        return dotted({options_.title,
                       tr("%1 of %L2").arg(binTitle(problem_, plan_, index)).arg(plan_.bins.size()),
                       CargoWords::nameOf(problem_, plan_.bins.at(index).type)});
    }

    Poster ofBin(int index) const {
        const PackedBin& bin = plan_.bins.at(index);
        return {.title = titleOfBin(index),
                .subtitle = CargoWords::figuresLine(problem_, bin),
                .panels = {{advised(sceneOf(problem_, bin, index, options_.scene), bin)}},
                .legend = legendOf(problem_, bin, options_.scene.colorBy)};
    }

    Poster ofStep(int index, int number) const {
        const PackedBin& bin = plan_.bins.at(index);
        const std::vector<LoadingStep> steps = loadingSteps(problem_, bin);
        if (number < 0 || number >= std::ssize(steps))
            throw std::out_of_range(tr("%1 has no step %L2.")
                                        .arg(binTitle(problem_, plan_, index))
                                        .arg(number + 1)
                                        .toStdString());
        const LoadingStep step = steps[number];
        SceneContent scene =
            sceneAfter(advised(markedScene(problem_, bin, index, palletsBefore(plan_, index)), bin), step);
        scene.dimensions = options_.scene.dimensions;
        const PackedBin added{bin.type,
                              {bin.placements.begin() + step.first, bin.placements.begin() + step.end}};
        std::vector<LegendEntry> legend = legendOf(problem_, added, ColorBy::Item);
        for (LegendEntry& entry : legend)
            if (entry.item)
                entry.text = QStringLiteral("%1: %2").arg(CargoWords::markOf(*entry.item), entry.text);
        return {.title = titleOfBin(index),
                .subtitle = dotted({tr("Step %L1 of %L2").arg(number + 1).arg(steps.size()),
                                    CargoWords::pieces(step.pieces())}),
                .panels = {{std::move(scene)}},
                .legend = std::move(legend)};
    }

    Poster ofAll() const {
        const PlanFigures figures = figuresOf(problem_, plan_);
        Poster poster{.title = dotted({options_.title, BinWords(problem_, plan_).counted(figures.bins)}),
                      .subtitle = dotted({CargoWords::pieces(figures.packed),
                                          tr("%1 full").arg(percentText(figures.fill)),
                                          CargoWords::weightIfAny(figures.weight, problem_.weightUnit())})};
        for (const AlikeBins& load : alikeBins(plan_)) {
            const PackedBin& bin = plan_.bins[load.front()];
            poster.panels.push_back({advised(sceneOf(problem_, bin, load.front(), options_.scene), bin),
                                     dotted({CargoWords::titleOf(problem_, plan_, load),
                                             CargoWords::figuresLine(problem_, bin)})});
        }
        poster.legend = commonLegend();
        return poster;
    }

    /// The scales of weight and load are each bin's own, so no one legend holds for them.
    std::vector<LegendEntry> commonLegend() const {
        const ColorBy mode = options_.scene.colorBy;
        if (plan_.bins.empty() || mode == ColorBy::Weight || mode == ColorBy::Load)
            return {};
        PackedBin all{plan_.bins.front().type};
        for (const PackedBin& bin : plan_.bins)
            all.placements.insert(all.placements.end(), bin.placements.begin(), bin.placements.end());
        return legendOf(problem_, all, mode);
    }

    QStringList warnings(std::optional<int> bin) const {
        const std::vector<PlanWarning> all = planWarnings(problem_, plan_);
        QStringList texts;
        if (std::ranges::any_of(all, &PlanWarning::breaksRule))
            texts << tr("This plan breaks the loading rules.");
        if (const int leftOut = figuresOf(problem_, plan_).leftOut; leftOut > 0)
            texts << tr("Left out of the plan: %1.").arg(CargoWords::pieces(leftOut));
        for (const PlanWarning& warning : all)
            if (!bin || warning.bin < 0 || warning.bin == *bin)
                texts << warning.text;
        return texts;
    }

    const Problem& problem_;
    const Plan& plan_;
    const PosterOptions& options_;
};

} // namespace

Poster posterOf(const Problem& problem, const Plan& plan, const PosterOptions& options) {
    return PosterMaker(problem, plan, options).make();
}

} // namespace estiva
