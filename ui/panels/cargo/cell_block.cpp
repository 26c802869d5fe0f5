#include "ui/panels/cargo/cell_block.h"

#include "engine/io/text/csv.h"

#include <QRegularExpression>

namespace estiva {

CellBlock readCellBlock(const QString& text) {
    CellBlock block;
    try {
        for (CsvReader reader(text, u'\t', {}); reader.next();) {
            QStringList& cells = block.emplace_back();
            for (const QStringView field : reader.fields())
                cells << unguarded(field).toString();
        }
    } catch (const InputError&) {
        return {};
    }
    return block;
}

QString writeCellBlock(const CellBlock& block) {
    QStringList lines;
    for (QStringList cells : block) {
        for (QString& cell : cells)
            cell = QString::fromUtf8(csvRow({cell}).chopped(1));
        lines << cells.join(u'\t');
    }
    return lines.join(u'\n');
}

bool hasHeading(const CellBlock& block) {
    const auto hasDigit = [](const QString& cell) {
        return std::ranges::any_of(cell, [](QChar letter) { return letter.isDigit(); });
    };
    const auto startsWithDigit = [&](const QString& cell) { return hasDigit(cell.trimmed().left(1)); };
    if (block.size() < 2)
        return false;
    // Text out of a CSV file has no tabs, and so comes as one column.
    const QStringList first =
        block.front().size() == 1 ? block.front().front().split(QRegularExpression("[,;]")) : block.front();
    constexpr int sides = 3;
    return first.size() >= sides && std::ranges::none_of(first, startsWithDigit) &&
           std::ranges::any_of(block.back(), hasDigit);
}

} // namespace estiva
