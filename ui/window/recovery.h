#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include "ui/jobs/job_runner.h"

namespace estiva {

class Document;

/// Keeps a copy of unsaved work on disk, at most a moment old. Each window holds a lock beside its copy,
/// so a copy whose lock can be taken was left by a window that died.
class Recovery : public QObject {
    Q_OBJECT

public:
    struct Orphan {
        QString copy; ///< a project file
        QString title;
        QString origin; ///< the project that it was opened from; empty for untitled work
        QDateTime time;
    };

    /// `origin` tells where the document is saved.
    Recovery(Document& document, std::function<QString()> origin, QObject* parent = nullptr);

    /// The newest copy that a dead window left.
    std::optional<Orphan> newestOrphan() const;
    /// Makes that copy this window's own, to be replaced and removed as its own would be.
    void adopt(const Orphan& orphan);
    static void remove(const Orphan& orphan);
    /// For a window that closes with the user's consent. It waits for a write in progress.
    void discard();

signals:
    void failed(const QString& what);

private:
    void own(const QString& copy);
    void update();

    Document& document_;
    std::function<QString()> origin_;
    QString copy_;
    std::unique_ptr<QLockFile> lock_;
    QTimer delay_;
    std::unique_ptr<JobRunner> writer_;
};

} // namespace estiva
