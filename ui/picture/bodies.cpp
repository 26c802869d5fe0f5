#include "ui/picture/coverage.h"
#include "ui/picture/depth_order.h"
#include "ui/picture/picture.h"
#include "ui/scene/palette.h"
#include "ui/scene/scenery.h"

#include <QPainter>

#include <algorithm>

namespace estiva {
namespace {

/// How a facet is drawn. An invalid colour leaves that part out.
struct Finish {
    QColor fill, edge;
    float edgeWidth = 0;

    bool opaque() const { return fill.isValid() && fill.alpha() == 255; }
};

using PixelPolygon = QVarLengthArray<QPointF, 8>;

/// Facets and their finishes, as one camera sees them.
class Drawing {
public:
    explicit Drawing(const Camera& camera)
        : camera_(camera), matrix_(camera.matrix()), forward_(camera.forward()),
          nearOffset_(QVector3D::dotProduct(camera.eye(), forward_) + camera.nearDepth()) {}

    void add(const Solid& solid) {
        // Full-width lines would turn a stack of boxes that are a few pixels wide into a blot.
        const QVector3D size = solid.block.size();
        std::array sides{size.x(), size.y(), size.z()};
        std::ranges::sort(sides);
        const float pixels = sides[1] / std::abs(camera_.pixelSize(solid.block.centre()));
        const float edgeWidth = std::min(solid.edgeWidth, pixels / 12);
        if (solid.round)
            return addDrum(solid, pixels, edgeWidth);
        for (const Side side : allSides) {
            const QVector3D& corner = side.high ? solid.block.hi : solid.block.lo;
            if ((solid.sides & side.bit()) != 0 && camera_.faces(corner, side.normal()))
                add(solid.block.face(side), {shaded(solid.fill, side.normal()), solid.edge, edgeWidth});
        }
    }

    void add(const Layer& layer) {
        for (const Pane& pane : layer.panes)
            add(pane.quad, {pane.color});
        for (const Stroke& stroke : layer.strokes)
            add(stroke.segment, {{}, stroke.color, stroke.width});
    }

    /// Puts the facets in painting order, and drops those that cannot be seen.
    void resolve() {
        std::vector<bool> seen(finishes_.size());
        for (const Facet& part : visibleParts())
            seen[part.source] = true;
        // Ordered again without the hidden faces, far fewer of the others are cut.
        std::erase_if(facets_, [&](const Facet& facet) { return !seen[facet.source]; });
        facets_ = visibleParts();
        std::ranges::reverse(facets_);
    }

    void paint(QPainter& painter) const {
        for (const Facet& facet : facets_)
            paint(painter, facet, finishes_[facet.source]);
    }

private:
    void addDrum(const Solid& solid, float pixels, float edgeWidth) {
        const int staves = std::clamp(4 * qRound(std::sqrt(pixels)), 8, 40);
        const auto turn = [&](float stave) { return stave / static_cast<float>(staves); };
        const Block& block = solid.block;
        std::vector<QVector3D> foot;
        foot.reserve(staves);
        for (int stave = 0; stave < staves; ++stave)
            foot.push_back(block.lo + block.size() * onRim(turn(static_cast<float>(stave))));
        std::vector<QVector3D> lid = foot;
        for (QVector3D& point : lid)
            point.setZ(block.hi.z());
        const auto staveAt = [&](int stave) {
            const int from = (stave + staves) % staves;
            const int to = (from + 1) % staves;
            return Quad{foot[from], foot[to], lid[to], lid[from]};
        };
        const auto shows = [&](int stave) {
            return camera_.faces(staveAt(stave)[0], normalOf(staveAt(stave)));
        };
        for (int stave = 0; stave < staves; ++stave) {
            if (!shows(stave))
                continue;
            // Between two staves there is a line only where the wall turns out of sight.
            const QColor fill =
                mixed(solid.fill, Qt::black, 1 - rimBrightness(turn(static_cast<float>(stave) + 0.5F)));
            add(staveAt(stave), {fill, solid.edge, edgeWidth},
                {false, shows(stave + 1), false, shows(stave - 1)});
        }
        for (const Side end : {Side{2, false}, Side{2, true}})
            if (const auto& rim = end.high ? lid : foot;
                (solid.sides & end.bit()) != 0 && camera_.faces(rim[0], end.normal()))
                add(rim, {shaded(solid.fill, end.normal()), solid.edge, edgeWidth});
    }

