#pragma once

#include <QObject>

#include "ui/window/recovery.h"

namespace estiva {

class Workbench;

/// Sees that work is not lost: it saves the project, asks before unsaved changes go, and autosaves.
class ProjectKeeper : public QObject {
    Q_OBJECT

public:
    using Then = std::function<void()>;

    explicit ProjectKeeper(Workbench& bench);

    /// The project file; empty for work that has none yet. Opening other work empties it.
    const QString& path() const { return path_; }
    void setPath(const QString& path) { path_ = path; }
    Recovery& recovery() { return recovery_; }

    /// These call `then` once the file is written, and not at all if it is not.
    void save(const Then& then = {});
    void saveAs(const Then& then = {});
    /// Calls `then` once the work is saved or the user has given it up; at once if it is unchanged.
    void whenDisposable(const Then& then);

private:
    void saveTo(const QString& path, const Then& then);

    Workbench& bench_;
    QString path_;
    std::uint64_t openings_ = 0, edits_ = 0;
    Recovery recovery_;
};

} // namespace estiva
