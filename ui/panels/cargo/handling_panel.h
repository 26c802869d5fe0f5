#pragma once

#include <QWidget>

#include "engine/io/list_field.h"

#include <functional>

class QAction;
class QLabel;

namespace estiva {

class CargoTable;
class Document;
struct CargoRow;

/// The rules of the selected items in plain words. A change goes to all of them.
class HandlingPanel : public QWidget {
    Q_OBJECT

public:
    /// `howManyMore` gets a button.
    HandlingPanel(Document& document, const CargoTable& table, QAction* howManyMore);

private:
    // Each makes the control of a field, and adds to `updates_` what keeps it current.
    QWidget* controlFor(ListField field);
    QWidget* tickBox(ListField field);
    QWidget* rotationBox(ListField field);
    QWidget* choiceBox(ListField field);
    QWidget* rankBox(ListField field);
    QWidget* entry(ListField field);

    void apply(ListField field, const QString& text);
    void chooseColour();
    void showRows();

    Document& document_;
    const CargoTable& table_;
    QLabel* title_;
    QWidget* form_;
    std::vector<std::function<void(const CargoRow&)>> updates_;
};

} // namespace estiva
