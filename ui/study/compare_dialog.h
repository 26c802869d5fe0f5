#pragma once

#include "ui/study/comparison.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QPushButton;
class QTableView;

namespace estiva {

class CompareChart;
class Workbench;

/// A comparison of the algorithms on the document's list, beside the main window. Picking a row makes its
/// plan the document's, as a step on the undo stack. Closing it stops the runs.
class CompareDialog : public QDialog {
    Q_OBJECT

public:
    explicit CompareDialog(Workbench& workbench);

    /// Shows it, and runs the algorithms unless it has results for the list as it is.
    void present();

private:
    QTableView* makeTable();
    void run();
    void showPlanOf(int row);
    void refresh();

    Workbench& workbench_;
    Comparison comparison_;
    bool current_ = false; ///< the results are for the list as it is
    QLabel* note_;
    QTableView* table_;
    CompareChart* chart_;
    QProgressBar* progress_;
    QPushButton* run_;
};

} // namespace estiva
