#include <QAbstractButton>
#include <QAbstractSlider>
#include <QClipboard>
#include <QDialog>
#include <QTest>

#include "tests/support/builders.h"
#include "tests/support/registry.h"
#include "tests/ui/window/driver.h"
#include "ui/panels/cargo/cargo_table.h"
#include "ui/view3d/scene_view.h"
#include "ui/window/opener.h"
#include "ui/workbench/viewport.h"

using namespace estiva;
using namespace estiva::testing;

/// A restless user. ESTIVA_ACTIONS sets the number of actions, and ESTIVA_SEED which ones they are.
class RandomActionsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Driver> app_;
    Random random_{1};

    static int setting(const char* name, int otherwise) {
        return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : otherwise;
    }
    template <class List>
    auto anyOf(const List& list) {
        return list[random_.below(std::ssize(list))];
    }
    void press(const QString& id) { app_->bench().commands().find(id)->trigger(); }

    /// Discards when asked about changes, and cancels every other dialog.
    static void dismissDialog() {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        if (box && box->button(QMessageBox::Discard))
            box->button(QMessageBox::Discard)->click();
        else if (dialog)
            dialog->close();
    }

    void open() {
        const Project project{richSpec(random_),
                              {.algorithm = anyOf(algorithms()).algorithm, .time = Seconds(0.1)}};
        if (random_.chance(0.5))
            app_->window.opener().open(app_->write("random.estiva", projectJson(project)));
        else
            app_->document().reset(project.spec, project.options);
        packOrStop();
    }

    void edit() {
        CargoModel& cargo = app_->table().cargo();
        if (cargo.rowCount() == 0)
            return press("cargo.add");
        const QModelIndex cell =
            cargo.index(random_.below(cargo.rowCount()), random_.below(cargo.columnCount()));
        app_->table().setCurrentIndex(cell);
        const QString text = random_.chance(0.8)
                                 ? QString::number(1 + random_.below(30))
                                 : anyOf(QStringList{"", "0", "-3", "1e99", "x", "<b>", "2\t3\n4\t5"});
        if (random_.chance(0.7)) {
            cargo.setData(cell, text, Qt::EditRole);
        } else {
            QApplication::clipboard()->setText(text);
            press("cargo.paste");
        }
        if (!app_->document().problem() && random_.chance(0.8))
            press("edit.undo");
    }

    void packOrStop() { press("plan.pack"); }
    void undoOrRedo() { press(random_.chance(0.7) ? "edit.undo" : "edit.redo"); }
    void pause() { QTest::qWait(random_.below(120)); }
    void sort() { app_->table().sortByColumn(random_.below(itemFieldCount), Qt::DescendingOrder); }

    void scrub() {
        QList<QAbstractSlider*> sliders = app_->bench().findChildren<QAbstractSlider*>();
        sliders.removeIf(
            [](const QWidget* slider) { return slider->inherits("QScrollBar") || !slider->isEnabled(); });
        if (sliders.isEmpty())
            return;
        QAbstractSlider* slider = anyOf(sliders);
        slider->setSliderDown(true);
        slider->setSliderPosition(slider->minimum() +
                                  random_.below(slider->maximum() - slider->minimum() + 1));
        slider->setSliderDown(false);
    }

    void drag() {
        SceneView* view = app_->bench().viewport().sceneView();
        const auto somewhere = [&] {
            const std::vector<SceneBox>& boxes = view->content().boxes;
            return boxes.empty() || random_.chance(0.2)
                       ? QPoint(random_.below(view->width()), random_.below(view->height()))
                       : view->camera().project(anyOf(boxes).block.centre()).toPoint();
        };
        const QPoint from = somewhere(), to = somewhere();
        QTest::mouseClick(view, Qt::LeftButton, {}, from);
        QTest::mousePress(view, Qt::LeftButton, {}, from);
        QTest::mouseMove(view, (from + to) / 2);
        if (random_.chance(0.1))
            undoOrRedo();
        QTest::mouseMove(view, to);
        QTest::mouseRelease(view, Qt::LeftButton, {}, to);
    }

    void anyCommand() {
        QStringList ids;
        for (const auto& [id, action] : app_->bench().commands().all())
            if (action->isEnabled() && id != "file.quit" && !id.startsWith("help.") &&
                !id.startsWith("sample."))
                ids << id;
        press(anyOf(ids));
    }

    void close() {
        app_->window.close();
        QTRY_VERIFY_WITH_TIMEOUT(!app_->window.isVisible(), patience);
        app_.reset();
        app_ = std::make_unique<Driver>();
        open();
    }

    void checkPlan() {
        const Document& document = app_->document();
        QCOMPARE(app_->table().cargo().rowCount(), document.rowCount());
        const OutcomePtr outcome = document.outcome();
        if (!outcome)
            return;
        // Only the user's hand may break a rule, and then the document must know.
        QVERIFY(check(outcome->problem, outcome->plan()) == outcome->violations);
        QVERIFY(outcome->solution.edited || outcome->violations.empty());
        QVERIFY(document.isLive() || document.isStale() || outcome->problem.spec() == document.spec());
        for (const PieceRef piece : app_->bench().selection().pieces())
            QVERIFY(outcome->holds(piece));
    }

private slots:
    void nothingCrashesAndNoPlanIsInvalid() {
        using Self = RandomActionsTest;
        std::vector<void (Self::*)()> deck;
        for (const auto& [action, weight] : {std::pair{&Self::edit, 12},
                                             {&Self::packOrStop, 14},
                                             {&Self::scrub, 8},
                                             {&Self::drag, 14},
                                             {&Self::undoOrRedo, 10},
                                             {&Self::anyCommand, 22},
                                             {&Self::pause, 12},
                                             {&Self::sort, 2},
                                             {&Self::open, 5},
                                             {&Self::close, 1}})
            deck.insert(deck.end(), weight, action);

        random_ = Random(setting("ESTIVA_SEED", 1));
        app_ = std::make_unique<Driver>();
        QTimer dismisser;
        connect(&dismisser, &QTimer::timeout, &dismissDialog);
        dismisser.start(20);
        open();
        int withPlan = 0;
        const int actions = setting("ESTIVA_ACTIONS", 200);
        for (int done = 0; done < actions && !QTest::currentTestFailed(); ++done) {
            (this->*anyOf(deck))();
            QTest::qWait(2);
            QTRY_VERIFY_WITH_TIMEOUT(!QApplication::activeModalWidget(), patience);
            checkPlan();
            withPlan += app_->document().outcome() ? 1 : 0;
        }
        app_.reset();
        QVERIFY(withPlan > actions / 10);
    }
};
ESTIVA_TEST(RandomActionsTest)

#include "random_actions_test.moc"
