#pragma once

#include <QRectF>

#include <cstdint>
#include <span>
#include <vector>

namespace estiva {

/// Which parts of a viewport lie behind opaque polygons, sampled finer than its pixels.
class Coverage {
public:
    explicit Coverage(QSizeF viewport);

    /// The polygon must be convex.
    void cover(std::span<const QPointF> polygon);
    /// Whether all of the polygon, and a pixel around it, is covered or out of the viewport.
    bool hides(std::span<const QPointF> polygon) const;

private:
    double samplesPerPixel_;
    int columns_, rows_, wordsPerRow_;
    std::vector<std::uint64_t> bits_;
};

} // namespace estiva
