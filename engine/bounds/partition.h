#pragma once

#include "engine/bounds/arrangement.h"
#include "engine/bounds/scales.h"

#include <unordered_map>

namespace estiva::bounding {

/// The articles in one bin, a number for each piece, rising.
using Content = std::vector<int>;

/// Tries every way to share out a relaxation's few pieces among bins.
class Partitioner {
public:
    Partitioner(const Relaxation& relaxation, std::span<const Scale> scales, Work& work);

    /// The fewest bins, from `bins` up, that could not be proved too few.
    int fewestBins(int bins);
    /// Offers each way to share the pieces among `bins` bins that is not proved impossible, until `take`
    /// returns true. False if it never does, and the work did not run out.
    bool search(int bins, const std::function<bool(std::span<const Content>)>& take);

private:
    bool assign(std::size_t piece, std::size_t firstBin);
    bool mayFit(const Content& content);

    const Relaxation& relaxation_;
    std::span<const Scale> scales_;
    Work& work_;
    Content pieces_;
    std::vector<Content> bins_;
    std::function<bool(std::span<const Content>)> take_;
    std::unordered_map<std::uint32_t, bool> known_;
};

} // namespace estiva::bounding
