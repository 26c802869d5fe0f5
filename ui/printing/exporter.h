#pragma once

#include <QObject>

#include "ui/document/outcome.h"
#include "ui/report/load_plan/load_plan.h"
#include "ui/report/poster/poster.h"

namespace estiva {

class Job;
class Workbench;

/// Makes a poster. It holds copies of what it reads, so any thread may call it.
using PosterSource = std::function<Poster()>;

/// Sends pictures and load plans to files, the clipboard and printers. The work is done in the
/// background, with progress and the result in the status line. A function that asks the user where to
/// send it is false if the user declines.
class Exporter : public QObject {
    Q_OBJECT

public:
    explicit Exporter(Workbench& workbench);

    bool savePicture(const PosterSource& source, PictureFormat format, QSize size);
    void copyPicture(const PosterSource& source, QSize size);
    bool savePdf(const LoadPlan& plan);
    bool savePhonePlan(const OutcomePtr& outcome);
    bool print(const LoadPlan& plan, int currentPage, QWidget* parent);

private:
    bool save(const QString& path, std::function<QByteArray(const Job&)> bytes);

    Workbench& workbench_;
};

} // namespace estiva
