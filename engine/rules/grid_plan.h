#pragma once

#include "engine/rules/instance.h"

namespace estiva {

/// A piece placed on the grid.
struct GridPlacement {
    int item = 0;
    Box box;
};

struct GridBin {
    int type = 0;
    std::vector<GridPlacement> placements;
};

/// A solver's answer; pieces that are not in it are left out.
using GridPlan = std::vector<GridBin>;

/// How many pieces of each kind are not in `plan`.
std::vector<int> remaining(const Instance& instance, const GridPlan& plan);

/// How many pieces of each kind are in `bin`.
std::vector<int> piecesIn(const Instance& instance, const GridBin& bin);
/// How many times over the counts in `left` hold those in `pieces`.
int timesWithin(const std::vector<int>& pieces, const std::vector<int>& left);
/// How many of each bin type `plan` leaves unused.
std::vector<int> spareBins(const Instance& instance, const GridPlan& plan);
/// What is still to be packed, and into what, beside `plan`.
Instance restOf(const Instance& instance, const GridPlan& plan);
/// Renumbers the kinds and bin types in a plan of `other`, an instance of the same problem and grid.
GridPlan adopt(const Instance& instance, const Instance& other, GridPlan plan);

/// The groups that have pieces in `bin`, rising.
std::vector<int> groupsIn(const Instance& instance, const GridBin& bin);
/// How many more bins the groups are in than one each.
int splitsOf(const Instance& instance, const GridPlan& plan);

double volumeOf(const Instance& instance, const GridBin& bin);
/// The share of its bin type that a bin takes up.
double fillOf(const Instance& instance, const GridBin& bin);
void sortFullestFirst(const Instance& instance, GridPlan& plan);
Weight weightOf(const Instance& instance, const GridBin& bin);
double costOf(const Instance& instance, const GridPlan& plan);

/// Whether an empty `type` takes a piece of `item` in some orientation.
bool admitsItem(const Instance& instance, const GridBinType& type, const GridItem& item);

/// Whether some load of `type` might hold a piece of `item`, if only on top of others.
bool mayCarryItem(const Instance& instance, const GridBinType& type, const GridItem& item);

/// The bin type to open next for the pieces in `left`: of those still available that admit one of them, the
/// one with the least cost for its volume (the largest, if the number of bins is capped). Empty when the bins
/// have run out or nothing is left.
std::optional<int> nextBinType(const Instance& instance, const GridPlan& plan, const std::vector<int>& left);

/// Keeps the order of bins and pieces. Missing pieces are left out for `reason` where it can be true of them,
/// and misfits and riders for their own.
Plan toPlan(const Instance& instance, const GridPlan& onGrid,
            LeftOutReason reason = LeftOutReason::NoBinLeft);
/// The plan must be valid, and lie on the instance's grid.
GridPlan toGridPlan(const Instance& instance, const Plan& plan);

} // namespace estiva
