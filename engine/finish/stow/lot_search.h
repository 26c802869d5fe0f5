#pragma once

#include "engine/finish/stow/lot.h"
#include "engine/finish/stow/task.h"

namespace estiva::stowing {

/// Simulated annealing over lots. It gives orderly loads, where there is some room to spare.
class LotSearch {
public:
    struct Entry {
        Lots lots;
        double energy = std::numeric_limits<double>::infinity();
    };

    /// Tries fresh lots beside the best so far. Returns the best whole layout that it met this time.
    std::optional<Layout> run(const Task& task, const Budget& slice, Random& random);
    /// Of the best lots so far, with a fine for the pieces that they leave out.
    double energy() const { return best_.energy; }

private:
    Entry best_;
    std::size_t starts_ = 1; ///< of the next run; they double as its budget grows
};

} // namespace estiva::stowing
