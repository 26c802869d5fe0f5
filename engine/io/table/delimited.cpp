#include "engine/io/table/delimited.h"

#include "engine/io/text/csv.h"

namespace estiva {

Table readDelimited(QStringView text, const QString& file, const Watch& watch) {
    // Excel obeys a first line such as "sep=;".
    const bool declared = text.size() > 5 && text.startsWith(u"sep=", Qt::CaseInsensitive) && text[5] < u' ';
    const QChar separator = declared ? text[4] : guessSeparator(text);
    Table table({file}, Table::TextForm{separator, text.endsWith(u'\n') || text.endsWith(u'\r')});
    CsvReader reader(text, separator, file);
    if (declared)
        reader.next();
    while (reader.next()) {
        const Table::Row row{reader.row(), static_cast<int>(reader.fields().size())};
        for (int column = 0; const QStringView field : reader.fields())
            table.add(row, column++, unguarded(field));
        if (row.number % 4096 == 0)
            watch.report(reader.done());
    }
    return table;
}

} // namespace estiva
