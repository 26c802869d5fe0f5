#pragma once

#include "engine/model/random.h"
#include "engine/run/control.h"

#include <span>

namespace estiva {

/// What a solver lends to `GroupPacker`. The instances that it is given have no groups.
struct GroupMethods {
    /// Tries the pieces in the one bin that `part` has. It is called about a dozen times for each bin.
    std::function<GridPlan(const Instance& part)> attempt;
    /// Packs in as few bins as it can. `share` is the part's of all the cargo.
    std::function<GridPlan(const Instance& part, double share)> pack;
    /// Adds what it can to the one bin that `part` has.
    std::function<GridBin(const Instance& part, const GridBin& start)> topUp;
};

/// The pieces of one group.
struct PieceGroup {
    int number = 0;
    std::vector<std::pair<int, int>> kinds; ///< and their counts
    double volume = 0;
    Weight weight;
    Priority priority; ///< the highest
};

/// The groups among `pieces`, by number.
std::vector<PieceGroup> groupsAmong(const Instance& instance, const std::vector<int>& pieces);
/// All of a group in one bin of `type`, if the checker's plain way takes it. Such a group must not be split.
std::optional<GridBin> plainBinOf(const Instance& instance, const PieceGroup& group, int type);

/// The pieces that may go into further bins: all that are not in `plan`, but for those of a group that it has
/// begun and that must not be split.
std::vector<int> withoutBegunGroups(const Instance& instance, const GridPlan& plan);

/// Keeps groups together with any solver. The largest group that is left opens a bin, or several if it must.
/// Others join while the solver can still pack them all, which is found by bisection on their volume. Pieces
/// of no group fill up at the end.
class GroupPacker {
public:
    GroupPacker(const Instance& instance, const Control& control, GroupMethods methods);

    /// Each bin has its supports first. With `random`, the groups are taken in a somewhat different order.
    GridPlan pack(Random* random = nullptr);
    /// No plan has fewer bins, by what `pack` has found out.
    int bound() const;

private:
    Instance partFor(const std::vector<int>& pieces, const std::vector<int>& bins, int most) const;
    Instance oneBinFor(const std::vector<int>& pieces, int type) const;
    std::optional<GridBin> attempt(const std::vector<int>& pieces, int type) const;
    GridPlan binsOfItsOwn(const PieceGroup& group, const GridPlan& plan);
    std::vector<int> joiners(const GridBin& bin, const std::vector<int>& candidates, double volume) const;
    std::vector<int> grow(GridBin& bin, std::vector<int> candidates) const;
    bool mergeInto(std::span<GridBin> bins, const GridBin& part) const;
    void openWith(int group, std::vector<int>& waiting, GridPlan& plan);
    void addLoosePieces(GridPlan& plan) const;

    const Instance& instance_;
    const Control& control_;
    GroupMethods methods_;
    std::vector<PieceGroup> groups_;
    double volume_ = 0;                                          ///< of all the cargo
    std::map<std::pair<int, std::vector<int>>, GridPlan> alone_; ///< by group and the bins to spare
};

} // namespace estiva
