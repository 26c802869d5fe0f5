#pragma once

#include <QObject>

#include "engine/io/input.h"
#include "ui/jobs/job_runner.h"

namespace estiva {

class ProjectKeeper;
class Workbench;
struct Sample;

/// Brings work in: files, pasted lists, samples and recovered copies. Whatever replaces the open work
/// asks the keeper first.
class Opener : public QObject {
    Q_OBJECT

public:
    Opener(Workbench& bench, ProjectKeeper& keeper);

    /// Offers what a crash left behind; failing that opens `path` or, with none, the first sample.
    void start(const QString& path);
    void openEmpty();
    /// A cargo list keeps the equipment and rules that the user has set up.
    void open(const QString& path);
    void openSample(const Sample& sample);
    /// These add rows to the list.
    void addFile(const QString& path);
    void addText(const QString& text);

signals:
    /// What the reader skipped or worked out in the last input, a line for each.
    void noted(const QStringList& notes);

private:
    bool recover();
    void openAndPack(const ProblemSpec& spec, const QString& title);
    void openList(const Project& read, const QString& title);
    void openProject(Project project, const QString& title, const std::function<void()>& then);
    void addItems(Input input);
    void report(const std::vector<Notice>& notices);

    Workbench& bench_;
    ProjectKeeper& keeper_;
    /// The equipment of the sample on show, which the user did not choose.
    std::vector<BinType> sampleBins_;
    JobRunner checker_;
};

} // namespace estiva
