#pragma once

#include "engine/bounds/bounds.h"

#include <memory>
#include <mutex>
#include <stop_token>

namespace estiva::search {

/// The best plan so far and the best bound, for any number of threads.
class Incumbent {
public:
    struct Entry {
        GridPlan plan;
        Score score;
    };

    Incumbent(const Instance& instance, int lowerBound);

    /// Keeps a valid plan if it is better, and says whether it was.
    bool offer(GridPlan plan);
    void raiseBound(int lowerBound);
    /// Works on the bound, which rises as each bin is proved.
    void seekBound(BoundEffort effort, const std::stop_token& stop);

    std::shared_ptr<const Entry> best() const;
    int bound() const;
    /// Requested once the best plan meets the bound.
    std::stop_token proved() const { return proved_.get_token(); }

private:
    void noteProof();

    const Instance& instance_;
    mutable std::mutex mutex_;
    std::shared_ptr<const Entry> best_;
    int bound_;
    std::stop_source proved_;
};

} // namespace estiva::search
