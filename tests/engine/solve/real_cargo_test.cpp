#include "engine/check/checker.h"
#include "engine/model/figures.h"
#include "engine/model/groups.h"
#include "engine/model/presets.h"
#include "engine/rules/load.h"
#include "engine/rules/sequence.h"
#include "engine/solve/solve.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace estiva;
using namespace estiva::testing;

/// Drums, groups, classes, tiers, obstacles and side loading, in the solvers and in the checker.
class RealCargoTest : public QObject {
    Q_OBJECT

    using Kind = Violation::Kind;

    static Solution solved(const Problem& problem, Algorithm algorithm = Algorithm::Best,
                           const Start& start = {}) {
        return solve(problem, {.algorithm = algorithm, .iterations = 8, .threads = 1}, {}, {}, start);
    }

    static ItemType drumMm(int diameter, int height, int quantity) {
        ItemType drum = itemMm("Drum", diameter, diameter, height, quantity);
        drum.form = Form::Drum;
        return drum;
    }

    /// What the checker says of these pieces, each given as its row and its corner.
    static std::vector<Kind> faultsOf(const ProblemSpec& spec,
                                      const std::vector<std::array<int, 4>>& pieces) {
        PackedBin bin;
        for (const auto& [row, x, y, z] : pieces)
            bin.placements.push_back({ItemId{row}, {cuboidMm(x, y, z, 1, 1, 1).at, spec.items[row].size}});
        std::vector<Kind> kinds;
        for (const Violation& violation : checkBin(Problem(spec), bin))
            kinds.push_back(violation.kind);
        return kinds;
    }

    static std::size_t splitsIn(const Problem& problem, const Plan& plan) {
        std::size_t splits = 0;
        for (const auto& [key, group] : splitGroups(problem, plan))
            splits += group.firsts.size() - 1;
        return splits;
    }

private slots:
    /// `solve` throws if the checker refuses a plan.
    void everyMethodObeysAndNoneRefutesAProof() {
        int proofs = 0;
        for (int seed = 0; seed < rounds(120); ++seed) {
            Random random(seed);
            const Problem problem(richSpec(random));
            const auto where = QByteArray("seed ") + QByteArray::number(seed);
            std::vector<Solution> all;
            try {
                for (const AlgorithmInfo& info : algorithms())
                    all.push_back(solved(problem, info.algorithm));
            } catch (const SolverFault& fault) {
                QFAIL(where + ": " + fault.what());
            }
            for (const Solution& claim : all) {
                proofs += claim.optimal ? 1 : 0;
                const PlanFigures own = figuresOf(problem, claim.plan);
                for (const Solution& other : all) {
                    const PlanFigures theirs = figuresOf(problem, other.plan);
                    if (own.leftOut + theirs.leftOut > 0 ||
                        splitsIn(problem, other.plan) > splitsIn(problem, claim.plan))
                        continue;
                    QVERIFY2(claim.lowerBound <= theirs.bins, where);
                    QVERIFY2(!claim.optimal || own.cost <= theirs.cost, where);
                }
                Plan listed{.bins = claim.plan.bins};
                listed.leftOut = explainedOmissions(problem, listed);
                QVERIFY2(problem.rules().together || check(problem, listed).empty(), where);
            }
        }
        QVERIFY(proofs > 20);
    }

    void aGroupShedForAxlesIsReunited() {
        Random random(376);
        const Problem problem(richSpec(random));
        const Plan plan = solved(problem).plan;
        QVERIFY(plan.leftOut.empty() && checkGroups(problem, plan).empty());
    }

