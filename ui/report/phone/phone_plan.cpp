#include "ui/report/phone/phone_plan.h"

#include "engine/io/exports.h"
#include "engine/model/pallet.h"
#include "ui/report/load_plan/cargo_words.h"
#include "ui/report/load_plan/step_pictures.h"
#include "ui/report/load_plan/views.h"
#include "ui/report/phone/phone_parts.h"

#include <QCryptographicHash>
#include <QDate>
#include <QFile>

// The page is complete without its script, as one long list: the viewers of some phones run none. The script
// shows one `section` at a time, and keeps the ticks of each `article`.
namespace estiva {
namespace {

QByteArray pageCode(const QString& name) {
    QFile file(":/report/phone/" + name);
    // A browser drops carriage returns before it compares the script with its hash.
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? file.readAll() : QByteArray();
}

/// Leaves the load that `bin` is one of, and the pallets that go into it.
void keepOnly(Subject& subject, int bin) {
    std::erase_if(subject.loads,
                  [&](const AlikeBins& load) { return !std::ranges::binary_search(load, bin); });
    if (!subject.pallets)
        return;
    const int first = palletsBefore(subject.plan(), bin);
    const int end = first + palletsIn(subject.plan().bins.at(bin));
    std::erase_if(subject.pallets->loads, [&](const AlikeBins& build) {
        return std::ranges::none_of(build, [&](int pallet) { return pallet >= first && pallet < end; });
    });
}

class PhonePage {
    Q_DECLARE_TR_FUNCTIONS(PhonePage)

public:
    PhonePage(Subject subject, int mostPictures)
        : subject_(std::move(subject)), problem_(subject_.problem), picturesLeft_(mostPictures) {
        if (subject_.pallets)
            for (const AlikeBins& load : subject_.pallets->loads)
                builds_.push_back(buildGuideOf(*subject_.pallets, load));
        std::ptrdiff_t steps = 0, others = 0;
        for (const BuildGuide& build : builds_)
            others += 1 + std::ssize(build.layers);
        for (const AlikeBins& load : subject_.loads) {
            steps += std::ssize(loadingSteps(problem_, subject_.binOf(load)));
            others += 2;
        }
        stepsIn3D_ = others + 3 * steps <= mostPictures;
    }

    QByteArray write(const Watch& watch) {
        {
            //: The code of the language that this is translated into, such as pt-BR
            const auto page = html_.open("html", {{"lang", tr("en")}});
            writeHead();
            const auto body = html_.open("body", {{"data-plan", fingerprint()}});
            if (std::ranges::any_of(subject_.warnings, &PlanWarning::breaksRule))
                writeParagraph(html_, tr("This plan breaks the loading rules"), "alarm");
            writeOverview();
            const auto parts = static_cast<double>(builds_.size() + subject_.loads.size());
            for (std::size_t build = 0; build < builds_.size(); ++build) {
                watch.report(static_cast<double>(build) / parts);
                writeBuild(*subject_.pallets, build);
            }
            for (std::size_t load = 0; load < subject_.loads.size(); ++load) {
                const auto before = static_cast<double>(builds_.size() + load);
                writeLoad(subject_.loads[load], watch.part(before / parts, (before + 1) / parts));
            }
            writeButtons();
        }
        return html_.bytes();
    }

private:
    static constexpr QSize wide{360, 270}, half{180, 160};

    static QString buildId(std::size_t build) { return QStringLiteral("pallet-%1").arg(build + 1); }
    static QString loadId(const AlikeBins& load) { return QStringLiteral("load-%1").arg(load.front() + 1); }

    /// Ticks are kept under it, so they outlive a second export of the same plan and reach no other plan.
    QString fingerprint() const {
        QCryptographicHash hash(QCryptographicHash::Sha256);
        hash.addData(subject_.title.toUtf8());
        hash.addData(planCsv(problem_, subject_.plan()));
        return QString::fromLatin1(hash.result().first(12).toHex());
    }

    void writeHead() {
        const QByteArray script = pageCode("page.js");
        const auto head = html_.open("head");
        html_.addVoid("meta", {{"charset", "utf-8"}});
        html_.addVoid("meta", {{"name", "viewport"}, {"content", "width=device-width, initial-scale=1"}});
        // Or a phone offers to dial the measures.
        html_.addVoid("meta", {{"name", "format-detection"}, {"content", "telephone=no"}});
        const QByteArray hash = QCryptographicHash::hash(script, QCryptographicHash::Sha256).toBase64();
        html_.addVoid("meta", {{"http-equiv", "Content-Security-Policy"},
                               {"content", "default-src 'none'; img-src data:; style-src 'unsafe-inline'; "
                                           "script-src 'sha256-" +
                                               hash + '\''}});
        html_.add("title", dotted({tr("Load plan"), subject_.title}));
        html_.addCode("style", pageCode("page.css"));
        html_.addCode("script", script);
    }

