#include "engine/search/stacks/stacks.h"

#include "engine/search/stacks/row_picker.h"

#include <cmath>
#include <map>

namespace estiva::search {
namespace {

constexpr struct StackParams {
    double choice = 2.6; ///< the heights on offer for a stack, in heights of the bin
    double inCell = 4;   ///< pieces, on average
    int mostCells = 160; ///< along a side
    std::size_t mostFromCell = 48;
    int effort = 250;
    double leastSupport = 0.6; ///< whatever the rule allows
} stackParams;

using StackTier = PieceStack::Tier;

double baseOf(const Vec& shape) {
    return volumeOf({shape[0], shape[1], 1});
}

/// Stacks pieces that have one stop, and all turn or all do not.
class StackMaker {
public:
    StackMaker(const Instance& instance, const GridBinType& type, std::vector<StackTier> pieces)
        : instance_(instance), type_(type), pieces_(std::move(pieces)), used_(pieces_.size()),
          cells_(std::clamp(
              static_cast<int>(std::sqrt(static_cast<double>(pieces_.size()) / stackParams.inCell)), 1,
              stackParams.mostCells)),
          grid_(static_cast<std::size_t>(cells_) * cells_) {
        std::ranges::stable_sort(pieces_, {}, [](const StackTier& piece) { return baseOf(piece.shape); });
        for (int axis = 0; axis < 2; ++axis) {
            const auto ends =
                std::ranges::minmax(pieces_, {}, [&](const StackTier& piece) { return piece.shape[axis]; });
            least_[axis] = ends.min.shape[axis];
            cell_[axis] = (ends.max.shape[axis] - least_[axis]) / cells_ + 1;
        }
        for (int piece = 0; piece < std::ssize(pieces_); ++piece)
            grid_[cellAlong(piece, 0) * cells_ + cellAlong(piece, 1)].push_back(piece);
    }

    void addTo(std::vector<PieceStack>& stacks, Stop stop, bool turns, const Budget& budget) {
        const bool particular =
            instance_.hasTenderTops() || std::ranges::any_of(instance_.items(), &GridItem::floorOnly);
        for (int seed = static_cast<int>(pieces_.size()); seed-- > 0 && !budget.stopped();) {
            if (used_[seed])
                continue;
            gatherFor(seed);
            const RowPicker::Accept stands = [&](std::span<const RowPart> row) { return arrange(row); };
            // Most rows stand, so they are first picked unasked.
            const std::vector<RowPart>* row =
                particular ? nullptr : &picker_.pick(parts_, type_.size[2], stackParams.effort);
            if (!row || !arrange(*row))
                row = &picker_.pick(parts_, type_.size[2], stackParams.effort, stands);
            arrange(*row);
            PieceStack& stack = stacks.emplace_back(PieceStack{tiers_, pieces_[seed].shape, {}, stop, turns});
            stack.size[2] = 0;
            for (const RowPart& part : *row) {
                used_[part.id] = true;
                stack.size[2] += part.length;
                stack.weight += kind(pieces_[part.id]).weight;
            }
        }
    }

private:
    const GridItem& kind(const StackTier& piece) const { return instance_.items()[piece.item]; }
    int cellAlong(int piece, int axis) const {
        return static_cast<int>((pieces_[piece].shape[axis] - least_[axis]) / cell_[axis]);
    }

