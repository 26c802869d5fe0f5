#pragma once

#include <QObject>

namespace estiva {

class Opener;
class ProjectKeeper;
class Workbench;

/// The File menu but for its exports, and undo and redo.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workbench& bench, ProjectKeeper& keeper, Opener& opener);

private:
    void addRecentFiles();
    void addSamples();
    void addNotes();

    Workbench& bench_;
    Opener& opener_;
    QStringList notes_;
};

} // namespace estiva
