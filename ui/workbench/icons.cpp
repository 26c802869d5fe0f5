#include "ui/workbench/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace estiva {
namespace {

/// Takes the colour at the time of painting, so that icons follow a change of theme.
class TintedIconEngine : public QIconEngine {
public:
    TintedIconEngine(const QString& name, const QColor& colour)
        : path_(name.startsWith(u':') ? name : QStringLiteral(":/icons/%1.svg").arg(name)), colour_(colour) {}

    QIconEngine* clone() const override { return new TintedIconEngine(path_, colour_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override {
        const QColor colour = colourFor(mode);
        const int side = std::max(1, std::min(size.width(), size.height()));
        const QString key = QStringLiteral("%1 %2 %3").arg(path_).arg(side).arg(colour.rgba());
        QPixmap picture;
        if (QPixmapCache::find(key, &picture))
            return picture;
        picture = QPixmap(side, side);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        QSvgRenderer(path_).render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(picture.rect(), colour);
        painter.end();
        QPixmapCache::insert(key, picture);
        return picture;
    }

private:
    QColor colourFor(QIcon::Mode mode) const {
        const QPalette palette = QApplication::palette();
        if (mode == QIcon::Disabled)
            return palette.color(QPalette::Disabled, QPalette::Text);
        if (colour_.isValid())
            return colour_;
        return palette.color(mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::Text);
    }

    QString path_;
    QColor colour_;
};

} // namespace

QIcon icon(const QString& name) {
    return icon(name, QColor());
}

QIcon icon(const QString& name, const QColor& colour) {
    return name.isEmpty() ? QIcon() : QIcon(new TintedIconEngine(name, colour));
}

QIcon applicationIcon() {
    QIcon result;
    for (const int side : {32, 64, 256}) {
        QPixmap picture(side, side);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        QSvgRenderer(QStringLiteral(":/icons/estiva.svg")).render(&painter);
        painter.end();
        result.addPixmap(picture);
    }
    return result;
}

} // namespace estiva
