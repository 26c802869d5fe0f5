#include <QTest>

#include "engine/check/checker.h"
#include "engine/model/balance.h"
#include "engine/model/extent.h"
#include "engine/model/figures.h"
#include "engine/model/pallet.h"
#include "engine/model/presets.h"
#include "engine/solve/solve.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <set>

using namespace estiva;
using namespace estiva::testing;

/// Layers on a pallet, and pallets in a bin.
class TwoStagesTest : public QObject {
    Q_OBJECT

    static BinType palletMm(int length, int width, int height) {
        return {
            .size = sizeMm(length, width, height), .deck = Deck{millimetres(150), {}}, .tare = kilograms(20)};
    }
    static ItemType caseMm(int length, int width, int height, int quantity, int weight) {
        ItemType item = itemMm("case", length, width, height, quantity);
        item.weight = kilograms(weight);
        return item;
    }
    static Plan planFor(const ProblemSpec& spec, const Start& start = {}) {
        return solve(Problem(spec), {.iterations = 10, .threads = 1}, {}, {}, start).plan;
    }
    /// The raised pieces that rest on just one.
    static int unbonded(const PackedBin& bin) {
        return static_cast<int>(std::ranges::count_if(bin.placements, [&](const Placement& upper) {
            return std::ranges::count_if(bin.placements, [&](const Placement& lower) {
                       const auto meet = [&](int axis) {
                           return lower.box.at[axis] < upper.box.farCorner()[axis] &&
                                  upper.box.at[axis] < lower.box.farCorner()[axis];
                       };
                       return lower.box.farCorner().z == upper.box.at.z && meet(0) && meet(1);
                   }) == 1;
        }));
    }
    static bool breaks(const ProblemSpec& spec, const PackedBin& bin, Violation::Kind kind) {
        return std::ranges::count(checkBin(Problem(spec), bin), kind, &Violation::kind) > 0;
    }

private slots:
    void layersAreCentredAndInterlockUnlessColumnsAreWanted() {
        ProblemSpec spec{{caseMm(413, 313, 250, 32, 10)}, {palletMm(1200, 1000, 1000)}};
        const Plan bonded = planFor(spec);
        QCOMPARE(bonded.bins.size(), 1);
        QCOMPARE(unbonded(bonded.bins[0]), 0);
        const Cuboid extent = extentOf(bonded.bins[0].placements);
        for (const int axis : {0, 1})
            QVERIFY(std::abs((extent.at[axis] + extent.farCorner()[axis] - spec.bins[0].size[axis]).raw()) <=
                    millimetres(2).raw());
        spec.rules.pattern = Pattern::Column;
        QCOMPARE(unbonded(planFor(spec).bins.at(0)), 24);
    }

    void aMixedPalletHasItsHeavyLayersBelowAndTheRestOnTop() {
        const ProblemSpec spec{{caseMm(400, 200, 200, 14, 3), caseMm(400, 300, 200, 16, 15)},
                               {palletMm(1200, 800, 1200)}};
        const Plan plan = planFor(spec);
        QCOMPARE(plan.bins.size(), 1);
        for (const Placement& piece : plan.bins[0].placements)
            QCOMPARE(piece.box.at.z < millimetres(400), piece.item == ItemId{1});
    }

    void aChosenPatternIsTheOneBuilt() {
        const ProblemSpec spec{{caseMm(400, 300, 250, 32, 10)}, {palletMm(1200, 800, 1000)}};
        const std::vector<PalletPattern> patterns = palletPatterns(Problem(spec), {}, {});
        QVERIFY(patterns.size() >= 2);
        QCOMPARE(patterns[0].perLayer, 8);
        QCOMPARE(patterns[0].layers, 4);
        for (const PalletPattern& pattern : patterns)
            QCOMPARE(unbonded(planFor(spec, {.pattern = pattern.load}).bins.at(0)), unbonded(pattern.load));
    }

    void fullPalletsComeFirstAndTheRestsShareOne() {
        const Plan plan = planFor({.items = {caseMm(400, 300, 250, 72, 10), caseMm(400, 200, 250, 60, 5),
                                             caseMm(2000, 500, 400, 1, 30)},
                                   .bins = {*findPreset("20ft")},
                                   .pallet = palletMm(1200, 800, 1000)});
        QCOMPARE(plan.bins.size(), 1);
        std::multiset<std::pair<bool, std::size_t>> units;
        for (const UnitLoad& unit : unitLoadsOf(plan.bins[0]))
            units.emplace(unit.deck.has_value(), unit.steps.size());
        QVERIFY(units == decltype(units)({{false, 1}, {true, 20}, {true, 32}, {true, 32}, {true, 48}}));
    }

