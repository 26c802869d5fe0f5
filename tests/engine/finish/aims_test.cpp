#include "engine/check/checker.h"
#include "engine/model/balance.h"
#include "engine/model/extent.h"
#include "engine/model/figures.h"
#include "engine/model/presets.h"
#include "engine/securing/securing.h"
#include "engine/solve/solve.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <QTest>

#include <set>

using namespace estiva;
using namespace estiva::testing;

class AimsTest : public QObject {
    Q_OBJECT

    static ItemType weighing(ItemType item, int kilos) {
        item.weight = kilograms(kilos);
        return item;
    }
    static ItemType pallets(std::string name, int count, int kilos) {
        ItemType item = weighing(itemMm(std::move(name), 1200, 800, 1400, count), kilos);
        item.floorOnly = true;
        item.stackable = false;
        return item;
    }
    static Plan best(const ProblemSpec& spec, int iterations = 2000, const Start& start = {}) {
        return solve(Problem(spec), {.iterations = iterations, .threads = 2}, {}, {}, start).plan;
    }
    static bool hasWarnings(const ProblemSpec& spec, const Plan& plan) {
        return std::ranges::any_of(plan.bins, [&](const PackedBin& bin) {
            return !balanceOf(Problem(spec), bin)->warnings.empty();
        });
    }
    static int stretchesIn(const PackedBin& bin) {
        int stretches = 1;
        for (std::size_t step = 1; step < bin.placements.size(); ++step)
            stretches += bin.placements[step].item != bin.placements[step - 1].item ? 1 : 0;
        return stretches;
    }
    static ProblemSpec partLoad() {
        return {.items = {weighing(itemMm("a", 600, 400, 400, 60), 25),
                          weighing(itemMm("b", 500, 380, 330, 70), 12),
                          weighing(itemMm("c", 780, 580, 470, 25), 40)},
                .bins = {*findPreset("20ft")}};
    }

private slots:
    void aSteadyLoadIsLowBalancedAndLoadedKindByKind() {
        const ProblemSpec spec = partLoad();
        const Plan plan = best(spec, 3000);
        QCOMPARE(plan.bins.size(), 1U);
        const Cuboid extent = extentOf(plan.bins[0].placements);
        QCOMPARE(extent.at.x, Length());
        QVERIFY(extent.size.height < millimetres(1700));
        QVERIFY(!hasWarnings(spec, plan));
        QVERIFY(stretchesIn(plan.bins[0]) <= 6);
        QVERIFY(std::ranges::count(securingOf(Problem(spec), plan.bins[0]).risks, Risk::None) >= 150);
    }

