#pragma once

#include "engine/io/list/row_cursor.h"

#include <set>

namespace estiva {

/// Reads each row's three sides, and keeps track of the units that they come in.
class SizeCells {
public:
    explicit SizeCells(RowCursor& cursor);

    void readRow();
    /// After the last row: sets the list's unit.
    void settleUnit();

private:
    void readSide(int axis, ListField source, QStringView text);
    void readCombinedSize();
    void readDiameter();

    RowCursor& cursor_;
    const ListSheet& sheet_;
    std::array<int, 3> axes_; ///< of the parts of a combined size
    std::array<std::optional<LengthUnit>, 3> sideUnits_;
    std::set<LengthUnit> unitsUsed_;
    std::optional<std::pair<int, int>> firstUnitless_; ///< row and column
};

} // namespace estiva
