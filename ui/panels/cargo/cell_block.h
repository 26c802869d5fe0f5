#pragma once

#include <QStringList>

namespace estiva {

/// Rows of cells, as spreadsheets put them on the clipboard: tabs between, quotes where needed.
using CellBlock = QList<QStringList>;

/// Empty if the text is damaged.
CellBlock readCellBlock(const QString& text);
QString writeCellBlock(const CellBlock& block);
/// Whether the first row is words alone above further rows: the heading of a list.
bool hasHeading(const CellBlock& block);

} // namespace estiva
