#pragma once

#include "engine/io/notice.h"

#include <QStringList>

namespace estiva {

/// Reads delimited text a record at a time. Quoted fields are exact; the others are trimmed.
class CsvReader {
public:
    /// A space as `separator` stands for any run of spaces. `text` must outlive the reader.
    CsvReader(QStringView text, QChar separator, QString file);

    /// Moves to the next record; false at the end. Throws `InputError` for a quote that never closes,
    /// and past the limits on columns and cell length.
    bool next();
    /// Valid until the next call. Empty fields past the limit on columns are dropped.
    const std::vector<QStringView>& fields() const { return fields_; }
    /// From 1. Line breaks inside quotes do not count, as in a spreadsheet.
    int row() const { return row_; }
    double done() const { return text_.isEmpty() ? 1 : static_cast<double>(at_) / text_.size(); }

private:
    bool endsField(qsizetype at) const;
    void skipSpaces();
    std::optional<QStringView> takeQuoted();
    QStringView takeField();

    QStringView text_;
    QChar separator_;
    QString file_;
    qsizetype at_ = 0;
    int row_ = 0;
    std::vector<QStringView> fields_;
    QStringList unescaped_;
};

/// The separator that makes the most numbers and known headings out of the first rows.
QChar guessSeparator(QStringView text);

/// A user's text as a CSV field. What a spreadsheet would run as a formula gets an apostrophe in front.
QByteArray csvText(const QString& text);
/// A line of such fields, with its line end. Plain decimals, negative ones too, stay as they are.
QByteArray csvRow(const QStringList& fields);
/// Takes that apostrophe off again.
QStringView unguarded(QStringView field);

} // namespace estiva
