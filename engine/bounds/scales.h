#pragma once

#include "engine/bounds/relaxation.h"

namespace estiva::bounding {

/// A conservative scale (Fekete and Schepers 2004): a share for a piece of each article, such that the
/// pieces of any one bin add up to 1 at most.
struct Scale {
    std::vector<double> shares;
    double total = 0; ///< over all pieces, and so a lower bound on the bins

    Scale(const Relaxation& relaxation, std::vector<double> ofArticles);

    double sumOver(std::span<const int> articles) const;
};

Scale volumeScale(const Relaxation& relaxation);
Scale weightScale(const Relaxation& relaxation);

/// The best scales that `work` finds, greatest total first: products of a dual feasible function for each
/// axis, and such functions of the weight.
std::vector<Scale> findScales(const Relaxation& relaxation, Work& work);

} // namespace estiva::bounding
