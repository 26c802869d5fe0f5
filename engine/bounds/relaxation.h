#pragma once

#include "engine/bounds/work.h"
#include "engine/rules/instance.h"

#include <memory>
#include <span>

namespace estiva::bounding {

/// Pieces that are alike in all that a relaxation sees.
struct Article {
    std::span<const Vec> shapes;
    int count = 0;
    Weight weight;
};

/// A problem of geometry and weight alone, with one type of bin, that needs no more bins than the
/// instance it was made from. The instance must outlive it.
struct Relaxation {
    Vec room{};
    Weight payload;
    std::vector<Article> articles;
    std::shared_ptr<const std::vector<Vec>> ownShapes; ///< if the articles' shapes are not the instance's
};

/// Whether neighbouring kinds that are alike become one article. If not, articles are numbered as kinds.
enum class Merging { Alike, None };

/// All pieces, in a bin with the greatest extents and payload of the bin types.
Relaxation relax(const Instance& instance, Merging merging = Merging::Alike);

/// Floor plans: for each set of pieces of which none can be above another, their footprints.
std::vector<Relaxation> floorPlans(const Instance& instance);

/// Cuts each side of the room to the longest row of pieces that fits in it. Boxes pushed toward the
/// origin reach no further.
void trimRoom(Relaxation& relaxation, Work& work);

int piecesOf(const Relaxation& relaxation);
Vec leastExtents(std::span<const Vec> shapes);
double leastVolume(std::span<const Vec> shapes);
/// What a piece takes of a bin's grid.
double leastVolume(const GridItem& item);

} // namespace estiva::bounding