    void theRulesHoldAroundPinsOnPalletsAndOnAxles() {
        for (int seed = 0; seed < rounds(90); ++seed) {
            Random random(seed);
            ProblemSpec spec = richSpec(random);
            const auto where = QByteArray("seed ") + QByteArray::number(seed);
            if (seed % 3 == 1)
                spec.pallet = BinType{
                    .size = sizeMm(50, 40, 45), .deck = Deck{millimetres(4), {}}, .tare = kilograms(1)};
            if (seed % 3 == 2)
                for (BinType& bin : spec.bins)
                    bin.axles = Axles{{{}, kilograms(70), {}}, {bin.size.length, kilograms(90), {}}};
            if (!findFlaws(spec).empty())
                continue;
            const Problem problem(spec);
            try {
                const Plan plan = solved(problem).plan;
                QVERIFY2(figuresOf(problem, solved(problem, Algorithm::Best, {.improve = plan}).plan).packed >
                                 0 ||
                             plan.bins.empty(),
                         where);
                if (plan.bins.empty())
                    continue;
                QVERIFY2(howManyMore(problem, plan, {}) >= 0, where);
                Plan keep{{plan.bins[0]}};
                keep.bins[0].placements.resize(spec.pallet ? keep.bins[0].placements.size() : 1);
                for (const Algorithm algorithm : {Algorithm::Best, Algorithm::Hv})
                    QVERIFY2(
                        std::ranges::count(solved(problem, algorithm, {.keep = keep}).plan.bins[0].placements,
                                           keep.bins[0].placements[0].box, &Placement::box) == 1,
                        where);
            } catch (const std::exception& fault) {
                QFAIL(where + ": " + fault.what());
            }
        }
    }

    void theCheckerTakesWhatTheSolversRulesAllowAndSharesTheirRefusals() {
        const std::map<Refusal, std::vector<Kind>> shared{
            {Refusal::Overlap, {Kind::Overlap, Kind::Clearance}},
            {Refusal::Apart, {Kind::Apart}},
            {Refusal::ClassLimit, {Kind::ClassLimit}},
            {Refusal::OtherKind, {Kind::OtherKind}},
            {Refusal::Obstacle, {Kind::InObstacle, Kind::OnObstacle}},
            {Refusal::WayIn, {Kind::WayIn}}};
        std::map<Refusal, int> seen;
        for (int seed = 0; seed < rounds(300); ++seed) {
            Random random(seed);
            const Problem problem(richSpec(random));
            const Instance instance(problem);
            Load load(instance, 0);
            for (int attempt = 0; attempt < 80 && !instance.items().empty(); ++attempt) {
                const int item = random.below(std::ssize(instance.items()));
                const GridItem& kind = instance.items()[item];
                Box beside;
                if (!load.placements().empty())
                    beside = load.placements()[random.below(std::ssize(load.placements()))].box;
                if (const auto& parts = load.type().fixtures.parts(); !parts.empty() && random.chance(0.3))
                    beside = parts[random.below(std::ssize(parts))].body;
                Vec corner{};
                for (int axis = 0; axis < 3; ++axis)
                    corner[axis] = random.chance(0.4) ? beside.hi[axis]
                                   : axis < 2 && random.chance(0.3)
                                       ? beside.lo[axis] + random.below(beside.extent(axis) + 1)
                                       : beside.lo[axis];
                const GridPlacement placement{
                    item, Box::at(corner, kind.shapes[random.below(std::ssize(kind.shapes))])};
                const Refusal refusal = load.refusal(placement);
                ++seen[refusal];
                // Beside an obstacle the solvers keep to the box around a drum, and to some of the clearance.
                const bool stricter = (refusal == Refusal::Obstacle || refusal == Refusal::WayIn) &&
                                      (kind.round || instance.clearance() > 0);
                if (refusal != Refusal::None && (!shared.contains(refusal) || stricter))
                    continue;
                PackedBin bin{load.type().id};
                for (const GridPlacement& placed : load.placements())
                    bin.placements.push_back(
                        {instance.items()[placed.item].rows[0], instance.toCuboid(placed.box)});
                bin.placements.push_back({kind.rows[0], instance.toCuboid(placement.box)});
                const auto where =
                    QStringLiteral("seed %1, refusal %2").arg(seed).arg(static_cast<int>(refusal)).toUtf8();
                if (refusal == Refusal::None) {
                    QVERIFY2(sequence(problem, bin) && checkBin(problem, bin).empty(), where);
                    load.add(placement);
                } else {
                    QVERIFY2(std::ranges::any_of(checkBin(problem, bin),
                                                 [&](const Violation& violation) {
                                                     return std::ranges::count(shared.at(refusal),
                                                                               violation.kind) > 0;
                                                 }),
                             where);
                }
            }
        }
        for (const auto& [refusal, kinds] : shared)
            QVERIFY(seen[refusal] > 0);
        QVERIFY(seen[Refusal::Tiers] > 0);
    }