    void writeOverview() {
        const auto screen = html_.open("section", {{"id", "plan"}});
        html_.add("h1", subject_.title.isEmpty() ? tr("Load plan") : subject_.title, {{"dir", "auto"}});
        html_.add("p",
                  tr("Ticks will be forgotten when this page closes. To keep them, open the file in a web "
                     "browser that may store data."),
                  {{"id", "forgetful"}, {"class", "warning"}});
        if (subject_.pallets && !builds_.empty()) {
            html_.add("h2", tr("First build the pallets"));
            const PalletBuilds& pallets = *subject_.pallets;
            for (std::size_t build = 0; build < builds_.size(); ++build) {
                const PackedBin& pallet = pallets.plan.bins[pallets.loads[build].front()];
                writeEntry(buildId(build), builds_[build].head,
                           dotted({builds_[build].head.note, CargoWords::contentsOf(problem_, pallet)}));
            }
            html_.add("h2", tr("Then load"));
        }
        for (const AlikeBins& load : subject_.loads)
            writeEntry(loadId(load), sheetHeadOf(subject_, load),
                       CargoWords::figuresLine(problem_, subject_.binOf(load)));
        writeWarnings(html_, summaryWarnings(subject_));
        if (const CargoListing leftOut = leftOutListing(subject_); !leftOut.rows.empty()) {
            html_.add("h2", tr("Left out"));
            writeListing(html_, leftOut);
        }
        html_.add("button", tr("Clear all ticks"),
                  {{"id", "clear"}, {"data-question", tr("Clear all the ticks of this plan?")}});
        writeParagraph(html_, dotted({QStringLiteral("Estiva"), QDate::currentDate().toString(Qt::ISODate)}));
    }

    void writeEntry(const QString& id, const SheetHead& head, const QString& figures) {
        const auto link = html_.open("a", {{"class", "entry"}, {"href", u'#' + id}});
        html_.add("b", head.title);
        html_.add("span", figures, {{"class", "quiet"}});
        if (!head.warnings.isEmpty())
            html_.add("span", tr("Warnings: %L1").arg(head.warnings.size()), {{"class", "warning"}});
        html_.add("progress", {}, {{"value", "0"}, {"aria-label", tr("Done")}});
    }

    /// With several `copies`, each has ticks of its own, and the bar chooses among them.
    void writeBar(const QString& title, const AlikeBins& copies) {
        const auto bar = html_.open("header");
        html_.add("a", tr("Overview"), {{"href", "#plan"}});
        html_.add("b", title);
        if (copies.size() < 2)
            return;
        const auto choice =
            html_.open("select", {{"aria-label", tr("Which of them")}, {"autocomplete", "off"}});
        for (const int copy : copies)
            html_.add("option", tr("No. %L1").arg(copy + 1));
    }

    void writePicture(QSize size, const StepPicture& picture) {
        if (picturesLeft_ > 0)
            writeFigure(html_, size, picture.caption, picture.paint);
        else
            writeParagraph(html_, tr("This picture is left out to keep the file small. The PDF has it."));
        --picturesLeft_;
    }

    void writeWhole(const SceneContent& scene, const QString& caption) {
        writePicture(wide, {caption, [&](QPainter& painter, const QRectF& area) {
                                paintPageView(painter, area, scene, StandardView::Corner);
                            }});
    }

    void writeBuild(const PalletBuilds& pallets, std::size_t index) {
        const BuildGuide& build = builds_[index];
        const AlikeBins& numbers = pallets.loads[index];
        const auto article = html_.open("article");
        writeBar(build.head.title, {});
        const auto screen = html_.open("section", {{"id", buildId(index)}});
        writeSheetHead(html_, build.head);
        writeWhole(*build.scene, tr("When it is built"));
        writeListing(html_, contentsListing(pallets.problem, pallets.plan.bins[numbers.front()]));
        html_.add("h3", build.heading);
        for (const BuildLayer& layer : build.layers) {
            writeParagraph(html_, dotted({layer.title, layer.counts}), "strong");
            writePicture({wide.width(), 220}, {layer.title, [&](QPainter& painter, const QRectF& area) {
                                                   paintLayer(painter, area.adjusted(4, 4, -4, -4),
                                                              *build.scene, layer.step);
                                               }});
        }
        html_.add("h3", tr("Tick each pallet when it is built"));
        const auto ticks = html_.open("div", {{"class", "grid"}});
        for (const int number : numbers)
            writeTick(html_, QString::number(number + 1));
    }

