#include "engine/io/exports.h"
#include "engine/io/table/xlsx_writer.h"
#include "engine/io/text/csv.h"
#include "engine/io/text/labels.h"
#include "engine/io/tr.h"

namespace estiva {
namespace {

QStringList listHeadings(LengthUnit unit) {
    QStringList headings;
    for (int index = 0; index < itemFieldCount; ++index) {
        const auto field = static_cast<ListField>(index);
        const bool side = field >= ListField::Length && field <= ListField::Height;
        headings << withUnitLabel(idOf(field), side ? unit : LengthUnit::None);
    }
    return headings;
}

} // namespace

QByteArray listCsv(const ProblemSpec& spec) {
    QByteArray csv = csvRow(listHeadings(spec.unit));
    for (const ItemType& item : spec.items) {
        csv += csvText(QString::fromStdString(item.name));
        for (int field = 1; field < itemFieldCount; ++field)
            csv += ',' + fieldText(item, static_cast<ListField>(field), {spec.unit}).toLatin1();
        csv += '\n';
    }
    return csv;
}

QByteArray listXlsx(const ProblemSpec& spec) {
    XlsxWriter book;
    book.addTable(Io::tr("Cargo"), listHeadings(spec.unit), 0);
    for (const ItemType& item : spec.items) {
        std::vector<XlsxWriter::Value> row;
        for (int field = 0; field < itemFieldCount; ++field) {
            const QString text = fieldText(item, static_cast<ListField>(field), {spec.unit});
            // A spreadsheet keeps 15 digits of a number; a longer one stays exact as text.
            bool numeric = false;
            const double number = text.toDouble(&numeric);
            row.push_back(field > 0 && numeric && text.size() <= 15 ? XlsxWriter::Value(number) : text);
        }
        book.addRow(row);
    }
    return book.finish();
}

} // namespace estiva
