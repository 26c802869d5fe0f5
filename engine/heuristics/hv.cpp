#include "engine/heuristics/hv.h"

#include "engine/heuristics/shape_tree.h"

#include <numeric>

namespace estiva {

namespace {

/// Remembers the best move at each corner, and looks again only where a new box can have changed it.
class HvRun {
public:
    HvRun(const Instance& instance, const Control& control, Packing start)
        : instance_(instance), control_(control), precedence_(instance), packing_(std::move(start)),
          left_(remaining(instance, packing_)), unpacked_(std::reduce(left_.begin(), left_.end())) {}

    Packing run() && {
        if (!packing_.empty())
            fillLastBin();
        while (!control_.stopped()) {
            const std::optional<int> hold = nextHold(instance_, packing_, left_);
            if (!hold)
                break;
            packing_.push_back({.hold = *hold});
            fillLastBin();
            if (packing_.back().puts.empty()) {
                packing_.pop_back();
                break;
            }
        }
        return std::move(packing_);
    }

private:
    struct Spot {
        Vec corner{};
        bool known = false;
        std::optional<HvMove> best;
    };

    void fillLastBin() {
        Filling& filling = packing_.back();
        if (!tree_ || tree_->hold() != filling.hold)
            tree_.emplace(instance_, precedence_, filling.hold, left_, control_.stop);
        CornerBin bin(instance_, filling.hold);
        for (const Put& put : filling.puts)
            bin.add(put);
        spots_.clear();
        followCorners(bin);

        const std::function<Packing()> soFar = [this] { return packing_; };
        while (const std::optional<Put> put = choose(bin)) {
            bin.add(*put);
            filling.puts.push_back(*put);
            followCorners(bin);
            if (--left_[put->kind] == 0)
                tree_->remove(put->kind);
            control_.report(1 - static_cast<double>(--unpacked_) / instance_.pieces(), soFar);
        }
    }

    std::optional<Put> choose(const CornerBin& bin) {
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
            const Put& put = winner->best->put;
            if (left_[put.kind] > 0 && bin.load().refusalAtCorner(put) == Refusal::None)
                return put;
            winner->known = false;
        }
    }

    /// A box changes the waste or the support of a move only if that reaches past a corner it replaced.
    void followCorners(const CornerBin& bin) {
        const Envelope& envelope = bin.envelope();
        const Hold& hold = bin.load().hold();
        const Vec reach = hold.deck ? hold.size : tree_->reach();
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
            const bool staysDead = stays && !old->best && corner[2] != bin.load().puts().back().box.hi[2];
            if (staysDead || (stays && std::ranges::none_of(envelope.replaced(), reached)))
                spots_.push_back(*old);
            else
                spots_.push_back({.corner = corner});
        }
    }

    const Instance& instance_;
    const Control& control_;
    Precedence precedence_;
    Packing packing_;
    std::vector<int> left_;
    int unpacked_;
    std::optional<ShapeTree> tree_;
    std::vector<Spot> spots_, earlier_; ///< one for each corner, in order
};

} // namespace

Packing packHv(const Instance& instance, const Control& control, Packing start) {
    return HvRun(instance, control, std::move(start)).run();
}

} // namespace estiva
