#include "engine/check/checker.h"
#include "engine/model/figures.h"
#include "engine/model/presets.h"
#include "engine/solve/solve.h"
#include "tests/engine/solve/brute_force.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace estiva;
using namespace estiva::testing;

class ProofTest : public QObject {
    Q_OBJECT

    using Pieces = BruteForce::Pieces;

    static Solution solved(const ProblemSpec& spec, Algorithm algorithm = Algorithm::Best,
                           const Start& start = {}) {
        return solve(Problem(spec), {.algorithm = algorithm, .iterations = 10, .threads = 1}, {}, {}, start);
    }

    static ProblemSpec boardAndCartons(int cartons) {
        ProblemSpec spec{.items = {itemMm("Carton", 650, 450, 300, cartons), itemMm("Board", 1400, 1000, 40)},
                         .bins = {*findPreset("pallet-eur")}};
        spec.items[0].weight = kilograms(10);
        spec.items[1].weight = kilograms(8);
        spec.bins[0].deck->overhang = millimetres(100);
        return spec;
    }

    static Pieces piecesOf(const Problem& problem, const Plan& plan) {
        Pieces pieces(problem.items().size());
        for (const PackedBin& bin : plan.bins)
            for (const Placement& placement : bin.placements)
                ++pieces[indexOf(placement.item)];
        return pieces;
    }

    /// Cubic millimetres by priority, from the highest.
    static std::vector<long long> worthOf(const Problem& problem, const Pieces& pieces) {
        std::map<Priority, long long, std::greater<>> volumes;
        for (std::size_t row = 0; const ItemType& item : problem.items())
            volumes[item.priority] += pieces[row++] * std::llround(item.size.cubicMetres() * 1e9);
        std::vector<long long> worth;
        worth.reserve(volumes.size());
        for (const auto& level : volumes)
            worth.push_back(level.second);
        return worth;
    }

    /// Whether one piece of `item` goes into an empty bin once `lift` has taken rules away.
    static bool goesAlone(ProblemSpec spec, ItemId item, const std::function<void(BinType&)>& lift) {
        spec.items = {spec.items[indexOf(item)]};
        spec.items[0].quantity = 1;
        std::ranges::for_each(spec.bins, lift);
        return BruteForce(Problem(spec), false).loadable().size() > 1;
    }

