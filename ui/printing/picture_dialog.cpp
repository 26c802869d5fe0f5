#include "ui/printing/picture_dialog.h"

#include "ui/report/load_plan/loading_steps.h"
#include "ui/workbench/icons.h"
#include "ui/workbench/parts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace estiva {
namespace {

/// In the order of their list.
enum class PictureSubject { View, Bin, AllBins, Step };

constexpr auto sizeKey = "printing/pictureSize";
constexpr QSize previewSize{576, 360};

template <class Enum>
Enum choiceOf(const QComboBox* list) {
    return static_cast<Enum>(list->currentIndex());
}

} // namespace

PictureDialog::PictureDialog(Snapshot snapshot, Exporter& exporter, QWidget* parent)
    : QDialog(parent), snapshot_(std::make_shared<Snapshot>(std::move(snapshot))), preview_(new QLabel) {
    setWindowTitle(tr("Export picture"));
    described(preview_, "preview", tr("Preview"), tr("The picture, reduced"));
    preview_->setTextFormat(Qt::PlainText);
    preview_->setText(tr("Drawing the picture…"));
    preview_->setWordWrap(true);
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setFrameShape(QFrame::StyledPanel);
    preview_->setFixedSize(previewSize + QSize(2, 2) * preview_->frameWidth());

    auto* form = new QFormLayout;
    form->setSpacing(8);
    addContentRows(*form);
    addFileRows(*form);
    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(16);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addLayout(form, 0, 0);
    layout->addWidget(preview_, 0, 1);
    layout->addWidget(makeButtons(exporter), 1, 0, 1, 2);

    for (QComboBox* list : {subject_, view_})
        connect(list, &QComboBox::currentIndexChanged, this, &PictureDialog::refresh);
    for (QSpinBox* number : {bin_, step_, width_, height_})
        connect(number, &QSpinBox::valueChanged, this, &PictureDialog::refresh);
    for (QCheckBox* box : {labels_, dimensions_})
        connect(box, &QCheckBox::toggled, this, &PictureDialog::refresh);
    connect(&previewer_, &JobRunner::failed, preview_, &QLabel::setText);
    connect(&previewer_, &JobRunner::runningChanged, preview_,
            [this](bool running) { preview_->setCursor(running ? Qt::BusyCursor : Qt::ArrowCursor); });
    connect(this, &QDialog::accepted, this, [this] { QSettings().setValue(sizeKey, pictureSize()); });
    refresh();
}

QSize PictureDialog::rememberedSize() {
    return QSettings()
        .value(sizeKey, defaultPictureSize)
        .toSize()
        .expandedTo({smallestPictureSide, smallestPictureSide})
        .boundedTo({largestPictureSide, largestPictureSide});
}

void PictureDialog::addContentRows(QFormLayout& form) {
    subject_ = described(new QComboBox, "subject", tr("Show"), tr("What the picture shows"));
    subject_->addItems({tr("The view as it is"), tr("One load"), tr("All loads"), tr("A loading step")});
    bin_ = described(new QSpinBox, "bin", tr("Load number"), tr("Which of the plan's loads to show"));
    bin_->setRange(1, snapshot_->outcome->binCount());
    bin_->setSuffix(tr(" of %L1").arg(bin_->maximum()));
    bin_->setValue(snapshot_->options.bin.value_or(0) + 1);
    step_ = described(new QSpinBox, "step", tr("Step"), tr("A wall or layer, numbered as in the load plan"));
    step_->setMinimum(1);
    view_ = described(new QComboBox, "view", tr("Seen from"), tr("Where the load is seen from"));
    view_->addItems({tr("The corner"), tr("Above"), tr("The side"), tr("The door")});
    labels_ = described(new QCheckBox(tr("&Names on the boxes")), "labels", tr("Names on the boxes"),
                        tr("Write each item's name on the faces that are large enough"));
    labels_->setChecked(snapshot_->filter.labels);
    dimensions_ = described(new QCheckBox(tr("&Dimensions")), "dimensions", tr("Dimensions"),
                            tr("Mark the equipment's length, width and height"));
    dimensions_->setChecked(snapshot_->filter.dimensions);
    form.addRow(tr("Sh&ow:"), subject_);
    form.addRow(tr("Num&ber:"), bin_);
    form.addRow(tr("S&tep:"), step_);
    form.addRow(tr("Seen f&rom:"), view_);
    form.addRow(QString(), labels_);
    form.addRow(QString(), dimensions_);
}

