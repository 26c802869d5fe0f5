#pragma once

#include <QObject>

namespace estiva {

class Workbench;
struct Outcome;
struct ProblemSpec;

/// The commands that write the plan as a table, and the list.
class TableExports : public QObject {
    Q_OBJECT

public:
    explicit TableExports(Workbench& bench);

private:
    void exportPlan(const QString& filter, const QString& suffix, QByteArray (*write)(const Outcome&));
    void exportList(const QString& filter, const QString& suffix, QByteArray (*write)(const ProblemSpec&));

    Workbench& bench_;
};

} // namespace estiva
