#include "engine/heuristics/hv.h"

#include "engine/heuristics/shape_tree.h"

#include <numeric>

namespace estiva {

namespace {

/// Remembers the best move at each corner, and looks again only where a new box can have changed it.
class HvRun {
public:
    HvRun(const Instance& instance, const Control& control, GridPlan start)
        : instance_(instance), control_(control), precedence_(instance), plan_(std::move(start)),
          left_(remaining(instance, plan_)), unpacked_(std::reduce(left_.begin(), left_.end())) {}

    GridPlan run() && {
        if (!plan_.empty())
            fillLastBin();
        while (!control_.stopped()) {
            const std::optional<int> type = nextBinType(instance_, plan_, left_);
            if (!type)
                break;
            plan_.push_back({.type = *type});
            fillLastBin();
            if (plan_.back().placements.empty()) {
                plan_.pop_back();
                break;
            }
        }
        return std::move(plan_);
    }

private:
    struct Spot {
        Vec corner{};
        bool known = false;
        std::optional<HvMove> best;
    };

    void fillLastBin() {
        GridBin& bin = plan_.back();
        if (!tree_ || tree_->type() != bin.type)
            tree_.emplace(instance_, precedence_, bin.type, left_, control_.stop);
        CornerBin open(instance_, bin.type);
        for (const GridPlacement& placement : bin.placements)
            open.add(placement);
        spots_.clear();
        followCorners(open);

        const std::function<GridPlan()> soFar = [this] { return plan_; };
        while (const std::optional<GridPlacement> placement = choose(open)) {
            open.add(*placement);
            bin.placements.push_back(*placement);
            followCorners(open);
            if (--left_[placement->item] == 0)
                tree_->remove(placement->item);
            control_.report(1 - static_cast<double>(--unpacked_) / instance_.pieces(), soFar);
        }
    }

    std::optional<GridPlacement> choose(const CornerBin& bin) {
        for (;;) {
            Spot* winner = nullptr;
            for (Spot& spot : spots_) {
                if (!spot.known) {
                    spot.best = tree_->bestAt(bin, spot.corner);
                    spot.known = true;
                }
                if (spot.best && (!winner || spot.best->rank < winner->best->rank))
                    winner = &spot;
            }
            if (!winner || control_.stopped())
                return std::nullopt;
            // Boxes far away can only rule a move out (its kind, the payload or a load limit is used
            // up), so a remembered move is a bound, and it is enough to confirm the winner.
            const GridPlacement& placement = winner->best->placement;
            if (left_[placement.item] > 0 && bin.load().refusalAtCorner(placement) == Refusal::None)
                return placement;
            winner->known = false;
        }
    }

    /// A box changes the waste or the support of a move only if that reaches past a corner it replaced.
    void followCorners(const CornerBin& bin) {
        const Envelope& envelope = bin.envelope();
        const GridBinType& type = bin.load().type();
        const Vec reach = type.hasCatches() ? type.size : tree_->reach();
        std::swap(spots_, earlier_);
        spots_.clear();
        auto old = earlier_.begin();
        for (const Vec& corner : envelope.corners()) {
            while (old != earlier_.end() && cornerBefore(old->corner, corner))
                ++old;
            const Vec farthest = Box::at(corner, reach).hi;
            const auto reached = [&](const Vec& gone) { return strictlyBelow(gone, farthest); };
            const bool stays = old != earlier_.end() && old->corner == corner;
            // Where nothing fitted, only a new top at that height can help.
            const bool staysDead = stays && !old->best && type.fixtures.empty() &&
                                   corner[2] != bin.load().placements().back().box.hi[2];
            if (staysDead || (stays && std::ranges::none_of(envelope.replaced(), reached)))
                spots_.push_back(*old);
            else
                spots_.push_back({.corner = corner});
        }
    }

    const Instance& instance_;
    const Control& control_;
    Precedence precedence_;
    GridPlan plan_;
    std::vector<int> left_;
    int unpacked_;
    std::optional<ShapeTree> tree_;
    std::vector<Spot> spots_, earlier_; ///< one for each corner, in order
};

} // namespace

GridPlan packHv(const Instance& instance, const Control& control, GridPlan start) {
    return HvRun(instance, control, std::move(start)).run();
}

} // namespace estiva
