#include <QTest>

#include "engine/bounds/arrangement.h"
#include "engine/bounds/pricing.h"
#include "engine/instances/generator.h"
#include "tests/engine/bounds/plain_spec.h"
#include "tests/support/registry.h"

using namespace estiva;
using namespace estiva::bounding;
using namespace estiva::testing;

namespace {

/// Mostly slabs, most of them across one axis. The room is small, so that many fits are exact.
ProblemSpec slabSpec(Random& random) {
    const int side = 8 + random.below(14);
    const int usualAxis = random.below(3);
    std::vector<ItemType> items;
    for (int item = 0; item < 9; ++item) {
        std::array<int, 3> size{};
        const bool slab = random.chance(0.7);
        for (int& length : size)
            length = slab ? side - random.below((side + 1) / 2) : 1 + random.below(side * 3 / 4);
        size[random.chance(0.6) ? usualAxis : random.below(3)] = 1 + random.below(side * 2 / 3);
        items.push_back(itemMm("piece", size[0], size[1], size[2], 1 + random.below(2),
                               random.chance(0.1) ? Orientations::upright() : Orientations::fixed()));
    }
    return plainSpec(binMm(side, side, side), items);
}

/// The most that `content` and further articles from `from` on are worth in one bin, by trying them all.
double dearestBin(const Relaxation& relaxation, const Scale& prices, Content& content, int from) {
    Work work(100'000);
    if (!content.empty() && arrange(relaxation, content, work) != Fit::Yes)
        return 0;
    double most = prices.sumOver(content);
    for (int article = from; article < std::ssize(relaxation.articles); ++article)
        if (std::ranges::count(content, article) < relaxation.articles[article].count) {
            content.push_back(article);
            most = std::max(most, dearestBin(relaxation, prices, content, article));
            content.pop_back();
        }
    return most;
}

} // namespace

class PricingTest : public QObject {
    Q_OBJECT

private slots:
    // A bin that pricing overlooked would prove a bound that is false.
    void findsTheDearestBinAndSeldomADearerOne() {
        Random random(5);
        const int lists = rounds(400);
        int exact = 0;
        for (int round = 0; round < lists; ++round) {
            const Instance instance{Problem(slabSpec(random))};
            const Relaxation relaxation = relax(instance);
            std::vector<double> shares = volumeScale(relaxation).shares;
            for (double& share : shares)
                share *= 0.5 + random.unit();
            const Scale prices(relaxation, shares);
            Content content;
            const double dearest = dearestBin(relaxation, prices, content, 0);

            Work work(1'000'000'000);
            const std::vector<Scale> scales{volumeScale(relaxation)};
            Pricing pricing(relaxation, scales, work);
            QVERIFY2(!pricing.findAbove(dearest - 1e-9, prices, scales[0]).empty(),
                     qPrintable(QString::number(round)));
            exact += pricing.findAbove(dearest + 1e-9, prices, scales[0]).empty() ? 1 : 0;
        }
        QVERIFY2(exact > lists * 3 / 4, qPrintable(QString::number(exact)));
    }

    void tellsOfEachBinThatItProves() {
        const Instance instance{Problem(generate({1, 150, 28}))};
        std::vector<int> heard;
        const int bound =
            lowerBound(instance, BoundEffort::Thorough, {}, [&](int bins) { heard.push_back(bins); });
        QVERIFY(!heard.empty());
        QVERIFY(std::ranges::is_sorted(heard));
        QCOMPARE(heard.back(), bound);
        QVERIFY(bound > lowerBound(instance, BoundEffort::Quick));
    }
};
ESTIVA_TEST(PricingTest)

#include "pricing_test.moc"
