#pragma once

#include "engine/rules/instance.h"

namespace estiva {

/// A piece placed on the grid.
struct Put {
    int kind = 0;
    Box box;
};

struct Filling {
    int hold = 0;
    std::vector<Put> puts;
};

/// A solver's answer; pieces that are not in it are left out.
using Packing = std::vector<Filling>;

/// How many pieces of each kind are not in `packing`.
std::vector<int> remaining(const Instance& instance, const Packing& packing);

/// How many pieces of each kind are in `filling`.
std::vector<int> piecesIn(const Instance& instance, const Filling& filling);
/// How many times over the counts in `left` hold those in `pieces`.
int timesWithin(const std::vector<int>& pieces, const std::vector<int>& left);
/// How many of each hold `packing` leaves unused.
std::vector<int> spareBins(const Instance& instance, const Packing& packing);
/// What is still to be packed, and into what, beside `packing`.
Instance restOf(const Instance& instance, const Packing& packing);
/// Renumbers the kinds in a packing of `other`, an instance of the same problem and grid.
Packing adopt(const Instance& instance, const Instance& other, Packing packing);

double volumeOf(const Instance& instance, const Filling& filling);
/// The share of its hold that a filling takes up.
double fillOf(const Instance& instance, const Filling& filling);
void sortFullestFirst(const Instance& instance, Packing& packing);
Weight weightOf(const Instance& instance, const Filling& filling);
double costOf(const Instance& instance, const Packing& packing);

/// Whether an empty `hold` takes a piece of `kind` in some orientation.
bool admitsKind(const Instance& instance, const Hold& hold, const Kind& kind);

/// The hold to open next for the pieces in `left`: of those still available that admit one of them, the
/// one with the least cost for its volume (the largest, if the number of bins is capped). Empty when the bins
/// have run out or nothing is left.
std::optional<int> nextHold(const Instance& instance, const Packing& packing, const std::vector<int>& left);

/// Keeps the order of bins and pieces. Missing pieces are left out for `reason`, misfits for their own.
Plan toPlan(const Instance& instance, const Packing& packing,
            LeftOutReason reason = LeftOutReason::NoBinLeft);
/// The plan must be valid, and lie on the instance's grid.
Packing toPacking(const Instance& instance, const Plan& plan);

} // namespace estiva
