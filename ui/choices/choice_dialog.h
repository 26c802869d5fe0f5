#pragma once

#include <QDialog>

#include "ui/choices/choice.h"

class QTabBar;

namespace estiva {

class ChoiceBoard;
class EquipmentTicks;
class Workbench;

/// Packs a list into each of several kinds of equipment, or for each aim. The result that is chosen becomes
/// the document's, in one undo step. It deletes itself when closed.
class ChoiceDialog : public QDialog {
    Q_OBJECT

public:
    ChoiceDialog(Workbench& bench, ProblemSpec spec);

private:
    std::vector<Alternative> ofEquipment() const;
    std::vector<Alternative> ofAims() const;
    void compare();
    void markTheBest();
    void adopt(const OutcomePtr& outcome);

    Workbench& bench_;
    ProblemSpec spec_;
    QTabBar* tabs_;
    EquipmentTicks* ticks_;
    QWidget* side_;
    ChoiceBoard *equipment_, *aims_;
};

} // namespace estiva