    void palletsAreBuiltLowToStandOnEachOtherIfThatSavesABin() {
        BinType van = binMm(2400, 800, 2300);
        van.door = Door{van.size.width, van.size.height};
        ProblemSpec spec{
            .items = {caseMm(400, 400, 250, 96, 10)}, .bins = {van}, .pallet = palletMm(1200, 800, 1500)};
        const PlanFigures stacked = figuresOf(Problem(spec), planFor(spec));
        QCOMPARE(stacked.bins, 1);
        QCOMPARE(stacked.pallets, 4);
        QCOMPARE(stacked.grossWeight, kilograms(96 * 10 + 4 * 20));
        // A column's lowest case would carry seven more and a share of the deck.
        spec.items[0].maxLoad = kilograms(55);
        QCOMPARE(planFor(spec).bins.size(), 2);
    }

    void theDoorLimitsThePallets() {
        BinType van = binMm(3000, 1000, 2000);
        van.door = Door{van.size.width, millimetres(900)};
        const Plan plan = planFor(
            {.items = {caseMm(400, 400, 250, 36, 10)}, .bins = {van}, .pallet = palletMm(1200, 800, 1500)});
        QVERIFY(plan.leftOut.empty());
        for (const UnitLoad& unit : unitLoadsOf(plan.bins.at(0)))
            QCOMPARE(unit.box.size.height, millimetres(900));
    }

    void theCheckerJudgesBothLevels() {
        using Kind = Violation::Kind;
        ProblemSpec spec{.items = {caseMm(500, 1000, 200, 4, 10), caseMm(500, 1000, 200, 4, 10)},
                         .bins = {binMm(3000, 1000, 2000)},
                         .pallet = palletMm(1000, 1000, 500)};
        const auto on = [](int deckX, int deckZ, int x, int item = 0) {
            return Placement{.item = ItemId{item},
                             .box = cuboidMm(deckX + x, 0, deckZ + 150, 500, 1000, 200),
                             .deck = cuboidMm(deckX, 0, deckZ, 1000, 1000, 150)};
        };
        const PackedBin twoHigh{{}, {on(0, 0, 0), on(0, 0, 500, 1), on(0, 350, 0), on(0, 350, 500)}};
        QVERIFY(checkBin(Problem(spec), twoHigh).empty());
        QVERIFY(breaks(spec, {{}, {on(0, 0, 600)}}, Kind::OffPallet));
        QVERIFY(breaks(spec, {{}, {on(0, 0, 0), on(0, 0, 100)}}, Kind::Overlap));
        QVERIFY(breaks(spec, {{}, {on(0, 0, 0), on(900, 0, 0)}}, Kind::Overlap));
        QVERIFY(breaks(spec, {{}, {on(0, 0, 0), on(0, 350, 0)}}, Kind::NotLevel));

        const auto breaksWith = [&](Kind kind, const auto& change) {
            ProblemSpec changed = spec;
            change(changed);
            return breaks(changed, twoHigh, kind);
        };
        QVERIFY(breaksWith(Kind::WrongDeck, [](ProblemSpec& other) { other.pallet.reset(); }));
        QVERIFY(breaksWith(Kind::PalletPayload,
                           [](ProblemSpec& other) { other.pallet->payload = kilograms(19); }));
        QVERIFY(breaksWith(Kind::Payload, [](ProblemSpec& other) { other.bins[0].payload = kilograms(79); }));
        QVERIFY(
            breaksWith(Kind::MaxLoad, [](ProblemSpec& other) { other.items[1].maxLoad = kilograms(19); }));
        QVERIFY(
            !breaksWith(Kind::MaxLoad, [](ProblemSpec& other) { other.items[1].maxLoad = kilograms(20); }));
        QVERIFY(breaksWith(Kind::MixedStops, [](ProblemSpec& other) {
            other.items[0].stop = Stop(1);
            other.items[1].stop = Stop(2);
        }));
    }

    void anyListGetsAValidPlanOnPallets() {
        int pallets = 0;
        for (int seed = 0; seed < rounds(60); ++seed) {
            Random random(seed);
            ProblemSpec spec = randomSpec(random);
            for (BinType& bin : spec.bins) {
                bin.deck.reset();
                bin.size = {bin.size.length * 2, bin.size.width * 2, bin.size.height * 2};
                if (bin.door)
                    bin.door = Door{bin.door->width * 2, bin.door->height * 2};
            }
            spec.pallet = {.size = sizeMm(70, 50, 40 + random.below(80)),
                           .deck = Deck{millimetres(8), millimetres(random.below(3))},
                           .tare = kilograms(random.below(5))};
            if (random.chance(0.3))
                spec.pallet->payload = kilograms(20 + random.below(100));
            if (random.chance(0.15))
                spec.pallet->count = 1 + random.below(4);
            if (!findFlaws(spec).empty())
                continue;
            const Problem problem(spec);
            const Plan plan = solve(problem, {.iterations = 2, .threads = 1}).plan;
            QVERIFY2(check(problem, plan).empty(), qPrintable(QString::number(seed)));
            pallets += figuresOf(problem, plan).pallets;
            const Plan again =
                solve(problem, {.iterations = 2, .threads = 1}, {}, {}, {.improve = plan}).plan;
            QVERIFY2(check(problem, again).empty(), qPrintable(QString::number(seed)));
        }
        QVERIFY(pallets > 60);
    }
};

ESTIVA_TEST(TwoStagesTest)
#include "two_stages_test.moc"
