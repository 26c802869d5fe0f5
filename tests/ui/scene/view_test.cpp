#include "engine/model/presets.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"
#include "ui/scene/scene_builder.h"
#include "ui/scene/scenery.h"
#include "ui/scene/volumes.h"
#include "ui/view3d/scene_view.h"

#include <QRegularExpression>
#include <QSignalSpy>
#include <QTest>

using namespace estiva;
using namespace estiva::testing;

Q_DECLARE_METATYPE(SceneView::Backend)

namespace {

/// A large box with a small one on it and another beside it.
SceneContent threeBoxes() {
    ProblemSpec spec{{itemMm("<b>Crate</b>", 2000, 1200, 1000), itemMm("Carton", 800, 800, 600),
                      itemMm("Drum", 900, 900, 1400)},
                     {*findPreset("20ft")}};
    return sceneOf(Problem(spec), PackedBin{{},
                                            {{ItemId{0}, cuboidMm(0, 0, 0, 2000, 1200, 1000)},
                                             {ItemId{1}, cuboidMm(0, 0, 1000, 800, 800, 600)},
                                             {ItemId{2}, cuboidMm(3000, 0, 0, 900, 900, 1400)}}});
}

QVector3D topOf(const SceneBox& box) {
    return box.block.lo + box.block.size() * QVector3D(0.75F, 0.75F, 1);
}

} // namespace

/// Every test runs with Qt3D and again with the QPainter fallback.
class SceneViewTest : public QObject {
    Q_OBJECT

    std::unique_ptr<SceneView> view_;

