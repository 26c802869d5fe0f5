#pragma once

#include "engine/io/list/list_sheet.h"
#include "engine/io/project.h"

namespace estiva {

/// The row that is being read into the project's last item.
struct RowCursor {
    const ListSheet& sheet;
    Project project;
    int row = 0;
    bool rejected = false; ///< a cell of this row is wrong
    int errors = 0;

    ItemType& item() { return project.spec.items.back(); }
    Cell cell(ListField field) const { return sheet.cell(row, field); }
    /// Reports the cell of `source`, and keeps its text under the item's `field`.
    void reject(ListField source, ListField field, const QString& why);
};

/// A cell's text, or text that no parser takes if the cell holds a date.
QStringView valueText(const Cell& cell);

/// The terms of the title lines that speak of `subjects`, for their units: "All dimensions in cm".
Terms unitsInTitles(const ListSheet& sheet, const Terms& subjects);

} // namespace estiva
