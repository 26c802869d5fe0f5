#pragma once

#include "engine/search/blocks/block_table.h"
#include "engine/search/blocks/style.h"

namespace estiva::search {

/// A maximal empty space. In a stacked load it is a rectangle of floor or of level tops, up to the roof.
struct Space : Box {
    double bearing = 0;
    double distance = 0; ///< from the nearest corner of the room; infinite while nothing on offer fits
};

/// A bin part-filled with blocks. Copying one into another reuses its memory.
class Stowage {
public:
    struct Placed {
        Box box;
        int rank; ///< in the table; -1 for a box that was there before
        Stop stop;
        double bearing = 0; ///< of its top
        Coord ceiling = 0;
    };

    /// The table and the style must outlive the stowage. `present` are boxes to build around.
    Stowage(const BlockTable& table, const BlockStyle& style, std::vector<int> counts,
            std::span<const GridPlacement> present);

    /// The space to fill next, or null when the bin is done.
    const Space* nextSpace();
    /// Whether blocks go to the far end of `space` along each axis.
    std::array<bool, 3> anchorOf(const Box& space) const;
    /// Both act on the space that `nextSpace` gave.
    void place(int rank);
    void abandonSpace();
    /// Places a block as another stowage from the same start had it. All that it stood on must be here.
    void put(const Placed& placed);
    /// From now on offers only the cargo that goes with `item`, where it keeps clear of every other stop's
    /// way.
    void keepToStopOf(int item);
    /// The style must outlive the stowage's next choice.
    void setStyle(const BlockStyle& style) { style_ = &style; }

    const BlockTable& table() const { return *table_; }
    const BlockStyle& style() const { return *style_; }
    const BlockTable::Bits& alive() const { return alive_; }
    const std::vector<Placed>& placed() const { return placed_; }
    double value() const { return value_; }
    Weight spareWeight() const { return table_->set().type().payload - weight_; }
    /// The most height that a block may leave unusable above it.
    float mostSpoilt() const { return mostSpoilt_; }
    bool holdsAll() const { return piecesLeft_ == 0; }

private:
    bool stacked() const { return table_->set().spec().stacked; }
    bool appraise(Space& space) const;
    void cut(Box solid);
    void cutFixture(std::vector<Space>& spaces, const Box& solid);
    void addTop(Space top);
    void mergeTop(const Space& top);
    void keepToClasses();
    void beginPhase();
    void beChoosy();
    void offerPhase();
    void cutBehind(Box box);
    void reviveSpaces();

    const BlockTable* table_;
    const BlockStyle* style_;
    std::vector<Space> spaces_, scratch_;
    std::size_t current_ = 0;
    std::vector<Placed> placed_;
    std::vector<int> counts_;
    BlockTable::Bits alive_;
    ClassTally classes_;
    float mostSpoilt_ = 0;
    double allowance_ = 0; ///< the volume that this phase may still place
    int phase_ = 0, lastPhase_;
    int piecesLeft_ = 0;
    double value_ = 0;
    Weight weight_;
};

} // namespace estiva::search
