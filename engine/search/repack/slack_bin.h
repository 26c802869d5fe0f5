#pragma once

#include "engine/model/random.h"
#include "engine/rules/grid_plan.h"

#include <bit>
#include <span>

namespace estiva::search {

/// A bin of a plain instance in which pieces have no fixed places: it records only, for each two pieces, one
/// axis along which one precedes the other. So each piece has an earliest and a latest place along each axis,
/// and a new piece fits wherever it can push every other aside. That finds many more fits than looking for
/// an empty space between fixed boxes does.
class SlackBin {
public:
    static constexpr int capacity = 32;
    static constexpr double movesPerIteration = 64;
    /// Whether the instance is plain, and its lengths are small enough.
    static bool suits(const Instance& instance);

    explicit SlackBin(const Instance& instance) : instance_(&instance) {}

    /// Takes the pieces of a valid bin. The kinds of those that it cannot take are added to `removed`.
    void assign(const GridBin& bin, std::vector<int>& removed);
    /// Becomes `source` less some pieces, whose kinds are added to `removed`. If `wanted` is a kind, they may
    /// be those that are in its way.
    void assignPartOf(const SlackBin& source, int wanted, Random& random, std::vector<int>& removed);
    bool insert(int item, Random& random);

    int type() const { return type_; }
    double volume() const { return volume_; }
    /// The kind of each piece.
    std::span<const int> items() const { return std::span(items_).first(std::countr_one(used_)); }
    GridBin bin() const;

private:
    using Short = std::int16_t;
    using Set = std::uint32_t;
    using Lanes = std::array<Short, capacity>;

    /// One axis of the bin. Pieces are numbered from 0, without gaps.
    struct Track {
        alignas(16) Lanes end{}, latest{}; ///< the earliest end, and the latest start
        Lanes size{};
        std::array<Set, capacity> before{}, after{};
        Short room = 0;
    };
    using Spot = std::array<int, 3>;
    template <int Width>
    class SpotSearch;

    void clear(int type);
    int occupy(int item, const Vec& shape);
    template <int Width>
    bool insertAs(int item, const Vec& shape, Random& random);
    Set inTheWayOf(int item, Random& random) const;
    void relateAll(const std::array<Lanes, 3>& starts, Random& random);
    void settle();
    static void pushLater(Track& track, int piece);
    static void pushEarlier(Track& track, int piece);

    const Instance* instance_;
    std::array<Track, 3> tracks_;
    std::array<int, capacity> items_{};
    Set used_ = 0;
    int type_ = 0;
    double volume_ = 0;
    Weight weight_;
};

} // namespace estiva::search
