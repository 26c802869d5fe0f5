#pragma once

#include "engine/model/plan.h"
#include "ui/report/load_plan/alike_bins.h"
#include "ui/report/paper/lettering.h"

#include <QCoreApplication>

namespace estiva {

/// What pictures and the load plan call items, bins and pieces.
class CargoWords {
    Q_DECLARE_TR_FUNCTIONS(CargoWords)

public:
    /// A, B, … Z, AA, …, without the I and O that look like digits. It tells items apart without colour.
    static QString markOf(ItemId item);
    static Swatch swatchOf(const Problem& problem, ItemId item);
    static QString nameOf(const Problem& problem, ItemId item);
    /// Its name or, if it has none, its size.
    static QString nameOf(const Problem& problem, BinTypeId type);
    /// "This way up; nothing on top; stop 2"
    static QString handlingOf(const Problem& problem, const ItemType& item);
    /// "Container 2" or "Containers 1–3 (3 alike)"
    static QString titleOf(const Problem& problem, const Plan& plan, const AlikeBins& bins);
    /// The name of its only item, or "Mixed: 4 items".
    static QString contentsOf(const Problem& problem, const PackedBin& bin);
    /// "1,200 pieces"
    static QString pieces(int count);
    /// Empty for no weight, so that a list without weights shows none.
    static QString weightIfAny(Weight weight, WeightUnit unit);
    /// "412 pieces · 87.5% full · 6,100 kg"
    static QString figuresLine(const Problem& problem, const PackedBin& bin);
    /// How a picture shows the securing advice.
    static QString securingKey();
};

} // namespace estiva
