#include "ui/panels/plan/summary_panel.h"

#include "engine/io/bin_words.h"
#include "engine/io/wording.h"
#include "engine/model/figures.h"
#include "engine/model/proof.h"
#include "ui/document/document.h"
#include "ui/document/selection.h"
#include "ui/panels/plan/bin_summary.h"
#include "ui/workbench/parts.h"

#include <QGridLayout>
#include <QLabel>

namespace estiva {

SummaryPanel::SummaryPanel(const Document& document, const Selection& selection)
    : document_(document), selection_(selection), headline_(headingLabel({}, 1.9)),
      badge_(headingLabel({}, 0.9)), verdict_(mutedLabel()), tiles_(new QFrame), lastName_(mutedLabel()),
      quote_(new QGridLayout), bin_(new BinSummary) {
    headline_->setObjectName("headline");
    badge_->setObjectName("badge");
    badge_->setToolTip(tr("Proved: no plan loads more or costs less."));
    verdict_->setObjectName("verdict");
    verdict_->setWordWrap(true);
    tiles_->setObjectName("card");

    auto* grid = new QGridLayout(tiles_);
    grid->setContentsMargins(10, 8, 6, 8);
    grid->setVerticalSpacing(0);
    grid->setRowMinimumHeight(2, 6);
    const auto addTile = [grid](QLabel* name, int row, int column) {
        QLabel* figure = headingLabel({}, 1.15);
        figure->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        grid->addWidget(name, row * 3, column);
        grid->addWidget(figure, row * 3 + 1, column);
        grid->setColumnStretch(column, 1);
        return figure;
    };
    fill_ = addTile(mutedLabel(tr("Fill")), 0, 0);
    weight_ = addTile(mutedLabel(tr("Weight")), 0, 1);
    pieces_ = addTile(mutedLabel(tr("Pieces loaded")), 1, 0);
    last_ = addTile(lastName_, 1, 1);
    quote_->setContentsMargins(0, 6, 4, 0);
    quote_->setColumnStretch(0, 1);
    grid->addLayout(quote_, grid->rowCount(), 0, 1, 2);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 8, 14, 10);
    layout->setSpacing(0);
    layout->addWidget(headline_);
    layout->addWidget(badge_, 0, Qt::AlignLeft);
    layout->addSpacing(3);
    layout->addWidget(verdict_);
    layout->addSpacing(8);
    layout->addWidget(tiles_);
    layout->addSpacing(12);
    layout->addWidget(bin_);

    connect(&document, &Document::outcomeChanged, this, &SummaryPanel::showPlan);
    connect(&document, &Document::staleChanged, this, &SummaryPanel::showPlan);
    connect(&selection, &Selection::currentBinChanged, this, &SummaryPanel::showPlan);
    showPlan();
}

QString SummaryPanel::verdictOn(const Outcome& outcome) const {
    const Solution& solution = outcome.solution;
    if (document_.isStale() && !document_.isLive())
        return tr("Out of date: the list has changed.");
    QStringList sentences;
    if (solution.lowerBound > 0 && !isProved(solution))
        sentences << (outcome.problem.rules().aim == Aim::None ? tr("Lower bound: %L1.")
                                                               : tr("No plan can use fewer than %L1."))
                         .arg(solution.lowerBound);
    const QString method = titleOf(solution.algorithm);
    const QString seconds = locale().toString(solution.seconds.count(), 'f', 2);
    if (document_.isLive())
        sentences << tr("Still packing…");
    else if (solution.edited)
        sentences << tr("Edited by hand.");
    else
        sentences << (solution.stopped ? tr("Method: %1, stopped after %2 s.") : tr("Method: %1, %2 s."))
                         .arg(method, seconds);
    return sentences.join(u'\n');
}

void SummaryPanel::showQuote(const std::vector<QuoteLine>& lines) {
    for (int row = quote_->count() / 2; row < std::ssize(lines); ++row) {
        quote_->addWidget(mutedLabel(), row, 0);
        quote_->addWidget(plainLabel(), row, 1, Qt::AlignRight);
    }
    for (int cell = 0; cell < quote_->count(); ++cell) {
        auto* label = static_cast<QLabel*>(quote_->itemAt(cell)->widget());
        const auto row = static_cast<std::size_t>(cell / 2);
        label->setVisible(row < lines.size());
        if (row < lines.size())
            label->setText(cell % 2 == 0 ? lines[row].title : lines[row].value);
    }
}

void SummaryPanel::showPlan() {
    const OutcomePtr outcome = document_.outcome();
    const bool current = document_.isLive() || !document_.isStale();
    badge_->setVisible(outcome && isProved(outcome->solution) && current);
    tiles_->setVisible(outcome != nullptr);
    bin_->setVisible(outcome && outcome->binCount() > 0);
    if (!outcome) {
        headline_->setText(tr("No plan yet"));
        verdict_->setText(tr("List the cargo, choose the equipment and press Pack."));
        return;
    }
    const Problem& problem = outcome->problem;
    const PlanFigures figures = figuresOf(problem, outcome->plan());
    headline_->setText(BinWords(problem, outcome->plan()).counted(figures.bins));
    badge_->setText(isProved(outcome->solution) ? proofText(problem, outcome->plan()) : QString());
    verdict_->setText(verdictOn(*outcome));
    fill_->setText(percentText(figures.fill));
    weight_->setText(figures.weight > Weight() ? weightText(figures.weight, problem.weightUnit())
                                               : QString("–"));
    pieces_->setText(figures.leftOut > 0 ? tr("%L1 of %L2").arg(figures.packed).arg(problem.pieces())
                                         : locale().toString(figures.packed));
    const bool priced =
        std::ranges::any_of(problem.bins(), [](const BinType& bin) { return bin.cost.has_value(); });
    lastName_->setText(priced ? tr("Cost") : tr("Volume"));
    last_->setText(priced                               ? costText(figures.cost)
                   : problem.unit() == LengthUnit::None ? QString("–")
                                                        : volumeText(figures.cubicMetres, problem.unit()));
    showQuote(quoteOf(problem, outcome->plan()));
    if (selection_.currentBin() < outcome->binCount())
        bin_->showBin(problem, outcome->bin(selection_.currentBin()), selection_.currentBin());
}

} // namespace estiva
