#pragma once

#include "engine/io/table/number_formats.h"
#include "engine/io/table/table.h"

namespace estiva {

/// Reads an .xlsx file. Every function may throw `InputError` and `ReadCancelled`.
class Workbook {
public:
    struct Sheet {
        QString name;
        QString entry;
        bool hidden = false;
    };

    Workbook(const QByteArray& bytes, const QString& file, const Watch& watch);

    const QString& file() const { return file_; }
    /// At least one.
    const std::vector<Sheet>& sheets() const { return sheets_; }
    /// With `mostRows` it reads only that far, and so without merged cells.
    Table read(int sheet, const Watch& watch, std::optional<int> mostRows = {});

private:
    void readStrings(const QString& entry, const Watch& watch);
    QStringView sharedString(XmlPart& part, const QString& index) const;
    /// Returns the cell's column.
    int readCell(XmlPart& part, Table& table, const Table::Row& row, int previousColumn) const;

    QString file_;
    ZipArchive archive_;
    std::vector<Sheet> sheets_;
    std::vector<NumberFormat> formats_;
    QString strings_;
    std::vector<int> stringStarts_{0};
};

} // namespace estiva
