#pragma once

#include <QDialog>

#include "ui/jobs/job_runner.h"
#include "ui/printing/exporter.h"
#include "ui/printing/snapshot.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QSpinBox;

namespace estiva {

/// Chooses what a picture shows and its size, with a preview, and saves or copies it.
class PictureDialog : public QDialog {
    Q_OBJECT

public:
    PictureDialog(Snapshot snapshot, Exporter& exporter, QWidget* parent);

    /// The size that was last chosen.
    static QSize rememberedSize();

private:
    void addContentRows(QFormLayout& form);
    void addFileRows(QFormLayout& form);
    QWidget* makeButtons(Exporter& exporter);
    void refresh();
    PosterSource source() const;
    QSize pictureSize() const;

    std::shared_ptr<const Snapshot> snapshot_;
    QComboBox* subject_ = nullptr;
    QSpinBox* bin_ = nullptr;
    QSpinBox* step_ = nullptr;
    QComboBox* view_ = nullptr;
    QCheckBox* labels_ = nullptr;
    QCheckBox* dimensions_ = nullptr;
    QSpinBox* width_ = nullptr;
    QSpinBox* height_ = nullptr;
    QComboBox* format_ = nullptr;
    QLabel* preview_;
    JobRunner previewer_;
};

} // namespace estiva
