#pragma once

#include <QWidget>

#include "engine/model/problem.h"

#include <array>

class QComboBox;

namespace estiva {

class Entry;
class RotationBox;

/// A line in which to type one carton: its sides, its weight, how it may turn, and whether it goes on
/// pallets.
class CartonForm : public QWidget {
    Q_OBJECT

public:
    /// It starts with the units of `like`.
    explicit CartonForm(const ProblemSpec& like);

    /// A list of that one carton, with no bins; empty while a side is missing or a figure is wrong.
    const std::optional<ProblemSpec>& list() const { return list_; }

signals:
    void changed();

private:
    void read();

    std::array<Entry*, 4> entries_{};
    QComboBox *unit_, *weightUnit_, *pallet_;
    RotationBox* rotation_;
    std::vector<BinType> pallets_;
    std::optional<ProblemSpec> list_;
};

} // namespace estiva
