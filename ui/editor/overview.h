#pragma once

#include <QObject>

#include "ui/workbench/workbench.h"

namespace estiva {

/// Shows all bins side by side in the view. A click on a box goes to its bin.
class Overview : public QObject {
    Q_OBJECT

public:
    explicit Overview(Workbench& bench);
    ~Overview() override;

private:
    void refresh();
    void leave();

    Workbench& bench_;
    QAction* action_;
    bool outdated_ = false;
    JobRunner runner_;
};

} // namespace estiva
