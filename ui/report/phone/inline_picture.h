#pragma once

#include <QRectF>
#include <QString>

#include <functional>

class QPainter;

namespace estiva {

/// A picture that a web page holds in itself.
struct InlinePicture {
    QString url; ///< a `data:` URL
    QSize size;  ///< in the page's pixels; the picture is finer
};

/// What `paint` draws on white in an area of this size, less the blank rows above and below it.
InlinePicture inlinePicture(QSize size, const std::function<void(QPainter&, const QRectF&)>& paint);

} // namespace estiva
