#pragma once

#include <QDialog>
#include <QTimer>

namespace estiva {

class CartonForm;
class ChoiceBoard;
class EquipmentTicks;
class Workbench;

/// Answers "How many of this one carton fit?" for several kinds of equipment, as the carton is typed. It
/// needs no list, and a result can be opened as new work. It deletes itself when closed.
class CapacityDialog : public QDialog {
    Q_OBJECT

public:
    explicit CapacityDialog(Workbench& bench);

private:
    void count();

    CartonForm* form_;
    EquipmentTicks* ticks_;
    ChoiceBoard* board_;
    QTimer typing_;
};

} // namespace estiva
