#include "engine/model/figures.h"
#include "engine/solve/solve.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace estiva;
using namespace estiva::testing;

class CatalogueTest : public QObject {
    Q_OBJECT

private slots:
    void oneMoreBinTypeNeverRaisesTheCost() {
        // With 109, the cheapest plan is that of one type with a load moved into another.
        std::vector<int> seeds{109};
        for (int seed = 0; seed < rounds(16); ++seed)
            seeds.push_back(seed);
        for (const int seed : seeds) {
            Random random(seed);
            const auto draw = [&](int least, int span) { return least + random.below(span); };
            ProblemSpec spec{.rules = {.support = percent(seed % 2 == 0 ? 75 : 0), .aim = Aim::None}};
            for (int row = draw(4, 6); row > 0; --row)
                spec.items.push_back({.name = std::to_string(row),
                                      .size = {millimetres(draw(20, 45)), millimetres(draw(20, 45)),
                                               millimetres(draw(20, 45))},
                                      .quantity = draw(3, 5)});
            std::optional<Cost> before;
            for (int types = 1; types <= 3; ++types) {
                const std::array sides{draw(70, 70), draw(70, 50), draw(70, 50)};
                BinType& bin = spec.bins.emplace_back(binMm(sides[0], sides[1], sides[2]));
                bin.cost = unitCost * static_cast<int>(bin.size.cubicMetres() * draw(3200, 2000));
                const Problem problem(spec);
                const Cost cost =
                    figuresOf(problem, solve(problem, {.iterations = 20, .threads = 1}).plan).cost;
                QVERIFY2(cost <= before.value_or(cost), qPrintable(QStringLiteral("seed %1").arg(seed)));
                before = cost;
            }
        }
    }
};
ESTIVA_TEST(CatalogueTest)

#include "catalogue_test.moc"