    void drumsAreTrueCircles() {
        ProblemSpec spec{{drumMm(100, 50, 9), itemMm("Box", 100, 100, 50, 9)}, {binMm(400, 400, 200)}};
        QVERIFY(faultsOf(spec, {{0, 0, 0, 0}, {0, 60, 80, 0}}).empty());
        QCOMPARE(faultsOf(spec, {{0, 0, 0, 0}, {0, 60, 79, 0}}), std::vector{Kind::Overlap});
        QVERIFY(faultsOf(spec, {{0, 0, 0, 0}, {1, 80, 90, 0}}).empty());
        QCOMPARE(faultsOf(spec, {{0, 0, 0, 0}, {1, 80, 89, 0}}), std::vector{Kind::Overlap});
        // A drum covers 78.54% of its square, and 75% of a drum that is 19.77 mm off its axis.
        for (const auto& [support, valid] : {std::pair(Share(785'300), true), {Share(785'500), false}}) {
            spec.rules.support = support;
            QCOMPARE(faultsOf(spec, {{0, 0, 0, 0}, {1, 0, 0, 50}}).empty(), valid);
        }
        spec.rules.support = percent(75);
        QVERIFY(faultsOf(spec, {{0, 0, 0, 0}, {0, 19, 0, 50}}).empty());
        QCOMPARE(faultsOf(spec, {{0, 0, 0, 0}, {0, 20, 0, 50}}), std::vector{Kind::Support});
        spec.rules.support = percent(10);
        QVERIFY(faultsOf(spec, {{0, 0, 0, 0}, {0, 34, 34, 50}}).empty());
        QCOMPARE(faultsOf(spec, {{0, 0, 0, 0}, {0, 37, 37, 50}}), std::vector{Kind::OffCentre});
        spec.bins[0].door = Door{millimetres(400), millimetres(200)};
        QCOMPARE(faultsOf(spec, {{0, 60, 80, 0}, {0, 0, 0, 0}}), std::vector{Kind::OrderInFront});
    }

    void drumsNest() {
        for (const auto& [preset, inTier] : {std::pair("20ft", 36), {"40ft", 80}}) {
            // Two products in the same drums share their rows, with some boxes to boot.
            ProblemSpec spec{
                {drumMm(595, 880, inTier + 1), drumMm(595, 880, inTier - 1), itemMm("Box", 300, 300, 200, 4)},
                {*findPreset(preset)}};
            spec.items[0].weight = kilograms(150);
            spec.items[1].weight = kilograms(140);
            const Solution solution = solved(Problem(spec));
            QCOMPARE(solution.plan.bins.size(), 1U);
            QVERIFY(solution.optimal && solution.plan.leftOut.empty());
            QCOMPARE(std::ranges::count_if(solution.plan.bins[0].placements,
                                           [](const Placement& piece) {
                                               return piece.box.at.z == Length() && piece.item != ItemId{2};
                                           }),
                     inTier);
        }
    }

    void drumsNestOnPallets() {
        ProblemSpec spec{{drumMm(300, 400, 11)}, {*findPreset("20ft")}};
        spec.pallet = BinType{.size = sizeMm(1200, 820, 400), .deck = Deck{millimetres(144), {}}};
        QCOMPARE(figuresOf(Problem(spec), solved(Problem(spec)).plan).pallets, 1);
    }

    void tiersCountThroughOtherCargo() {
        ProblemSpec spec{{itemMm("A", 10, 10, 10, 6), itemMm("B", 10, 10, 10, 2)}, {binMm(10, 10, 100)}};
        spec.items[0].maxTiers = 2;
        QVERIFY(faultsOf(spec, {{0, 0, 0, 0}, {0, 0, 0, 10}, {1, 0, 0, 20}}).empty());
        QCOMPARE(faultsOf(spec, {{0, 0, 0, 0}, {0, 0, 0, 10}, {1, 0, 0, 20}, {0, 0, 0, 30}}),
                 std::vector{Kind::Tiers});
        for (const AlgorithmInfo& info : algorithms())
            QVERIFY(solved(Problem(spec), info.algorithm).plan.bins.size() >= 3);
        QCOMPARE(solved(Problem(spec)).plan.bins.size(), 3U);
    }

