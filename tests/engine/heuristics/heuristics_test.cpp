#include "engine/check/checker.h"
#include "engine/heuristics/by_algorithm.h"
#include "engine/heuristics/h1.h"
#include "engine/heuristics/hv.h"
#include "engine/heuristics/layers.h"
#include "engine/instances/generator.h"
#include "engine/rules/sequence.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace estiva;
using namespace estiva::testing;

namespace {

constexpr std::array allHeuristics{Algorithm::Hv, Algorithm::Hl, Algorithm::H1, Algorithm::Sa};

Plan planBy(Algorithm heuristic, const Problem& problem, const Control& control = {.iterations = 15}) {
    const Instance instance(problem);
    Plan plan = toPlan(instance, packByHeuristic(heuristic, instance, control));
    for (PackedBin& bin : plan.bins)
        if (!sequence(problem, bin))
            throw std::logic_error("no loading order");
    return plan;
}

std::vector<std::pair<std::string, Cuboid>> namedBoxes(const Problem& problem, const Plan& plan) {
    std::vector<std::pair<std::string, Cuboid>> boxes;
    for (const PackedBin& bin : plan.bins)
        for (const Placement& placement : bin.placements)
            boxes.emplace_back(problem.item(placement.item).name, placement.box);
    return boxes;
}

} // namespace

class HeuristicsTest : public QObject {
    Q_OBJECT

private slots:
    void obeyEveryRuleWhateverTheRowOrder() {
        Random random(7);
        for (int round = 0; round < 400; ++round) {
            ProblemSpec spec = randomSpec(random);
            const Problem problem(spec);
            random.shuffle(spec.items);
            random.shuffle(spec.bins);
            const Problem shuffled(spec);
            const bool limited = spec.rules.maxBins || std::ranges::any_of(spec.bins, [](const BinType& bin) {
                                     return bin.count.has_value();
                                 });
            for (const Algorithm heuristic : allHeuristics) {
                const Plan plan = planBy(heuristic, problem);
                QVERIFY2(check(problem, plan).empty(), qPrintable(QString::number(round)));
                QVERIFY(limited ||
                        std::ranges::count(plan.leftOut, LeftOutReason::NoBinLeft, &LeftOut::reason) == 0);
                QVERIFY(namedBoxes(problem, plan) == namedBoxes(shuffled, planBy(heuristic, shuffled)));
            }
        }
    }

    void hvTakesLeastWasteThenTheLargerPiece() {
        const auto fixed = Orientations::fixed();
        const Problem problem(
            {.items = {itemMm("flush", 2, 6, 6, 1, fixed), itemMm("wide", 4, 7, 7, 1, fixed),
                       itemMm("large", 6, 6, 6, 1, fixed), itemMm("tiny", 1, 1, 1, 1, fixed)},
             .bins = {binMm(12, 7, 7)},
             .rules = {.support = percent(0)}});
        const Instance instance(problem);
        const auto boxes = namedBoxes(problem, toPlan(instance, packHv(instance, {})));
        QCOMPARE(boxes.size(), 4U);
        QCOMPARE(boxes[0].first, "large");
        QCOMPARE(boxes[1].first, "flush");
        QCOMPARE(boxes[1].second, cuboidMm(6, 0, 0, 2, 6, 6));
        QCOMPARE(boxes[2].first, "tiny");
        QCOMPARE(boxes[3].first, "wide");
    }

    void loadLateStopsAndHighPrioritiesFirst() {
        ProblemSpec spec{
            .items = {itemMm("a", 10, 10, 10, 2), itemMm("b", 5, 10, 10, 4, Orientations::fixed())},
            .bins = {binMm(40, 10, 10)}};
        ProblemSpec stops = spec;
        stops.items[0].stop = Stop(1);
        stops.items[1].stop = Stop(2);
        spec.bins = {binMm(20, 10, 10)};
        spec.items[1].priority = Priority(1);
        spec.rules.maxBins = 1;
        for (const Algorithm heuristic : allHeuristics) {
            QCOMPARE(planBy(heuristic, Problem(stops)).bins.size(), 1U);
            QCOMPARE(planBy(heuristic, Problem(spec)).leftOut, (std::vector{LeftOut{ItemId{0}, 2}}));
        }
    }

    void fillAPalletWhoseOriginIsOffTheDeck() {
        ProblemSpec spec{.items = {itemMm("carton", 40, 40, 50, 12)}, .bins = {binMm(120, 80, 100)}};
        spec.bins[0].deck = Deck{millimetres(14), millimetres(5)};
        spec.rules.support = percent(100);
        ProblemSpec overhanging = spec;
        overhanging.items = {itemMm("sheet", 130, 90, 50, 2)};
        overhanging.rules.support = percent(75);
        for (const Algorithm heuristic : allHeuristics)
            for (const Problem& problem : {Problem(spec), Problem(overhanging)}) {
                const Plan plan = planBy(heuristic, problem);
                QCOMPARE(plan.bins.size(), 1U);
                QVERIFY(plan.leftOut.empty() && check(problem, plan).empty());
            }
    }

    void stopAtOnceWithAValidPart() {
        const Problem problem(generate({4, 200, 1}));
        for (const Algorithm heuristic : allHeuristics) {
            std::stop_source stop;
            int reports = 0;
            const Control control{.stop = stop.get_token(), .report = [&](double, const auto&) {
                                      if (++reports == 5)
                                          stop.request_stop();
                                  }};
            const Plan plan = planBy(heuristic, problem, control);
            QVERIFY(reports >= 5 && reports < 40);
            QVERIFY(!plan.bins.empty() && !plan.leftOut.empty() && check(problem, plan).empty());
        }
    }

    void saImprovesOnHlAndEndsAtTheBound() {
        std::size_t byHl = 0, bySa = 0;
        for (int instance = 1; instance <= 10; ++instance) {
            const Problem problem(generate({8, 30, instance}));
            const std::size_t first = planBy(Algorithm::Hl, problem).bins.size();
            const std::size_t annealed = planBy(Algorithm::Sa, problem, {.iterations = 400}).bins.size();
            QVERIFY(annealed <= first);
            byHl += first;
            bySa += annealed;
            // With no deadline and no budget, only the bound can end it.
            QCOMPARE(planBy(Algorithm::Sa, problem, {.lowerBound = static_cast<int>(first)}).bins.size(),
                     first);
        }
        QVERIFY(bySa < byHl);
    }

    void h1GainsByTryingThreeAxes() {
        std::size_t oneAxis = 0, threeAxes = 0;
        for (int number = 1; number <= 10; ++number) {
            const Instance instance(Problem(generate({7, 40, number})));
            oneAxis += packH1AlongLength(instance, {}).size();
            threeAxes += packH1(instance, {}).size();
        }
        QVERIFY(threeAxes < oneAxis);
    }

    void layersBeatFirstFitByBranching() {
        std::vector<H1Layer> layers;
        for (const Coord depth : {5, 4, 4, 3, 2, 2})
            layers.push_back({.depth = depth, .weight = kilograms(1)});
        QCOMPARE(stackLayers(layers, 10, noWeightLimit, {}).size(), 2U);
        QCOMPARE(stackLayers(layers, 10, kilograms(2), {}).size(), 3U);
    }
};

ESTIVA_TEST(HeuristicsTest)
#include "heuristics_test.moc"
