#pragma once

#include "engine/io/text/vocabulary.h"

namespace estiva {

/// What a column's heading says.
struct Heading {
    QStringList parts; ///< its text in each heading row
    Terms terms;
    /// The sides that it names, in order: L, W, H or D (depth) for a word, the lower-case letter for a
    /// letter.
    QString sides;
    int unknownWords = 0;
    bool perCarton = false;   ///< "pcs/ctn", "weight per box"
    bool perOther = false;    ///< "cartons per pallet", "kg/m"
    bool numberFirst = false; ///< "No. cartons", as against "Carton no."

    QString text() const { return parts.join(u' '); }
    /// Whether it names a thing to measure or count, and does not only qualify one.
    bool hasNoun() const;
    /// Whether all its words are known.
    bool understood() const;
    /// Whether `wanted` is this heading or one of its rows, case, spacing and a unit in brackets aside.
    bool isCalled(const QString& wanted, bool exactly) const;
};

Heading headingOf(QStringView text);
/// One heading of two rows: "Gross weight" over "per carton", or the same in two languages.
Heading stacked(const Heading& upper, const Heading& lower);

/// Turns the letters among `sides` into L, W, H and D. A letter's meaning depends on its company:
/// l is the length in "l w h" and the width in "c l a". Empty if the letters are no set of sides.
QString sideWords(const QString& sides);
/// The axis of each of three sides; a depth takes the one that is left. Empty unless each has its own.
std::optional<std::array<int, 3>> axesOf(const QString& sides);

} // namespace estiva
