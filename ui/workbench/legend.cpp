#include "ui/workbench/legend.h"

#include <QPainter>

namespace estiva {
namespace {

constexpr int legendLines = 3;
constexpr int legendSwatch = 10;
constexpr int legendGap = 14;

struct LegendChip {
    QColor color; ///< invalid for the count of entries that found no room
    QString text;
    int x = 0, line = 0;
};

} // namespace

Legend::Legend(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setAccessibleName(tr("Legend"));
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.92);
    setFont(small);
    setFixedHeight((fontMetrics().height() + 2) * legendLines + 8);
}

void Legend::setEntries(std::vector<LegendEntry> entries) {
    entries_ = std::move(entries);
    update();
}

void Legend::paintEvent(QPaintEvent*) {
    const QFontMetrics metrics = fontMetrics();
    const auto more = [](qsizetype count) { return tr("and %Ln more", nullptr, static_cast<int>(count)); };
    const int room = width() - 16;
    const int moreWidth = metrics.horizontalAdvance(more(std::ssize(entries_))) + legendGap;

    std::vector<LegendChip> chips;
    int x = 0, line = 0, widest = 0;
    for (const LegendEntry& entry : entries_) {
        const QString text = QStringLiteral("%1 ×%2").arg(metrics.elidedText(entry.text, Qt::ElideRight, 160),
                                                          locale().toString(entry.pieces));
        const int span = legendSwatch + 5 + metrics.horizontalAdvance(text);
        if (x > 0 && x + span > room && line + 1 < legendLines) {
            x = 0;
            ++line;
        }
        const qsizetype left = std::ssize(entries_) - std::ssize(chips);
        if (line + 1 == legendLines && x + span + (left > 1 ? moreWidth : 0) > room) {
            chips.push_back({{}, more(left), x, line});
            widest = std::max(widest, x + moreWidth - legendGap);
            break;
        }
        chips.push_back({entry.color, text, x, line});
        widest = std::max(widest, x + span);
        x += span + legendGap;
    }
    if (chips.empty())
        return;

    const int lineHeight = metrics.height() + 2;
    const int top = height() - (line + 1) * lineHeight - 8;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor plate = palette().color(QPalette::Base);
    plate.setAlpha(205);
    painter.setPen(Qt::NoPen);
    painter.setBrush(plate);
    painter.drawRoundedRect(QRect(0, top, widest + 16, height() - top), 6, 6);
    for (const LegendChip& chip : chips) {
        QRect box(8 + chip.x, top + 4 + chip.line * lineHeight, room, lineHeight);
        if (chip.color.isValid()) {
            painter.setPen(chip.color.darker(140));
            painter.setBrush(chip.color);
            painter.drawRoundedRect(
                QRectF(box.left() + 0.5, box.center().y() - 4.5, legendSwatch, legendSwatch), 2, 2);
            box.setLeft(box.left() + legendSwatch + 5);
        }
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(box, Qt::AlignVCenter | Qt::TextSingleLine, chip.text);
    }
}

} // namespace estiva