    // It is balanced at the front wall only if it covers the floor, which few orders of its kinds do well.
    void aThinLoadOfSlenderCartonsIsNotRagged() {
        const ProblemSpec spec{.items = {weighing(itemMm("a", 238, 438, 329, 70), 19),
                                         weighing(itemMm("b", 623, 205, 589, 70), 12),
                                         weighing(itemMm("c", 422, 600, 234, 70), 24),
                                         weighing(itemMm("d", 254, 634, 546, 70), 11),
                                         weighing(itemMm("e", 651, 331, 396, 70), 18)},
                               .bins = {*findPreset("40hc")}};
        const Plan plan = best(spec, 12'000);
        QCOMPARE(plan.bins.size(), 1U);
        QVERIFY(!hasWarnings(spec, plan));
        QVERIFY(std::ranges::count(securingOf(Problem(spec), plan.bins[0]).risks, Risk::None) >= 340);
        QVERIFY(stretchesIn(plan.bins[0]) <= 10);
    }

    void aShortLoadIsBracedInTheMiddleUnlessItWouldTip() {
        const auto loadOf = [](int height) {
            return ProblemSpec{.items = {weighing(itemMm("crates", 780, 780, height, 6), 500)},
                               .bins = {*findPreset("40hc")}};
        };
        ProblemSpec squat = loadOf(700);
        squat.items[0].stackable = false;
        QVERIFY(!hasWarnings(squat, best(squat, 1000)));
        QCOMPARE(extentOf(best(loadOf(2500), 1000).bins[0].placements).at.x, Length());
    }

    void aKindIsSplitIfThatLeavesNoBinOffCentre() {
        ProblemSpec spec{.items = {weighing(itemMm("fridges", 780, 780, 1800, 42), 100),
                                   weighing(itemMm("freezers", 780, 780, 1700, 21), 100)},
                         .bins = {*findPreset("40hc")}};
        const Plan plan = best(spec, 10'000);
        QCOMPARE(plan.bins.size(), 2U);
        QVERIFY(!hasWarnings(spec, plan));
    }

    void heavyGoesBelowLight() {
        const ProblemSpec spec{.items = {weighing(itemMm("heavy", 400, 300, 250, 16), 25),
                                         weighing(itemMm("light", 600, 400, 250, 8), 3)},
                               .bins = {*findPreset("pallet-eur")}};
        const Plan plan = best(spec);
        QCOMPARE(plan.bins.size(), 1U);
        for (const Placement& piece : plan.bins[0].placements)
            QCOMPARE(piece.box.at.z < millimetres(500), piece.item == ItemId(0));
    }

    void nineBarsTakeTheLengthOfOne() {
        const Plan plan = best({.items = {weighing(itemMm("bar", 1, 4, 1, 9), 5)},
                                .bins = {binMm(12, 3, 3)},
                                .rules = {.aim = Aim::Short}});
        QCOMPARE(plan.bins.size(), 1U);
        QCOMPARE(extentOf(plan.bins[0].placements).farCorner().x, millimetres(4));
    }

    void shortLeavesTheLastBinOnlyWhatMustGoThere() {
        const Plan plan = best({.items = {itemMm("large", 50, 50, 50, 7), itemMm("small", 25, 25, 25, 24)},
                                .bins = {binMm(100, 100, 100)},
                                .rules = {.aim = Aim::Short}});
        QCOMPARE(plan.bins.size(), 2U);
        QCOMPARE(extentOf(plan.bins[1].placements).farCorner().x, millimetres(25));
    }

    void fullCartonsHoldOneKind() {
        ProblemSpec spec{.bins = {binMm(100, 100, 100)}};
        for (const int count : {47, 43, 25})
            spec.items.push_back(itemMm(std::to_string(count), 100, 100, 5, count, Orientations::any()));
        const Plan plan = best(spec);
        QCOMPARE(plan.bins.size(), 6U);
        QCOMPARE(std::ranges::count(plan.bins, 1, stretchesIn), 5);
    }

    void evenSplitsTheWeight() {
        ProblemSpec spec{.items = {weighing(itemMm("can", 8, 7, 7, 84, Orientations::any()), 36)},
                         .bins = {binMm(42, 42, 42)},
                         .rules = {.aim = Aim::Even}};
        spec.bins[0].payload = kilograms(1120);
        const Plan plan = best(spec);
        QCOMPARE(plan.bins.size(), 3U);
        for (const PackedBin& bin : plan.bins)
            QCOMPARE(bin.placements.size(), 28U);
    }

    void smallFindsTheSmallestBox() {
        const Plan plan = best({.items = {itemMm("book", 15, 13, 8, 2, Orientations::any())},
                                .bins = {binMm(100, 50, 50)},
                                .rules = {.aim = Aim::Small}});
        const Size size = extentOf(plan.bins.at(0).placements).size;
        QVERIFY((std::multiset{size.length, size.width, size.height}) ==
                (std::multiset{millimetres(13), millimetres(15), millimetres(16)}));
    }

    void panelsLieDown() {
        const Plan plan =
            best({.items = {weighing(itemMm("panel", 2000, 1100, 40, 30, Orientations::any()), 30)},
                  .bins = {*findPreset("20ft")}});
        for (const Placement& piece : plan.bins.at(0).placements)
            QCOMPARE(piece.box.size.height, millimetres(40));
    }

    void eachStopIsLoadedInOneStretch() {
        ProblemSpec spec = partLoad();
        for (int stop = 0; ItemType & item : spec.items)
            item.stop = Stop(1 + stop++ % 2);
        const auto stopOf = [&](const Placement& piece) { return *spec.items[indexOf(piece.item)].stop; };
        QVERIFY(std::ranges::is_sorted(best(spec, 100).bins.at(0).placements, std::greater<>(), stopOf));
    }

    void heavyPalletsStartAtTheFrontWallAndLeaveNoGap() {
        const ProblemSpec spec{.items = {pallets("paper", 20, 1120)}, .bins = {*findPreset("trailer-eu")}};
        const Plan plan = best(spec, 3000);
        QCOMPARE(plan.bins.size(), 1U);
        QVERIFY(!hasWarnings(spec, plan));
        std::vector<Placement> pieces = plan.bins[0].placements;
        std::ranges::sort(pieces, {}, [](const Placement& piece) { return piece.box.at.x; });
        Length end;
        for (const Placement& piece : pieces) {
            QVERIFY(piece.box.at.x <= end + millimetres(150));
            end = std::max(end, piece.box.farCorner().x);
        }
    }

    void addsABinBeforeItOverloadsAnAxle() {
        // The two fill the floor, so each axle gets one, whatever the order.
        ProblemSpec spec{.items = {pallets("heavy", 1, 1500), pallets("light", 1, 100)},
                         .bins = {binMm(2400, 800, 1500)}};
        spec.bins[0].axles = Axles{{millimetres(600), kilograms(1000)}, {millimetres(1800), kilograms(1000)}};
        const Plan plan = best(spec);
        QCOMPARE(plan.bins.size(), 2U);
        QVERIFY(!hasWarnings(spec, plan));

        spec.rules.maxBins = 1;
        spec.items[0].priority = Priority(1);
        QVERIFY(best(spec).leftOut == (std::vector<LeftOut>{{ItemId(1), 1, LeftOutReason::AxleLimit}}));

        spec.rules = {.axleLimits = AxleLimits::Warn};
        const Plan warned = best(spec);
        QCOMPARE(warned.bins.size(), 1U);
        QVERIFY(hasWarnings(spec, warned));
    }

    void leavesOutWhatNoAxleCarries() {
        ProblemSpec spec{.items = {pallets("heavy", 2, 1500), pallets("light", 3, 100)},
                         .bins = {binMm(2400, 800, 1500)}};
        for (const int rearLimit : {100, 5000}) {
            // The rear axle is too weak in the first case, and too far back to help in the second.
            spec.bins[0].axles =
                Axles{{millimetres(600), kilograms(1000)}, {millimetres(90'000), kilograms(rearLimit)}};
            const Plan plan = best(spec);
            QVERIFY(plan.leftOut == (std::vector<LeftOut>{{ItemId(0), 2, LeftOutReason::AxleLimit}}));
            QCOMPARE(plan.bins.size(), 2U);
        }
    }

    void randomVehiclesAreNeverOverloadedWhateverTheAim() {
        int loaded = 0;
        for (int seed = 0; seed < 120; ++seed) {
            Random random(seed);
            ProblemSpec spec = randomSpec(random);
            spec.rules.aim = aims()[seed % 5].aim;
            Weight all;
            for (const ItemType& item : spec.items)
                all += item.weight * item.quantity;
            for (BinType& bin : spec.bins) {
                bin.deck.reset();
                const auto limit = [&] { return kilograms(1) + all / (2 + random.below(6)); };
                bin.axles = Axles{{bin.size.length / 8, limit()}, {bin.size.length * 3 / 4, limit()}};
            }
            const Problem problem(spec);
            const Plan plan = best(spec, 20);
            QVERIFY(check(problem, plan).empty());
            for (const PackedBin& bin : plan.bins)
                if (const auto balance = balanceOf(problem, bin)) {
                    QVERIFY2(
                        std::ranges::all_of(balance->warnings,
                                            [](auto warning) { return warning == BalanceWarning::Across; }),
                        qPrintable(QString::number(seed)));
                    ++loaded;
                }
        }
        QVERIFY(loaded > 100);
    }

    void thePapersMethodsOnlyGetTheWarning() {
        const ProblemSpec spec{.items = {pallets("paper", 14, 1600)}, .bins = {*findPreset("trailer-eu")}};
        const Solution solution = solve(Problem(spec), {.algorithm = Algorithm::Hv});
        QVERIFY(hasWarnings(spec, solution.plan));
        QVERIFY(std::ranges::is_permutation(solution.plan.bins.at(0).placements,
                                            solution.decisions->bins.at(0).placements));
    }

    void repackingAroundAPinPursuesTheAim() {
        const Placement pinned{ItemId(0), cuboidMm(0, 0, 0, 20, 20, 20), true};
        const Plan plan = best({.items = {itemMm("cube", 20, 20, 20, 12)}, .bins = {binMm(80, 60, 100)}}, 400,
                               {.keep = {{{BinTypeId(0), {pinned}}}}});
        QCOMPARE(extentOf(plan.bins.at(0).placements).size.height, millimetres(20));
        QCOMPARE(std::ranges::count(plan.bins[0].placements, pinned), 1);
    }

    void improvingMakesARoughPlanSteadyAndNeverUnsteadies() {
        const ProblemSpec spec = partLoad();
        const auto safe = [&](const Plan& plan) {
            return std::ranges::count(securingOf(Problem(spec), plan.bins.at(0)).risks, Risk::None);
        };
        const Plan rough = solve(Problem(spec), {.algorithm = Algorithm::Hv}).plan;
        const Plan improved = best(spec, 1500, {.improve = rough});
        QVERIFY(safe(improved) > safe(rough));
        QVERIFY(best(spec, 0, {.improve = improved}).bins == improved.bins);
    }

    void binsKeepTheirNumbers() {
        const ProblemSpec spec{
            .items = {itemMm("a", 100, 100, 70), itemMm("b", 100, 100, 80), itemMm("c", 100, 100, 90)},
            .bins = {binMm(100, 100, 100)}};
        Plan earlier = best(spec);
        std::rotate(earlier.bins.begin(), earlier.bins.begin() + 1, earlier.bins.end());
        earlier.bins[2].pinned = true;
        QVERIFY(best(spec, 10, {.keep = {{earlier.bins[2]}}, .numbering = earlier}) == earlier);
        Plan shorter = earlier;
        shorter.bins.pop_back();
        QCOMPARE(best(spec, 10, {.numbering = shorter}).bins.at(1), earlier.bins[1]);
    }

    void stoppingTheFinishKeepsAWholePlan() {
        std::stop_source source;
        const Problem problem(partLoad());
        int shown = 0;
        const Listener listener{.plan = [&](const Solution& soFar) {
            if (soFar.plan.leftOut.empty() && ++shown == 2)
                source.request_stop();
        }};
        const Solution solution = solve(problem, {.time = Seconds(3600)}, source.get_token(), listener);
        QVERIFY(solution.stopped && solution.optimal && solution.plan.leftOut.empty());
    }
};

ESTIVA_TEST(AimsTest)
#include "aims_test.moc"
