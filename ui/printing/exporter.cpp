#include "ui/printing/exporter.h"

#include "engine/io/files.h"
#include "ui/report/phone/phone_plan.h"
#include "ui/workbench/background_write.h"
#include "ui/workbench/workbench.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPageRanges>
#include <QPrintDialog>
#include <QPrinter>

namespace estiva {
namespace {

std::vector<int> chosenPages(const QPrinter& printer, int count, int currentPage) {
    if (printer.printRange() == QPrinter::CurrentPage)
        return {currentPage};
    std::vector<int> pages;
    for (int page = 0; page < count; ++page)
        if (printer.printRange() != QPrinter::PageRange || printer.pageRanges().contains(page + 1))
            pages.push_back(page);
    if (printer.pageOrder() == QPrinter::LastPageFirst)
        std::ranges::reverse(pages);
    return pages;
}

} // namespace

Exporter::Exporter(Workbench& workbench) : QObject(&workbench), workbench_(workbench) {}

bool Exporter::save(const QString& path, std::function<QByteArray(const Job&)> bytes) {
    if (path.isEmpty())
        return false;
    writeInBackground(workbench_, path, std::move(bytes));
    return true;
}

bool Exporter::savePicture(const PosterSource& source, PictureFormat format, QSize size) {
    const bool png = format == PictureFormat::Png;
    return save(workbench_.askSavePath(tr("Save the picture"),
                                       png ? tr("PNG picture (*.png)") : tr("SVG drawing (*.svg)"),
                                       png ? QStringLiteral("png") : QStringLiteral("svg")),
                [=](const Job&) { return posterFile(source(), format, size); });
}

void Exporter::copyPicture(const PosterSource& source, QSize size) {
    outputRunner(workbench_, tr("Drawing the picture…"), tr("The picture was not copied"))
        .start([=](const Job&) { return posterImage(source(), size); },
               [this](const QImage& image) {
                   QGuiApplication::clipboard()->setImage(image);
                   workbench_.showStatus(tr("The picture is on the clipboard."));
               });
}

bool Exporter::savePdf(const LoadPlan& plan) {
    return save(
        workbench_.askSavePath(tr("Save the load plan"), tr("PDF document (*.pdf)"), QStringLiteral("pdf")),
        [plan](const Job& job) { return plan.pdf(watchOf(job)); });
}

bool Exporter::savePhonePlan(const OutcomePtr& outcome) {
    return save(workbench_.askSavePath(tr("Save the plan for a phone"), tr("Web page (*.html)"),
                                       QStringLiteral("html")),
                [outcome, title = workbench_.document().title()](const Job& job) {
                    return phonePlan(outcome->problem, outcome->solution, {.title = title}, watchOf(job));
                });
}

bool Exporter::print(const LoadPlan& plan, int currentPage, QWidget* parent) {
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setDocName(workbench_.document().title());
    printer->setPageSize(pageSizeOf(plan.paper()));
    // The pages have margins of their own.
    printer->setFullPage(true);
    QPrintDialog dialog(printer.get(), parent);
    dialog.setOption(QPrintDialog::PrintCurrentPage);
    dialog.setMinMax(1, plan.pageCount());
    if (dialog.exec() != QDialog::Accepted)
        return false;
    const std::vector<int> pages = chosenPages(*printer, plan.pageCount(), currentPage);
    if (pages.empty()) {
        workbench_.showError(tr("Nothing was printed"), tr("The load plan has none of those pages."));
        return false;
    }
    outputRunner(workbench_, tr("Printing…"), tr("The load plan was not printed"))
        .start(
            [=](const Job& job) {
                if (!plan.print(*printer, pages, watchOf(job)))
                    throw OutputError(tr("The printer did not take the pages."));
                return static_cast<int>(pages.size());
            },
            [this](int count) {
                workbench_.showStatus(tr("Sent %Ln page(s) to the printer.", nullptr, count));
            });
    return true;
}

} // namespace estiva
