#pragma once

#include <QFutureWatcher>

#include "engine/io/reading.h"

namespace estiva {

/// A file, or pasted text.
struct ImportSource {
    QString name; ///< for messages
    QString path; ///< empty for pasted text
    QByteArray pasted;
    bool needsUnit = true; ///< false for rows that join a list with no unit
};

/// What came of a reading, and the options that it was in the end made with.
struct ImportResult {
    InputReading reading;
    ReadOptions options;
    /// The list names no unit, and `options` holds the likely one.
    bool unitGuessed = false;
};

/// Reads a source off the GUI thread. Only the newest reading reports.
class BackgroundReader : public QObject {
    Q_OBJECT

public:
    explicit BackgroundReader(ImportSource source, QObject* parent = nullptr);
    ~BackgroundReader() override;

    const ImportSource& source() const { return source_; }
    /// With `afresh`, a remembered mapping stands in for an empty one, and a missing unit is guessed.
    void start(const ReadOptions& options, bool afresh);

signals:
    void progressed(int percent);
    void finished(const std::shared_ptr<estiva::ImportResult>& result);

private:
    ImportSource source_;
    std::stop_source stop_;
    QFutureWatcher<std::shared_ptr<ImportResult>> watcher_;
};

} // namespace estiva
