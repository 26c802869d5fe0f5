#pragma once

#include <cmath>
#include <cstdint>
#include <stop_token>

namespace estiva::bounding {

/// An allowance of steps, each about a nanosecond. Unlike a clock it gives the same answer on every run.
class Work {
public:
    explicit Work(std::int64_t steps, std::stop_token stop = {}) : left_(steps), stop_(std::move(stop)) {}

    void spend(std::int64_t steps) { left_ -= steps; }
    std::int64_t left() const { return left_; }
    bool exhausted() const { return left_ <= 0 || stop_.stop_requested(); }

private:
    std::int64_t left_;
    std::stop_token stop_;
};

/// The whole bins that `load` bins' worth needs. Rounding errors in the sum never add one.
inline int wholeBins(double load) {
    return static_cast<int>(std::ceil(load * (1 - 1e-10)));
}

} // namespace estiva::bounding
