#include "engine/instances/generator.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace estiva;
using namespace estiva::testing;

class GeneratorTest : public QObject {
    Q_OBJECT

private slots:
    void drawsThePublishedInstance() {
        const ProblemSpec spec = generate({1, 50, 1});
        QCOMPARE(spec.items.size(), 50U);
        QCOMPARE(spec.items[0], itemMm("1", 72, 39, 85, 1, Orientations::fixed()));
        QCOMPARE(spec.items[1].size, sizeMm(96, 11, 84));
        QCOMPARE(spec.items[2].size, sizeMm(34, 36, 10));
        QCOMPARE(spec.rules.support, percent(0));
        QCOMPARE(spec.unit, LengthUnit::None);
    }

    void cutsThreeWholeBins() {
        for (const int items : {3, 10, 15, 90, 1000, 30'000}) {
            const Problem problem(generate({BenchmarkId::cutClass, items, 2}));
            QCOMPARE(problem.pieces(), items);
            std::int64_t volume = 0;
            for (const ItemType& item : problem.items()) {
                const auto side = [&](int axis) { return item.size[axis].raw() / millimetres(1).raw(); };
                volume += side(0) * side(1) * side(2);
            }
            QCOMPARE(volume, 3'000'000);
        }
    }

    void refusesWhatIsOutOfRange() {
        for (const BenchmarkId& id : std::vector<BenchmarkId>{
                 {0, 5, 1}, {10, 5, 1}, {1, 0, 1}, {9, 2, 1}, {1, limits::rows + 1, 1}, {1, 5, 0}})
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, generate(id));
    }

    void listsTheSuites() {
        QCOMPARE(standardSuite().size(), 320U);
        QCOMPARE(paperSuite().size(), 1170U);
    }
};

ESTIVA_TEST(GeneratorTest)
#include "generator_test.moc"
