#pragma once

#include <cstdint>
#include <vector>

namespace estiva::bounding {

/// A dual feasible function: it maps sizes to shares so that sizes that fit in the room together get
/// shares that add up to 1 at most.
struct DualFeasible {
    enum class Family {
        Threshold, ///< drops what is under k, and rounds up what leaves less than k; the identity for k = 1
        Parts,     ///< counts whole parts of 1 / (k + 1) (Fekete and Schepers 2001)
        Multiples, ///< counts multiples of k (Carlier, Clautiaux and Moukrim 2007)
    };
    Family family = Family::Threshold;
    std::int64_t k = 1;

    double share(std::int64_t size, std::int64_t room) const;
};

/// The value of k at which a function begins to treat `size` differently.
std::int64_t criticalValue(std::int64_t size, std::int64_t room);

/// Up to `most` functions, the identity first, with k spread over the critical values.
std::vector<DualFeasible> chooseFunctions(std::vector<std::int64_t> criticalValues, int most);

} // namespace estiva::bounding
