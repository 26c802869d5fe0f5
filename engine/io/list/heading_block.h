#pragma once

#include "engine/io/list/heading.h"
#include "engine/io/read_options.h"
#include "engine/io/table/table.h"

namespace estiva {

/// How far down a table its heading may be.
inline constexpr int headingSearchRows = 100;

/// The rows of a table that head its columns. They are none (`first` = `end`) if it has no heading.
struct HeadingBlock {
    int first = 0;
    int end = 0;
    std::vector<Heading> headings; ///< one for each column of the table

    bool empty() const { return first == end; }
    bool namesSizes() const;
    /// Whether these are the headings that `listCsv` writes, whose cells are taken as they stand.
    bool native() const;
};

/// The heading that starts at a row, with the rows below that belong to it.
HeadingBlock headingAt(const Table& table, int row);
HeadingBlock findHeading(const Table& table, const ColumnMap& map);

} // namespace estiva
