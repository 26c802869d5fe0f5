#pragma once

#include <array>
#include <span>
#include <vector>

namespace estiva {

/// A box in metres. Faces that touch have equal coordinates.
struct Body {
    std::array<float, 3> lo{}, hi{};

    float extent(int axis) const { return hi[axis] - lo[axis]; }
    float middle(int axis) const { return (lo[axis] + hi[axis]) / 2; }
};

struct Rest {
    int upper, lower;
};

/// Finds which bodies face each other at close range, and which rest on which. It sweeps from the front wall
/// to the door, in a few lanes if the bodies are small, and keeps its memory between loads.
class Neighbours {
public:
    /// `bodies` must last as long as this is asked.
    void find(std::span<const Body> bodies, const Body& room);

    /// The bodies by their low faces along x or y.
    const std::vector<int>& order(int axis) const { return order_[axis]; }
    /// Calls `visit(high)` for each body that faces `low` from further along x or y.
    template <class Visit>
    void eachBeyond(int axis, int low, Visit&& visit) const {
        for (int link = firstLink_[axis][low]; link >= 0; link = links_[link].next)
            visit(links_[link].high);
    }
    /// From the floor up.
    const std::vector<Rest>& rests() const { return rests_; }
    /// Drops the rests in which a body of this number or higher has a part.
    void forgetRestsFrom(int number) {
        std::erase_if(rests_, [&](const Rest& rest) { return rest.upper >= number || rest.lower >= number; });
    }
    /// Whether a body under this point ends within `below` and `above` of it.
    bool hasTopAt(const std::array<float, 3>& point, float below, float above) const;

private:
    struct Link {
        int high, next;
    };
    struct Entry {
        Body body;
        int number;
    };

    void layOutLanes(const Body& room);
    int laneAlong(int axis, float at) const;
    int laneAt(float y, float z) const { return laneAlong(1, y) * counts_[2] + laneAlong(2, z); }
    void sweep(int lane);
    void link(int axis, int low, int high);

    std::span<const Body> bodies_;
    std::array<std::vector<int>, 2> order_;
    std::array<std::vector<int>, 2> firstLink_;
    std::vector<Link> links_;
    std::vector<Rest> rests_;
    std::array<float, 2> sight_{}; ///< a neighbour further away is as good as none
    float longest_ = 0;
    std::array<int, 3> counts_{};
    std::array<float, 3> lanesInMetre_{};
    std::vector<std::vector<Entry>> lanes_; ///< each in the order along x
};

} // namespace estiva
