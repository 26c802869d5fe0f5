#pragma once

#include <QWidget>

#include "engine/io/list_field.h"

class QAction;
class QCheckBox;
class QLabel;
class QSpinBox;
class QToolButton;

namespace estiva {

class CargoTable;
class Document;
class Entry;
class RotationBox;

/// The rules of the selected items in plain words. A change goes to all of them.
class HandlingPanel : public QWidget {
    Q_OBJECT

public:
    /// `howManyMore` gets a button.
    HandlingPanel(Document& document, const CargoTable& table, QAction* howManyMore);

private:
    void apply(ListField field, const QString& text);
    void chooseColour();
    void showRows();

    Document& document_;
    const CargoTable& table_;
    QLabel* title_;
    QWidget* form_;
    RotationBox* rotation_;
    QCheckBox* stackable_;
    Entry* maxLoad_;
    QCheckBox* floorOnly_;
    QSpinBox* stop_;
    QSpinBox* priority_;
    QToolButton* colour_;
};

} // namespace estiva
