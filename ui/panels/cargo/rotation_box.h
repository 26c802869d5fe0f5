#pragma once

#include <QComboBox>

#include "engine/model/orientation.h"

namespace estiva {

/// Offers the ways of turning an item by name.
class RotationBox : public QComboBox {
    Q_OBJECT

public:
    explicit RotationBox(QWidget* parent = nullptr);

    /// A set with no name of its own joins the choices.
    void setOrientations(Orientations current);
    /// The choice, as text for `typeInto`.
    QString typedText() const { return currentData().toString(); }
};

} // namespace estiva
