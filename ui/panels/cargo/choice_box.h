#pragma once

#include <QComboBox>

#include "engine/io/field.h"

namespace estiva {

/// The title of a value that is one of a few, such as a shape; empty for any other.
QString choiceTitle(const FieldValue& value);

/// Offers the values of such a field.
class ChoiceBox : public QComboBox {
    Q_OBJECT

public:
    static bool suits(const FieldValue& type) { return !choiceTitle(type).isEmpty(); }

    explicit ChoiceBox(const FieldValue& type, QWidget* parent = nullptr);

    void setValue(const FieldValue& value);
    /// The choice, as it would be typed into a cell.
    QString typedText() const;

private:
    std::vector<FieldValue> values_;
};

} // namespace estiva
