#include "engine/check/checker.h"
#include "engine/model/figures.h"
#include "engine/model/presets.h"
#include "engine/solve/solve.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace estiva;
using namespace estiva::testing;

class SolveTest : public QObject {
    Q_OBJECT

    static SolveOptions brief(Algorithm algorithm, int threads = 2) {
        return {.algorithm = algorithm, .iterations = 30, .threads = threads};
    }
    static std::vector<std::tuple<std::string, std::string, Cuboid>> byName(const Problem& problem,
                                                                            const Plan& plan) {
        std::vector<std::tuple<std::string, std::string, Cuboid>> rows;
        for (const PackedBin& bin : plan.bins)
            for (const Placement& placement : bin.placements)
                rows.emplace_back(problem.bin(bin.type).name, problem.item(placement.item).name,
                                  placement.box);
        return rows;
    }

private slots:
    void everyAlgorithmObeysRandomRules() {
        for (int seed = 0; seed < rounds(200); ++seed) {
            Random random(seed);
            const Problem problem(randomSpec(random));
            for (const AlgorithmInfo& info : algorithms()) {
                const auto where = QStringLiteral("seed %1, %2").arg(seed).arg(info.id.data()).toUtf8();
                Solution solution;
                try {
                    solution = solve(problem, brief(info.algorithm));
                } catch (const SolverFault& fault) {
                    QFAIL(where + ": " + fault.what());
                }
                QVERIFY2(check(problem, solution.plan).empty(), where);
                const PlanFigures figures = figuresOf(problem, solution.plan);
                QVERIFY2(figures.packed + figures.leftOut == problem.pieces(), where);
                QVERIFY2(solution.lowerBound <= figures.bins, where);
                // A file that lists only what is placed can be read again. Only `best` heeds the axles, and
                // the file does not tell whether they or the bins were the limit.
                const auto piecesOut = [](std::vector<LeftOut> leftOut) {
                    for (LeftOut& left : leftOut)
                        if (left.reason == LeftOutReason::AxleLimit)
                            left.reason = LeftOutReason::NoBinLeft;
                    return leftOut;
                };
                QVERIFY2(std::ranges::is_permutation(
                             piecesOut(solution.plan.leftOut),
                             piecesOut(explainedOmissions(problem, {.bins = solution.plan.bins}))),
                         where);
            }
        }
    }

    void rowOrderLeavesNoTrace() {
        for (int seed = 0; seed < rounds(60); ++seed) {
            Random random(seed);
            ProblemSpec spec = randomSpec(random);
            spec.items.push_back(spec.items[0]);
            spec.items.back().name = "twin";
            const Problem problem(spec);
            random.shuffle(spec.items);
            random.shuffle(spec.bins);
            const Problem shuffled(spec);
            for (const AlgorithmInfo& info : algorithms())
                QVERIFY2(byName(problem, solve(problem, brief(info.algorithm)).plan) ==
                             byName(shuffled, solve(shuffled, brief(info.algorithm)).plan),
                         qPrintable(QStringLiteral("seed %1, %2").arg(seed).arg(info.id.data())));
        }
    }

    void bestIsNeverWorseThanHv() {
        for (int seed = 1000; seed < 1000 + rounds(150); ++seed) {
            Random random(seed);
            ProblemSpec spec = randomSpec(random);
            for (ItemType& item : spec.items)
                item.priority = {};
            spec.rules.axleLimits = AxleLimits::Warn;
            const Problem problem(spec);
            const auto best = figuresOf(problem, solve(problem, {.iterations = 1, .threads = 1}).plan);
            const auto hv = figuresOf(problem, solve(problem, brief(Algorithm::Hv)).plan);
            const double more = best.cubicMetres / std::max(hv.cubicMetres, 1e-30) - 1;
            QVERIFY2(hv.packed == 0 || more > 1e-9 || (more > -1e-9 && best.cost <= hv.cost),
                     qPrintable(QString::number(seed)));
        }
    }

