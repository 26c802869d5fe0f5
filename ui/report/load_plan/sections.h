#pragma once

#include "engine/io/wording.h"
#include "engine/model/solution.h"
#include "ui/report/load_plan/alike_bins.h"
#include "ui/report/load_plan/loading_steps.h"
#include "ui/report/paper/bands.h"
#include "ui/report/paper/page_table.h"
#include "ui/scene/scene_content.h"

#include <map>

// The parts of a load plan: what each says, on paper or on a phone, and how it is set on pages.
namespace estiva {

/// The pallets of a plan in two stages, each as a bin of its own.
struct PalletBuilds {
    Problem problem;
    Plan plan;
    std::vector<AlikeBins> loads; ///< each different build once
    std::vector<int> pages;       ///< the number, from 1, of each one's sheet
};

/// What every part reports on.
struct Subject {
    Problem problem;
    Solution solution;
    QString title;
    std::vector<AlikeBins> loads; ///< each different load once
    std::vector<PlanWarning> warnings;
    std::map<int, Securing> securing; ///< by the first bin of each load
    std::optional<PalletBuilds> pallets;

    const Plan& plan() const { return solution.plan; }
    const PackedBin& binOf(const AlikeBins& load) const { return solution.plan.bins[load.front()]; }
    const Securing& securingFor(const AlikeBins& load) const { return securing.at(load.front()); }
};

/// Runs the checker. `securing` is left empty, since it takes long for many loads.
Subject subjectOf(const Problem& problem, const Solution& solution, const QString& title);

/// The first column names the cargo, and the second counts its pieces.
struct CargoListing {
    std::vector<PageTable::Column> columns;
    std::vector<PageTable::Row> rows;
};

/// What heads the sheet of a load or of a pallet.
struct SheetHead {
    QString title, equipment;
    std::vector<FigureTile> tiles;
    QString note; ///< a load's outer size, or how many of a pallet to make
    QStringList warnings;
};

/// The layers of a pallet that are laid alike.
struct BuildLayer {
    LoadingStep step; ///< the lowest of them
    QString title, counts;
};

struct BuildGuide {
    SheetHead head;
    std::shared_ptr<const SceneContent> scene;
    QString heading; ///< of the layers
    std::vector<BuildLayer> layers;
};

struct GuidedStep {
    LoadingStep step;
    QString title, figures;
    CargoListing cargo;
    QStringList advice;
};

struct LoadingGuide {
    QString heading, guidance, adviceHeading;
    std::shared_ptr<const SceneContent> scene; ///< marked, with the securing advice
    std::vector<GuidedStep> steps;
};

QStringList summaryWarnings(const Subject& subject);
CargoListing leftOutListing(const Subject& subject);
CargoListing contentsListing(const Problem& problem, const PackedBin& bin);
SheetHead sheetHeadOf(const Subject& subject, const AlikeBins& load);
BuildGuide buildGuideOf(const PalletBuilds& builds, const AlikeBins& load);
LoadingGuide loadingGuideOf(const Subject& subject, const AlikeBins& load);

/// `firstPages` holds the number, from 1, of each load's first page.
void addSummary(Pages& pages, const Subject& subject, const std::vector<int>& firstPages);
/// How to build these pallets, layer by layer.
void addBuildSheet(Pages& pages, const PalletBuilds& builds, const AlikeBins& load);
/// A table of the items in a bin or on a pallet.
void addContents(Pages& pages, const Problem& problem, const PackedBin& bin);
/// A load's figures, warnings, pictures, legend and securing advice.
void addBinSheet(Pages& pages, const Subject& subject, const AlikeBins& load);
void addInstructions(Pages& pages, const Subject& subject, const AlikeBins& load);

} // namespace estiva