    void piecesPassAHeaderAndStandOnlyOnWhatBears() {
        ProblemSpec spec{{itemMm("Low", 20, 20, 20, 9), itemMm("Tall", 20, 20, 95)}, {binMm(100, 20, 100)}};
        spec.bins[0].door = Door{millimetres(20), millimetres(100)};
        spec.bins[0].obstacles = {{cuboidMm(0, 0, 0, 20, 20, 80)}, {cuboidMm(95, 0, 90, 5, 20, 10)}};
        QCOMPARE(faultsOf(spec, {{0, 10, 0, 0}}), std::vector{Kind::InObstacle});
        QCOMPARE(faultsOf(spec, {{0, 0, 0, 80}}), (std::vector{Kind::Support, Kind::OnObstacle}));
        QCOMPARE(faultsOf(spec, {{1, 20, 0, 0}}), std::vector{Kind::WayIn});
        spec.bins[0].obstacles[0].bearing = true;
        QVERIFY(faultsOf(spec, {{0, 0, 0, 80}}).empty());
        for (const AlgorithmInfo& info : algorithms()) {
            const Plan plan = solved(Problem(spec), info.algorithm).plan;
            QCOMPARE(plan.bins.size(), 1U);
            QVERIFY((plan.leftOut == std::vector<LeftOut>{{ItemId{1}, 1, LeftOutReason::Obstacle}}));
        }
    }

    void sideLoadingJudgesFromTheSide() {
        ProblemSpec spec{{itemMm("First", 10, 10, 10), itemMm("Last", 10, 10, 10)}, {binMm(20, 20, 10)}};
        spec.items[0].stop = Stop(1);
        spec.items[1].stop = Stop(2);
        spec.bins[0].door = Door{millimetres(5), millimetres(5)};
        spec.bins[0].sideLoading = true;
        QVERIFY(faultsOf(spec, {{1, 10, 0, 0}, {0, 0, 0, 0}}).empty());
        QCOMPARE(faultsOf(spec, {{0, 0, 0, 0}, {1, 0, 10, 0}}), std::vector{Kind::StopInFront});
        QCOMPARE(faultsOf(spec, {{0, 0, 10, 0}, {1, 0, 0, 0}}), std::vector{Kind::OrderInFront});
    }

    void aGroupTooLargeForOneBinTakesTheFewestAndSharesThem() {
        ProblemSpec spec{{itemMm("Machine", 100, 100, 60, 3)}, {binMm(100, 100, 100)}, {.together = true}};
        spec.items[0].group = "plant";
        for (const char* group : {"a", "b", "c"})
            spec.items.emplace_back(itemMm("Kit", 100, 100, 20, 2)).group = group;
        const Problem problem(spec);
        for (const AlgorithmInfo& info : algorithms()) {
            const Plan plan = solved(problem, info.algorithm).plan;
            QCOMPARE(plan.bins.size(), 3U);
            QCOMPARE(splitsIn(problem, plan), 2U);
        }
        spec.rules.together = false;
        spec.items[1].group = " PLANT";
        spec.items[0].quantity = 1;
        Plan parted{{{{}, {{ItemId{0}, cuboidMm(0, 0, 0, 100, 100, 60)}}},
                     {{}, {{ItemId{1}, cuboidMm(0, 0, 0, 100, 100, 20)}}}}};
        QVERIFY(checkGroups(Problem(spec), parted).empty());
        spec.rules.together = true;
        QCOMPARE(checkGroups(Problem(spec), parted).at(0).kind, Kind::GroupSplit);
    }

    void classesRaiseTheBound() {
        ProblemSpec spec{{itemMm("Food", 10, 10, 10, 3), itemMm("Acid", 10, 10, 10, 5)},
                         {binMm(100, 100, 100)}};
        spec.items[0].cargoClass = "food";
        spec.items[1].cargoClass = "acid";
        spec.items[1].weight = kilograms(4);
        spec.rules.apart = {{"Food", "acid"}};
        spec.rules.limits = {{"acid", {}, kilograms(9)}};
        const Solution solution = solved(Problem(spec));
        QCOMPARE(solution.plan.bins.size(), 4U);
        QVERIFY(solution.optimal);
        spec.rules.limits[0].weight = kilograms(3);
        QVERIFY((solved(Problem(spec)).plan.leftOut ==
                 std::vector<LeftOut>{{ItemId{1}, 5, LeftOutReason::ClassLimit}}));
    }
};

ESTIVA_TEST(RealCargoTest)
#include "real_cargo_test.moc"
