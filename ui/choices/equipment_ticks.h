#pragma once

#include <QWidget>

#include "engine/model/problem.h"

class QCheckBox;

namespace estiva {

class Entry;

/// The work's equipment, the presets and the user's own, each with a tick box and a price.
class EquipmentTicks : public QWidget {
    Q_OBJECT

public:
    /// `first` replaces what has its name, and starts ticked.
    EquipmentTicks(const std::vector<BinType>& first, LengthUnit unit);

    /// Ticks, in the order of the list, up to `most` of those that suit.
    void tick(const std::function<bool(const BinType&)>& suits, int most);
    /// With the prices that were typed.
    std::vector<BinType> ticked() const;

signals:
    /// By the user.
    void changed();

private:
    struct Row {
        BinType bin;
        QCheckBox* box = nullptr;
        Entry* price = nullptr;
    };

    void readPrice(Row& row);

    std::vector<Row> rows_;
};

} // namespace estiva
