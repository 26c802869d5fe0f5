#include <QTest>

#include "engine/model/figures.h"
#include "engine/model/pallet.h"
#include "engine/model/presets.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driver.h"
#include "ui/chain/orders_model.h"
#include "ui/chain/pattern_dialog.h"
#include "ui/view3d/scene_view.h"
#include "ui/window/opener.h"
#include "ui/window/project_keeper.h"
#include "ui/workbench/viewport.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QTableView>
#include <QToolButton>

using namespace estiva;
using namespace estiva::testing;

/// Pallets, catalogues and batches in the window.
class ChainWindowTest : public QObject {
    Q_OBJECT

    static ProblemSpec cases(const char* bin) {
        return {{itemMm("Case", 400, 300, 400, 64)}, {*findPreset(bin)}};
    }
    static QList<QAction*> choicesOf(const Driver& ui, const char* button) {
        QMenu* menu = ui.window.findChild<QToolButton*>(button)->menu();
        emit menu->aboutToShow();
        return menu->actions();
    }
    static bool allPacked(const Driver& ui) {
        return QTest::qWaitFor([&] { return std::ranges::all_of(ui.document().orders(), isPacked); },
                               patience);
    }

private slots:
    void aPalletOpensAndMovesAsOne() {
        Driver ui;
        ui.document().reset(cases("20ft"), {.iterations = 3});
        QVERIFY(ui.pack());
        const QList<QAction*> pallets = choicesOf(ui, "addPallet");
        (*std::ranges::find_if(pallets, [](const QAction* action) {
            return action->text().startsWith("Euro");
        }))->trigger();
        QVERIFY(ui.document().spec().pallet && ui.document().isStale());
        QVERIFY(ui.pack());
        const std::vector<UnitLoad> units = unitLoadsOf(ui.document().outcome()->bin(0));
        QVERIFY(units.size() > 1);

        SceneView& view = *ui.bench().viewport().sceneView();
        const QPoint top = view.camera().project(view.content().boxes.back().block.centre()).toPoint();
        QTest::mouseDClick(&view, Qt::LeftButton, {}, top);
        QVERIFY(view.content().bins.at(0).type.deck);
        QVERIFY(view.content().boxes.size() < 64);
        ui.trigger("view.pallet");
        QVERIFY(ui.waitUntilIdle());
        QCOMPARE(view.content().boxes.size(), 64);

        ui.bench().selection().selectPieces({{0, 63}});
        ui.trigger("arrange.setAside");
        QTRY_COMPARE_WITH_TIMEOUT(ui.document().outcome()->bin(0).placements.size(),
                                  64 - units.back().steps.size(), patience);
        QVERIFY(ui.document().outcome()->violations.empty());
    }

    void aPatternIsChosenFromPictures() {
        Driver ui;
        ui.document().reset(cases("20ft"), {.iterations = 3});
        QVERIFY(!ui.bench().commands().find("plan.patterns")->isEnabled());
        ui.document().setBins(cases("pallet-eur").bins, {});
        ui.trigger("plan.patterns");
        auto* dialog = ui.window.findChild<PatternDialog*>();
        auto* list = dialog->findChild<QListWidget*>();
        QTRY_VERIFY_WITH_TIMEOUT(list->count() >= 2, patience);
        list->setCurrentItem(list->findItems("In columns", Qt::MatchContains).at(0));
        QVERIFY(list->currentItem()->text().contains("8 a layer"));
        dialog->accept();
        QVERIFY(ui.waitUntilIdle());
        std::set<std::pair<Length, Length>> columns;
        for (const Placement& piece : ui.document().outcome()->bin(0).placements)
            columns.emplace(piece.box.at.x, piece.box.at.y);
        QCOMPARE(columns.size(), 8);
    }

    void aCatalogueReplacesTheEquipment() {
        Driver ui;
        ui.write("vans.csv", "name,length (m),width (m),height (m),payload "
                             "(kg),cost\nVan,3,1.7,1.8,1200,90\nLuton,4,2,2.2,1000,140\n");
        ui.willChoose("vans.csv");
        const QList<QAction*> choices = choicesOf(ui, "addEquipment");
        (*std::ranges::find(choices, QString("importCatalogue"), &QObject::objectName))->trigger();
        QTRY_COMPARE_WITH_TIMEOUT(ui.document().spec().bins.size(), 2, patience);
        QCOMPARE(ui.document().spec().bins[1].size, sizeMm(4000, 2000, 2200));
        QCOMPARE(ui.document().spec().bins[0].payload, kilograms(1200));
    }

    void aBatchKeepsEachOrdersChangesAndIsSavedWhole() {
        Driver ui;
        Document& document = ui.document();
        auto* list = ui.window.findChild<QTableView*>("orders");
        const QAbstractItemModelTester tester(list->model());
        ui.trigger("sample.web-orders");
        QVERIFY(allPacked(ui));
        QVERIFY(list->isVisible());
        QCOMPARE(list->model()->rowCount(), 24);
        ui.trigger("edit.undo");
        QVERIFY(std::ranges::none_of(document.orders(), isPacked) && !document.outcome());
        ui.trigger("edit.redo");
        QVERIFY(std::ranges::all_of(document.orders(), isPacked) && document.outcome());

        list->selectRow(2);
        QCOMPARE(document.currentOrder(), 2);
        QVERIFY(document.outcome() && !document.isStale());
        ui.type(0, ListField::Quantity, "9");
        QCOMPARE(list->model()->index(2, 1).data().toString(), "Out of date");
        document.setRules({.support = {}}, {});
        list->selectRow(5);
        QVERIFY(document.isModified() && document.isStale());
        QCOMPARE(document.spec().rules.support, Share());

        const QString path = ui.willChoose("batch.estiva");
        ui.trigger("file.save");
        QTRY_VERIFY_WITH_TIMEOUT(!document.isModified(), patience);
        list->selectRow(6);
        QCOMPARE(ui.window.keeper().path(), path);
        ui.trigger("file.new");
        QVERIFY(document.orders().empty() && !list->isVisible());
        ui.window.opener().open(path);
        QTRY_COMPARE_WITH_TIMEOUT(document.orders().size(), 24, patience);
        QCOMPARE(document.orders()[2].project.spec.items[0].quantity, 9);
        QCOMPARE(ui.window.keeper().path(), path);
    }
};

ESTIVA_TEST(ChainWindowTest)
#include "chain_test.moc"
