#include <QTest>

#include "engine/model/presets.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driver.h"
#include "ui/document/document.h"
#include "ui/panels/equipment/bin_dialog.h"
#include "ui/picture/picture.h"
#include "ui/scene/picker.h"
#include "ui/scene/scene_builder.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTableWidget>
#include <QToolButton>

using namespace estiva;
using namespace estiva::testing;

/// Drums, groups, classes and obstacles in the window.
class CompanyTest : public QObject {
    Q_OBJECT

private slots:
    void rulesOnLabelsAppearWithTheLabels() {
        Driver ui;
        QVERIFY(ui.openCartons());
        auto* together = ui.window.findChild<QCheckBox*>("together");
        QVERIFY(together->isHidden());
        ui.type(0, ListField::Group, "Kit");
        ui.type(0, ListField::Class, "food");
        ui.type(1, ListField::Class, "soap");
        QVERIFY(!together->isHidden());
        together->click();
        ui.window.findChild<QToolButton*>("addApart")->click();
        ui.window.findChild<QLineEdit*>("classLimit")->setText("500 kg");
        ui.window.findChild<QToolButton*>("addLimit")->click();
        const Rules& rules = ui.document().spec().rules;
        QVERIFY(rules.together);
        QVERIFY((rules.apart == std::vector<ClassPair>{{"food", "soap"}}));
        QVERIFY((rules.limits == std::vector<ClassLimit>{{"food", {}, kilograms(500)}}));
        QVERIFY(ui.pack());
        const Outcome& outcome = *ui.document().settledOutcome();
        QVERIFY(outcome.binCount() >= 2);
        QVERIFY(legendOf(outcome.problem, outcome.bin(0), ColorBy::Class).size() <= 2);
    }

    void typingNarrowsTheEquipment() {
        Driver ui;
        QMenu* menu = ui.window.findChild<QToolButton*>("addEquipment")->menu();
        for (const auto& [typed, preset] : {std::pair("40 reef", "40rf"), {"van", "panel-van"}}) {
            menu->popup({});
            QTest::keyClicks(menu, typed);
            QTest::keyClick(menu, Qt::Key_Return);
            QCOMPARE(ui.document().spec().bins.back().name, preset);
        }
    }

    void obstaclesAreEditedUnderALivePicture() {
        BinDialog dialog(*findPreset("truck-7.5t"), {LengthUnit::Millimetre});
        dialog.show();
        const auto picture = [&] { return dialog.findChild<QLabel*>("binPicture")->pixmap().toImage(); };
        const QImage bare = picture();
        dialog.findChild<QToolButton*>("addObstacle")->menu()->actions().front()->trigger();
        QCOMPARE(dialog.bin().obstacles.size(), 2U);
        QVERIFY(picture() != bare);
        auto* table = dialog.findChild<QTableWidget*>("obstacleTable");
        table->item(1, 5)->setText("0.3 m");
        table->item(1, 6)->setCheckState(Qt::Checked);
        QVERIFY(dialog.bin().obstacles[1].bearing &&
                dialog.bin().obstacles[1].box.size.height == millimetres(300));
        table->item(0, 0)->setText("6000");
        QCOMPARE(findFlaws(dialog.bin(), 0).size(), 1U);
        QVERIFY(std::ranges::any_of(dialog.findChildren<QPushButton*>(),
                                    [](const QPushButton* button) { return !button->isEnabled(); }));
    }

    void aDrumIsDrawnAndPickedAsACylinder() {
        const Size size{millimetres(600), millimetres(600), millimetres(900)};
        const Problem problem(
            {{{.size = size, .color = Rgb{255, 0, 0}, .form = Form::Drum}}, {{.size = size}}});
        const SceneContent scene = sceneOf(problem, PackedBin{{}, {{{}, {{}, size}}}}, 0, {});
        const Camera camera(StandardView::Top, scene.bounds(), {200, 200}, 10);
        const QImage image = sceneImage(scene, camera, SceneTheme::paper());
        for (const auto& [at, onDrum] : {std::pair(0.13F, true), {0.05F, false}}) {
            const QPointF pixel = camera.project({at, at, 0.9F});
            QCOMPARE(image.pixelColor(pixel.toPoint()).green() < 60, onDrum);
            QCOMPARE(Picker(scene.boxes).cast(camera.ray(pixel)).has_value(), onDrum);
        }
    }
};

ESTIVA_TEST(CompanyTest)
#include "company_test.moc"
