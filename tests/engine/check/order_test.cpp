#include <QTest>

#include "tests/engine/check/scenario.h"
#include "tests/support/registry.h"

#include <set>

using namespace estiva;
using namespace estiva::testing;

namespace {

Length commonLength(const Cuboid& a, const Cuboid& b, int axis) {
    return std::min(a.farCorner()[axis], b.farCorner()[axis]) - std::max(a.at[axis], b.at[axis]);
}

bool covers(const Cuboid& front, const Cuboid& back, int axis) {
    return front.at[axis] > back.at[axis] && commonLength(front, back, (axis + 1) % 3) > Length() &&
           commonLength(front, back, (axis + 2) % 3) > Length();
}

/// The rules of order and stops, tried on every pair.
std::set<Kind> brokenByPairs(Scenario& s) {
    std::set<Kind> broken;
    const auto& placements = s.placements();
    for (std::size_t front = 0; front < placements.size(); ++front) {
        for (std::size_t back = 0; back < placements.size(); ++back) {
            const auto& frontStop = s.spec.items[indexOf(placements[front].item)].stop;
            const auto& backStop = s.spec.items[indexOf(placements[back].item)].stop;
            for (const int axis : {0, 2}) {
                if (!covers(placements[front].box, placements[back].box, axis))
                    continue;
                if (front < back)
                    broken.insert(axis == 2 ? Kind::OrderAbove : Kind::OrderInFront);
                if (frontStop && backStop && *frontStop > *backStop)
                    broken.insert(axis == 2 ? Kind::StopAbove : Kind::StopInFront);
            }
        }
    }
    return broken;
}

/// Boxes on a coarse grid that do not overlap, nearly in loading order, a few with stops.
Scenario scatteredBoxes(Random& random) {
    Scenario s;
    s.spec.rules.support = Share();
    s.addDoor();
    const int gap = random.below(2);
    s.spec.rules.clearance = millimetres(gap);
    for (int x = 0; x < 40; x += 10) {
        for (int z = 0; z < 40; z += 10) {
            for (int y = 0; y < 20; y += 10) {
                if (random.chance(0.25))
                    continue;
                const bool wide = y == 0 && random.chance(0.3);
                ItemType& item =
                    s.put(x, y, z, 10 - gap, wide ? 20 : (random.chance(0.2) ? 5 : 10) - gap, 10);
                if (random.chance(0.6))
                    item.stop = Stop(random.chance(0.04) ? 1 + random.below(9) : 9 - (x + z) / 10);
                if (wide)
                    break;
            }
        }
    }
    const auto count = std::ssize(s.placements());
    std::swap(s.placements()[random.below(count)], s.placements()[random.below(count)]);
    return s;
}

} // namespace

class OrderCheckTest : public QObject {
    Q_OBJECT

private slots:
    void wantsSupportsLoadedFirst() {
        Scenario s;
        s.put(0, 0, 20, 20, 20, 20);
        s.put(0, 0, 0, 20, 20, 20);
        QCOMPARE(s.kinds(), Kinds{Kind::OrderAbove});
        QCOMPARE(s.steps(), std::pair(1, 0));
    }

    void refusesToSlideABoxUnderAnother() {
        Scenario s;
        s.put(0, 0, 0, 30, 20, 20);
        s.put(0, 0, 20, 40, 20, 20);
        s.put(30, 0, 0, 20, 20, 5);
        QCOMPARE(s.kinds(), Kinds{Kind::OrderAbove});
        QCOMPARE(s.steps(), std::pair(2, 1));
    }

    void wantsTheWayFromTheDoorFree() {
        Scenario s;
        s.put(70, 19, 0, 20, 20, 20);
        s.put(0, 0, 0, 20, 20, 20);
        QCOMPARE(s.kinds(), Kinds{});
        s.addDoor();
        QCOMPARE(s.kinds(), Kinds{Kind::OrderInFront});
        s.placements()[0].box.at.y = millimetres(20);
        QCOMPARE(s.kinds(), Kinds{});
    }

    void keepsLaterStopsOutOfTheWay() {
        for (const auto& [x, z, kind] : {std::tuple(20, 0, Kind::StopInFront), {0, 20, Kind::StopAbove}}) {
            Scenario s;
            s.put(0, 0, 0, 20, 20, 20).stop = Stop(2);
            s.put(x, 0, z, 20, 20, 20);
            s.put(2 * x, 0, 2 * z, 20, 20, 20).stop = Stop(2);
            QCOMPARE(s.kinds(), Kinds{});
            s.spec.items[2].stop = Stop(1);
            QCOMPARE(s.kinds(), Kinds{});
            s.spec.items[2].stop = Stop(3);
            QCOMPARE(s.kinds(), Kinds{kind});
            QCOMPARE(s.steps(), std::pair(0, 2));
        }
    }

    void agreesWithTryingEveryPair() {
        Random random(7);
        std::set<std::set<Kind>> seen;
        for (int round = 0; round < 1500; ++round) {
            Scenario s = scatteredBoxes(random);
            const Kinds found = s.kinds();
            const std::set<Kind> expected = brokenByPairs(s);
            QCOMPARE(std::set(found.begin(), found.end()), expected);
            seen.insert(expected);
        }
        QCOMPARE(std::ssize(seen), 16);
    }
};
ESTIVA_TEST(OrderCheckTest)

#include "order_test.moc"
