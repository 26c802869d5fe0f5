#pragma once

#include <QObject>

#include "engine/solve/solve.h"
#include "ui/jobs/job_runner.h"

namespace estiva {

class Document;

/// Packs the document in the background. Plans show live, and the last becomes one undo step. Editing
/// meanwhile is safe: the plan then arrives stale. Opening other work cancels the run.
class Packer : public QObject {
    Q_OBJECT

public:
    explicit Packer(Document& document, QObject* parent = nullptr);

    /// Packs the list as it is now with the document's options; the ids in `start` are the list's.
    /// False, and nothing happens, if the list has a typo or a flaw.
    bool pack(Start start = {}, const QString& undoText = {});
    void pack(const Problem& problem, const SolveOptions& options, Start start, const QString& undoText);

    /// Ends the run early and keeps its best plan.
    void stop() { runner_.stop(); }
    bool isRunning() const { return runner_.isRunning(); }
    /// For its signals: running, progress and failure.
    JobRunner& runner() { return runner_; }

signals:
    /// The run's plan is now the document's.
    void finished();

private:
    Document& document_;
    JobRunner runner_;
};

} // namespace estiva
