#pragma once

#include "engine/model/plan.h"

#include <QString>

namespace estiva {

/// What people call bins: containers, trailers, trucks, pallets or cartons, and "loads" where they differ.
/// Only a benchmark, or a problem with no unit, has "bins". Each phrase is translated whole and stands by
/// itself, as a title or before a colon: other languages bend a noun that is put into a sentence.
class BinWords {
public:
    /// For all the equipment on offer.
    explicit BinWords(const Problem& problem);
    /// For the bins that the plan uses.
    BinWords(const Problem& problem, const Plan& plan);
    /// The type need not be one of the problem's.
    BinWords(const Problem& problem, BinTypeId type);

    /// "2 containers"
    QString counted(int count) const;
    /// "Container 1" for 0.
    QString title(int index) const;
    /// "Containers"
    QString heading() const;
    /// "Fewest containers possible"
    QString fewest() const;

private:
    enum class Noun { Carton, Pallet, Container, Trailer, Truck, Load, Bin };
    struct Phrases;

    static Noun nounOf(const Problem& problem, BinTypeId type);
    Phrases phrases(int count = 1) const;

    Noun noun_;
};

/// "Container 1: …" for bin 0, which need not be in the plan.
QString inBin(const Problem& problem, const Plan& plan, int bin, const QString& sentence);
/// "Container 1" for bin 0, likewise.
QString binTitle(const Problem& problem, const Plan& plan, int bin);

} // namespace estiva
