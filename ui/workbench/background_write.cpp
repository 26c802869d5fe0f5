#include "ui/workbench/background_write.h"

#include "engine/io/files.h"
#include "ui/workbench/workbench.h"

#include <QDir>

namespace estiva {
namespace {

constexpr auto outputRunnerName = "outputRunner";

} // namespace

Watch watchOf(const Job& job) {
    return {job.stopToken(), [&job](double done) { job.setProgress(done); }};
}

JobRunner& outputRunner(Workbench& bench, const QString& doing, const QString& failure) {
    auto* runner = new JobRunner(&bench);
    runner->setObjectName(outputRunnerName);
    bench.showProgressOf(*runner, doing);
    QObject::connect(runner, &JobRunner::failed, runner,
                     [&bench, failure](const QString& why) { bench.showError(failure, why); });
    QObject::connect(runner, &JobRunner::runningChanged, runner, [runner](bool running) {
        if (!running)
            runner->deleteLater();
    });
    return *runner;
}

JobRunner* pendingOutput(const Workbench& bench) {
    const auto runners = bench.findChildren<JobRunner*>(outputRunnerName, Qt::FindDirectChildrenOnly);
    const auto running = std::ranges::find_if(runners, &JobRunner::isRunning);
    return running == runners.end() ? nullptr : *running;
}

void writeInBackground(Workbench& bench, const QString& path, std::function<QByteArray(const Job&)> bytes,
                       std::function<void()> then) {
    outputRunner(bench, Workbench::tr("Saving %1…").arg(QFileInfo(path).fileName()),
                 Workbench::tr("The file was not saved"))
        .start(
            [path, bytes = std::move(bytes)](const Job& job) {
                const QByteArray content = bytes(job);
                watchOf(job).report(1);
                writeAtomically(path, content);
                return path;
            },
            [&bench, then = std::move(then)](const QString& written) {
                bench.showStatus(Workbench::tr("Saved %1").arg(QDir::toNativeSeparators(written)));
                if (then)
                    then();
            });
}

} // namespace estiva
