#pragma once

#include <cstdint>
#include <iterator>
#include <utility>

namespace estiva {

/// SplitMix64 (Steele, Lea and Flood 2014). Unlike <random>'s distributions, a seed gives the same
/// draws on every platform.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t z = state_ += 0x9e3779b97f4a7c15ULL;
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9ULL;
        z = (z ^ (z >> 27)) * 0x94d049bb133111ebULL;
        return z ^ (z >> 31);
    }
    /// From 0 to `count` - 1.
    int below(std::int64_t count) {
        return static_cast<int>((next() >> 32) * static_cast<std::uint64_t>(count) >> 32);
    }
    /// From 0 up to, not including, 1.
    double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }
    bool chance(double probability) { return unit() < probability; }

    template <class Range>
    void shuffle(Range& range) {
        for (auto left = std::ssize(range); left > 1; --left)
            std::swap(range[left - 1], range[below(left)]);
    }

private:
    std::uint64_t state_;
};

} // namespace estiva