void PictureDialog::addFileRows(QFormLayout& form) {
    const auto side = [](const char* id, const QString& name, int pixels) {
        auto* box = described(new QSpinBox, id, name, tr("In pixels; a larger picture is a sharper one"));
        box->setRange(smallestPictureSide, largestPictureSide);
        box->setSingleStep(100);
        box->setSuffix(tr(" px"));
        box->setValue(pixels);
        return box;
    };
    width_ = side("width", tr("Width"), rememberedSize().width());
    height_ = side("height", tr("Height"), rememberedSize().height());
    format_ = described(new QComboBox, "format", tr("Format"),
                        tr("PNG opens anywhere; SVG stays sharp at any size and can be edited"));
    format_->addItems({tr("PNG picture"), tr("SVG drawing")});
    form.addItem(new QSpacerItem(0, 10));
    form.addRow(tr("&Width:"), width_);
    form.addRow(tr("&Height:"), height_);
    form.addRow(tr("&Format:"), format_);
}

QWidget* PictureDialog::makeButtons(Exporter& exporter) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Cancel)->setToolTip(tr("Close without exporting"));
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* save = described(buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole), "save", tr("Save"),
                           tr("Save the picture as a file"));
    save->setIcon(icon(QStringLiteral("save")));
    connect(save, &QPushButton::clicked, this, [this, &exporter] {
        if (exporter.savePicture(source(), choiceOf<PictureFormat>(format_), pictureSize()))
            accept();
    });
    auto* copy = described(buttons->addButton(tr("Cop&y"), QDialogButtonBox::ActionRole), "copy", tr("Copy"),
                           tr("Put the picture on the clipboard"));
    copy->setIcon(icon(QStringLiteral("copy")));
    connect(copy, &QPushButton::clicked, this, [this, &exporter] {
        exporter.copyPicture(source(), pictureSize());
        accept();
    });
    return buttons;
}

QSize PictureDialog::pictureSize() const {
    return {width_->value(), height_->value()};
}

PosterSource PictureDialog::source() const {
    const auto subject = choiceOf<PictureSubject>(subject_);
    if (subject == PictureSubject::View)
        return [snapshot = snapshot_] { return snapshot->viewPoster(); };
    PosterOptions options = snapshot_->options;
    options.bin = bin_->value() - 1;
    if (subject == PictureSubject::AllBins)
        options.bin.reset();
    if (subject == PictureSubject::Step)
        options.step = step_->value() - 1;
    options.view = choiceOf<StandardView>(view_);
    options.scene.labels = labels_->isChecked();
    options.scene.dimensions = dimensions_->isChecked();
    return [outcome = snapshot_->outcome, options] {
        return posterOf(outcome->problem, outcome->plan(), options);
    };
}

void PictureDialog::refresh() {
    const auto subject = choiceOf<PictureSubject>(subject_);
    bin_->setEnabled(subject == PictureSubject::Bin || subject == PictureSubject::Step);
    step_->setEnabled(subject == PictureSubject::Step);
    view_->setEnabled(subject != PictureSubject::View);
    labels_->setEnabled(subject == PictureSubject::Bin || subject == PictureSubject::AllBins);
    dimensions_->setEnabled(subject != PictureSubject::View);
    if (subject == PictureSubject::Step) {
        const Outcome& outcome = *snapshot_->outcome;
        const auto steps =
            static_cast<int>(loadingSteps(outcome.problem, outcome.bin(bin_->value() - 1)).size());
        step_->setMaximum(std::max(steps, 1));
        step_->setSuffix(tr(" of %L1").arg(steps));
    }

    const QSize size = pictureSize();
    // From the default size up the layout stays the same, so nothing larger need be drawn.
    const QSize drawn = size.boundedTo(size.scaled(defaultPictureSize, Qt::KeepAspectRatioByExpanding));
    const QSize fitted = size.boundedTo(size.scaled(previewSize, Qt::KeepAspectRatio)).expandedTo({1, 1});
    const double ratio = devicePixelRatioF();
    previewer_.start(
        [make = source(), drawn, shown = fitted * ratio](const Job&) {
            return posterImage(make(), drawn).scaled(shown, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        },
        [this, ratio](QImage image) {
            image.setDevicePixelRatio(ratio);
            preview_->setPixmap(QPixmap::fromImage(std::move(image)));
        });
}

} // namespace estiva
