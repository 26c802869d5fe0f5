#pragma once

#include <QObject>
#include <QThreadPool>

#include <atomic>
#include <functional>
#include <memory>
#include <stop_token>
#include <type_traits>

namespace estiva {

class JobRunner;

/// What work on a worker thread may use. Every function is safe from any thread.
class Job {
public:
    std::stop_token stopToken() const { return stop_.get_token(); }
    bool stopRequested() const { return stop_.stop_requested(); }
    /// The share done, 0 to 1. Cheap enough to call often.
    void setProgress(double done) const;
    /// Runs `call` on the GUI thread, unless the job has been replaced or cancelled by then.
    void post(std::function<void()> call) const;

private:
    friend class JobRunner;
    Job(JobRunner& runner, std::uint64_t number) : runner_(runner), number_(number) {}

    JobRunner& runner_;
    std::uint64_t number_;
    std::stop_source stop_;
    mutable std::atomic<int> thousandths_ = -1;
};

/// Runs one job at a time off the GUI thread. Jobs are numbered: starting one asks the one before to
/// stop and drops whatever it still reports. Make a runner for each kind of work.
class JobRunner : public QObject {
    Q_OBJECT

public:
    explicit JobRunner(QObject* parent = nullptr);
    /// Cancels, and waits for the work to return.
    ~JobRunner() override;

    /// Calls `work(const Job&)` on a worker thread, and then `done(result)` on this one. `work` must
    /// hold copies of what it reads, and return a value. If it throws, `failed` replaces `done`.
    template <class Work, class Done>
    void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)](const Job& job) mutable {
            using Result = std::invoke_result_t<Work&, const Job&>;
            auto result = std::make_shared<Result>(work(job));
            return std::function<void()>([done, result]() mutable { done(std::move(*result)); });
        });
    }

    /// Asks the job to stop; its result still arrives.
    void stop();
    /// Asks the job to stop, and drops its result.
    void cancel();
    bool isRunning() const { return current_ != nullptr; }

signals:
    /// False comes just before `done` or `failed`.
    void runningChanged(bool running);
    void progressed(double done);
    void failed(const QString& what);

private:
    friend class Job;
    void launch(std::function<std::function<void()>(const Job&)> work);

    std::shared_ptr<Job> current_;
    std::uint64_t started_ = 0;
    QThreadPool pool_;
};

} // namespace estiva
