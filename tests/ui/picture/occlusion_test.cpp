#include <QTest>

#include "engine/model/random.h"
#include "tests/support/registry.h"
#include "ui/picture/picture.h"
#include "ui/scene/palette.h"
#include "ui/scene/picker.h"
#include "ui/scene/scenery.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>
#include <QSvgRenderer>

#include <set>

using namespace estiva;

namespace {

const SceneTheme paperTheme = SceneTheme::paper();
const Block room{{0, 0, 0}, {8, 8, 8}};

SceneContent looseBoxes(const std::vector<Block>& blocks) {
    SceneContent content;
    for (const Block& block : blocks)
        content.boxes.push_back({block, distinctColor(content.boxes.size())});
    return content;
}

/// Three bars, each of which passes in front of the next.
SceneContent cycle() {
    return looseBoxes({{{0, 4, 3}, {8, 5, 4}}, {{4, 3, 0}, {5, 4, 8}}, {{3, 0, 4}, {4, 8, 5}}});
}

QByteArray svgOf(const SceneContent& content, const Camera& camera) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setViewBox(QRectF({}, camera.viewport()));
    QPainter painter(&svg);
    paintBodies(painter, content, camera, paperTheme);
    painter.end();
    return buffer.data();
}

struct RayCount {
    int compared = 0, wrong = 0;
};

/// Compares the picture with ray casting, away from the outlines.
RayCount compareWithRays(const QImage& image, const SceneContent& content, const Camera& camera) {
    const Picker picker(content.boxes);
    RayCount tally;
    for (int y = 0; y < image.height(); y += 5) {
        for (int x = 0; x < image.width(); x += 5) {
            const QPointF middle(x + 0.5, y + 0.5);
            const auto hit = picker.cast(camera.ray(middle));
            const auto sameFace = [&](QPointF offset) {
                const auto other = picker.cast(camera.ray(middle + offset * 1.6));
                return other && other->box == hit->box && other->side == hit->side;
            };
            constexpr std::array<QPointF, 8> around{
                {{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}}};
            if (!hit || !std::ranges::all_of(around, sameFace))
                continue;
            const QColor wanted = shaded(content.boxes[hit->box].color, hit->side.normal());
            const QColor drawn = image.pixelColor(x, y);
            ++tally.compared;
            // Where a face was cut, smoothing leaves a trace of what is behind it.
            tally.wrong +=
                std::max({std::abs(drawn.red() - wanted.red()), std::abs(drawn.green() - wanted.green()),
                          std::abs(drawn.blue() - wanted.blue())}) > 16;
        }
    }
    return tally;
}

} // namespace

class OcclusionTest : public QObject {
    Q_OBJECT

private slots:
    void theThreeBarsDoHideEachOtherInACycle() {
        const SceneContent content = cycle();
        const Picker picker(content.boxes);
        const Camera camera(StandardView::Corner, room, {400, 400});
        std::set<std::pair<std::size_t, std::size_t>> hides;
        for (int y = 0; y < 400; y += 4) {
            for (int x = 0; x < 400; x += 4) {
                const Ray ray = camera.ray(QPointF(x, y));
                const auto front = picker.cast(ray);
                const auto behind =
                    front ? picker.cast(ray, [&](std::size_t box) { return box == front->box; }) : front;
                if (behind)
                    hides.emplace(front->box, behind->box);
            }
        }
        QCOMPARE(hides, (std::set<std::pair<std::size_t, std::size_t>>{{0, 1}, {1, 2}, {2, 0}}));
    }

    void drawsACycleRightInPixels() {
        for (const Projection projection : {Projection::Perspective, Projection::Orthographic}) {
            Camera camera(StandardView::Corner, room, {500, 500});
            camera.setProjection(projection);
            const RayCount tally = compareWithRays(sceneImage(cycle(), camera, paperTheme), cycle(), camera);
            QVERIFY(tally.compared > 500);
            QCOMPARE(tally.wrong, 0);
        }
    }

    void drawsACycleRightInVectors() {
        const Camera camera(StandardView::Corner, room, {500, 500});
        const QByteArray svg = svgOf(cycle(), camera);
        QVERIFY(!svg.contains("<image"));
        QImage image(500, 500, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        QSvgRenderer(svg).render(&painter);
        const RayCount tally = compareWithRays(image, cycle(), camera);
        QVERIFY(tally.compared > 500);
        QCOMPARE(tally.wrong, 0);
    }

    void agreesWithRayCastingFromAnywhere() {
        Random random(7);
        for (int round = 0; round < 24; ++round) {
            // Bars on a grid touch, share planes and interlock; in odd rounds the camera is among them.
            std::vector<Block> blocks;
            const auto draw = [&](int most) { return static_cast<float>(random.below(most)); };
            while (blocks.size() < 25) {
                Block block{{draw(8), draw(8), draw(8)}, {}};
                block.hi = block.lo + QVector3D(1, 1, 1);
                block.hi[random.below(3)] += draw(6);
                const auto overlaps = [&](const Block& other) {
                    const auto along = [&](int axis) {
                        return block.lo[axis] < other.hi[axis] && other.lo[axis] < block.hi[axis];
                    };
                    return along(0) && along(1) && along(2);
                };
                if (std::ranges::none_of(blocks, overlaps))
                    blocks.push_back(block);
            }
            const SceneContent content = looseBoxes(blocks);
            Camera camera(StandardView::Corner, room, {360, 300});
            camera.orbit(draw(360), draw(80) - 20);
            if (round % 4 == 0)
                camera.setProjection(Projection::Orthographic);
            if (round % 2 == 1)
                camera.zoom(3.5F, {180, 150});
            const RayCount tally = compareWithRays(sceneImage(content, camera, paperTheme), content, camera);
            QVERIFY(tally.compared > 200);
            // The tip of a nearer box can slip between the rays around a pixel.
            QVERIFY2(tally.wrong <= 2,
                     qPrintable(QStringLiteral("round %1: %2 wrong").arg(round).arg(tally.wrong)));
        }
    }

    void glassTintsOnlyWhatIsBehindIt() {
        const Camera camera(StandardView::Door, room, {200, 200});
        const auto middleWithGhostAt = [&](std::optional<float> x) {
            SceneContent content = looseBoxes({{{3, 0, 0}, {5, 8, 8}}});
            if (x)
                content.ghosts.push_back({{{*x, 2, 2}, {*x + 2, 6, 6}}});
            return sceneImage(content, camera, paperTheme).pixel(100, 100);
        };
        const QRgb bare = middleWithGhostAt({});
        QCOMPARE(middleWithGhostAt(0), bare);
        QCOMPARE(middleWithGhostAt(2), bare);
        QVERIFY(middleWithGhostAt(3) != bare);
        QCOMPARE(middleWithGhostAt(6), middleWithGhostAt(3));
    }

    void leavesHiddenBoxesOutOfAVectorPicture() {
        const Camera camera(StandardView::Door, room, {200, 200});
        const Block wall{{6, 0, 0}, {7, 8, 8}};
        const QByteArray alone = svgOf(looseBoxes({wall}), camera);
        QCOMPARE(svgOf(looseBoxes({wall, {{1, 1, 1}, {2, 2, 2}}}), camera), alone);
        QVERIFY(svgOf(looseBoxes({wall, {{7, 1, 1}, {8, 2, 2}}}), camera) != alone);
    }
};

ESTIVA_TEST(OcclusionTest)
#include "occlusion_test.moc"
