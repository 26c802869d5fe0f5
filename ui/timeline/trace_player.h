#pragma once

#include "engine/heuristics/trace.h"
#include "ui/document/outcome.h"
#include "ui/jobs/job_runner.h"

#include <QTimer>

namespace estiva {

class Workbench;

using TracePtr = std::shared_ptr<const Trace>;

/// Where the timeline is in the trace of the document's plan, and how it moves. While it is closed, the
/// view shows the finished plan; any move opens it.
class TracePlayer : public QObject {
    Q_OBJECT

public:
    static constexpr int usualSpeed = 2;

    explicit TracePlayer(Workbench& workbench);

    /// Null unless there is a settled plan with a piece in it.
    const OutcomePtr& outcome() const { return outcome_; }
    /// Null also while it is being made.
    const TracePtr& trace() const { return trace_; }
    bool hasDecisions() const { return outcome_ && outcome_->solution.decisions; }
    Trace::Order order() const { return hasDecisions() ? wantedOrder_ : Trace::Order::Loading; }
    void setOrder(Trace::Order order);

    bool isOpen() const { return open_; }
    /// Opens at the start of the current bin.
    void setOpen(bool open);
    int position() const { return position_; }
    void seek(int position);
    void stepBy(int steps);
    void jumpToBin(int bin);
    void stepBinsBy(int bins);

    bool isPlaying() const { return playing_; }
    void setPlaying(bool playing);
    void setSpeed(int stepsPerSecond);

signals:
    /// `outcome`, `trace` or `order` differs.
    void traceChanged();
    void openChanged(bool open);
    void positionChanged();
    void playingChanged(bool playing);

private:
    void followDocument();
    void rebuild();
    void moveTo(int position);
    int startOfBin(int bin) const;
    void tick();
    void scheduleTick();

    Workbench& workbench_;
    OutcomePtr outcome_;
    TracePtr trace_;
    Trace::Order wantedOrder_ = Trace::Order::Decisions;
    bool open_ = false;
    bool playing_ = false;
    int position_ = 0;
    int speed_ = usualSpeed;
    QTimer clock_;
    JobRunner builder_;
};

} // namespace estiva
