#include "engine/search/incumbent.h"

namespace estiva::search {

Incumbent::Incumbent(const Instance& instance, int lowerBound)
    : instance_(instance), best_(std::make_shared<const Entry>(Entry{{}, scoreOf(instance, GridPlan())})),
      bound_(lowerBound) {
    noteProof();
}

bool Incumbent::offer(GridPlan plan) {
    std::erase_if(plan, [](const GridBin& bin) { return bin.placements.empty(); });
    Score score = scoreOf(instance_, plan);
    const std::scoped_lock lock(mutex_);
    if (!score.beats(best_->score))
        return false;
    best_ = std::make_shared<const Entry>(Entry{std::move(plan), std::move(score)});
    noteProof();
    return true;
}

void Incumbent::raiseBound(int lowerBound) {
    const std::scoped_lock lock(mutex_);
    bound_ = std::max(bound_, lowerBound);
    noteProof();
}

void Incumbent::seekBound(BoundEffort effort, const std::stop_token& stop) {
    raiseBound(lowerBound(instance_, effort, stop, [this](int bins) { raiseBound(bins); }));
}

std::shared_ptr<const Incumbent::Entry> Incumbent::best() const {
    const std::scoped_lock lock(mutex_);
    return best_;
}

int Incumbent::bound() const {
    const std::scoped_lock lock(mutex_);
    return bound_;
}

void Incumbent::noteProof() {
    if (meetsBound(instance_, best_->score, bound_))
        proved_.request_stop();
}

} // namespace estiva::search
