#include "ui/report/phone/inline_picture.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>

#include <span>
#include <unordered_map>

namespace estiva {
namespace {

constexpr int phonePixelRatio = 2;

std::span<const QRgb> pixelRowOf(const QImage& image, int row) {
    return {reinterpret_cast<const QRgb*>(image.constScanLine(row)), static_cast<std::size_t>(image.width())};
}

QImage withoutBlankRows(const QImage& image) {
    const auto isBlank = [&](int row) {
        return std::ranges::all_of(pixelRowOf(image, row), [](QRgb pixel) { return pixel == 0xffffffff; });
    };
    int first = 0, end = image.height();
    while (end - first > phonePixelRatio && isBlank(first))
        ++first;
    while (end - first > phonePixelRatio && isBlank(end - 1))
        --end;
    return image.copy(0, first, image.width(), end - first);
}

/// With a palette the PNG is much smaller. Qt's own reduction takes a fixed palette and dithers; this
/// keeps the flat faces exact, and rounds only the rarest shades of smoothed edges.
QImage inCommonestColors(const QImage& image) {
    constexpr std::size_t mostColors = 96;
    std::unordered_map<QRgb, std::ptrdiff_t> areas;
    const auto forEachRun = [&](auto use) {
        for (int row = 0; row < image.height(); ++row) {
            const std::span<const QRgb> pixels = pixelRowOf(image, row);
            for (auto run = pixels.begin(); run != pixels.end();) {
                const auto end = std::find_if(run, pixels.end(), [&](QRgb pixel) { return pixel != *run; });
                use(*run, QPoint(static_cast<int>(run - pixels.begin()), row), end - run);
                run = end;
            }
        }
    };
    forEachRun([&](QRgb color, QPoint, std::ptrdiff_t length) { areas[color] += length; });
    QList<QRgb> colors;
    for (const auto& entry : areas)
        colors << entry.first;
    std::ranges::sort(colors, std::greater<>(), [&](QRgb color) { return std::pair(areas[color], color); });

    const QList<QRgb> palette = colors.first(static_cast<qsizetype>(std::min(areas.size(), mostColors)));
    std::unordered_map<QRgb, uchar> nearest;
    for (const QRgb color : colors) {
        const auto distance = [color](QRgb other) {
            return std::abs(qRed(color) - qRed(other)) + std::abs(qGreen(color) - qGreen(other)) +
                   std::abs(qBlue(color) - qBlue(other));
        };
        nearest[color] =
            static_cast<uchar>(std::ranges::min_element(palette, {}, distance) - palette.begin());
    }
    QImage indexed(image.size(), QImage::Format_Indexed8);
    indexed.setColorTable(palette);
    forEachRun([&](QRgb color, QPoint at, std::ptrdiff_t length) {
        std::fill_n(indexed.scanLine(at.y()) + at.x(), length, nearest[color]);
    });
    return indexed;
}

} // namespace

InlinePicture inlinePicture(QSize size, const std::function<void(QPainter&, const QRectF&)>& paint) {
    QImage image(size * phonePixelRatio, QImage::Format_RGB32);
    image.fill(Qt::white);
    {
        QPainter painter(&image);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
        painter.scale(phonePixelRatio, phonePixelRatio);
        paint(painter, QRectF(QPointF(), size));
    }
    image = inCommonestColors(withoutBlankRows(image));
    QBuffer png;
    image.save(&png, "PNG");
    return {QString::fromLatin1("data:image/png;base64," + png.data().toBase64()),
            image.size() / phonePixelRatio};
}

} // namespace estiva
