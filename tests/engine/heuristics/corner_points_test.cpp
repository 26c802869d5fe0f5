#include "engine/geometry/corner_points.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace estiva;
using namespace estiva::testing;

namespace {

/// The definitions, cell by cell.
struct CellEnvelope {
    Vec room;
    std::vector<Vec> farCorners;

    bool covers(const Vec& cell) const {
        return std::ranges::any_of(farCorners, [&](const Vec& far) { return strictlyBelow(cell, far); });
    }
    bool isCorner(const Vec& cell) const {
        for (int axis = 0; axis < 3; ++axis) {
            Vec before = cell;
            if (--before[axis] >= 0 && !covers(before))
                return false;
        }
        return !covers(cell);
    }
    std::pair<std::vector<Vec>, double> cornersAndVolume() const {
        std::vector<Vec> corners;
        double volume = 0;
        for (Coord z = 0; z < room[2]; ++z)
            for (Coord x = 0; x < room[0]; ++x)
                for (Coord y = 0; y < room[1]; ++y) {
                    volume += covers({x, y, z});
                    if (isCorner({x, y, z}))
                        corners.push_back({x, y, z});
                }
        return {corners, volume};
    }
};

} // namespace

class CornerPointsTest : public QObject {
    Q_OBJECT

private slots:
    void equalsBruteForceOnSmallGrids() {
        Random random(1);
        for (int round = 0; round < 150; ++round) {
            CellEnvelope cells{{2 + random.below(6), 2 + random.below(6), 2 + random.below(6)}, {}};
            Envelope envelope(cells.room);
            for (int box = 0; box < 10; ++box) {
                const Vec far{1 + random.below(cells.room[0]), 1 + random.below(cells.room[1]),
                              1 + random.below(cells.room[2])};
                const double predicted = envelope.volume() + envelope.growth(far);
                envelope.add(far);
                cells.farCorners.push_back(far);
                const auto expected = cells.cornersAndVolume();
                QCOMPARE(envelope.corners(), expected.first);
                QCOMPARE(envelope.volume(), expected.second);
                QCOMPARE(predicted, expected.second);
            }
        }
    }

    void findsTheCornersOfAPlan() {
        ProblemSpec spec{.items = {itemMm("a", 4, 3, 10, 2)}, .bins = {binMm(10, 10, 10)}};
        spec.rules.clearance = millimetres(1);
        const Problem problem(spec);
        const PackedBin bin{
            .placements = {{{}, cuboidMm(0, 0, 0, 4, 3, 10)}, {{}, cuboidMm(5, 0, 0, 4, 3, 10)}}};
        const auto at = [](int x, int y) { return Position{millimetres(x), millimetres(y), {}}; };
        QCOMPARE(cornerPoints(problem, bin, 0), std::vector{at(0, 0)});
        QCOMPARE(cornerPoints(problem, bin, 1), (std::vector{at(0, 4), at(5, 0)}));
        QCOMPARE(cornerPoints(problem, bin, 9), (std::vector{at(0, 4), at(10, 0)}));
    }
};

ESTIVA_TEST(CornerPointsTest)
#include "corner_points_test.moc"