    /// The seed, and then the largest pieces that are no longer and no wider, from ever further cells.
    void gatherFor(int seed) {
        const Vec& most = pieces_[seed].shape;
        const int row = cellAlong(seed, 0);
        const int column = cellAlong(seed, 1);
        const auto wanted = static_cast<Coord>(stackParams.choice * static_cast<double>(type_.size[2]));
        used_[seed] = true;
        parts_.assign(1, {seed, most[2], baseOf(most)});
        Coord offered = 0;
        for (int away = 0, last = row + column; away <= last; ++away) {
            for (int back = std::max(0, away - column); back <= std::min(away, row); ++back) {
                std::vector<int>& cell = grid_[(row - back) * cells_ + column - (away - back)];
                const auto near =
                    cell.end() -
                    static_cast<std::ptrdiff_t>(std::min(
                        cell.size(), stackParams.mostFromCell + static_cast<std::size_t>(wanted / most[2])));
                for (auto piece = near; piece != cell.end(); ++piece)
                    if (const Vec& shape = pieces_[*piece].shape;
                        !used_[*piece] && shape[0] <= most[0] && shape[1] <= most[1]) {
                        parts_.push_back({*piece, shape[2], baseOf(shape)});
                        offered += shape[2];
                    }
                cell.erase(std::remove_if(near, cell.end(), [&](int piece) { return used_[piece]; }),
                           cell.end());
            }
            if (offered >= wanted)
                last = std::min(last, away + 1);
        }
        std::ranges::sort(parts_.begin() + 1, parts_.end(), std::greater<>(), &RowPart::id);
        std::size_t kept = 0;
        for (offered = 0; kept < parts_.size() && offered < wanted; ++kept)
            offered += parts_[kept].length;
        parts_.resize(kept);
    }

    /// Leaves in `tiers_` an order in which the row stands, if it finds one: the heaviest lowest, or else the
    /// widest.
    bool arrange(std::span<const RowPart> row) {
        for (const bool byWeight : {true, false}) {
            tiers_.clear();
            for (const RowPart& part : row)
                tiers_.push_back(pieces_[part.id]);
            std::ranges::stable_sort(tiers_, std::greater<>(), [&](const StackTier& tier) {
                const GridItem& item = kind(tier);
                return std::tuple(item.floorOnly, bears(item), item.maxLoad,
                                  byWeight ? item.weight : Weight());
            });
            if (stands())
                return true;
        }
        return false;
    }

    static bool bears(const GridItem& item) { return item.stackable && !item.knowsItsKind(); }

    bool stands() const {
        const Coord gap = instance_.clearance();
        const double share = std::max(instance_.support(), stackParams.leastSupport);
        Weight load = kind(tiers_.back()).weight;
        for (std::size_t upper = tiers_.size(); upper-- > 1;) {
            const Vec& above = tiers_[upper].shape;
            const Vec& below = tiers_[upper - 1].shape;
            const GridItem& carrier = kind(tiers_[upper - 1]);
            if (kind(tiers_[upper]).floorOnly || !bears(carrier) || load > carrier.maxLoad ||
                baseOf({std::min(above[0], below[0]) - gap, std::min(above[1], below[1]) - gap}) <
                    share * baseOf({above[0] - gap, above[1] - gap}))
                return false;
            load += carrier.weight;
        }
        return load <= type_.payload;
    }

    const Instance& instance_;
    const GridBinType& type_;
    std::vector<StackTier> pieces_; ///< by rising base
    std::vector<bool> used_;
    int cells_;
    std::array<Coord, 2> least_{}, cell_{};
    std::vector<std::vector<int>> grid_;
    std::vector<RowPart> parts_;
    std::vector<StackTier> tiers_;
    RowPicker picker_;
};

} // namespace

std::vector<PieceStack> stacksOf(const Instance& instance, const GridBinType& type, const Budget& budget) {
    std::map<std::pair<Stop, bool>, std::vector<StackTier>> lots;
    for (int index = 0; index < std::ssize(instance.items()); ++index) {
        const GridItem& item = instance.items()[index];
        const auto admitted = [&](const Vec& shape) {
            return std::ranges::binary_search(item.shapes, shape) && instance.admits(type, item, shape);
        };
        std::optional<Vec> flattest;
        for (const Vec& shape : item.shapes)
            if (admitted(shape) && (!flattest || shape[2] <= (*flattest)[2]))
                flattest = shape;
        if (!flattest)
            continue;
        auto& lot = lots[{item.stop, admitted({(*flattest)[1], (*flattest)[0], (*flattest)[2]})}];
        lot.insert(lot.end(), item.count, {index, *flattest});
    }
    std::vector<PieceStack> stacks;
    for (auto& [key, pieces] : lots)
        StackMaker(instance, type, std::move(pieces)).addTo(stacks, key.first, key.second, budget);
    return stacks;
}

} // namespace estiva::search
