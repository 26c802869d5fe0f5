#pragma once

#include <QAction>

#include "ui/document/outcome.h"
#include "ui/jobs/job_runner.h"

namespace estiva {

class Workbench;

/// The command that counts how many more of the selected item go into the plan, and offers to add them.
class HowManyMore : public QObject {
    Q_OBJECT

public:
    explicit HowManyMore(Workbench& bench);

    QAction* action() const { return action_; }

private:
    void count();
    void answer(const OutcomePtr& outcome, ItemId item, int more);
    void add(const Outcome& outcome, ItemId item, int more);

    Workbench& bench_;
    QAction* action_;
    JobRunner runner_;
};

} // namespace estiva