    /// `seams` marks the sides, each from a point to the next, that get no line.
    void add(std::span<const QVector3D> points, const Finish& finish,
             std::initializer_list<bool> seams = {}) {
        const auto ahead = std::ranges::count_if(points, [&](const QVector3D& point) {
            return QVector3D::dotProduct(point, forward_) > nearOffset_;
        });
        if (ahead == 0)
            return;
        Facet facet(points, static_cast<int>(finishes_.size()));
        for (int side = 0; const bool seam : seams)
            facet.vertices[side++].cut = seam;
        facets_.push_back(ahead == std::ssize(points) ? facet : facet.beyond(forward_, nearOffset_));
        finishes_.push_back(finish);
    }

    PixelPolygon pixelsOf(const Facet& facet) const {
        const QSizeF half = camera_.viewport() / 2;
        PixelPolygon polygon;
        for (const Facet::Vertex& vertex : facet.vertices) {
            const QVector3D point = matrix_.map(vertex.at);
            polygon.push_back({(1.0 + point.x()) * half.width(), (1.0 - point.y()) * half.height()});
        }
        return polygon;
    }

    std::vector<Facet> visibleParts() const {
        Coverage coverage(camera_.viewport());
        std::vector<Facet> visible;
        for (Facet& part : nearestFirst(facets_, camera_)) {
            const PixelPolygon polygon = pixelsOf(part);
            if (coverage.hides(polygon))
                continue;
            if (finishes_[part.source].opaque())
                coverage.cover(polygon);
            visible.push_back(std::move(part));
        }
        return visible;
    }

    void paint(QPainter& painter, const Facet& facet, const Finish& finish) const {
        const PixelPolygon polygon = pixelsOf(facet);
        const int count = static_cast<int>(polygon.size());
        const QPen edge = finish.edge.isValid()
                              ? QPen(finish.edge, finish.edgeWidth, Qt::SolidLine,
                                     facet.isLine() ? Qt::FlatCap : Qt::SquareCap, Qt::BevelJoin)
                              : QPen(Qt::NoPen);
        const auto drawSide = [&](int from) {
            // For a line of no length, such as one seen end on, Qt writes a path that PDF readers refuse.
            if (const QLineF line(polygon[from], polygon[(from + 1) % count]); line.length() > 0.01)
                painter.drawLine(line);
        };
        if (facet.isLine()) {
            painter.setPen(edge);
            drawSide(0);
            return;
        }
        const bool whole = std::ranges::none_of(facet.vertices, &Facet::Vertex::cut);
        // Smoothing lets what is behind show through a cut, unless the parts overlap a little.
        const QPen seam = finish.opaque() ? QPen(finish.fill, 0.7) : QPen(Qt::NoPen);
        painter.setPen(whole ? edge : seam);
        painter.setBrush(finish.fill);
        painter.drawConvexPolygon(polygon.data(), count);
        if (whole || !finish.edge.isValid())
            return;
        painter.setPen(edge);
        for (int i = 0; i < count; ++i)
            if (!facet.vertices[i].cut)
                drawSide(i);
    }

    const Camera& camera_;
    QMatrix4x4 matrix_;
    QVector3D forward_;
    float nearOffset_;
    std::vector<Facet> facets_;
    std::vector<Finish> finishes_;
};

} // namespace

void paintBodies(QPainter& painter, const SceneContent& content, const Camera& camera,
                 const SceneTheme& theme) {
    const Scenery scenery = sceneryOf(content, camera, theme);
    Drawing under(camera);
    under.add(scenery.under);

    // Where faces lie in one plane, the heavier outline goes on top.
    std::vector<Solid> solids = solidsOf(content, theme);
    std::ranges::stable_sort(solids, {}, &Solid::edgeWidth);
    Drawing bodies(camera);
    for (const Solid& solid : solids)
        bodies.add(solid);
    bodies.add(scenery.glass);
    bodies.resolve();

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(QRectF({}, camera.viewport()), Qt::IntersectClip);
    under.paint(painter);
    bodies.paint(painter);
    painter.restore();
}

} // namespace estiva
