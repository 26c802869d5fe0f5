#include "engine/search/incumbent.h"

#include "engine/bounds/bounds.h"

namespace estiva::search {

Incumbent::Incumbent(const Instance& instance, int lowerBound)
    : instance_(instance), best_(std::make_shared<const Entry>(Entry{{}, scoreOf(instance, {})})),
      bound_(lowerBound) {
    noteProof();
}

bool Incumbent::offer(Packing packing) {
    std::erase_if(packing, [](const Filling& filling) { return filling.puts.empty(); });
    Score score = scoreOf(instance_, packing);
    const std::scoped_lock lock(mutex_);
    if (!score.beats(best_->score))
        return false;
    best_ = std::make_shared<const Entry>(Entry{std::move(packing), std::move(score)});
    noteProof();
    return true;
}

void Incumbent::raiseBound(int lowerBound) {
    const std::scoped_lock lock(mutex_);
    bound_ = std::max(bound_, lowerBound);
    noteProof();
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
