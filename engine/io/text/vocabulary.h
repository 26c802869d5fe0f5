#pragma once

#include "engine/io/cells.h"

#include <QStringList>

#include <bitset>

namespace estiva {

/// The meanings in vocabulary.txt, which says what each stands for.
// clang-format off
enum class Term {
    Name, Code, Number, Length, Width, Height, Depth, Size, Quantity, Amount, Weight, Volume, UnitsPerCarton,
    Uom, Rotation, Upright, Tip, Stackable, NoStack, MaxLoad, Floor, Stop, Priority, Color, Remark,
    Thing, Carton, Pallet, Piece, Several, Unit, Inner, Outer, Gross, Net, Each, Per, Total, Other,
    Crate, From, First, Most, Tiers, Double, Care, Not, Ban, Allowed, Or, Filler,
    Tare, Cost, Payload, InStock, Diameter, Drum,
    Mm, Cm, M, In, Ft, Kg, G, T, Lb, Oz, M3, Litre, Cm3, Ft3, In3, OtherUnit,
    Yes, Tick, No, Cross, Nothing, Unsure, Unlimited, Ditto, Fixed, Any, High, Normal, Low,
    Red, Green, Blue, Yellow, Orange, Purple, Brown, Grey, Black, White,
    // Not meanings, but where the word is used.
    PointLanguage, CommaLanguage,
};
// clang-format on

class Terms {
public:
    Terms() = default;
    Terms(std::initializer_list<Term> terms);
    /// From `first` to `last`, both included.
    static Terms range(Term first, Term last);

    bool has(Term term) const { return bits_[static_cast<std::size_t>(term)]; }
    bool hasAny(const Terms& terms) const { return (bits_ & terms.bits_).any(); }
    bool empty() const { return bits_.none(); }
    int count() const { return static_cast<int>(bits_.count()); }
    Terms& operator+=(const Terms& more);
    Terms& operator-=(const Terms& less);
    Terms operator&(const Terms& other) const;
    bool operator==(const Terms&) const = default;

private:
    std::bitset<static_cast<std::size_t>(Term::CommaLanguage) + 1> bits_;
};

/// A word or phrase of a text. `terms` is empty if the vocabulary lacks it.
struct Word {
    QString text; ///< in lower case, without accents
    Terms terms;
};

std::vector<Word> wordsOf(QStringView text);
/// What the text means as a whole; empty if it is no entry of the vocabulary.
Terms meaningOf(QStringView text);

/// The unit among the terms, if there is exactly one of that kind.
std::optional<LengthUnit> lengthUnitIn(const Terms& terms);
std::optional<WeightUnit> weightUnitIn(const Terms& terms);
/// In cubic metres.
std::optional<double> volumeUnitIn(const Terms& terms);

} // namespace estiva
