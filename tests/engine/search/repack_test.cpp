#include "engine/check/checker.h"
#include "engine/instances/generator.h"
#include "engine/rules/sequence.h"
#include "engine/search/first_plan.h"
#include "engine/search/repack/repacker.h"
#include "engine/search/repack/shadow_prices.h"
#include "engine/search/repack/sort_falling.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <QTest>

#include <numeric>

using namespace estiva;
using namespace estiva::testing;

class RepackTest : public QObject {
    Q_OBJECT

    /// Rods of these lengths and counts, longest first, for bins of 100.
    static Instance rods(const std::vector<std::pair<int, int>>& kinds) {
        ProblemSpec spec{.bins = {binMm(100, 1, 1)}, .rules = {.support = Share()}};
        for (const auto& [length, count] : kinds)
            spec.items.push_back(itemMm("rod", length, 1, 1, count, Orientations::fixed()));
        return Instance(Problem(spec));
    }

    static void learn(search::ShadowPrices& prices, const std::vector<std::vector<int>>& bins) {
        for (int step = 0; step < 2000; ++step) {
            for (const std::vector<int>& bin : bins)
                prices.note(bin);
            prices.refine();
        }
    }

private slots:
    void anAwkwardPieceCostsAWholeBinAndAGapFillerNothing() {
        const Instance instance = rods({{70, 3}, {45, 5}, {20, 2}});
        search::ShadowPrices prices(instance, 6);
        learn(prices, {{0, 2}, {1, 1}, {1, 2, 2}, {2, 2}});
        QVERIFY(std::abs(prices.of(0) - 1) < 0.01);
        QVERIFY(std::abs(prices.of(1) - 0.5) < 0.01);
        QVERIFY(prices.of(2) < 0.01);
        QVERIFY(std::abs(prices.total() - 5.5) < 0.02);
    }

    void aBetterBinLowersThePricesAndThoseItReplacesAreForgotten() {
        const Instance instance = rods({{33, 1}, {32, 1}, {31, 1}});
        search::ShadowPrices prices(instance, 2);
        learn(prices, {{0, 1}, {1, 2}, {0, 2}});
        QVERIFY(std::abs(prices.total() - 1.5) < 0.01);
        QCOMPARE(prices.size(), 3U + 3U);
        learn(prices, {{2, 0, 1}});
        QVERIFY(std::abs(prices.total() - 1) < 0.01);
        QCOMPARE(prices.size(), 3U + 1U);
    }

    void repacksFromTheFirstPlanToTheBound() {
        for (int number = 1; number <= 3; ++number) {
            const Instance instance{Problem(generate({1, 60, number}))};
            search::Incumbent incumbent(instance, lowerBound(instance, BoundEffort::Strong));
            Spent spent = 0;
            const Budget budget({.iterations = 20'000}, incumbent.proved(), spent);
            search::makeFirstPlan(instance, incumbent, 1, budget, [](const GridPlan&) {});
            QVERIFY(incumbent.best()->score.bins > incumbent.bound());
            search::Repacker::make(instance, incumbent, 1)->run(budget);
            GridPlan plan = incumbent.best()->plan;
            QCOMPARE(std::ssize(plan), incumbent.bound());
            sequenceAll(instance, plan);
            QVERIFY(check(instance.problem(), toPlan(instance, plan)).empty());
        }
    }

    void seesThatFractionsOfBinsSaveNone() {
        // By volume five bins would do.
        const Instance instance = rods({{70, 3}, {45, 5}, {20, 2}});
        search::Incumbent incumbent(instance, 0);
        Spent spent = 0;
        const Budget budget({.iterations = 400}, {}, spent);
        search::makeFirstPlan(instance, incumbent, 1, budget, [](const GridPlan&) {});
        const auto repacker = search::Repacker::make(instance, incumbent, 1);
        QVERIFY(!repacker->fractionalBins());
        repacker->run(budget);
        QCOMPARE(incumbent.best()->score.bins, 6);
        QVERIFY(std::abs(repacker->fractionalBins().value_or(0) - 5.5) < 0.05);
    }

    void sortsEveryItemOnceWhateverTheTies() {
        Random random(3);
        for (int count = 0; count < 70; ++count) {
            std::vector<int> items(count);
            std::iota(items.begin(), items.end(), 0);
            std::vector<float> keys(count);
            std::ranges::generate(keys, [&] { return static_cast<float>(random.below(9)) / 7; });
            std::vector<float> spoilt = keys;
            std::vector<int> sorted;
            search::sortFalling(spoilt, items, sorted);
            QVERIFY(std::ranges::is_permutation(sorted, items));
            QVERIFY(std::ranges::is_sorted(sorted, std::greater<>(), [&](int item) { return keys[item]; }));
        }
    }
};

ESTIVA_TEST(RepackTest)
#include "repack_test.moc"
