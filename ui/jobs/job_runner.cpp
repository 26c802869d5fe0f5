#include "ui/jobs/job_runner.h"

namespace estiva {

void Job::setProgress(double done) const {
    const int thousandths = static_cast<int>(std::clamp(done, 0.0, 1.0) * 1000);
    if (thousandths_.exchange(thousandths) != thousandths)
        post([runner = &runner_, thousandths] { emit runner->progressed(thousandths / 1000.0); });
}

void Job::post(std::function<void()> call) const {
    QMetaObject::invokeMethod(
        &runner_,
        [runner = &runner_, number = number_, call = std::move(call)] {
            if (runner->current_ && runner->current_->number_ == number)
                call();
        },
        Qt::QueuedConnection);
}

JobRunner::JobRunner(QObject* parent) : QObject(parent) {
    pool_.setMaxThreadCount(1);
}

JobRunner::~JobRunner() {
    stop();
    pool_.clear();
    pool_.waitForDone();
}

void JobRunner::stop() {
    if (current_)
        current_->stop_.request_stop();
}

void JobRunner::cancel() {
    stop();
    pool_.clear();
    if (std::exchange(current_, nullptr))
        emit runningChanged(false);
}

void JobRunner::launch(std::function<std::function<void()>(const Job&)> work) {
    const bool wasRunning = isRunning();
    stop();
    pool_.clear();
    current_.reset(new Job(*this, ++started_));
    pool_.start([this, job = current_, work = std::move(work)] {
        std::function<void()> finish;
        try {
            finish = work(*job);
        } catch (const std::bad_alloc&) {
            finish = [this] { emit failed(tr("There is not enough memory.")); };
        } catch (const std::exception& error) {
            finish = [this, what = QString::fromUtf8(error.what())] { emit failed(what); };
        }
        job->post([this, finish = std::move(finish)] {
            current_ = nullptr;
            emit runningChanged(false);
            finish();
        });
    });
    if (!wasRunning)
        emit runningChanged(true);
}

} // namespace estiva
