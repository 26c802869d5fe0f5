#pragma once

#include "engine/securing/neighbours.h"

#include <limits>

namespace estiva {

/// The ways in which the road throws cargo: forward, rearward and to either side. A way runs along the
/// axis `way / 2`, and toward the high end if it is odd.
inline constexpr int ways = 4;

/// Judges by statics what braking and cornering do to a load. A piece is held in a way if a chain of
/// neighbours reaches a wall with little play, each high enough to stop it; otherwise it slides or tips.
/// Quick enough for a search, and it keeps its memory between loads.
class Ride {
public:
    struct Fate {
        std::array<float, ways> gap{};  ///< to the first thing in the way
        std::array<float, ways> play{}; ///< how far it can go, with all that it pushes along
        float travel = 0;               ///< the furthest that it slides
        float drop = 0;                 ///< the share that it covers of its way to a drop; at 1 it falls
        float tilt = 0;                 ///< the share that it has of the room to topple; at 1 it falls
        float footing = 0;              ///< the share of its base that rests on others
        bool covered = false;           ///< whether another rests on it

        /// From 0 if it is safe to 1 if it surely falls. The statics are rough, so there is doubt between.
        float peril() const;
    };

    /// `room` is what holds the load in on four sides. The last `fixed` of the bodies are parts of the bin:
    /// they hold and carry pieces, and have no fate.
    void judge(std::span<const Body> bodies, const Body& room, std::size_t fixed = 0);

    const std::vector<Fate>& fates() const { return fates_; }
    /// Who rests on whom, from the floor up.
    const std::vector<Rest>& rests() const { return neighbours_.rests(); }

private:
    /// What carries a piece, as it is seen in one way.
    struct Beneath {
        static constexpr float endless = std::numeric_limits<float>::max();

        float edge = -endless; ///< the leading one
        float play = endless;  ///< the least
        float loose = endless; ///< the height of the stack that has room to lean
    };

    void passPlayOn(int axis, const Body& room);
    bool stops(int mover, int blocker, int way) const;
    void findDrops();
    void throwPiece(int piece, int way);
    bool hasLedge(int piece, int axis, float at) const;

    std::span<const Body> bodies_;
    int pieces_ = 0;
    std::vector<Fate> fates_;
    Neighbours neighbours_;
    std::vector<std::array<Beneath, ways>> beneath_;
};

} // namespace estiva
