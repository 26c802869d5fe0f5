#include "ui/picture/coverage.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace estiva {
namespace {

constexpr int wordBits = 64;

struct Interval {
    double low = std::numeric_limits<double>::max();
    double high = std::numeric_limits<double>::lowest();

    void include(double value) {
        low = std::min(low, value);
        high = std::max(high, value);
    }
};

/// The samples from `first` up to, not including, `end`.
struct SampleRange {
    int first, end;
};

SampleRange samplesIn(Interval pixels, double slack, double samplesPerPixel, int count) {
    const auto index = [&](double pixel) {
        return static_cast<int>(std::ceil(std::clamp<double>(pixel * samplesPerPixel - 0.5, 0, count)));
    };
    return {index(pixels.low - slack), index(pixels.high + slack)};
}

std::uint64_t bitsOf(SampleRange range, int word) {
    const auto below = [&](int sample) {
        const int count = std::clamp(sample - word * wordBits, 0, wordBits);
        return count == wordBits ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
    };
    return below(range.end) & ~below(range.first);
}

} // namespace

Coverage::Coverage(QSizeF viewport)
    : samplesPerPixel_(std::clamp(4096 / std::max({viewport.width(), viewport.height(), 1.0}), 1.0, 3.0)),
      columns_(static_cast<int>(std::ceil(viewport.width() * samplesPerPixel_))),
      rows_(static_cast<int>(std::ceil(viewport.height() * samplesPerPixel_))),
      wordsPerRow_(columns_ / wordBits + 1), bits_(static_cast<std::size_t>(rows_) * wordsPerRow_) {}

void Coverage::cover(std::span<const QPointF> polygon) {
    // So that rounding leaves no sample open between two polygons that share a side.
    constexpr double slack = 0.002;
    Interval heights;
    for (const QPointF& point : polygon)
        heights.include(point.y());
    const SampleRange rows = samplesIn(heights, 0, samplesPerPixel_, rows_);
    for (int row = rows.first; row < rows.end; ++row) {
        const double y = (row + 0.5) / samplesPerPixel_;
        Interval across;
        QPointF from = polygon.back();
        for (const QPointF& to : polygon) {
            if ((from.y() <= y) != (to.y() <= y))
                across.include(from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y()));
            from = to;
        }
        const SampleRange columns = samplesIn(across, slack, samplesPerPixel_, columns_);
        for (int word = columns.first / wordBits; word * wordBits < columns.end; ++word)
            bits_[row * wordsPerRow_ + word] |= bitsOf(columns, word);
    }
}

bool Coverage::hides(std::span<const QPointF> polygon) const {
    Interval across, heights;
    for (const QPointF& point : polygon) {
        across.include(point.x());
        heights.include(point.y());
    }
    const SampleRange rows = samplesIn(heights, 1, samplesPerPixel_, rows_);
    const SampleRange columns = samplesIn(across, 1, samplesPerPixel_, columns_);
    for (int word = columns.first / wordBits; word * wordBits < columns.end; ++word) {
        const std::uint64_t wanted = bitsOf(columns, word);
        for (int row = rows.first; row < rows.end; ++row)
            if ((bits_[row * wordsPerRow_ + word] & wanted) != wanted)
                return false;
    }
    return true;
}

} // namespace estiva
