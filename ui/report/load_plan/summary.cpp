#include "engine/io/bin_words.h"
#include "engine/model/figures.h"
#include "engine/model/proof.h"
#include "ui/report/load_plan/cargo_words.h"
#include "ui/report/load_plan/sections.h"
#include "ui/report/load_plan/views.h"
#include "ui/report/paper/bands.h"
#include "ui/report/paper/page_table.h"
#include "ui/scene/scene_builder.h"

#include <QLocale>
#include <QPainter>

namespace estiva {
namespace {

class Summary {
    Q_DECLARE_TR_FUNCTIONS(Summary)

public:
    Summary(Pages& pages, const Subject& subject)
        : pages_(pages), subject_(subject), problem_(subject.problem),
          figures_(figuresOf(subject.problem, subject.plan())) {}

    void add(const std::vector<int>& firstPages) {
        pages_.startSection(tr("Summary"));
        addText(pages_, tr("Load plan"), text::title);
        addText(pages_, subject_.title, {14});
        addTiles(pages_, tiles());
        QStringList quote;
        for (const QuoteLine& line : quoteOf(problem_, subject_.plan()))
            quote << tr("%1: %2").arg(line.title, line.value);
        addText(pages_, dotted(quote), text::strong);
        if (isProved(subject_.solution)) {
            addText(pages_, proofText(problem_, subject_.plan()) + u'.', text::quiet);
            addGap(pages_, 4);
        }
        addWarnings(pages_, summaryWarnings(subject_));
        addOverview();
        addBins(firstPages);
        if (subject_.pallets)
            addPallets(*subject_.pallets);
        addLeftOut();
        addCargo();
        addGap(pages_, 10);
        addText(pages_, rules(), text::quiet);
    }

private:
    std::vector<FigureTile> tiles() const {
        const Solution& solution = subject_.solution;
        const QString bound = solution.lowerBound > 0 && !isProved(solution)
                                  ? tr("at least %L1 needed").arg(solution.lowerBound)
                                  : QString();
        std::vector<FigureTile> tiles{
            {BinWords(problem_, subject_.plan()).heading(), locale_.toString(figures_.bins), bound},
            {tr("Pieces loaded"), locale_.toString(figures_.packed), tr("of %L1").arg(problem_.pieces())},
            {tr("Fill"), percentText(figures_.fill),
             problem_.unit() == LengthUnit::None ? QString()
                                                 : volumeText(figures_.cubicMetres, problem_.unit())}};
        if (figures_.weight > Weight())
            tiles.push_back({tr("Cargo weight"), weightText(figures_.weight, problem_.weightUnit())});
        if (std::ranges::any_of(problem_.bins(), [](const BinType& bin) { return bin.cost.has_value(); }))
            tiles.push_back({tr("Cost"), costText(figures_.cost)});
        return tiles;
    }

public:
    static QStringList warnings(const Subject& subject) {
        // The rest are on their bins' sheets.
        constexpr int mostForBins = 8;
        QStringList warnings;
        if (std::ranges::any_of(subject.warnings, &PlanWarning::breaksRule))
            warnings << tr("This plan breaks the loading rules. Correct it before loading.");
        if (const int leftOut = figuresOf(subject.problem, subject.plan()).leftOut; leftOut > 0)
            warnings << tr("Left out: %1. They are listed below.").arg(CargoWords::pieces(leftOut));
        int forBins = 0;
        for (const PlanWarning& warning : subject.warnings)
            if (warning.bin < 0 || ++forBins <= mostForBins)
                warnings << warning.text;
        if (forBins > mostForBins)
            warnings << tr("%Ln more warning(s): see the pages that follow.", nullptr, forBins - mostForBins);
        return warnings;
    }

    static CargoListing leftOutOf(const Problem& problem, const Plan& plan) {
        std::vector<PageTable::Row> rows;
        for (const LeftOut& leftOut : plan.leftOut)
            rows.push_back({{CargoWords::nameOf(problem, leftOut.item), QLocale().toString(leftOut.quantity),
                             describe(leftOut, problem)},
                            CargoWords::swatchOf(problem, leftOut.item)});
        return {{{tr("Item"), Qt::AlignLeft}, {tr("Pieces")}, {tr("Why"), Qt::AlignLeft}}, rows};
    }

private:
    void addOverview() {
        constexpr int mostPictures = 6;
        const int count = std::min(static_cast<int>(subject_.loads.size()), mostPictures);
        const int across = count == 4 ? 2 : std::min(count, 3);
        for (int first = 0; first < count; first += across) {
            std::vector<std::pair<QString, SceneContent>> row;
            for (int i = first; i < std::min(first + across, count); ++i) {
                const AlikeBins& load = subject_.loads[i];
                row.emplace_back(CargoWords::titleOf(problem_, subject_.plan(), load),
                                 sceneOf(problem_, subject_.binOf(load), load.front(), {.balance = false}));
            }
            pages_.add({count == 1   ? 250.0
                        : count == 2 ? 190.0
                                     : 140.0,
                        [=](QPainter& painter, QRectF area) {
                            area.setWidth(area.width() / across);
                            for (const auto& [title, scene] : row) {
                                paintPageView(painter, area.adjusted(0, 0, 0, -14), scene,
                                              StandardView::Corner);
                                paintLine(painter, area.adjusted(0, area.height() - 16, 0, 0), title,
                                          text::quiet, Qt::AlignHCenter);
                                area.translate(area.width(), 0);
                            }
                        }});
        }
    }

