#include "engine/check/checker.h"
#include "engine/model/figures.h"
#include "engine/model/presets.h"
#include "engine/rules/sequence.h"
#include "engine/search/stacks/walls_of_stacks.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace estiva;
using namespace estiva::testing;

class StacksTest : public QObject {
    Q_OBJECT

    static ProblemSpec parcels(int count, Random& random) {
        ProblemSpec spec{.bins = {*findPreset("20ft")}};
        const auto side = [&] { return 200 + random.below(501); };
        for (int row = 0; row < count; ++row) {
            const std::array sides{side(), side(), side()};
            spec.items.push_back(itemMm(std::to_string(row), sides[0], sides[1], sides[2]));
            spec.items.back().weight = kilograms(1 + random.below(40));
        }
        return spec;
    }

    static Plan stacked(const Problem& problem) {
        const Instance instance{problem};
        const Control control{.iterations = 1};
        Spent spent = 0;
        GridPlan plan = search::planInStacks(instance, 0, Budget(control, {}, spent));
        sequenceAll(instance, plan);
        return toPlan(instance, plan);
    }

private slots:
    void keepsEveryRule() {
        for (int seed = 1; seed <= rounds(24); ++seed) {
            Random random(seed);
            ProblemSpec spec = parcels(200 + random.below(200), random);
            spec.rules.support = percent(std::array{0, 75, 100}[random.below(3)]);
            spec.rules.clearance = millimetres(random.chance(0.3) ? 10 : 0);
            if (random.chance(0.3))
                spec.bins[0].payload = kilograms(1500);
            const int stops = random.below(4);
            for (ItemType& item : spec.items) {
                item.orientations = std::array{Orientations::fixed(), Orientations::upright(),
                                               Orientations::any()}[random.below(3)];
                if (const int stop = random.below(stops + 1); stop > 0)
                    item.stop = Stop(stop);
                item.stackable = !random.chance(0.1);
                item.floorOnly = random.chance(0.05);
                if (random.chance(0.3))
                    item.maxLoad = kilograms(random.below(60));
            }
            const Problem problem(spec);
            const Plan plan = stacked(problem);
            QVERIFY2(plan.leftOut.empty() && check(problem, plan).empty(), qPrintable(QString::number(seed)));
        }
    }

    void fillsTightlyGivenAChoice() {
        Random random(1);
        const Problem problem(parcels(3000, random));
        const Plan plan = stacked(problem);
        QVERIFY(plan.leftOut.empty());
        QVERIFY(figuresOf(problem, plan).fill > 0.82);
    }
};

ESTIVA_TEST(StacksTest)
#include "stacks_test.moc"