    void writeLoad(const AlikeBins& load, const Watch& watch) {
        watch.report(0);
        const PackedBin& bin = subject_.binOf(load);
        const Securing& securing = subject_.securing[load.front()] = securingOf(problem_, bin);
        const SheetHead head = sheetHeadOf(subject_, load);
        const LoadingGuide guide = loadingGuideOf(subject_, load);
        const QStringList advice = describe(tasksOf(bin, securing), problem_, bin);
        const auto stepId = [&](std::size_t step) {
            return loadId(load) + QStringLiteral("-step-%1").arg(step + 1);
        };
        const QString securingId = loadId(load) + "-securing";

        const auto article = html_.open("article");
        writeBar(head.title, load);
        {
            const auto screen = html_.open("section", {{"id", loadId(load)}});
            writeSheetHead(html_, head);
            writeWhole(*guide.scene, tr("When it is loaded"));
            html_.add("h3", guide.heading);
            writeParagraph(html_, guide.guidance);
            {
                const auto links = html_.open("div", {{"class", "grid"}});
                for (std::size_t step = 0; step < guide.steps.size(); ++step)
                    html_.add("a", QString::number(step + 1),
                              {{"href", u'#' + stepId(step)}, {"aria-label", guide.steps[step].title}});
                if (!advice.isEmpty())
                    html_.add("a", tr("Securing"), {{"href", u'#' + securingId}});
            }
            html_.add("h3", tr("Cargo"));
            writeListing(html_, contentsListing(problem_, bin));
        }
        for (std::size_t step = 0; step < guide.steps.size(); ++step) {
            watch.report(static_cast<double>(step) / static_cast<double>(guide.steps.size()));
            const auto screen = html_.open("section", {{"id", stepId(step)}});
            writeStep(guide, guide.steps[step]);
        }
        if (advice.isEmpty())
            return;
        const auto screen = html_.open("section", {{"id", securingId}});
        html_.add("h2", tr("Check the securing"));
        writeWhole(*guide.scene, tr("When it is loaded"));
        for (const QString& task : advice)
            writeTick(html_, task);
        writeParagraph(html_, securingCaveat() + u' ' + CargoWords::securingKey());
    }

    void writeStep(const LoadingGuide& guide, const GuidedStep& step) {
        html_.add("h2", step.title);
        writeParagraph(html_, step.figures);
        if (!step.advice.isEmpty())
            writeParagraph(html_, tr("This step needs securing: see below."), "warning reminder");
        std::vector<StepPicture> pictures = stepPicturesOf(*guide.scene, step.step);
        writePicture(wide, pictures.back());
        pictures.pop_back();
        writeListing(html_, step.cargo);
        if (!step.advice.isEmpty()) {
            const auto box = html_.open("div", {{"class", "advice"}});
            html_.add("h3", guide.adviceHeading);
            for (const QString& task : step.advice)
                writeTick(html_, task);
            writeParagraph(html_, securingCaveat());
        }
        if (stepsIn3D_) {
            const auto row = html_.open("div", {{"class", "views"}});
            for (const StepPicture& picture : pictures)
                writePicture(half, picture);
        }
        writeTick(html_, tr("Loaded"), "tick loaded");
    }

    void writeButtons() {
        const auto bar = html_.open("nav");
        html_.add("button", tr("Back"), {{"id", "back"}});
        html_.add("button", tr("Next"), {{"id", "next"}});
    }

    Subject subject_;
    const Problem& problem_;
    std::vector<BuildGuide> builds_;
    int picturesLeft_;
    bool stepsIn3D_ = true;
    HtmlWriter html_;
};

} // namespace

QByteArray phonePlan(const Problem& problem, const Solution& solution, const PhonePlanOptions& options,
                     const Watch& watch) {
    Subject subject = subjectOf(problem, solution, options.title);
    if (options.bin)
        keepOnly(subject, *options.bin);
    return PhonePage(std::move(subject), options.mostPictures).write(watch);
}

} // namespace estiva