    void addBins(const std::vector<int>& firstPages) {
        std::vector<PageTable::Row> rows;
        for (const AlikeBins& load : subject_.loads) {
            const PackedBin& bin = subject_.binOf(load);
            const BinFigures figures = figuresOf(problem_, bin);
            rows.push_back({{binNumbers(load), CargoWords::nameOf(problem_, bin.type),
                             locale_.toString(std::ssize(load)), locale_.toString(figures.pieces),
                             CargoWords::weightIfAny(figures.weight, problem_.weightUnit()),
                             percentText(figures.fill), locale_.toString(firstPages[rows.size()])}});
        }
        addTable(BinWords(problem_, subject_.plan()).heading(),
                 {{tr("No."), Qt::AlignLeft},
                  {tr("Equipment"), Qt::AlignLeft},
                  {tr("Count")},
                  {tr("Pieces in each")},
                  {tr("Weight of each")},
                  {tr("Fill")},
                  {tr("Page")}},
                 rows);
    }

    void addPallets(const PalletBuilds& builds) {
        std::vector<PageTable::Row> rows;
        for (const AlikeBins& load : builds.loads) {
            const PackedBin& pallet = builds.plan.bins[load.front()];
            const BinFigures figures = figuresOf(builds.problem, pallet);
            rows.push_back(
                {{binNumbers(load), CargoWords::contentsOf(problem_, pallet),
                  locale_.toString(std::ssize(load)), locale_.toString(figures.pieces),
                  lengthText(figures.outerSize.height, problem_.unit()),
                  CargoWords::weightIfAny(figures.weight > Weight() ? figures.grossWeight : Weight(),
                                          problem_.weightUnit()),
                  locale_.toString(builds.pages[rows.size()])}});
        }
        addTable(tr("Pallets"),
                 {{tr("Pallet"), Qt::AlignLeft},
                  {tr("Cargo"), Qt::AlignLeft},
                  {tr("Count")},
                  {tr("Pieces on each")},
                  {tr("Height")},
                  {tr("Gross weight")},
                  {tr("Page")}},
                 rows);
    }

    void addLeftOut() {
        const CargoListing listing = leftOutListing(subject_);
        addTable(tr("Left out"), listing.columns, listing.rows);
    }

    void addCargo() {
        std::vector<int> loaded(problem_.items().size());
        for (const PackedBin& bin : subject_.plan().bins)
            for (const Placement& placement : bin.placements)
                ++loaded[indexOf(placement.item)];
        std::vector<PageTable::Row> rows;
        for (const ItemType& item : problem_.items()) {
            const auto id = static_cast<ItemId>(rows.size());
            rows.push_back({{CargoWords::nameOf(problem_, id), sizeText(item.size, problem_.unit()),
                             CargoWords::weightIfAny(item.weight, problem_.weightUnit()),
                             locale_.toString(item.quantity), locale_.toString(loaded[indexOf(id)])},
                            CargoWords::swatchOf(problem_, id)});
        }
        addTable(tr("Cargo"),
                 {{tr("Item"), Qt::AlignLeft},
                  {tr("Size")},
                  {tr("Weight of each")},
                  {tr("Listed")},
                  {tr("Loaded")}},
                 rows);
    }

    QString rules() const {
        const Rules& rules = problem_.rules();
        QString words = rules.support == Share()
                            ? tr("Support was not required: boxes may float.")
                            : tr("A raised box needs %1 of its base supported.")
                                  .arg(percentText(rules.support.real() / percent(100).real()));
        if (rules.clearance > Length())
            words +=
                u' ' + tr("Boxes stand at least %1 apart.").arg(lengthText(rules.clearance, problem_.unit()));
        if (rules.together)
            words += u' ' + tr("Groups are kept together.");
        for (const ClassPair& pair : rules.apart)
            words += u' ' + describe(pair);
        for (const ClassLimit& limit : rules.limits)
            words += u' ' + describe(limit, problem_.weightUnit());
        return words + u' ' + tr("Advice on securing is no lashing calculation.");
    }

    void addTable(const QString& heading, std::vector<PageTable::Column> columns,
                  const std::vector<PageTable::Row>& rows) {
        if (rows.empty())
            return;
        addHeading(pages_, heading);
        PageTable(std::move(columns), rows, pages_.width()).addTo(pages_);
    }

    Pages& pages_;
    const Subject& subject_;
    const Problem& problem_;
    PlanFigures figures_;
    QLocale locale_;
};

} // namespace

QStringList summaryWarnings(const Subject& subject) {
    return Summary::warnings(subject);
}

CargoListing leftOutListing(const Subject& subject) {
    return Summary::leftOutOf(subject.problem, subject.plan());
}

void addSummary(Pages& pages, const Subject& subject, const std::vector<int>& firstPages) {
    Summary(pages, subject).add(firstPages);
}

} // namespace estiva
