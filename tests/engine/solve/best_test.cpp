#include "engine/bounds/bounds.h"
#include "engine/check/checker.h"
#include "engine/instances/generator.h"
#include "engine/model/figures.h"
#include "engine/model/presets.h"
#include "engine/rules/sequence.h"
#include "engine/search/layer_pattern.h"
#include "engine/solve/solve.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace estiva;
using namespace estiva::testing;

class BestTest : public QObject {
    Q_OBJECT

    /// Length, width, height, quantity and kilograms.
    using Row = std::array<int, 5>;
    struct Case {
        const char* name;
        std::array<int, 3> bin;
        std::vector<Row> rows;
        int bins = 1;
        Orientations orientations = Orientations::any();
        int payload = 0;
    };

    /// The count of bins alone, unless the spec has an aim.
    static Solution best(ProblemSpec spec, std::int64_t iterations) {
        spec.rules.aim = spec.rules.aim.value_or(Aim::None);
        return solve(Problem(spec), {.iterations = iterations, .threads = 2});
    }

private slots:
    /// Loads that users of other packers reported as mishandled.
    void provesTheFewestBinsWithFullSupport() {
        const auto upright = Orientations::upright();
        const auto any = Orientations::any();
        const std::vector<Case> cases{
            {"half cubes", {1000, 500, 500}, {{500, 500, 500, 1}, {500, 500, 250, 2}}},
            {"23 in one layer", {225, 165, 25}, {{69, 20, 20, 23}}, 1, upright},
            {"freedom", {279, 215, 139}, {{160, 160, 64, 2}, {203, 114, 51, 2}}},
            {"pinwheel", {210, 220, 230}, {{120, 80, 140, 4, 90}}, 1, upright, 1200},
            {"cube and fillers", {200, 200, 200}, {{150, 150, 150, 1}, {50, 50, 50, 37}}},
            {"floor of pallets",
             {540, 220, 1},
             {{80, 60, 1, 8},
              {100, 60, 1, 2},
              {120, 60, 1, 4},
              {160, 60, 1, 1},
              {80, 50, 1, 1},
              {110, 80, 1, 1},
              {160, 90, 1, 1}},
             1,
             upright},
            {"29 identical", {420, 420, 260}, {{167, 132, 55, 29}}},
            {"books", {1200, 800, 1300}, {{150, 110, 5, 8928, 56}}, 1, any, 500'000},
            {"flat packs", {12030, 2350, 2690}, {{1630, 625, 125, 222}, {1480, 560, 130, 383}}},
            {"weight bound",
             {766, 576, 418},
             {{500, 250, 350, 2, 12842}, {160, 165, 262, 60, 5375}},
             13,
             any,
             31500},
            {"weight forces two", {22, 22, 22}, {{10, 10, 10, 5, 10}}, 2, any, 35},
            {"false fit", {282, 222, 190}, {{213, 187, 180, 1}, {217, 170, 78, 1}, {129, 102, 71, 1}}, 2},
            {"four items", {60, 40, 25}, {{35, 25, 14, 3}, {35, 23, 13, 1}}},
            {"three stacked", {145, 147, 145}, {{100, 70, 90, 1}, {80, 75, 90, 1}, {60, 75, 80, 1}}},
            {"input order", {90, 60, 120}, {{90, 50, 30, 2}, {120, 60, 40, 1}}},
            {"27 in a grid", {200, 300, 200}, {{65, 83, 66, 27, 19}}, 1, any, 630},
            {"side order", {3, 3, 3}, {{3, 3, 1, 2}, {3, 2, 1, 1}}},
        };
        for (const Case& one : cases) {
            ProblemSpec spec{.bins = {binMm(one.bin[0], one.bin[1], one.bin[2])},
                             .rules = {.support = percent(100)}};
            if (one.payload > 0)
                spec.bins[0].payload = kilograms(one.payload);
            for (const Row& row : one.rows) {
                spec.items.push_back(itemMm("item", row[0], row[1], row[2], row[3], one.orientations));
                spec.items.back().weight = kilograms(row[4]);
            }
            const Solution solution = best(spec, 50'000);
            QVERIFY2(std::ssize(solution.plan.bins) == one.bins && solution.optimal, one.name);
        }
    }

    void decimalsMayTouch() {
        ProblemSpec spec{.items = {itemMm("sheet", 12, 10, 1, 3)}, .bins = {binMm(12, 10, 1)}};
        spec.items[0].size.height = *parseLength("0.1", LengthUnit::None);
        spec.bins[0].size.height = *parseLength("0.3", LengthUnit::None);
        QCOMPARE(best(spec, 10).plan.bins.size(), 1U);
    }

    void moreRotationNeverCostsABinOnSmallOrders() {
        for (int seed = 0; seed < 40; ++seed) {
            Random random(seed);
            ProblemSpec spec{.bins = {binMm(100, 80, 70)}};
            for (int row = 2 + random.below(3); row > 0; --row)
                spec.items.push_back(itemMm("item", 20 + random.below(50), 20 + random.below(50),
                                            20 + random.below(50), 1 + random.below(2)));
            std::size_t fewest = 99;
            for (const Orientations orientations :
                 {Orientations::fixed(), Orientations::upright(), Orientations::any()}) {
                for (ItemType& item : spec.items)
                    item.orientations = orientations;
                const std::size_t bins = best(spec, 500).plan.bins.size();
                QVERIFY2(bins <= fewest, qPrintable(QString::number(seed)));
                fewest = bins;
            }
            for (ItemType& item : spec.items)
                item.size = oriented(item.size, allOrientations[random.below(6)]);
            QCOMPARE(best(spec, 500).plan.bins.size(), fewest);
        }
    }

    void findsPinwheelLayers() {
        Spent spent = 0;
        const Budget budget({}, {}, spent);
        const auto tiles = [&](Coord length, Coord width, Coord a, Coord b) {
            return search::layerPattern({length, width}, {{a, b}, {b, a}}, budget).size();
        };
        // Each meets the bound by area; straight cuts alone fall short on the first two.
        QCOMPARE(tiles(5, 5, 3, 2), 4U);
        QCOMPARE(tiles(22, 16, 5, 3), 23U);
        QCOMPARE(tiles(1200, 800, 400, 300), 8U);
    }

    void reassemblesCutBins() {
        for (int instance = 1; instance <= 5; ++instance)
            QCOMPARE(best(generate({BenchmarkId::cutClass, 20, instance}), 20'000).plan.bins.size(), 3U);
    }

    void choosesTheCheapestMix() {
        // Seven cubes: 4 + 3 costs 19, 4 + 4 costs 20, and 5 + 3 costs 21.
        ProblemSpec spec{.items = {itemMm("cube", 10, 10, 10, 7)},
                         .bins = {binMm(50, 10, 10), binMm(40, 10, 10), binMm(30, 10, 10)}};
        spec.bins[0].cost = unitCost * 12;
        spec.bins[1].cost = unitCost * 10;
        spec.bins[2].cost = unitCost * 9;
        QCOMPARE(figuresOf(Problem(spec), best(spec, 500).plan).cost, unitCost * 19);
    }

    void mixesDenseAndLightCargo() {
        // Two bins take it only if each gets half of both.
        ProblemSpec spec{.items = {itemMm("steel", 10, 10, 10, 400), itemMm("foam", 20, 20, 20, 190)},
                         .bins = {binMm(100, 100, 100)}};
        spec.items[0].weight = kilograms(10);
        spec.bins[0].payload = kilograms(2000);
        QCOMPARE(best(spec, 2000).plan.bins.size(), 2U);
    }

    void keepsEachStopWithinReach() {
        ProblemSpec spec{.items = {itemMm("last", 1200, 800, 1000, 12), itemMm("first", 600, 400, 400, 60)},
                         .bins = {*findPreset("trailer-eu")}};
        spec.items[0].stop = Stop(2);
        spec.items[0].floorOnly = true;
        spec.items[1].stop = Stop(1);
        spec.rules.aim = Aim::Steady;
        Length face;
        Length deepest = spec.bins[0].size.length;
        const Plan plan = best(spec, 1000).plan;
        for (const Placement& placement : plan.bins.at(0).placements)
            if (placement.item == ItemId(0))
                face = std::max(face, placement.box.farCorner().x);
            else
                deepest = std::min(deepest, placement.box.at.x);
        QVERIFY(face - deepest <= spec.bins[0].size.width / 2);
    }

    /// The last stop has a kind that fills the bin badly. Loading all of it first leaves the gaps for good.
    void aStopPassesOverItsAwkwardPieces() {
        ProblemSpec spec{.items = {itemMm("awkward", 1000, 600, 600, 8), itemMm("last", 500, 500, 500, 24),
                                   itemMm("first", 500, 500, 499, 40)},
                         .bins = {binMm(6000, 1000, 1000)},
                         .rules = {.maxBins = 1}};
        spec.items[0].stop = spec.items[1].stop = Stop(2);
        spec.items[2].stop = Stop(1);
        const Problem problem(spec);
        QVERIFY(figuresOf(problem, best(spec, 200).plan).fill > 0.99);
    }

    void aShortLoadStandsAgainstTheFrontWall() {
        const ProblemSpec spec{.items = {itemMm("a", 600, 400, 400, 90), itemMm("b", 500, 380, 330, 120),
                                         itemMm("c", 800, 580, 470, 25)},
                               .bins = {*findPreset("40ft")},
                               .rules = {.aim = Aim::Short}};
        const Problem problem(spec);
        const BinFigures figures = figuresOf(problem, best(spec, 1000).plan.bins.at(0));
        QVERIFY(figures.usedLength.real() < 1.2 * figures.fill * spec.bins[0].size.length.real());
    }
};

ESTIVA_TEST(BestTest)
#include "best_test.moc"
