#include "ui/editor/reminder.h"

#include "ui/workbench/parts.h"
#include "ui/workbench/tone.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace estiva {

Reminder::Reminder(std::initializer_list<QAction*> actions) : label_(new QLabel) {
    label_->setTextFormat(Qt::PlainText);
    label_->setWordWrap(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 3, 6, 3);
    layout->addWidget(label_, 1);
    for (QAction* action : actions)
        layout->addWidget(actionButton(action));
    hide();
}

void Reminder::setText(const QString& text) {
    label_->setText(text);
    setVisible(!text.isEmpty());
}

void Reminder::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), toneTint(Tone::Info, palette()));
}

} // namespace estiva
