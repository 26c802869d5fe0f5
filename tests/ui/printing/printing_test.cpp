#include <QTest>

#include "engine/io/files.h"
#include "engine/solve/solve.h"
#include "tests/support/builders.h"
#include "tests/support/registry.h"
#include "ui/printing/load_plan_dialog.h"
#include "ui/printing/page_view.h"
#include "ui/printing/picture_dialog.h"
#include "ui/printing/printing.h"
#include "ui/view3d/scene_view.h"
#include "ui/workbench/viewport.h"
#include "ui/workbench/workbench.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPageRanges>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>
#include <QSpinBox>
#include <QTemporaryDir>

using namespace estiva;
using namespace estiva::testing;

class PrintingTest : public QObject {
    Q_OBJECT

    /// Answers the next dialog of this kind, which may run an event loop of its own.
    template <class Dialog, class Answer>
    void answerNext(Answer answer) {
        auto* timer = new QTimer(bench_.get());
        connect(timer, &QTimer::timeout, timer, [timer, answer] {
            if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
                timer->stop();
                answer(*dialog);
            }
        });
        timer->start(10);
    }

    void saveAs(QWidget* dialog, const QString& path) {
        answerNext<QFileDialog>([path](QDialog& files) {
            files.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            files.accept();
        });
        QTest::mouseClick(dialog->findChild<QPushButton*>("save"), Qt::LeftButton);
    }

    template <class Dialog>
    Dialog* open(const char* id) {
        bench_->commands().find(id)->trigger();
        return bench_->findChild<Dialog*>();
    }

    static qsizetype pagesIn(const QString& pdf) { return readFile(pdf).count("/Type /Page\n"); }

    static bool holds(const QImage& image, QRgb color) {
        const QImage plain = image.convertToFormat(QImage::Format_RGB32);
        const auto* first = reinterpret_cast<const QRgb*>(plain.constBits());
        return std::count(first, first + plain.width() * plain.height(), color) > 100;
    }

    static constexpr QRgb crateColor = qRgb(200, 40, 120);
    QTemporaryDir folder_;
    std::unique_ptr<Workbench> bench_;

