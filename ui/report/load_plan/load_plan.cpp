#include "ui/report/load_plan/load_plan.h"

#include "engine/io/notice.h"
#include "engine/model/pallet.h"
#include "ui/report/load_plan/sections.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QDate>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>

#include <numeric>

namespace estiva {
namespace {

constexpr int pixelsPerInch = 96;

QString fullTitle(const QString& title) {
    return dotted({QCoreApplication::translate("LoadPlan", "Load plan"), printable(title)});
}

Pages blankPages(const Subject& subject, Paper paper) {
    const bool breaksRule = std::ranges::any_of(subject.warnings, &PlanWarning::breaksRule);
    return {pageSizeOf(paper).size(QPageSize::Inch) * pixelsPerInch, fullTitle(subject.title),
            breaksRule ? QCoreApplication::translate("LoadPlan", "This plan breaks the loading rules")
                       : QString(),
            dotted({QStringLiteral("Estiva"), QDate::currentDate().toString(Qt::ISODate)})};
}

} // namespace

Paper localPaper() {
    constexpr std::array letterLands{QLocale::UnitedStates, QLocale::Canada,     QLocale::Mexico,
                                     QLocale::Chile,        QLocale::Colombia,   QLocale::Venezuela,
                                     QLocale::Philippines,  QLocale::PuertoRico, QLocale::CostaRica,
                                     QLocale::Guatemala,    QLocale::Panama,     QLocale::ElSalvador};
    return std::ranges::count(letterLands, QLocale().territory()) > 0 ? Paper::Letter : Paper::A4;
}

QPageSize pageSizeOf(Paper paper) {
    return QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter);
}

Subject subjectOf(const Problem& problem, const Solution& solution, const QString& title) {
    Subject subject{problem, solution, title, alikeBins(solution.plan), planWarnings(problem, solution.plan)};
    if (problem.pallet()) {
        const Problem onDecks = onPallets(problem);
        const Plan plan = buildsOf(onDecks.bins().front(), solution.plan);
        subject.pallets.emplace(PalletBuilds{onDecks, plan, alikeBins(plan)});
    }
    return subject;
}

LoadPlan::LoadPlan(const Problem& problem, const Solution& solution, const LoadPlanOptions& options,
                   const Watch& watch)
    : options_(options) {
    Subject subject = subjectOf(problem, solution, options.title);
    Pages loads = blankPages(subject, options.paper);
    std::vector<int> starts, buildStarts;
    if (subject.pallets) {
        const PalletBuilds& builds = *subject.pallets;
        for (const AlikeBins& load : builds.loads) {
            watch.report(0);
            buildStarts.push_back(loads.count());
            addBuildSheet(loads, builds, load);
        }
    }
    for (const AlikeBins& load : subject.loads) {
        watch.report(static_cast<double>(starts.size()) / static_cast<double>(subject.loads.size()));
        subject.securing[load.front()] = securingOf(problem, subject.binOf(load));
        starts.push_back(loads.count());
        addBinSheet(loads, subject, load);
        if (options.steps)
            addInstructions(loads, subject, load);
    }

    // The summary comes first and cites the later pages, so its own length is guessed until it is right.
    for (int length = 1; !pages_;) {
        watch.report(1);
        const auto numbered = [length](std::vector<int> pages) {
            for (int& page : pages)
                page += length + 1;
            return pages;
        };
        if (subject.pallets)
            subject.pallets->pages = numbered(buildStarts);
        Pages all = blankPages(subject, options.paper);
        addSummary(all, subject, numbered(starts));
        if (all.count() <= length) {
            all.append(std::exchange(loads, blankPages(subject, options.paper)));
            pages_ = std::make_shared<const Pages>(std::move(all));
        } else {
            length = all.count();
        }
    }
}

int LoadPlan::pageCount() const {
    return pages_->count();
}

QImage LoadPlan::pageImage(int page, int width) const {
    const double scale = width / pages_->size().width();
    QImage image((pages_->size() * scale).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(scale, scale);
    pages_->paint(painter, page);
    return image;
}

QByteArray LoadPlan::pdf(const Watch& watch) const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(fullTitle(options_.title));
    writer.setCreator(QStringLiteral("Estiva"));
    writer.setPageLayout({pageSizeOf(options_.paper), QPageLayout::Portrait, {}});
    std::vector<int> all(pageCount());
    std::iota(all.begin(), all.end(), 0);
    if (!print(writer, all, watch))
        throw OutputError(QCoreApplication::translate("LoadPlan", "The PDF could not be made."));
    return buffer.data();
}

bool LoadPlan::print(QPagedPaintDevice& device, const std::vector<int>& pages, const Watch& watch) const {
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    const double scale =
        std::min(device.width() / pages_->size().width(), device.height() / pages_->size().height());
    for (std::size_t done = 0; done < pages.size(); ++done) {
        watch.report(static_cast<double>(done) / static_cast<double>(pages.size()));
        if (done > 0 && !device.newPage())
            return false;
        painter.setTransform(QTransform::fromScale(scale, scale));
        pages_->paint(painter, pages[done]);
    }
    return painter.end();
}

} // namespace estiva
