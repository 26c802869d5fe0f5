#include "ui/view3d/vertices.h"

namespace estiva {
namespace {

constexpr int staves = 32;
/// A drum's faces have the bits after those of a cube: its wall, and then its ends.
constexpr int drumWall = 1 << 6;
constexpr int drumEnds = Side{2, false}.bit() | Side{2, true}.bit();
constexpr int drumShift = 3;

QVector4D withFourth(const QColor& color, float fourth) {
    return {color.redF(), color.greenF(), color.blueF(), fourth};
}

QVector4D rgba(const QColor& color) {
    return withFourth(color, color.alphaF());
}

template <class Vertex>
void addQuad(std::vector<Vertex>& vertices, const std::array<Vertex, 4>& corners) {
    for (const int corner : {0, 1, 2, 0, 2, 3})
        vertices.push_back(corners[corner]);
}

std::optional<Segment> partAhead(Segment segment, const Camera& camera) {
    const float limit = camera.nearDepth() * 1.1F;
    const std::array spare{camera.depth(segment[0]) - limit, camera.depth(segment[1]) - limit};
    if (spare[0] < 0 && spare[1] < 0)
        return std::nullopt;
    if (spare[0] < 0 || spare[1] < 0)
        segment[spare[0] < 0 ? 0 : 1] =
            segment[0] + (segment[1] - segment[0]) * (spare[0] / (spare[0] - spare[1]));
    return segment;
}

} // namespace

std::vector<CubeVertex> unitCube() {
    std::vector<CubeVertex> vertices;
    for (const Side side : allSides) {
        const Quad face = Block{{}, {1, 1, 1}}.face(side);
        const QVector2D look(static_cast<float>(side.bit()), brightness(side.normal()));
        addQuad<CubeVertex>(vertices, {{{face[0], {0, 0}, look},
                                        {face[1], {1, 0}, look},
                                        {face[2], {1, 1}, look},
                                        {face[3], {0, 1}, look}}});
    }
    const QVector3D up(0, 0, 1);
    const QVector3D middle(0.5F, 0.5F, 0);
    for (int stave = 0; stave < staves; ++stave) {
        const auto turn = [&](float part) { return (static_cast<float>(stave) + part) / staves; };
        const QVector3D from = onRim(turn(0));
        const QVector3D to = onRim(stave + 1 == staves ? 0 : turn(1));
        // The outline follows the second coordinate alone, and so the rims.
        const QVector2D low(0.5F, 0), high(0.5F, 1), inner(0.5F, 0.5F);
        const QVector2D wall(drumWall, rimBrightness(turn(0.5F)));
        addQuad<CubeVertex>(
            vertices, {{{from, low, wall}, {to, low, wall}, {to + up, high, wall}, {from + up, high, wall}}});
        const QVector2D lid(Side{2, true}.bit() << drumShift, 1), base(Side{2, false}.bit() << drumShift, 1);
        vertices.insert(vertices.end(), {{middle + up, inner, lid},
                                         {from + up, low, lid},
                                         {to + up, low, lid},
                                         {middle, inner, base},
                                         {to, low, base},
                                         {from, low, base}});
    }
    return vertices;
}

int verticesFor(const std::vector<Solid>& solids) {
    constexpr int ofCube = 36, ofStave = 12;
    return ofCube + (std::ranges::any_of(solids, &Solid::round) ? staves * ofStave : 0);
}

std::vector<SolidInstance> instancesOf(const std::vector<Solid>& solids) {
    std::vector<SolidInstance> instances;
    instances.reserve(solids.size());
    for (const Solid& solid : solids)
        instances.push_back(
            {solid.block.lo, solid.block.hi,
             withFourth(solid.fill,
                        static_cast<float>(solid.round ? drumWall | (solid.sides & drumEnds) << drumShift
                                                       : solid.sides)),
             withFourth(solid.edge, solid.edgeWidth)});
    return instances;
}

std::vector<FlatVertex> backgroundTriangles(const SceneTheme& theme) {
    std::vector<FlatVertex> vertices;
    addQuad<FlatVertex>(vertices, {{{{-1, -1, 0, 1}, rgba(theme.ground)},
                                    {{1, -1, 0, 1}, rgba(theme.ground)},
                                    {{1, 1, 0, 1}, rgba(theme.sky)},
                                    {{-1, 1, 0, 1}, rgba(theme.sky)}}});
    return vertices;
}

void addTriangles(std::vector<FlatVertex>& vertices, const Layer& layer, const Camera& camera,
                  float pixelRatio) {
    const QMatrix4x4 matrix = camera.matrix();
    // What lies in a box's face is lifted toward the viewer, or the two would flicker.
    const auto toClip = [&](const QVector3D& point, float lift) {
        return matrix * QVector4D(point + camera.toViewer(point) * camera.pixelSize(point) * lift, 1);
    };
    for (const Pane& pane : layer.panes) {
        std::array<FlatVertex, 4> corners;
        for (std::size_t corner = 0; corner < 4; ++corner)
            corners[corner] = {toClip(pane.quad[corner], 0.7F), rgba(pane.color)};
        addQuad(vertices, corners);
    }

    const QVector2D halfViewport = QVector2D(static_cast<float>(camera.viewport().width()),
                                             static_cast<float>(camera.viewport().height())) *
                                   pixelRatio / 2;
    for (const Stroke& stroke : layer.strokes) {
        const auto segment = partAhead(stroke.segment, camera);
        if (!segment)
            continue;
        const QVector4D from = toClip((*segment)[0], 1 + stroke.width);
        const QVector4D to = toClip((*segment)[1], 1 + stroke.width);
        const QVector2D along =
            ((to.toVector2D() / to.w() - from.toVector2D() / from.w()) * halfViewport).normalized();
        const float reach = (stroke.width * pixelRatio + 1) / 2;
        const auto vertex = [&](const QVector4D& end, float ahead, float aside) -> FlatVertex {
            const QVector2D pixels =
                along * ahead * (reach - 0.5F) + QVector2D(-along.y(), along.x()) * aside * reach;
            return {
                end + QVector4D(pixels / halfViewport * end.w()), rgba(stroke.color), {aside * reach, reach}};
        };
        addQuad<FlatVertex>(vertices,
                            {vertex(from, -1, -1), vertex(to, 1, -1), vertex(to, 1, 1), vertex(from, -1, 1)});
    }
}

} // namespace estiva
