#pragma once

#include "engine/io/watch.h"
#include "ui/jobs/job_runner.h"

namespace estiva {

class Workbench;

/// Ties a watch to a job's stop request and progress. It must not outlive the job.
Watch watchOf(const Job& job);

/// A runner for one job that sends work out of the program, so that a second never replaces the first.
/// The status line shows `doing`, a failure shows in a message titled `failure`, and then the runner goes.
JobRunner& outputRunner(Workbench& bench, const QString& doing, const QString& failure);
/// One of those that is still at work, or null. The window waits for them before it closes.
JobRunner* pendingOutput(const Workbench& bench);

/// Makes the bytes and writes them atomically, off the GUI thread; `bytes` must hold copies of what it
/// reads. Success shows in the status line and calls `then`.
void writeInBackground(Workbench& bench, const QString& path, std::function<QByteArray(const Job&)> bytes,
                       std::function<void()> then = {});

} // namespace estiva
