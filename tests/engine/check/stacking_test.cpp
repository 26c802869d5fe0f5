#include <QTest>

#include "tests/engine/check/scenario.h"
#include "tests/support/registry.h"

using namespace estiva;
using namespace estiva::testing;

class StackingCheckTest : public QObject {
    Q_OBJECT

private slots:
    void rejectsAFloatingBoxUnlessSupportIsOff() {
        Scenario s;
        s.put(0, 0, 0, 20, 20, 20);
        s.put(0, 0, 20, 20, 20, 20);
        s.placements()[1].box.at.z += Length(1);
        QCOMPARE(s.kinds(), Kinds{Kind::Support});
        QCOMPARE(s.reading<Share>(), (Reading<Share>{Share(), percent(75)}));
        s.spec.rules.support = Share();
        QCOMPARE(s.kinds(), Kinds{});
    }

    void addsUpContactsAtExactlyTheBase() {
        Scenario s;
        s.put(0, 0, 0, 10, 20, 20);
        s.put(10, 0, 0, 10, 20, 19);
        s.put(20, 0, 0, 20, 20, 20);
        s.put(0, 0, 20, 40, 20, 20);
        QCOMPARE(s.kinds(), Kinds{});
        s.spec.rules.support = percent(75) + Share(1);
        QCOMPARE(s.kinds(), Kinds{Kind::Support});
        QCOMPARE(s.reading<Share>().found, percent(75));
    }

    void wantsTheCentreOverTheHull() {
        const auto restingOn = [](int length) {
            Scenario s;
            s.spec.rules.support = percent(10);
            s.put(0, 0, 0, length, 40, 10);
            s.put(0, 0, 10, 40, 40, 10);
            return s.kinds();
        };
        QCOMPARE(restingOn(20), Kinds{});
        QCOMPARE(restingOn(19), Kinds{Kind::OffCentre});
    }

    void takesTheHullOfAllContacts() {
        const auto onTwoCorners = [](int x) {
            Scenario s;
            s.spec.rules.support = percent(5);
            s.put(0, 20, 0, 10, 10, 10);
            s.put(x, 0, 0, 10, 10, 10);
            s.put(0, 0, 10, 40, 40, 10);
            return s.kinds();
        };
        // With x = 20 the edge from (10, 30) to (30, 10) passes through the centre, (20, 20).
        QCOMPARE(onTwoCorners(20), Kinds{});
        QCOMPARE(onTwoCorners(19), Kinds{Kind::OffCentre});
    }

    void needsSupportFromAPalletsDeck() {
        Scenario s;
        s.bin().deck = Deck{millimetres(10), millimetres(20)};
        s.put(10, 20, 0, 40, 40, 10);
        s.put(90, 80, 0, 40, 40, 10);
        QCOMPARE(s.kinds(), Kinds{});
        s.placements()[0].box.at.x = millimetres(8);
        QCOMPARE(s.kinds(), Kinds{Kind::Support});
        QCOMPARE(s.reading<Share>().found, percent(70));
        s.spec.rules.support = percent(10);
        s.spec.items[0].size = sizeMm(30, 40, 10);
        s.placements()[0].box = cuboidMm(0, 20, 0, 30, 40, 10);
        QCOMPARE(s.kinds(), Kinds{Kind::OffCentre});
        s.spec.rules.support = Share();
        s.placements()[1].box.at.x = millimetres(101);
        QCOMPARE(s.kinds(), Kinds{Kind::Outside});
    }

    void letsNothingRestOnWhatIsNotStackable() {
        Scenario s;
        s.put(0, 0, 0, 20, 20, 20).stackable = false;
        s.put(20, 0, 0, 40, 20, 20);
        s.put(20, 0, 20, 40, 20, 20);
        QCOMPARE(s.kinds(), Kinds{});
        s.placements()[2].box.at.x = millimetres(19);
        QCOMPARE(s.kinds(), Kinds{Kind::NotStackable});
        QCOMPARE(s.steps(), std::pair(0, 2));
    }

    void keepsFloorPiecesOnTheFloor() {
        Scenario s;
        s.put(0, 0, 0, 20, 20, 20).floorOnly = true;
        s.put(0, 0, 20, 20, 20, 20);
        QCOMPARE(s.kinds(), Kinds{});
        s.spec.items[1].floorOnly = true;
        QCOMPARE(s.kinds(), Kinds{Kind::FloorOnly});
    }

    void passesLoadDownByContactArea() {
        // The beam (30 kg) carries 10 kg, and lies on the posts as 10 to 30. The left post weighs 5 kg.
        Scenario s;
        s.spec.rules.support = percent(50);
        s.put(0, 0, 0, 10, 20, 10, 1);
        s.put(0, 0, 10, 10, 20, 10, 5);
        s.put(30, 0, 0, 60, 20, 20, 7);
        s.put(0, 0, 20, 60, 20, 10, 30);
        s.put(0, 0, 30, 10, 10, 10, 10);
        const std::vector loads{kilograms(15), kilograms(10), kilograms(30), kilograms(10), Weight()};
        QCOMPARE(carriedLoads(Problem(s.spec), s.plan.bins[0]), loads);

        for (std::size_t step = 0; step < loads.size(); ++step)
            s.spec.items[step].maxLoad = loads[step];
        QCOMPARE(s.kinds(), Kinds{});
        s.spec.items[0].maxLoad = kilograms(15) - Weight(1);
        QCOMPARE(s.kinds(), Kinds{Kind::MaxLoad});
        QCOMPARE(s.steps(), std::pair(0, -1));
        QCOMPARE(s.reading<Weight>().found, kilograms(15));
    }

    void takesThirdsThatAddUpForTheWhole() {
        Scenario s;
        s.put(0, 0, 0, 21, 20, 10).maxLoad = kilograms(10);
        for (const int x : {0, 7, 14})
            s.put(x, 0, 10, 7, 20, 10);
        s.put(0, 0, 20, 21, 20, 10, 10);
        s.spec.rules.support = percent(100);
        QCOMPARE(s.kinds(), Kinds{});
    }
};
ESTIVA_TEST(StackingCheckTest)

#include "stacking_test.moc"