    void namesWhyAPieceIsLeftOut() {
        ProblemSpec spec{.items = {itemMm("a long", 7000, 100, 100), itemMm("b tall", 500, 500, 2300),
                                   itemMm("c heavy", 500, 500, 500), itemMm("d many", 2900, 2300, 2200, 3)},
                         .bins = {*findPreset("20ft")},
                         .rules = {.maxBins = 1}};
        spec.items[2].weight = kilograms(30'000);
        const std::vector<LeftOut> expected{{ItemId(0), 1, LeftOutReason::TooLarge},
                                            {ItemId(1), 1, LeftOutReason::Door},
                                            {ItemId(2), 1, LeftOutReason::TooHeavy},
                                            {ItemId(3), 1, LeftOutReason::NoBinLeft}};
        for (const AlgorithmInfo& info : algorithms())
            QVERIFY(solve(Problem(spec), brief(info.algorithm)).plan.leftOut == expected);
    }

    void loadsHigherPriorityFirst() {
        ProblemSpec spec{.items = {itemMm("bulk", 50, 50, 50, 8), itemMm("urgent", 60, 60, 60)},
                         .bins = {binMm(100, 100, 100)},
                         .rules = {.maxBins = 1}};
        spec.items[1].priority = Priority(1);
        for (const AlgorithmInfo& info : algorithms())
            QCOMPARE(solve(Problem(spec), brief(info.algorithm)).plan.bins.at(0).placements.at(0).item,
                     ItemId(1));
    }

    void movesALightLastLoadIntoASmallerBin() {
        ProblemSpec spec{.items = {itemMm("crate", 100, 100, 100, 9)},
                         .bins = {binMm(400, 100, 100), binMm(200, 100, 100)}};
        spec.bins[0].cost = unitCost * 10;
        spec.bins[1].cost = unitCost * 7;
        const Problem problem(spec);
        for (const AlgorithmInfo& info : algorithms())
            QCOMPARE(figuresOf(problem, solve(problem, brief(info.algorithm)).plan).cost, unitCost * 27);
    }

    void usesAScarceBinThatACheaperOneSetsFree() {
        ProblemSpec spec{.items = {itemMm("cube", 90, 90, 90), itemMm("long", 150, 60, 60)},
                         .bins = {binMm(160, 100, 100), binMm(90, 90, 90)}};
        spec.bins[0].count = 1;
        for (const AlgorithmInfo& info : algorithms())
            QVERIFY2(solve(Problem(spec), brief(info.algorithm)).plan.leftOut.empty(), info.id.data());
    }

    void packsAroundPinnedBoxes() {
        for (int seed = 0; seed < rounds(80); ++seed) {
            Random random(seed);
            const Problem problem(randomSpec(random));
            const Plan first = solve(problem, brief(Algorithm::Hv)).plan;
            if (first.bins.empty())
                continue;
            Start start{.keep = {{first.bins[0]}}};
            auto& kept = start.keep.bins[0].placements;
            kept.resize(1 + random.below(std::ssize(kept)));
            for (Placement& placement : kept)
                placement.pinned = true;
            start.keep.bins[0].pinned = random.chance(0.2);
            const Plan plan =
                solve(problem, brief(random.chance(0.5) ? Algorithm::Best : Algorithm::Hl), {}, {}, start)
                    .plan;
            QVERIFY(check(problem, plan).empty());
            for (const Placement& placement : kept)
                QCOMPARE(std::ranges::count(plan.bins[0].placements, placement), 1);
            QVERIFY(!start.keep.bins[0].pinned || plan.bins[0].placements.size() == kept.size());
        }
    }

    void improvingKeepsPinsWithTheirBinAndShowsWholePlans() {
        Random random(3);
        ProblemSpec spec{.bins = {binMm(100, 100, 100)}, .rules = {.support = Share()}};
        for (int row = 0; row < 40; ++row)
            spec.items.push_back(itemMm(std::to_string(row), 20 + random.below(60), 20 + random.below(60),
                                        20 + random.below(60)));
        const Problem problem(spec);
        Plan good = solve(problem, {.iterations = 500, .threads = 1}).plan;
        good.bins.at(2).pinned = true;
        const Start start{.keep = {{good.bins[2]}}, .improve = good};
        std::optional<std::size_t> fewestShown;
        const Listener listener{.plan = [&](const Solution& soFar) {
            fewestShown = std::min(fewestShown.value_or(good.bins.size()), soFar.plan.bins.size());
        }};
        for (const int iterations : {0, 3000}) {
            const Plan plan =
                solve(problem, {.iterations = iterations, .threads = 1}, {}, listener, start).plan;
            QVERIFY(plan.bins.size() <= good.bins.size());
            QCOMPARE(std::ranges::count(plan.bins, true, &PackedBin::pinned), 1);
            QVERIFY(std::ranges::is_permutation(plan.bins[0].placements, good.bins[2].placements));
        }
        QVERIFY2(fewestShown, "the listener heard of no plan");
        QVERIFY(*fewestShown > 1);
    }

    void packsThousandsOfKindsInBatches() {
        Random random(5);
        ProblemSpec spec{.bins = {*findPreset("pallet-eur")}};
        for (int row = 0; row < 2500; ++row)
            spec.items.push_back(itemMm(std::to_string(row), 200 + random.below(400), 200 + random.below(400),
                                        200 + random.below(400)));
        const Problem problem(spec);
        const Plan plan = solve(problem, {.iterations = 0, .threads = 1}).plan;
        QVERIFY(plan.leftOut.empty());
        QVERIFY(figuresOf(problem, plan).fill > 0.6);
    }

    void slidesByRoundStepsOfTheUnit() {
        const Length inch = oneOf(LengthUnit::Inch);
        const Problem problem(
            {.items = {{"machine", {inch * 50, inch * 40, inch * 30}, 1, kilograms(12'000)}},
             .bins = {*findPreset("20ft")},
             .unit = LengthUnit::Inch});
        const Position at = solve(problem, brief(Algorithm::Best)).plan.bins.at(0).placements.at(0).box.at;
        for (const Length way : {at.x, at.y}) {
            QVERIFY(way > Length());
            QCOMPARE(way.raw() % (inch / 4).raw(), 0);
        }
    }

    void refusesToBuildOnABrokenPlan() {
        const Problem problem({.items = {itemMm("box", 10, 10, 10)}, .bins = {binMm(50, 50, 50)}});
        const Placement floating{ItemId(0), cuboidMm(0, 0, 5, 10, 10, 10)};
        const Placement standing{ItemId(0), cuboidMm(0, 0, 0, 10, 10, 10)};
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 solve(problem, {}, {}, {}, {.keep = {{{{}, {floating}}}}}));
        QVERIFY_THROWS_EXCEPTION(
            std::invalid_argument,
            solve(problem, {}, {}, {}, {.keep = {{{{}, {standing}}, {{}, {standing}}}}}));
    }

    void improvingNeverLosesGround() {
        Random random(7);
        ProblemSpec spec{.bins = {binMm(100, 100, 100)}, .rules = {.maxBins = 1}};
        for (int row = 0; row < 12; ++row)
            spec.items.push_back(itemMm(std::to_string(row), 11 + random.below(25), 11 + random.below(25),
                                        11 + random.below(25), 10));
        const Problem problem(spec);
        const Plan good = solve(problem, {.iterations = 2000, .threads = 1}).plan;
        const double briefly = figuresOf(problem, solve(problem, {.iterations = 1, .threads = 1}).plan).fill;
        QVERIFY(briefly < figuresOf(problem, good).fill);
        const Plan again = solve(problem, {.iterations = 1, .threads = 1}, {}, {}, {.improve = good}).plan;
        QVERIFY(figuresOf(problem, again).fill >= figuresOf(problem, good).fill - 1e-12);
    }

    void stopsOnRequestWithAValidPlan() {
        ProblemSpec spec{.bins = {*findPreset("20ft")}};
        for (int row = 0; row < 40; ++row)
            spec.items.push_back(
                itemMm(std::to_string(row), 310 + 17 * row, 700 - 11 * row, 250 + 13 * row, 40));
        const Problem problem(spec);
        for (const AlgorithmInfo& info : algorithms()) {
            std::stop_source source;
            bool liveValid = true;
            const Listener listener{.plan = [&](const Solution& soFar) {
                liveValid &= check(problem, soFar.plan).empty();
                source.request_stop();
            }};
            const Solution solution = solve(problem, {.algorithm = info.algorithm, .time = Seconds(3600)},
                                            source.get_token(), listener);
            QVERIFY2(solution.stopped && liveValid, info.id.data());
            QVERIFY(check(problem, solution.plan).empty());
        }
    }

    void countsHowManyMoreFit() {
        const Problem problem({.items = {itemMm("cube", 10, 10, 10, 3), itemMm("pole", 99, 1, 1)},
                               .bins = {binMm(30, 20, 20)}});
        Plan plan = solve(problem, brief(Algorithm::Hv)).plan;
        QCOMPARE(howManyMore(problem, plan, ItemId(0)), 9);
        QCOMPARE(howManyMore(problem, plan, ItemId(1)), 0);
        plan.bins[0].pinned = true;
        QCOMPARE(howManyMore(problem, plan, ItemId(0)), 0);
    }
};

ESTIVA_TEST(SolveTest)
#include "solve_test.moc"
