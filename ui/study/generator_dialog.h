#pragma once

#include "engine/instances/generator.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QSpinBox;

namespace estiva {

class Workbench;

/// Chooses a benchmark instance, and asks the workbench to open it.
class GeneratorDialog : public QDialog {
    Q_OBJECT

public:
    explicit GeneratorDialog(Workbench& workbench);

private:
    BenchmarkId chosen() const;
    void followClass();

    QComboBox* class_;
    QLabel* description_;
    QSpinBox* items_;
    QSpinBox* instance_;
};

} // namespace estiva
