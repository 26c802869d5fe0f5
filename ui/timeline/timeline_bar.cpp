#include "ui/timeline/timeline_bar.h"

#include "ui/timeline/step_director.h"
#include "ui/timeline/volume_plot.h"
#include "ui/workbench/actions.h"
#include "ui/workbench/parts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QSlider>
#include <QSpinBox>
#include <QToolButton>

namespace estiva {

TimelineBar::TimelineBar(TracePlayer& player, StepDirector& director, const Actions& commands,
                         QWidget* parent)
    : QWidget(parent), player_(player), slider_(new QSlider(Qt::Horizontal)), counter_(new QLabel),
      bin_(new QSpinBox), details_(new QWidget) {
    setObjectName("timeline.bar");
    setFocusProxy(slider_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(2);
    // The transport comes last, so that it stays under the pointer when the rest appears.
    layout->addWidget(details_);
    layout->addLayout(makeTransport(commands));
    auto* details = new QVBoxLayout(details_);
    details->setContentsMargins(2, 0, 2, 0);
    details->setSpacing(2);
    details->addLayout(makeLayers(director));
    details->addWidget(new VolumePlot(player));

    for (const auto signal : {&TracePlayer::traceChanged, &TracePlayer::positionChanged})
        connect(&player, signal, this, &TimelineBar::refresh);
    refresh();
}

QLayout* TimelineBar::makeTransport(const Actions& commands) {
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    for (const char* id :
         {"timeline.first", "timeline.back", "timeline.play", "timeline.forward", "timeline.last"})
        row->addWidget(toolButton(commands.find(id)));

    slider_->setObjectName("timeline.slider");
    slider_->setAccessibleName(tr("Step"));
    slider_->setToolTip(tr("Drag to go through the steps. The arrow keys take one step, and Space plays."));
    connect(slider_, &QSlider::valueChanged, &player_, &TracePlayer::seek);
    counter_->setAlignment(Qt::AlignCenter);
    QToolButton* open = toolButton(commands.find("timeline.open"));
    open->setToolButtonStyle(Qt::ToolButtonTextOnly);

    for (QWidget* widget : std::initializer_list<QWidget*>{slider_, counter_, makeSpeeds(), open}) {
        row->addSpacing(6);
        row->addWidget(widget, widget == slider_ ? 1 : 0);
    }
    return row;
}

QComboBox* TimelineBar::makeSpeeds() {
    static constexpr std::array speeds{1, TracePlayer::usualSpeed, 5, 10, 25, 100, 500};
    auto* box = new QComboBox;
    box->setObjectName("timeline.speed");
    box->setAccessibleName(tr("Speed"));
    box->setToolTip(tr("Steps per second"));
    for (const int speed : speeds) {
        box->addItem(tr("%L1/s").arg(speed));
        if (speed == TracePlayer::usualSpeed)
            box->setCurrentIndex(box->count() - 1);
    }
    connect(box, &QComboBox::currentIndexChanged, this,
            [this](int index) { player_.setSpeed(speeds.at(index)); });
    return box;
}

QLayout* TimelineBar::makeLayers(StepDirector& director) {
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    const auto addLayer = [&](const char* id, bool TraceLayers::*layer, const QString& text,
                              const QString& tip) {
        auto* box = new QCheckBox(text);
        box->setObjectName(id);
        box->setToolTip(tip);
        box->setChecked(director.style().layers.*layer);
        connect(box, &QCheckBox::toggled, &director, [&director, layer](bool shown) {
            TraceLayers layers = director.style().layers;
            layers.*layer = shown;
            director.setLayers(layers);
        });
        row->addWidget(box);
    };
    addLayer("timeline.boxes", &TraceLayers::boxes, tr("Boxes"), tr("The boxes of the earlier steps"));
    addLayer("timeline.chosen", &TraceLayers::chosen, tr("Chosen box"),
             tr("Outline the box of this step, and show the others pale"));
    addLayer("timeline.corners", &TraceLayers::corners, tr("Corner points"), tr("Where a next box may go"));
    addLayer("timeline.envelope", &TraceLayers::envelope, tr("Envelope"),
             tr("In blue: the boxes, with all the space behind, beside and under them"));
    addLayer("timeline.waste", &TraceLayers::waste, tr("Waste"),
             tr("In red: the part of the envelope that no box fills"));
    row->addStretch();

    bin_->setObjectName("timeline.bin");
    bin_->setPrefix(tr("Bin") + u' ');
    bin_->setAccessibleName(tr("Bin"));
    bin_->setToolTip(tr("Jump to the start of a bin"));
    bin_->setKeyboardTracking(false);
    connect(bin_, &QSpinBox::valueChanged, this, [this](int bin) { player_.jumpToBin(bin - 1); });
    row->addWidget(bin_);
    return row;
}

void TimelineBar::refresh() {
    setEnabled(player_.outcome() != nullptr);
    details_->setVisible(player_.isOpen());
    const TracePtr& trace = player_.trace();
    if (!trace && player_.isOpen())
        return;
    const int steps = trace ? trace->steps() : 0;
    const QString counted = tr("%L1 / %L2");
    counter_->setText(player_.isOpen() ? counted.arg(player_.position()).arg(steps)
                                       : tr("%Ln step(s)", nullptr, steps));
    counter_->setMinimumWidth(fontMetrics().horizontalAdvance(counted.arg(steps).arg(steps)) + 4);

    const QSignalBlocker quietSlider(slider_), quietBin(bin_);
    slider_->setRange(0, steps);
    slider_->setPageStep(std::max(1, steps / 20));
    slider_->setValue(player_.position());
    bin_->setRange(1, trace ? static_cast<int>(trace->plan().bins.size()) : 1);
    bin_->setValue(trace ? trace->momentAt(player_.position()).bin + 1 : 1);
}

void TimelineBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space)
        player_.setPlaying(!player_.isPlaying());
    else if (event->key() == Qt::Key_Escape && player_.isOpen())
        player_.setOpen(false);
    else
        QWidget::keyPressEvent(event);
}

} // namespace estiva
