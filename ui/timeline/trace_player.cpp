#include "ui/timeline/trace_player.h"

#include "ui/workbench/workbench.h"

namespace estiva {
namespace {

constexpr int mostTicksPerSecond = 25;

bool hasPieces(const Plan& plan) {
    return std::ranges::any_of(plan.bins, [](const PackedBin& bin) { return !bin.placements.empty(); });
}

} // namespace

TracePlayer::TracePlayer(Workbench& workbench) : QObject(&workbench), workbench_(workbench) {
    clock_.setSingleShot(true);
    connect(&clock_, &QTimer::timeout, this, &TracePlayer::tick);
    connect(&workbench.document(), &Document::wasReset, this, [this] { setOpen(false); });
    connect(&workbench.document(), &Document::outcomeChanged, this, &TracePlayer::followDocument);
    followDocument();
}

void TracePlayer::followDocument() {
    const Document& document = workbench_.document();
    OutcomePtr outcome = document.isLive() ? nullptr : document.settledOutcome();
    if (outcome && !hasPieces(outcome->plan()))
        outcome = nullptr;
    if (outcome == outcome_)
        return;
    setPlaying(false);
    if (!outcome)
        setOpen(false);
    outcome_ = std::move(outcome);
    rebuild();
}

void TracePlayer::rebuild() {
    builder_.cancel();
    trace_ = nullptr;
    emit traceChanged();
    if (!outcome_)
        return;
    builder_.start(
        [outcome = outcome_, order = order()](const Job& job) {
            const Plan& plan =
                order == Trace::Order::Decisions ? *outcome->solution.decisions : outcome->plan();
            return std::make_shared<const Trace>(outcome->problem, plan, order, job.stopToken());
        },
        [this](TracePtr trace) {
            trace_ = std::move(trace);
            position_ = std::min(position_, trace_->steps());
            emit traceChanged();
            emit positionChanged();
        });
}

void TracePlayer::setOrder(Trace::Order order) {
    const Trace::Order before = this->order();
    wantedOrder_ = order;
    if (this->order() != before)
        rebuild();
}

void TracePlayer::setOpen(bool open) {
    if (open == open_)
        return;
    if (open) {
        moveTo(startOfBin(workbench_.selection().currentBin()));
        return;
    }
    setPlaying(false);
    open_ = false;
    position_ = 0;
    emit openChanged(false);
    emit positionChanged();
}

void TracePlayer::seek(int position) {
    setPlaying(false);
    moveTo(position);
}

void TracePlayer::stepBy(int steps) {
    if (open_)
        seek(position_ + steps);
    else
        setOpen(true);
}

void TracePlayer::jumpToBin(int bin) {
    seek(startOfBin(bin));
}

void TracePlayer::stepBinsBy(int bins) {
    const int current =
        open_ && trace_ ? trace_->momentAt(position_).bin : workbench_.selection().currentBin();
    jumpToBin(current + bins);
}

int TracePlayer::startOfBin(int bin) const {
    if (!trace_ || bin <= 0)
        return 0;
    return bin < std::ssize(trace_->plan().bins) ? trace_->positionOf({bin, 0}) : trace_->steps();
}

void TracePlayer::moveTo(int position) {
    if (!outcome_)
        return;
    position_ = std::clamp(position, 0, trace_ ? trace_->steps() : limits::pieces);
    if (!std::exchange(open_, true))
        emit openChanged(true);
    emit positionChanged();
}

void TracePlayer::setPlaying(bool playing) {
    if (playing == playing_ || (playing && !outcome_))
        return;
    playing_ = playing;
    clock_.stop();
    if (playing) {
        setOpen(true);
        if (trace_ && position_ == trace_->steps())
            moveTo(0);
        scheduleTick();
    }
    emit playingChanged(playing);
}

void TracePlayer::setSpeed(int stepsPerSecond) {
    speed_ = stepsPerSecond;
    if (playing_)
        scheduleTick();
}

void TracePlayer::tick() {
    if (trace_) {
        // Never past the end of a bin, so that every bin is seen full.
        int next = std::min(position_ + 1, trace_->steps());
        while (next - position_ < speed_ / mostTicksPerSecond && !trace_->closes(trace_->momentAt(next)))
            ++next;
        moveTo(next);
    }
    if (trace_ && position_ == trace_->steps())
        setPlaying(false);
    else
        scheduleTick();
}

void TracePlayer::scheduleTick() {
    // A bin that closes stays a little longer: there is a reason to read.
    const int beats = trace_ && trace_->closes(trace_->momentAt(position_)) ? 4 : 1;
    clock_.start(beats * 1000 / std::min(speed_, mostTicksPerSecond));
}

} // namespace estiva
