#include "ui/choices/choice.h"

#include "engine/io/bin_words.h"
#include "engine/io/text/labels.h"
#include "engine/model/carrier.h"
#include "engine/model/figures.h"
#include "engine/solve/solve.h"

#include <QCoreApplication>
#include <QLocale>

namespace estiva {
namespace {

struct ChoiceText {
    Q_DECLARE_TR_FUNCTIONS(estiva::ChoiceText)
};

/// Each piece is placed and checked, so counting stops somewhere.
constexpr int mostCounted = 100'000;

TriedChoice nothingLoaded(const Problem& problem, const Plan& plan) {
    TriedChoice choice{.headline = ChoiceText::tr("Nothing fits")};
    if (!plan.leftOut.empty())
        choice.remarks.push_back({Tone::Error, describe(plan.leftOut.front(), problem)});
    return choice;
}

void addBalanceRemarks(TriedChoice& choice) {
    const std::vector<PlanWarning> warnings = planWarnings(choice.outcome->problem, choice.outcome->plan());
    if (warnings.empty())
        return;
    QString text = warnings.front().text;
    if (const int more = static_cast<int>(warnings.size()) - 1; more > 0)
        text += u' ' + ChoiceText::tr("And %Ln more warning(s).", nullptr, more);
    choice.remarks.push_back({Tone::Warning, text});
}

void addSecuringRemark(TriedChoice& choice) {
    const Outcome& outcome = *choice.outcome;
    int pieces = 0;
    for (int bin = 0; bin < outcome.binCount(); ++bin)
        for (const SecuringTask& task : tasksOf(outcome.bin(bin), *outcome.securing[bin]))
            pieces += static_cast<int>(task.pieces.size());
    if (pieces > 0)
        choice.remarks.push_back({Tone::Info, ChoiceText::tr("%Ln piece(s) to secure.", nullptr, pieces)});
}

/// The figures in which the aims differ.
void addShapeFigures(TriedChoice& choice) {
    const Problem& problem = choice.outcome->problem;
    std::vector<Weight> weights;
    Length tallest;
    for (const PackedBin& bin : choice.outcome->plan().bins) {
        const BinFigures figures = figuresOf(problem, bin);
        weights.push_back(figures.weight);
        tallest = std::max(tallest, figures.outerSize.height);
    }
    choice.figures.push_back(
        {ChoiceText::tr("Height"), lengthText(roughly(tallest, problem.unit()), problem.unit())});
    if (const Weight heaviest = std::ranges::max(weights); weights.size() > 1 && heaviest > Weight())
        choice.figures.push_back(
            {ChoiceText::tr("Heaviest load"), roughWeightText(heaviest, problem.weightUnit())});
}

QString mixOf(const Problem& problem, const Plan& plan) {
    QStringList parts;
    for (std::size_t type = 0; type < problem.bins().size(); ++type)
        if (const auto count = std::ranges::count(plan.bins, static_cast<BinTypeId>(type), &PackedBin::type);
            count > 0)
            parts << QStringLiteral("%L1 × %2").arg(count).arg(titleOf(problem.bins()[type]));
    return parts.join(u" · ");
}

/// No more than this go in, by volume and by weight.
int roomFor(const ItemType& item, const BinType& bin) {
    double most = bin.space().cubicMetres() / item.cubicMetres() + 1e-6;
    if (bin.payload && item.weight > Weight())
        most = std::min(most, bin.payload->real() / item.weight.real());
    return static_cast<int>(std::clamp<double>(most, 1, mostCounted));
}

} // namespace

TriedChoice choiceOf(OutcomePtr outcome) {
    const Problem& problem = outcome->problem;
    const Plan& plan = outcome->plan();
    const PlanFigures figures = figuresOf(problem, plan);
    if (figures.packed == 0)
        return nothingLoaded(problem, plan);

    TriedChoice choice{std::move(outcome)};
    choice.headline = BinWords(problem, plan).counted(figures.bins);
    if (problem.bins().front().cost)
        choice.figures.push_back({ChoiceText::tr("Cost"), costText(figures.cost)});
    choice.figures.push_back({ChoiceText::tr("Fill"), percentText(figures.fill)});
    addShapeFigures(choice);
    if (problem.pallet())
        choice.figures.push_back({ChoiceText::tr("Pallets"), QLocale().toString(figures.pallets)});
    if (const PackedBin& last = plan.bins.back(); travels(problem.bin(last.type)))
        choice.figures.push_back(
            {plan.bins.size() > 1 ? ChoiceText::tr("Length in the last") : ChoiceText::tr("Length used"),
             lengthText(roughly(figuresOf(problem, last).usedLength, problem.unit()), problem.unit())});

    if (figures.leftOut > 0)
        choice.remarks.push_back(
            {Tone::Error, ChoiceText::tr("%Ln piece(s) left out: %1.", nullptr, figures.leftOut)
                              .arg(describe(plan.leftOut.front().reason))});
    addBalanceRemarks(choice);
    if (choice.remarks.empty())
        choice.remarks.push_back({Tone::Good, ChoiceText::tr("All loaded, no warnings.")});
    addSecuringRemark(choice);
    if (problem.bins().size() > 1)
        choice.remarks.push_back({Tone::Info, mixOf(problem, plan)});
    return choice;
}

TriedChoice packedChoice(const Problem& problem, SolveOptions options, const std::stop_token& stop) {
    options.algorithm = Algorithm::Best;
    Solution solution = solve(problem, options, stop);
    return stop.stop_requested() ? TriedChoice() : choiceOf(solvedOutcome(problem, std::move(solution)));
}

TriedChoice filledChoice(const Problem& problem, SolveOptions options, const std::stop_token& stop) {
    // One kind of carton needs far less time than a list.
    constexpr double share = 0.2;
    options.time = std::max(options.time * share, std::min(options.time, Seconds(1)));
    options.algorithm = Algorithm::Best;
    const ItemType& item = problem.items().front();
    const BinType& bin = problem.bins().front();
    ProblemSpec spec = problem.spec();
    spec.items.front().quantity = roomFor(item, bin);
    spec.rules.maxBins = 1;
    const Problem plenty(spec);
    Solution solution = solve(plenty, options, stop);
    const PlanFigures figures = figuresOf(plenty, solution.plan);
    if (figures.packed == 0 || stop.stop_requested())
        return nothingLoaded(plenty, solution.plan);

    spec.items.front().quantity = figures.packed;
    spec.rules = problem.rules();
    TriedChoice choice{checkedOutcome(
        Problem(spec), {.plan = {std::move(solution.plan.bins)}, .seconds = solution.seconds})};
    choice.headline = figures.packed == mostCounted ? ChoiceText::tr("%L1 or more").arg(mostCounted)
                                                    : ChoiceText::tr("%Ln piece(s)", nullptr, figures.packed);
    if (problem.pallet())
        choice.figures.push_back({ChoiceText::tr("Pallets"), QLocale().toString(figures.pallets)});
    choice.figures.push_back({ChoiceText::tr("Fill"), percentText(figures.fill)});
    if (figures.weight > Weight())
        choice.figures.push_back(
            {ChoiceText::tr("Weight"), roughWeightText(figures.weight, problem.weightUnit())});
    addShapeFigures(choice);
    if (bin.cost)
        choice.figures.push_back({ChoiceText::tr("Cost of a piece"),
                                  QLocale().toString(inCurrency(*bin.cost) / figures.packed, 'f', 2)});
    if (bin.payload &&
        figuresOf(choice.outcome->problem, choice.outcome->bin(0)).carried + item.weight > *bin.payload)
        choice.remarks.push_back({Tone::Info, ChoiceText::tr("The weight limit is reached.")});
    addBalanceRemarks(choice);
    return choice;
}

} // namespace estiva
