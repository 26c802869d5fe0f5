#include <QTest>

#include "tests/engine/check/scenario.h"
#include "tests/support/registry.h"

#include <limits>

using namespace estiva;
using namespace estiva::testing;

class PlacementCheckTest : public QObject {
    Q_OBJECT

private slots:
    void acceptsBoxesThatTouch() {
        Scenario s;
        for (const int z : {0, 50})
            for (const int x : {0, 50})
                for (const int y : {0, 50})
                    s.put(x, y, z, 50, 50, 50);
        s.addDoor();
        QCOMPARE(s.kinds(), Kinds{});
    }

    void rejectsAnOverlapOfOneNanometre() {
        Scenario s;
        s.put(0, 0, 0, 50, 50, 50);
        s.put(0, 50, 0, 50, 50, 50);
        s.placements()[1].box.at.y -= Length(1);
        QCOMPARE(s.kinds(), Kinds{Kind::Overlap});
        QCOMPARE(s.steps(), std::pair(1, 0));
    }

    void rejectsABoxInsideAnother() {
        Scenario s;
        s.put(20, 20, 0, 5, 5, 5);
        s.put(0, 0, 0, 50, 50, 50);
        QCOMPARE(s.kinds(), Kinds{Kind::Overlap});
    }

    void rejectsABoxPastAnyWall() {
        for (const auto& [x, y, z] :
             {std::array{-1, 0, 0}, {0, -1, 0}, {0, 0, -1}, {51, 0, 0}, {0, 51, 0}, {0, 0, 51}}) {
            Scenario s;
            s.spec.rules.support = Share();
            s.put(x, y, z, 50, 50, 50);
            QCOMPARE(s.kinds(), Kinds{Kind::Outside});
        }
    }

    void tellsAForbiddenTurnFromAWrongSize() {
        Scenario s;
        s.put(0, 0, 0, 10, 20, 30);
        Size& placed = s.placements()[0].box.size;
        placed = sizeMm(20, 10, 30);
        QCOMPARE(s.kinds(), Kinds{});
        s.spec.items[0].orientations = Orientations::fixed();
        QCOMPARE(s.kinds(), Kinds{Kind::Orientation});
        placed = sizeMm(30, 20, 10);
        s.spec.items[0].orientations = Orientations::upright();
        QCOMPARE(s.kinds(), Kinds{Kind::Orientation});
        s.spec.items[0].orientations = Orientations::any();
        QCOMPARE(s.kinds(), Kinds{});
        placed = sizeMm(30, 20, 9);
        QCOMPARE(s.kinds(), Kinds{Kind::WrongSize});
    }

    void measuresTheDoorAgainstTheBoxAsPlaced() {
        Scenario s;
        s.put(0, 0, 0, 90, 40, 30);
        s.bin().door = Door{millimetres(40), millimetres(30)};
        QCOMPARE(s.kinds(), Kinds{});
        s.placements()[0].box.size = sizeMm(40, 90, 30);
        QCOMPARE(s.kinds(), Kinds{Kind::Door});
        s.bin().door = Door{millimetres(90), millimetres(29)};
        QCOMPARE(s.kinds(), Kinds{Kind::Door});
    }

    void rejectsAMilligramOverThePayload() {
        Scenario s;
        s.put(0, 0, 0, 10, 10, 10, 4);
        s.put(10, 0, 0, 10, 10, 10, 6);
        s.bin().payload = kilograms(10);
        QCOMPARE(s.kinds(), Kinds{});
        *s.bin().payload -= Weight(1);
        QCOMPARE(s.kinds(), Kinds{Kind::Payload});
        QCOMPARE(s.reading<Weight>(), (Reading<Weight>{kilograms(10), Weight(9'999'999)}));
    }

    void keepsTheClearanceBetweenBoxesOfOneLevel() {
        Scenario s;
        s.spec.rules.clearance = millimetres(5);
        s.put(0, 0, 0, 20, 20, 20);
        s.put(0, 0, 20, 20, 20, 20);
        s.put(25, 0, 0, 75, 20, 20);
        s.put(0, 25, 0, 20, 75, 20);
        QCOMPARE(s.kinds(), Kinds{});
        s.placements()[2].box.at.x = millimetres(23);
        QCOMPARE(s.kinds(), Kinds{Kind::Clearance});
        QCOMPARE(s.reading<Length>(), (Reading<Length>{millimetres(3), millimetres(5)}));
    }

    void findsTooSmallAGapAcrossACorner() {
        Scenario s;
        s.spec.rules.clearance = millimetres(5);
        s.put(0, 24, 0, 20, 20, 20);
        s.put(24, 0, 0, 20, 20, 20);
        QCOMPARE(s.kinds(), Kinds{Kind::Clearance});
    }

    void survivesAnyIdsAndNumbers() {
        constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
        constexpr std::array numbers{-most - 1, -most, std::int64_t{-1}, most / 2, most};
        for (const std::int64_t number : numbers) {
            Scenario s;
            s.put(0, 0, 0, 10, 10, 10);
            s.put(0, 50, 0, 10, 10, 10);
            s.placements()[0].box.at.x = Length(number);
            s.placements()[1].box.size.height = Length(number);
            QCOMPARE(s.kinds(), (Kinds{Kind::Outside, Kind::WrongSize, Kind::Outside}));
        }
        for (const int id : {-1, 1, std::numeric_limits<int>::max()}) {
            Scenario s;
            s.put(0, 0, 0, 10, 10, 10);
            s.placements().push_back({ItemId{id}, cuboidMm(0, 0, 0, 1, 1, 1)});
            s.plan.bins.push_back({BinTypeId{id}});
            s.plan.leftOut.push_back({ItemId{id}, 1});
            QCOMPARE(s.kinds(), (Kinds{Kind::BadLeftOut, Kind::UnknownItem, Kind::UnknownBinType}));
        }
    }

    void endsEarlyOnAHeapOfFaults() {
        Scenario s;
        s.put(0, 0, 0, 10, 10, 10, 1'000'000'000);
        s.bin().payload = kilograms(1);
        s.placements().resize(50'000, s.placements()[0]);
        const Kinds kinds = s.kinds();
        QCOMPARE(std::ssize(kinds), mostViolations);
        QCOMPARE(Kinds(kinds.begin(), kinds.begin() + 3),
                 (Kinds{Kind::ExtraPieces, Kind::Payload, Kind::Overlap}));
    }
};
ESTIVA_TEST(PlacementCheckTest)

#include "placement_test.moc"
