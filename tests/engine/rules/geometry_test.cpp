#include "engine/geometry/box_index.h"
#include "engine/geometry/sight_lines.h"
#include "engine/geometry/spaces.h"
#include "engine/geometry/support.h"
#include "engine/model/random.h"
#include "tests/support/registry.h"

#include <QTest>

#include <set>

using namespace estiva;

/// Each shortcut against a slow, obvious recomputation.
class GeometryTest : public QObject {
    Q_OBJECT

    static Box anyBox(Random& random, Coord room, int longest) {
        Box box;
        for (int axis = 0; axis < 3; ++axis) {
            box.lo[axis] = random.below(room);
            box.hi[axis] = std::min(room, box.lo[axis] + 1 + random.below(longest));
        }
        return box;
    }
    static std::vector<Box> apartBoxes(Random& random, Coord room, int longest, int tries) {
        std::vector<Box> boxes;
        for (; tries > 0; --tries)
            if (const Box box = anyBox(random, room, longest);
                std::ranges::none_of(boxes, [&](const Box& other) { return overlap(box, other); }))
                boxes.push_back(box);
        return boxes;
    }

private slots:
    void indexFindsEachBoxInLineOnce() {
        Random random(1);
        const std::vector<Box> boxes = apartBoxes(random, 60, 9, 400);
        QVERIFY(boxes.size() > 128);
        for (int axis = 0; axis < 3; ++axis) {
            BoxIndex index(axis, {60, 60, 60});
            for (const Box& box : boxes)
                index.add(box);
            for (int query = 0; query < 100; ++query) {
                const Box box = anyBox(random, 60, 30);
                std::multiset<int> found, expected;
                index.each(box, [&](int number, const Box&) { found.insert(number); });
                for (int number = 0; number < std::ssize(boxes); ++number)
                    if (inLine(box, boxes[number], axis))
                        expected.insert(number);
                QVERIFY(found == expected);
            }
        }
    }

    void sightLinesAreTheNeighboursOverEachCell() {
        for (int seed = 0; seed < 12; ++seed) {
            Random random(seed);
            const int axis = seed % 3;
            const std::vector<Box> boxes = apartBoxes(random, 20, 7, 120);
            std::set<std::pair<int, int>> expected;
            for (Coord cell = 0; cell < 400; ++cell) {
                Vec point{};
                point[(axis + 1) % 3] = cell / 20;
                point[(axis + 2) % 3] = cell % 20;
                std::map<Coord, int> row;
                for (int number = 0; number < std::ssize(boxes); ++number)
                    if (inLine(boxes[number], Box::at(point, {1, 1, 1}), axis))
                        row[boxes[number].lo[axis]] = number;
                for (int previous = -1; const auto& entry : row) {
                    if (previous >= 0)
                        expected.emplace(previous, entry.second);
                    previous = entry.second;
                }
            }
            std::set<std::pair<int, int>> found;
            for (const SightLine& line : sightLines(boxes, axis))
                QVERIFY(found.emplace(line.low, line.high).second);
            QVERIFY(found == expected);
        }
    }

    void spacesAreEmptyMaximalAndComplete() {
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const std::vector<Box> solids = apartBoxes(random, 8, 4, 12);
            const Box room{{}, {8, 8, 8}};
            std::vector<Box> spaces{room}, scratch;
            for (const Box& solid : solids)
                cutSpaces(spaces, solid, scratch, [](const Box&) { return true; });
            const auto isEmpty = [&](const Box& box) {
                return room.contains(box) &&
                       std::ranges::none_of(solids, [&](const Box& solid) { return overlap(box, solid); });
            };
            for (const Box& space : spaces) {
                QVERIFY(isEmpty(space));
                QCOMPARE(std::ranges::count(spaces, space), 1);
                for (int axis = 0; axis < 3; ++axis) {
                    Box lower = space, higher = space;
                    --lower.lo[axis];
                    ++higher.hi[axis];
                    QVERIFY(!isEmpty(lower) && !isEmpty(higher));
                }
            }
            for (int query = 0; query < 200; ++query) {
                const Box box = anyBox(random, 8, 5);
                QCOMPARE(std::ranges::any_of(spaces, [&](const Box& space) { return space.contains(box); }),
                         isEmpty(box));
            }
        }
    }

    void supportNeedsItsShareAndTheCentre() {
        const Box box{{0, 0, 1}, {10, 10, 2}};
        const auto patch = [](Coord x1, Coord y1, Coord x2, Coord y2) {
            return Box{{x1, y1, 1}, {x2, y2, 1}};
        };
        QVERIFY(isSupported(box, std::vector{patch(0, 0, 8, 10)}, 0.8));
        QVERIFY(!isSupported(box, std::vector{patch(0, 0, 8, 10)}, 0.81));
        QVERIFY(!isSupported(box, std::vector{patch(0, 0, 4, 10)}, 0.3));
        QVERIFY(isSupported(box, std::vector{patch(0, 0, 5, 10)}, 0.3));
        QVERIFY(isSupported(box, std::vector{patch(0, 0, 2, 10), patch(8, 0, 10, 10)}, 0.3));
        QVERIFY(!isSupported(box, std::vector{patch(0, 0, 1, 8), patch(1, 0, 8, 1)}, 0.1));
    }
};

ESTIVA_TEST(GeometryTest)
#include "geometry_test.moc"
