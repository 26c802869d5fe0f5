#pragma once

#include "engine/check/checker.h"

#include <algorithm>
#include <tuple>

namespace estiva::checking {

/// The violations found so far, up to `mostViolations`.
class Findings {
public:
    void add(const Violation& violation) {
        if (!full())
            violations_.push_back(violation);
    }
    bool full() const { return std::ssize(violations_) >= mostViolations; }
    std::vector<Violation> sorted() && {
        std::ranges::stable_sort(violations_, {}, [](const Violation& one) {
            return std::tuple(one.bin, one.step, one.kind, one.other);
        });
        return std::move(violations_);
    }

private:
    std::vector<Violation> violations_;
};

inline bool hasItem(const Problem& problem, ItemId item) {
    return indexOf(item) < problem.items().size();
}

inline bool hasBinType(const Problem& problem, BinTypeId type) {
    return indexOf(type) < problem.bins().size();
}

} // namespace estiva::checking
