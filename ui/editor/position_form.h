#pragma once

#include <QWidget>

#include "ui/editor/plan_editor.h"

class QLabel;
class QLineEdit;

namespace estiva {

/// Names the selection and shows its position, which the user may type over.
class PositionForm : public QWidget {
    Q_OBJECT

public:
    explicit PositionForm(PlanEditor& editor);

private:
    void refresh();
    void commit();

    PlanEditor& editor_;
    QLabel* title_;
    std::array<QLineEdit*, 3> fields_{};
};

} // namespace estiva