    QPoint pixelOf(const QVector3D& point) const { return view_->camera().project(point).toPoint(); }
    QPoint pixelOf(std::size_t box) const { return pixelOf(topOf(view_->content().boxes[box])); }
    bool settle() const {
        return QTest::qWaitFor([&] { return view_->isUpToDate(); }, 60'000);
    }
    QColor colorAt(QPoint pixel) const {
        return settle() ? view_->frame().pixelColor(pixel * view_->devicePixelRatioF()) : QColor();
    }
    static bool alike(const QColor& a, const QColor& b) {
        return std::abs(a.red() - b.red()) + std::abs(a.green() - b.green()) +
                   std::abs(a.blue() - b.blue()) <=
               6;
    }
    void drag(Qt::MouseButton button, QPoint from, QPoint to) const {
        QTest::mousePress(view_.get(), button, {}, from);
        QTest::mouseMove(view_.get(), to);
        QTest::mouseRelease(view_.get(), button, {}, to);
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<SceneView::Backend>("backend");
        QTest::newRow("Qt3D") << SceneView::Backend::Qt3D;
        QTest::newRow("QPainter") << SceneView::Backend::Painter;
    }

    void init() {
        QFETCH_GLOBAL(SceneView::Backend, backend);
        QTest::failOnWarning(QRegularExpression(QStringLiteral(".")));
        view_ = std::make_unique<SceneView>(nullptr, backend);
        view_->resize(640, 420);
        view_->setContent(threeBoxes());
        view_->show();
        QVERIFY(QTest::qWaitForWindowExposed(view_.get()));
        QVERIFY(settle());
        QCOMPARE(view_->backend(), backend);
    }

    void cleanup() {
        if (QTest::currentTestFailed())
            view_->frame().save(
                QStringLiteral("%1-failed.png").arg(QLatin1String(QTest::currentTestFunction())));
        view_.reset();
    }

    void drawsEachBoxInItsColourAndEachChangeInOneFrame() {
        for (std::size_t box = 0; box < 3; ++box)
            QVERIFY(alike(colorAt(pixelOf(box)), distinctColor(box)));
        const Block drum = view_->content().boxes[2].block;
        QVERIFY(alike(colorAt(pixelOf({drum.hi.x(), drum.centre().y(), drum.centre().z()})),
                      shaded(distinctColor(2), {1, 0, 0})));
        const QPoint edge = pixelOf({drum.hi.x(), drum.hi.y(), drum.centre().z()});
        QVERIFY(std::min(colorAt(edge).value(), colorAt(edge - QPoint(1, 0)).value()) <
                shaded(distinctColor(2), {1, 0, 0}).value() - 8);

        const QPoint onDrum = pixelOf(2);
        SceneContent content = threeBoxes();
        content.boxes[2].color = Qt::red;
        view_->setContent(content);
        QVERIFY(alike(colorAt(onDrum), Qt::red));
        content.boxes.clear();
        view_->setContent(content);
        QVERIFY(colorAt(onDrum).saturation() < 40);
    }

    void drawsCornersVolumesAndGhosts() {
        SceneContent content = threeBoxes();
        const QColor before = colorAt(pixelOf(QVector3D(1.9F, 0.45F, 1.4F)));
        content.corners = {{{3.9F, 0, 0}}};
        content.volumes = {wasteOf(content.boxes)};
        view_->setContent(content);
        QVERIFY(alike(colorAt(pixelOf(content.corners[0].at)), SceneTheme::light().accent));
        QVERIFY(colorAt(pixelOf(QVector3D(1.9F, 0.45F, 1.4F))).blue() < before.blue() - 40);

        const QPoint onGhost = pixelOf(QVector3D(5.2F, 1.5F, 0.6F));
        view_->setGhosts({{{{4.8F, 1.1F, 0}, {5.6F, 1.9F, 0.6F}}, GhostKind::Refused}});
        QVERIFY(colorAt(onGhost).red() > colorAt(onGhost).green() + 80);
    }

    void drawsNothingWhileNothingChanges() {
        const QSignalSpy frames(view_.get(), &SceneView::frameShown);
        QTest::mouseMove(view_->windowHandle(), pixelOf(0));
        QTest::mouseMove(view_->windowHandle(), pixelOf(0) + QPoint(1, 0));
        QTest::qWait(150);
        QCOMPARE(frames.count(), 0);
    }

    void tellsWhatIsClickedAndHovered() {
        SceneContent content = threeBoxes();
        content.corners = {{{0, 1.2F, 0}}, {{3.9F, 0, 0}}};
        view_->setContent(content);
        const QSignalSpy pieces(view_.get(), &SceneView::pieceClicked);
        const QSignalSpy background(view_.get(), &SceneView::backgroundClicked);
        int corner = -1;
        connect(view_.get(), &SceneView::cornerClicked, this, [&](int index) { corner = index; });

        QTest::mouseClick(view_.get(), Qt::LeftButton, {}, pixelOf(1));
        QCOMPARE(pieces.value(0).value(0).value<PieceRef>(), (PieceRef{0, 1}));
        QTest::mouseClick(view_.get(), Qt::LeftButton, {}, pixelOf(content.corners[1].at));
        QCOMPARE(corner, 1);
        QTest::mouseClick(view_.get(), Qt::LeftButton, {}, {3, 400});
        QCOMPARE(background.count(), 1);

        // The first move only enters the window.
        QTest::mouseMove(view_->windowHandle(), pixelOf(0));
        QTest::mouseMove(view_->windowHandle(), pixelOf(0) + QPoint(1, 0));
        QVERIFY(view_->hoverText().startsWith(QStringLiteral("<b>Crate</b>\n")));
        QVERIFY(view_->hoverText().contains(QStringLiteral("step 1 of 3")));

        view_->setSelection({{0, 1}});
        QVERIFY(!alike(colorAt(pixelOf(1)), distinctColor(1)));
        QTest::keyClick(view_.get(), Qt::Key_N);
        QCOMPARE(pieces.last().value(0).value<PieceRef>(), (PieceRef{0, 2}));
    }

    void orbitsPansZoomsAndFitsAgain() {
        const Camera fitted = view_->camera();
        const QVector3D middle = view_->content().bounds().centre();
        const QPoint before = pixelOf(middle);
        drag(Qt::RightButton, {20, 20}, {70, 20});
        QVERIFY(std::abs(pixelOf(middle).x() - before.x() - 50) <= 3);
        QTest::keyClick(view_.get(), Qt::Key_Plus);
        QVERIFY(view_->camera().pixelSize(middle) < fitted.pixelSize(middle) * 0.85F);
        QTest::mouseDClick(view_.get(), Qt::LeftButton, {}, {3, 3});
        QCOMPARE(view_->camera(), fitted);

        drag(Qt::LeftButton, {20, 20}, {20, 120});
        QVERIFY(view_->camera().forward().z() < fitted.forward().z() - 0.2F);
        QVERIFY(alike(colorAt(pixelOf(2)), distinctColor(2)));
        view_->showView(StandardView::Top);
        QVERIFY(alike(colorAt(pixelOf(1)), distinctColor(1)));
    }

    void looksThroughWhatIsFilteredOut() {
        view_->showView(StandardView::Top);
        view_->setFilter({.height = 0.3F});
        QCOMPARE(view_->pick(pixelOf(1))->box.piece, (PieceRef{0, 0}));
        QVERIFY(alike(colorAt(pixelOf(1)), distinctColor(0)));
    }

    void leavesNoHoleInAFloorThatRunsOutOfThePicture() {
        SceneContent content = sceneOf(*findPreset("40ft"), LengthUnit::Millimetre);
        content.dimensions = false;
        view_->setContent(content);
        for (int round = 0; round < 5; ++round) {
            Camera camera = view_->camera();
            camera.zoom(1.2F, camera.project({2, 2.35F, 1.4F}));
            view_->setCamera(camera);
            QVERIFY(settle());
            int holes = 0;
            for (int x = 1; x < 110; ++x)
                for (int y = 1; y < 23; ++y)
                    if (const QPoint pixel = pixelOf(QVector3D(QPointF(x, y) / 10));
                        view_->rect().contains(pixel))
                        holes +=
                            colorAt(pixel).lightness() > SceneTheme::light().floor.lightness() + 4 ? 1 : 0;
            QCOMPARE(holes, 0);
        }
    }

    void followsADarkPalette() {
        QVERIFY(colorAt({2, 410}).lightness() > 200);
        view_->setPalette(QPalette(QColor(40, 40, 40)));
        QVERIFY(colorAt({2, 410}).lightness() < 60);
    }
};

ESTIVA_TEST(SceneViewTest)
#include "view_test.moc"
