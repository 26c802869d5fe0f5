#include "ui/panels/cargo/cell_block.h"

#include "engine/io/text/csv.h"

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
    constexpr int sides = 3;
    return block.size() > 1 && block.front().size() >= sides &&
           std::ranges::none_of(block.front(), hasDigit) && std::ranges::any_of(block.back(), hasDigit);
}

} // namespace estiva
