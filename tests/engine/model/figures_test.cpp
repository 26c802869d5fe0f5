#include <QTest>

#include "engine/model/figures.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <limits>

using namespace estiva;
using namespace estiva::testing;

class FiguresTest : public QObject {
    Q_OBJECT

private slots:
    void sumsBinsOfTwoTypes() {
        ProblemSpec spec{.items = {itemMm("half", 500, 1000, 1000, 7)},
                         .bins = {binMm(4000, 1000, 1000), binMm(1000, 1000, 1000)}};
        spec.items[0].weight = kilograms(20);
        spec.bins[0].cost = unitCost * 30;
        const auto at = [](int x) { return Placement{ItemId{0}, cuboidMm(x, 0, 0, 500, 1000, 1000)}; };
        const Plan plan{{{BinTypeId{0}, {at(2000), at(0)}}, {BinTypeId{1}, {at(0)}}}, {{ItemId{0}, 4}}};
        const Problem problem(spec);

        const BinFigures first = figuresOf(problem, plan.bins[0]);
        QCOMPARE(first.pieces, 2);
        QCOMPARE(first.fill, 0.25);
        QCOMPARE(first.weight, kilograms(40));
        QCOMPARE(first.usedLength, millimetres(2500));

        const PlanFigures all = figuresOf(problem, plan);
        QCOMPARE((std::array{all.bins, all.packed, all.leftOut}), (std::array{2, 3, 4}));
        QCOMPARE(all.cubicMetres, 1.5);
        QCOMPARE(all.fill, 0.3);
        QCOMPARE(all.weight, kilograms(60));
        QCOMPARE(all.cost, unitCost * 31);
    }

    void staysFiniteAtTheExtremes() {
        ProblemSpec spec{.items = {itemMm("box", 1, 1, 1)}, .bins = {binMm(1, 1, 1)}};
        spec.bins[0].cost = limits::cost;
        QCOMPARE(figuresOf(Problem(spec), Plan()).fill, 0.0);
        QCOMPARE(figuresOf(Problem(spec), Plan{std::vector<PackedBin>(10'000)}).cost,
                 Cost(std::numeric_limits<std::int64_t>::max()));
    }
};
ESTIVA_TEST(FiguresTest)

#include "figures_test.moc"
