#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <stop_token>

namespace estiva::bounding {

/// An allowance of steps, each about a nanosecond. Unlike a clock it gives the same answer on every run.
class Work {
public:
    explicit Work(std::int64_t steps, std::stop_token stop = {}) : left_(steps), stop_(std::move(stop)) {}

    /// At most `steps` of this allowance, which pays for what they spend and must outlive them.
    Work part(std::int64_t steps) {
        Work share(std::min(steps, left_), stop_);
        share.whole_ = this;
        return share;
    }
    void spend(std::int64_t steps) {
        for (Work* work = this; work; work = work->whole_)
            work->left_ -= steps;
    }
    std::int64_t left() const { return left_; }
    bool exhausted() const { return left_ <= 0 || stop_.stop_requested(); }

private:
    std::int64_t left_;
    std::stop_token stop_;
    Work* whole_ = nullptr;
};

/// The whole bins that `load` bins' worth needs. Rounding errors in the sum never add one.
inline int wholeBins(double load) {
    return static_cast<int>(std::ceil(load * (1 - 1e-10)));
}

} // namespace estiva::bounding
