#pragma once

#include "engine/io/list/list_sheet.h"

namespace estiva {

/// What the first cells under a heading look like.
struct ColumnProfile {
    int filled = 0;
    int numbers = 0;
    int threeSides = 0;
    int ranges = 0; ///< "11-20"
    int lengthUnits = 0;
    int weightUnits = 0;
    bool counting = false; ///< 1, 2, 3: row numbers

    bool mostly(int count) const { return count * 2 > filled; }
    bool numeric() const { return mostly(numbers); }
};

std::vector<ColumnProfile> profilesOf(const ListSheet& sheet);

/// What the sizes are of, which the quantity and the weight must be of too.
enum class Packaging { Unstated, Product, Carton, Pallet };

Packaging packagingOf(const Heading& heading);

/// How well a heading fits the sizes of what is loaded: cartons above products above inner sizes.
int sizeRank(const Heading& heading);
/// Below this rank a size is not the outside of anything that is loaded.
inline constexpr int leastSizeRank = 15;

struct FieldCandidate {
    ListField field = ListField::Name;
    int rank = 0; ///< among the columns for that field; ties are ambiguous
};

/// What a column that holds no size may be.
std::optional<FieldCandidate> candidateOf(const Heading& heading, const ColumnProfile& profile,
                                          Packaging sizes);

/// "11-20" gives 11 and 20; "7" gives 7 twice.
std::optional<std::pair<int, int>> cartonRange(QStringView text);

} // namespace estiva