    /// A reason that blames a piece names the rule that stops it, after it has passed those before.
    static bool isTrue(const LeftOut& left, ProblemSpec spec) {
        const auto nothing = [](BinType&) {};
        const auto payload = [](BinType& bin) { bin.payload.reset(); };
        const auto door = [](BinType& bin) { bin.payload.reset(), bin.door.reset(); };
        const bool stands = goesAlone(spec, left.item, nothing);
        spec.rules.support = Share();
        switch (left.reason) {
        case LeftOutReason::TooLarge:
            return !goesAlone(spec, left.item, door);
        case LeftOutReason::Door:
            return goesAlone(spec, left.item, door) && !goesAlone(spec, left.item, payload);
        case LeftOutReason::TooHeavy:
            return goesAlone(spec, left.item, payload) && !goesAlone(spec, left.item, nothing);
        case LeftOutReason::Overhang:
            return goesAlone(spec, left.item, nothing) && !stands;
        case LeftOutReason::AxleLimit:
            return spec.items[indexOf(left.item)].weight > Weight() &&
                   std::ranges::any_of(spec.bins, [](const BinType& bin) { return bin.axles.has_value(); });
        default:
            return stands && left.reason == LeftOutReason::NoBinLeft;
        }
    }

private slots:
    void noClaimIsRefutedByBruteForce() {
        const int seeds = rounds(300);
        int proofs = 0;
        int ridersLoaded = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            Random random(seed);
            const ProblemSpec spec = tinySpec(random);
            const Problem problem(spec);
            const Algorithm algorithm = seed % 4 == 0 ? Algorithm::Hv : Algorithm::Best;
            const auto where = QByteArray("seed ") + QByteArray::number(seed);
            const Solution solution = solved(spec, algorithm);
            const Pieces loaded = piecesOf(problem, solution.plan);
            const auto worth = worthOf(problem, loaded);
            const Cost cost = figuresOf(problem, solution.plan).cost;

            const BruteForce truth(problem, algorithm == Algorithm::Best);
            for (const auto& [pieces, least] : truth.loadable()) {
                const auto other = worthOf(problem, pieces);
                QVERIFY2(!solution.optimal || other < worth || (other == worth && least.cost >= cost), where);
                QVERIFY2(!std::ranges::equal(pieces, loaded, std::greater_equal<>()) ||
                             solution.lowerBound <= least.bins,
                         where);
            }
            QVERIFY2(!solution.optimal || !solution.plan.bins.empty(), where);
            for (const LeftOut& left : solution.plan.leftOut)
                QVERIFY2(isTrue(left, spec), where);
            Plan listed{.bins = solution.plan.bins};
            listed.leftOut = explainedOmissions(problem, listed);
            QVERIFY2(check(problem, listed).empty(), where);

            proofs += solution.optimal ? 1 : 0;
            for (int row = 0; row < std::ssize(loaded); ++row)
                ridersLoaded += loaded[row] > 0 && !goesAlone(spec, ItemId(row), [](BinType&) {}) ? 1 : 0;
        }
        QVERIFY(proofs > seeds / 4);
        QVERIFY(ridersLoaded > 0);
    }

    void laysABoardOnCargoWhereTheDeckWouldNotSupportIt() {
        for (const auto& [cartons, pallets] : {std::pair(4, 1U), {20, 1U}, {58, 3U}}) {
            const Solution solution = solved(boardAndCartons(cartons));
            QVERIFY(solution.plan.leftOut.empty());
            QCOMPARE(solution.plan.bins.size(), pallets);
        }
    }

    void aPlanWithoutSuchABoardIsNotOptimal() {
        for (const AlgorithmInfo& info : algorithms()) {
            const Solution solution = solved(boardAndCartons(1), info.algorithm);
            QCOMPARE(solution.plan.leftOut, (std::vector<LeftOut>{{ItemId(1), 1, LeftOutReason::Overhang}}));
            QVERIFY(!solution.optimal);
        }
    }

    void buildsOnAPlanThatHasSuchABoard() {
        const ProblemSpec spec = boardAndCartons(4);
        Plan plan = solved(spec).plan;
        QVERIFY(howManyMore(Problem(spec), plan, ItemId(1)) > 0);
        plan.bins.at(0).pinned = true;
        QCOMPARE(solved(spec, Algorithm::Best, {.keep = plan}).plan, plan);
    }

    void aPlanThatLoadsNothingIsNotOptimal() {
        for (const AlgorithmInfo& info : algorithms())
            QVERIFY(
                !solved({.items = {itemMm("long", 11, 1, 1)}, .bins = {binMm(10, 10, 10)}}, info.algorithm)
                     .optimal);
    }

    void provesNothingOfAPinnedLoadThatTheAxlesCannotCarry() {
        ProblemSpec spec{.items = {itemMm("ingot", 10, 10, 10, 2)}, .bins = {binMm(20, 10, 10)}};
        spec.items[0].weight = kilograms(15);
        spec.bins[0].axles = Axles{{Length(), kilograms(10)}, {millimetres(20), kilograms(10)}};
        Plan plan = solved(spec, Algorithm::Hv).plan;
        plan.bins.at(0).pinned = true;
        const Solution solution = solved(spec, Algorithm::Best, {.keep = plan});
        QCOMPARE(solution.plan.bins.size(), 1U);
        QCOMPARE(solution.lowerBound, 1);
        QVERIFY(!solution.optimal);
    }

    void givesABinThatTheAxlesSetFreeToWhatWasLeftOut() {
        ProblemSpec spec{.items = {itemMm("long", 2000, 900, 900), itemMm("short", 500, 900, 900)},
                         .bins = {binMm(2000, 900, 900)},
                         .rules = {.maxBins = 1}};
        spec.items[0].weight = kilograms(1000);
        spec.items[1].weight = kilograms(100);
        spec.bins[0].axles = Axles{{Length(), kilograms(1000)}, {millimetres(2000), kilograms(100)}};
        QCOMPARE(solved(spec).plan.leftOut, (std::vector<LeftOut>{{ItemId(0), 1, LeftOutReason::AxleLimit}}));
    }

    void provesTheMostOfOneKindThatTheBinsHold() {
        const Solution solution = solved(
            {.items = {itemMm("case", 3, 2, 1, 9)}, .bins = {binMm(5, 5, 1)}, .rules = {.maxBins = 1}});
        QCOMPARE(solution.plan.leftOut, (std::vector<LeftOut>{{ItemId(0), 5, LeftOutReason::NoBinLeft}}));
        QVERIFY(solution.optimal);
    }
};
ESTIVA_TEST(ProofTest)

#include "proof_test.moc"