private slots:
    void initTestCase() {
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        // The print dialog finds no printers, whatever this machine has.
        qputenv("CUPS_SERVER", folder_.filePath("no-cups").toLocal8Bit());
        qputenv("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" + folder_.filePath("no-bus").toLocal8Bit());
    }

    void init() {
        bench_ = std::make_unique<Workbench>();
        installPrinting(*bench_);
        QVERIFY(!bench_->commands().find("file.print")->isEnabled());
        ProblemSpec spec{.items = {itemMm("Crate", 500, 500, 500, 20)}, .bins = {binMm(2000, 1000, 1000)}};
        spec.items[0].color = Rgb{qRed(crateColor), qGreen(crateColor), qBlue(crateColor)};
        const Problem problem(spec);
        bench_->document().reset(
            spec, {}, solvedOutcome(problem, solve(problem, {.algorithm = Algorithm::Hv})), "Order");
        bench_->resize(1200, 760);
        bench_->show();
        QVERIFY(QTest::qWaitForWindowExposed(bench_.get()));
        QTRY_VERIFY(bench_->viewport().isUpToDate());
    }

    void cleanup() { bench_.reset(); }

    void savesAllBinsAtTheChosenSize() {
        auto* dialog = open<PictureDialog>("export.picture");
        dialog->findChild<QComboBox*>("subject")->setCurrentText("All loads");
        dialog->findChild<QSpinBox*>("width")->setValue(900);
        dialog->findChild<QSpinBox*>("height")->setValue(500);
        QTRY_VERIFY(holds(dialog->findChild<QLabel*>("preview")->pixmap().toImage(), crateColor));
        saveAs(dialog, folder_.filePath("all"));
        QTRY_COMPARE(QImage(folder_.filePath("all.png")).size(), QSize(900, 500));
        QVERIFY(holds(QImage(folder_.filePath("all.png")), crateColor));
        QCOMPARE(PictureDialog::rememberedSize(), QSize(900, 500));
    }

    void savesThePlanForAPhone() {
        answerNext<QFileDialog>([path = folder_.filePath("dock")](QDialog& files) {
            files.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            files.accept();
        });
        bench_->commands().find("export.phone")->trigger();
        QTRY_VERIFY(QFile::exists(folder_.filePath("dock.html")));
        QVERIFY(readFile(folder_.filePath("dock.html")).contains("Step 2 of 2"));
    }

    void savesAStepAsSvg() {
        auto* dialog = open<PictureDialog>("export.picture");
        dialog->findChild<QComboBox*>("subject")->setCurrentText("A loading step");
        dialog->findChild<QSpinBox*>("step")->setValue(99);
        dialog->findChild<QComboBox*>("format")->setCurrentText("SVG drawing");
        const QString path = folder_.filePath("step.svg");
        saveAs(dialog, path);
        QTRY_VERIFY(QFile::exists(path));
        QVERIFY(readFile(path).contains("Step 2 of 2"));
    }

    void copiesTheViewAsItIs() {
        const auto copy = [&] {
            QApplication::clipboard()->clear();
            bench_->commands().find("export.copyPicture")->trigger();
            return QTest::qWaitFor([] { return !QApplication::clipboard()->image().isNull(); })
                       ? QApplication::clipboard()->image()
                       : QImage();
        };
        const QImage first = copy();
        QVERIFY(holds(first, crateColor));
        bench_->viewport().sceneView()->showView(StandardView::Top);
        const QImage second = copy();
        QVERIFY(holds(second, crateColor) && second != first);
    }

    void previewsAndSavesThePdf() {
        auto* dialog = open<LoadPlanDialog>("export.pdf");
        auto* view = dialog->findChild<PageView*>();
        QTRY_VERIFY(view->isUpToDate());
        QVERIFY(holds(view->grab().toImage(), crateColor));
        auto* page = dialog->findChild<QSpinBox*>("page");
        const int withSteps = page->maximum();
        page->setValue(withSteps);
        QCOMPARE(view->currentPage(), withSteps - 1);

        dialog->findChild<QComboBox*>("paper")->setCurrentText("Letter");
        dialog->findChild<QCheckBox*>("steps")->setChecked(false);
        QTRY_VERIFY(view->isUpToDate());
        const int pages = page->maximum();
        QVERIFY(pages < withSteps);
        const QString path = folder_.filePath("plan.pdf");
        saveAs(dialog, path);
        QTRY_VERIFY(QFile::exists(path));
        QCOMPARE(pagesIn(path), pages);
        QVERIFY(readFile(path).contains("/MediaBox [0 0 612"));
    }

    void printsTheChosenPages() {
        auto* dialog = open<LoadPlanDialog>("file.print");
        auto* print = dialog->findChild<QPushButton*>("print");
        QTRY_VERIFY(print->isEnabled());
        const QString path = folder_.filePath("printed.pdf");
        answerNext<QPrintDialog>([path](QPrintDialog& choice) {
            choice.printer()->setOutputFileName(path);
            choice.printer()->setPageRanges(QPageRanges::fromString("2-3"));
            choice.printer()->setPrintRange(QPrinter::PageRange);
            choice.QDialog::done(QDialog::Accepted);
        });
        QTest::mouseClick(print, Qt::LeftButton);
        QTRY_VERIFY(bench_->findChild<QLabel*>("statusNote")->text().startsWith("Sent 2 page"));
        QCOMPARE(pagesIn(path), 2);
    }

    void saysWhyAFileWasNotSaved() {
        const QString path = folder_.filePath("gone/plan.png");
        QVERIFY(QDir().mkpath(folder_.filePath("gone")));
        auto* dialog = open<PictureDialog>("export.picture");
        answerNext<QFileDialog>([&](QDialog& files) {
            files.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            files.accept();
            QDir().rmdir(folder_.filePath("gone"));
        });
        QTest::mouseClick(dialog->findChild<QPushButton*>("save"), Qt::LeftButton);
        QTRY_VERIFY(bench_->findChild<QMessageBox*>());
        QVERIFY(bench_->findChild<QMessageBox*>()->text().contains("plan.png"));
    }

    void asksBeforeExportingAPlanThatBreaksARule() {
        Plan plan = bench_->document().outcome()->plan();
        plan.bins[0].placements[1].box = plan.bins[0].placements[0].box;
        bench_->document().setOutcome(editedOutcome(*bench_->document().outcome(), plan), "Overlap");
        for (const char* id : {"export.picture", "export.copyPicture", "export.pdf", "file.print"}) {
            QString question;
            answerNext<QMessageBox>([&](QMessageBox& box) {
                question = box.text();
                box.button(QMessageBox::Cancel)->click();
            });
            QVERIFY(!open<QDialog>(id));
            QVERIFY2(question.contains("breaks"), id);
        }
    }
};

ESTIVA_TEST(PrintingTest)
#include "printing_test.moc"
