#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>
#include <QTest>

#include "engine/io/field_tables.h"
#include "engine/model/presets.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driver.h"
#include "ui/panels/cargo/cargo_table.h"
#include "ui/panels/equipment/bin_dialog.h"
#include "ui/panels/equipment/catalogue.h"

using namespace estiva;
using namespace estiva::testing;

class PanelsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Driver> app_;

    const ItemType& item(std::size_t row) const { return app_->document().spec().items.at(row); }
    QModelIndex cell(int row, ListField field) const {
        return app_->table().cargo().index(row, CargoModel::columnOf(field));
    }
    static void retype(const QWidget& form, const QString& name, const QString& text) {
        for (QLineEdit* entry : form.findChildren<QLineEdit*>())
            if (entry->accessibleName() == name) {
                entry->selectAll();
                QTest::keyClicks(entry, text);
            }
    }

private slots:
    void anEmptyTickBoxShowsInTheDark() {
        Theme theme;
        const auto restore = qScopeGuard([&, choice = theme.choice()] { theme.choose(choice); });
        theme.choose(ThemeChoice::Dark);
        QCheckBox box;
        const QImage image = box.grab().toImage();
        int lightest = 0;
        for (int x = 0; x < image.width(); ++x)
            lightest = std::max(lightest, image.pixelColor(x, image.height() / 2).lightness());
        QVERIFY(lightest > box.palette().window().color().lightness() + 80);
    }

    void initTestCase() { app_ = std::make_unique<Driver>(); }
    void cleanupTestCase() { app_.reset(); }
    void init() {
        app_->document().reset({{itemMm("Pump", 600, 400, 300, 2), itemMm("anvil", 200, 100, 100, 5),
                                 itemMm("Valve", 900, 300, 200)},
                                {binMm(1000, 1000, 1000)}},
                               {.algorithm = Algorithm::Hv});
    }

    void aWrongCellKeepsItsTextAndSaysWhy() {
        const QAbstractItemModelTester tester(&app_->table().cargo());
        app_->type(1, ListField::Width, "12o");
        app_->type(2, ListField::Height, "-5");
        QCOMPARE(cell(1, ListField::Width).data().toString(), "12o");
        QVERIFY(cell(1, ListField::Width).data(CargoModel::errorRole).toString().contains("12o"));
        QVERIFY(cell(2, ListField::Height).data(CargoModel::errorRole).toString().contains("above zero"));

        app_->trigger("plan.pack");
        QVERIFY(!app_->bench().packer().isRunning());
        QCOMPARE(app_->table().currentIndex(), cell(1, ListField::Width));

        app_->trigger("edit.undo");
        app_->type(1, ListField::Width, "12 cm");
        QCOMPARE(item(1).size.width, millimetres(120));
        QVERIFY(app_->document().problem());
    }

    void sortingChangesOnlyWhatIsShown() {
        const QAbstractItemModelTester tester(&app_->table().cargo());
        app_->table().sortByColumn(0, Qt::AscendingOrder);
        QCOMPARE(cell(0, ListField::Name).data().toString(), "anvil");
        app_->table().sortByColumn(1, Qt::DescendingOrder);
        QCOMPARE(cell(0, ListField::Name).data().toString(), "Valve");
        QVERIFY(!app_->document().isModified());

        app_->table().selectRow(0);
        app_->trigger("cargo.duplicate");
        QCOMPARE(item(3).name, "Valve");
        app_->table().selectRow(2);
        app_->trigger("cargo.delete");
        QCOMPARE(item(0).name, "anvil");
    }

    void pastedCellsOverwriteAndExtendInOneStep() {
        app_->table().goToCell(2, ListField::Length);
        QApplication::clipboard()->setText("10\t20\t30\r\n1.5 m\t50\t60\r\n");
        app_->trigger("cargo.paste");
        QVERIFY(item(2).size == sizeMm(10, 20, 30));
        QVERIFY(item(3).size == sizeMm(1500, 50, 60));
        app_->trigger("edit.undo");
        QCOMPARE(app_->document().rowCount(), 3);
        QVERIFY(!app_->document().isModified());
    }

    void copiedRowsPasteBackAsTheyWere() {
        app_->type(0, ListField::Name, "=1+1, \"big\"");
        app_->table().selectAll();
        app_->trigger("cargo.copy");
        QVERIFY(!QApplication::clipboard()->text().contains("\n="));
        app_->trigger("cargo.paste");
        QTRY_COMPARE_WITH_TIMEOUT(app_->document().rowCount(), 6, patience);
        for (std::size_t row = 0; row < 3; ++row)
            QVERIFY(item(row + 3) == item(row));
    }

    void theLongestListCanBeSortedDeletedAndRestored() {
        ProblemSpec spec{{}, {binMm(1000, 1000, 1000)}};
        for (int row = 0; row < limits::rows; ++row)
            spec.items.push_back(itemMm(std::to_string(row + 1), 10, 10, 10));
        app_->document().reset(spec);
        app_->table().sortByColumn(0, Qt::DescendingOrder);
        QCOMPARE(cell(1, ListField::Name).data().toString(), "99999");
        app_->table().selectAll();
        app_->trigger("cargo.delete");
        QCOMPARE(app_->document().rowCount(), 0);
        app_->trigger("edit.undo");
        QVERIFY(app_->document().spec() == spec);
    }

    void rulesGoToEverySelectedItem() {
        app_->table().selectListRows({0, 2});
        app_->window.findChild<QCheckBox*>("stackable")->click();
        app_->window.findChild<QSpinBox*>("stop")->setValue(2);
        QVERIFY(!item(0).stackable && item(1).stackable && !item(2).stackable);
        QVERIFY(item(2).stop == Stop(2) && !item(1).stop);
        app_->window.findChild<QDoubleSpinBox*>("support")->setValue(100);
        app_->window.findChild<QSpinBox*>("maxBins")->setValue(3);
        QVERIFY((app_->document().spec().rules == Rules{percent(100), {}, 3}));
    }

    void everyYesNoRuleHasAColumnAndATickBox() {
        app_->table().selectListRows({1});
        for (int column = 0; column < itemFieldCount; ++column) {
            const Field<ItemType>& rule = Fields::ofItem()[column];
            if (!rule.holds<bool>())
                continue;
            auto* box = app_->window.findChild<QCheckBox*>(rule.key);
            box->click();
            QVERIFY(!rule.isDefault(item(1)) && rule.isDefault(item(0)));
            const QModelIndex ticked = cell(1, CargoModel::fieldAt(column));
            QCOMPARE(ticked.data(Qt::CheckStateRole).toInt() == Qt::Checked, box->isChecked());
            app_->trigger("edit.undo");
            QVERIFY(rule.member.get({}) == FieldValue(box->isChecked()));
        }
    }

    void loadAndPriorityAreSetInThePanel() {
        app_->table().selectListRows({1});
        auto* load = app_->window.findChild<QLineEdit*>("max_load");
        QTest::keyClicks(load, "2 t");
        QTest::keyClick(load, Qt::Key_Return);
        app_->window.findChild<QSpinBox*>("priority")->setValue(-3);
        QVERIFY(item(1).maxLoad == kilograms(2000) && item(1).priority == Priority(-3));
        app_->window.findChild<QCheckBox*>("stackable")->click();
        QVERIFY(!load->isEnabled());
    }

    void theBinEditorSwitchesPartsAndLimitsOnAndOff() {
        const BinType trailer = findPreset("trailer-eu").value();
        const BinDialog dialog(trailer, {LengthUnit::Millimetre});
        retype(dialog, "Payload", " ");
        dialog.findChild<QSpinBox*>()->setValue(4);
        for (QCheckBox* box : dialog.findChildren<QCheckBox*>())
            box->toggle();
        QVERIFY((dialog.bin() == BinType{.name = trailer.name,
                                         .size = trailer.size,
                                         .deck = Deck{millimetres(144), {}},
                                         .count = 4,
                                         .tare = trailer.tare,
                                         .sideLoading = true}));
        for (QCheckBox* box : dialog.findChildren<QCheckBox*>())
            box->toggle();
        QVERIFY(dialog.bin().axles == trailer.axles && dialog.bin().door == trailer.door &&
                !dialog.bin().deck);
    }

    void theBinEditorLosesNothingAndRefusesWhatIsWrong() {
        for (const BinType& preset : presets())
            for (const LengthUnit unit : {LengthUnit::Millimetre, LengthUnit::Inch, LengthUnit::Foot})
                QVERIFY(BinDialog(preset, {unit}).bin() == preset);

        const BinDialog dialog(findPreset("pallet-eur").value(), {LengthUnit::Centimetre});
        const QPushButton* ok = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        for (const char* wrong : {"0", "wide"}) {
            retype(dialog, "Width", wrong);
            QVERIFY(!ok->isEnabled());
        }
        retype(dialog, "Width", "100");
        retype(dialog, "Overhang allowed", "2.5");
        retype(dialog, "Cost of one", "12");
        QVERIFY(ok->isEnabled());
        QVERIFY(dialog.bin().space() == sizeMm(1250, 1050, 1656));
        QVERIFY(dialog.bin().cost == unitCost * 12);
    }

    void ownEquipmentIsKeptBetweenRuns() {
        BinType van = binMm(3000, 1700, 1800);
        van.name = "Van";
        Catalogue().keep(van);
        van.payload = kilograms(900);
        Catalogue().keep(van);
        QVERIFY(Catalogue().own() == std::vector{van});
        Catalogue().forget("Van");
        QVERIFY(Catalogue().own().empty());
    }

    void aLeftOutPieceLeadsToItsRow() {
        app_->type(2, ListField::Length, "1001");
        QVERIFY(app_->pack());
        app_->table().goToCell(0, ListField::Name);
        auto* problems = app_->window.findChild<QListWidget*>("problems");
        QTRY_VERIFY(problems->count() == 1 && problems->item(0)->text().startsWith("1 × Valve left out"));
        QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                          problems->visualItemRect(problems->item(0)).center());
        QCOMPARE(app_->table().currentIndex(), cell(2, ListField::Length));
    }

    void moreOfAnItemAreCountedAndAdded() {
        app_->document().reset({{itemMm("Cube", 500, 500, 500, 3)}, {binMm(1000, 1000, 1000)}},
                               {.algorithm = Algorithm::Hv});
        QVERIFY(app_->pack());
        app_->willAnswer(QMessageBox::AcceptRole);
        app_->trigger("plan.howManyMore");
        QTRY_COMPARE_WITH_TIMEOUT(item(0).quantity, 8, patience);
        QVERIFY(app_->said.startsWith("5 more of “Cube” fit,"));
        QVERIFY(app_->waitUntilIdle());
        QCOMPARE(app_->document().outcome()->bin(0).placements.size(), 8U);
    }
};
ESTIVA_TEST(PanelsTest)

#include "panels_test.moc"
