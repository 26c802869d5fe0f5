#pragma once

#include "engine/io/cells.h"

namespace estiva {

/// A number at the start of a text, as written: "-1.234,5", "1e3", "18 1/2", "3/4". It views that text.
class Numeral {
public:
    /// Takes the number off the front of `text`. Empty, with `text` unchanged, if there is none.
    static std::optional<Numeral> take(QStringView& text);

    /// The decimal mark that its form proves: a point for "1.5" and "1,234,567".
    DecimalMark provenMark() const { return proven_; }
    /// Whether it has one mark, before three digits, that may be of either kind.
    bool ambiguous() const { return ambiguous_; }
    /// The value times `scale`, rounded. Empty if it does not fit, or is ambiguous and `mark` is unknown.
    std::optional<std::int64_t> scaled(std::int64_t scale, DecimalMark mark) const;
    /// How many digits follow the decimal mark.
    int decimals(DecimalMark mark) const;

private:
    bool classifyMarks();
    bool takeFraction(QStringView& text);
    qsizetype markPosition(DecimalMark mark) const;

    QStringView digits_; ///< with their marks
    QStringView exponent_;
    bool negative_ = false;
    bool ambiguous_ = false;
    DecimalMark proven_ = DecimalMark::Unknown;
    int numerator_ = 0;
    int denominator_ = 1;
};

/// A cell with full-width digits, "½", typographic quotes and unusual spaces in their plain forms, trimmed.
/// The result views `text` or `storage`.
QStringView plainForm(QStringView text, QString& storage);

bool isAsciiDigit(QChar c);
bool startsWithNumber(QStringView text);
/// A user's text inside a message: on one line, shortened and in quotes.
QString quoted(QStringView text);

} // namespace estiva
