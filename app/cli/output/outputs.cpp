#include "app/cli/output/outputs.h"

#include "app/cli/options/weight_unit.h"
#include "app/cli/output/words.h"
#include "engine/io/exports.h"
#include "engine/io/files.h"
#include "ui/report/load_plan/loading_steps.h"
#include "ui/report/phone/phone_plan.h"
#include "ui/report/trace/trace_export.h"

#include <QFileInfo>

namespace estiva::cli {
namespace {

// Each of these lists is in the order of its enum.
QStringList paperChoices() {
    return {"a4", "letter"};
}

QStringList viewChoices() {
    return {"corner", "top", "side", "door"};
}

QStringList colorChoices() {
    return {"item", "stop", "weight", "load", "group", "class"};
}

QSize pictureSizeFrom(const QString& text) {
    const QStringList sides = text.split(u'x', Qt::KeepEmptyParts, Qt::CaseInsensitive);
    const QSize size(sides.front().toInt(), sides.back().toInt());
    if (sides.size() != 2 || std::min(size.width(), size.height()) < smallestPictureSide ||
        std::max(size.width(), size.height()) > largestPictureSide)
        throw UsageError("size", text,
                         Words::tr("expected WIDTHxHEIGHT in pixels, each from %1 to %2")
                             .arg(smallestPictureSide)
                             .arg(largestPictureSide));
    return size;
}

} // namespace

std::vector<OptionGroup> PlanOutputs::options() {
    return {
        {Words::tr("Output"),
         {{"out", "FILE",
           Words::tr("Write the plan as .csv, .json, .xlsx, .png, .svg, .pdf, .html (for a phone) or "
                     ".estiva. May be repeated.")},
          {"trace", "FILE.csv",
           Words::tr("Write a row for each decision of hv or, for other algorithms, each loading step.")},
          {"step-images", "FILE.png",
           Words::tr("Write a numbered .png or .svg picture of each of those steps.")},
          {"json", {}, Words::tr("Print the summary as one JSON object.")}}},
        {Words::tr("Pictures and paperwork"),
         {{"title", "TEXT", Words::tr("The heading. Default: the input file's name.")},
          {"paper", paperChoices().join(u'|'), Words::tr("The page size of a PDF. Default: the local one.")},
          {"no-steps", {}, Words::tr("Leave the loading instructions out of a PDF.")},
          {"size", "WxH",
           Words::tr("Of a picture, in pixels. Default: %1x%2.")
               .arg(defaultPictureSize.width())
               .arg(defaultPictureSize.height())},
          {"show-bin", "N",
           Words::tr("Picture this bin alone, or give it alone in an .html. Default: all bins.")},
          {"show-step", "N", Words::tr("Picture this loading step, a wall or layer as in the PDF.")},
          {"view", viewChoices().join(u'|'), Words::tr("Where a picture is seen from. Default: corner.")},
          {"color-by", colorChoices().join(u'|'),
           Words::tr("What the colours of a picture mean. Default: item.")},
          {"labels", {}, Words::tr("Write names on the boxes in a picture.")}}}};
}

PlanOutputs::PlanOutputs(const Arguments& arguments) : tables_(exportStyleFrom(arguments)) {
    using enum FileFormat;
    files_ = outputFiles(arguments, "out", {Csv, Json, Xlsx, Png, Svg, Pdf, Html, Estiva});
    traces_ = outputFiles(arguments, "trace", {Csv});
    stepImages_ = outputFiles(arguments, "step-images", {Png, Svg});
    paperwork_.title =
        arguments.text("title").value_or(QFileInfo(arguments.operands().front()).completeBaseName());
    poster_.title = paperwork_.title;
    if (const auto paper = arguments.choice("paper", paperChoices()))
        paperwork_.paper = static_cast<Paper>(*paper);
    paperwork_.steps = !arguments.has("no-steps");
    if (const auto size = arguments.text("size"))
        size_ = pictureSizeFrom(*size);
    if (const auto bin = arguments.integer("show-bin", 1, limits::pieces))
        poster_.bin = static_cast<int>(*bin - 1);
    if (const auto step = arguments.integer("show-step", 1, mostLoadingSteps)) {
        poster_.step = static_cast<int>(*step - 1);
        poster_.bin = poster_.bin.value_or(0);
    }
    if (const auto view = arguments.choice("view", viewChoices()))
        poster_.view = static_cast<StandardView>(*view);
    if (const auto colors = arguments.choice("color-by", colorChoices()))
        poster_.scene.colorBy = static_cast<ColorBy>(*colors);
    poster_.scene.labels = arguments.has("labels");
}

void PlanOutputs::write(const SavedPlan& result, const SolveOptions& options, Console& console) const {
    QStringList failures;
    for (const OutputFile& file : files_) {
        try {
            writeAtomically(file.path, contentOf(file.format, result, options, console));
        } catch (const OutputError& error) {
            failures << error.message();
        }
    }
    if (!failures.isEmpty())
        throw OutputError(failures.join(u'\n'));
    if (!traces_.empty() || !stepImages_.empty())
        writeSteps(result, console);
}

void PlanOutputs::writeSteps(const SavedPlan& result, Console& console) const {
    // Ctrl-C ends a long run of pictures, unless it has been spent on ending the search.
    const Watch watch{result.solution.stopped ? std::stop_token() : console.interrupt(),
                      [&](double done) { console.progress(done, Words::tr("Drawing steps")); }};
    const Trace trace = traceOf(result.problem, result.solution, watch.stop);
    watch.report(0);
    for (const OutputFile& file : traces_)
        writeAtomically(file.path, traceCsv(trace));
    StepImageOptions options{.size = size_, .view = poster_.view, .bin = poster_.bin};
    options.style.colorBy = poster_.scene.colorBy;
    options.style.labels = poster_.scene.labels;
    for (const OutputFile& file : stepImages_) {
        requireBin(result.solution.plan);
        writeStepImages(trace, file.path, options, watch);
    }
}

QByteArray PlanOutputs::contentOf(FileFormat format, const SavedPlan& result, const SolveOptions& options,
                                  Console& console) const {
    const Problem& problem = result.problem;
    const Solution& solution = result.solution;
    switch (format) {
    case FileFormat::Csv:
        return planCsv(problem, solution.plan, tables_);
    case FileFormat::Json:
        return planJson(problem, solution, tables_);
    case FileFormat::Xlsx:
        return planXlsx(problem, solution);
    case FileFormat::Png:
        return posterFile(poster(problem, solution.plan), PictureFormat::Png, size_);
    case FileFormat::Svg:
        return posterFile(poster(problem, solution.plan), PictureFormat::Svg, size_);
    case FileFormat::Pdf:
        // No stop token: Ctrl-C asks for the plan so far to be written.
        return LoadPlan(problem, solution, paperwork_).pdf({{}, [&](double done) {
                                                                console.progress(done,
                                                                                 Words::tr("Drawing pages"));
                                                            }});
    case FileFormat::Html:
        requireBin(solution.plan);
        return phonePlan(problem, solution, {.title = paperwork_.title, .bin = poster_.bin},
                         {{}, [&](double done) { console.progress(done, Words::tr("Drawing steps")); }});
    case FileFormat::Estiva:
        break;
    }
    QByteArray json = projectJson({.spec = problem.spec(), .options = options, .plan = result});
    // A plan CSV can be wrong in ways that a project has no room for.
    try {
        if (std::vector<Notice> notices; solution.edited)
            readProject(json, {}, notices);
    } catch (const InputError&) {
        throw OutputError(Words::tr(
            "A project cannot hold this plan: it has more pieces than the list, or sizes that no box has."));
    }
    return json;
}

void PlanOutputs::requireBin(const Plan& plan) const {
    if (poster_.bin && *poster_.bin >= std::ssize(plan.bins))
        throw OutputError(Words::tr("Cannot picture bin %1 (--show-bin): the plan has %2.")
                              .arg(*poster_.bin + 1)
                              .arg(plan.bins.size()));
}

Poster PlanOutputs::poster(const Problem& problem, const Plan& plan) const {
    requireBin(plan);
    if (poster_.step) {
        const auto steps = std::ssize(loadingSteps(problem, plan.bins[*poster_.bin]));
        if (*poster_.step >= steps)
            throw OutputError(Words::tr("Cannot picture step %1 (--show-step): the bin has %2.")
                                  .arg(*poster_.step + 1)
                                  .arg(steps));
    }
    return posterOf(problem, plan, poster_);
}

} // namespace estiva::cli
