#pragma once

#include "engine/bounds/partition.h"

namespace estiva::bounding {

/// Tries, briefly and once for each content, to prove that it cannot be one bin.
class FitScreen {
public:
    FitScreen(const Relaxation& relaxation, Work& work) : relaxation_(relaxation), work_(work) {}

    bool mayFit(Content content);

private:
    struct Hash {
        std::size_t operator()(const Content& content) const;
    };
    bool overflowsOwnScales(const Content& content);

    const Relaxation& relaxation_;
    Work& work_;
    std::unordered_map<Content, bool, Hash> known_;
};

} // namespace estiva::bounding
