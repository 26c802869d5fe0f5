#include "ui/picture/facet.h"

#include <algorithm>

namespace estiva {

Facet::Facet(std::span<const QVector3D> points, int index) : source(index) {
    for (const QVector3D& point : points)
        vertices.push_back({point});
    measure();
}

void Facet::measure() {
    bounds = {vertices.front().at, vertices.front().at};
    for (const Vertex& vertex : vertices) {
        for (int axis = 0; axis < 3; ++axis) {
            bounds.lo[axis] = std::min(bounds.lo[axis], vertex.at[axis]);
            bounds.hi[axis] = std::max(bounds.hi[axis], vertex.at[axis]);
        }
    }
}

// Sutherland and Hodgman's clipping.
Facet Facet::beyond(const QVector3D& normal, float offset) const {
    Facet part = *this;
    part.vertices.clear();
    const auto heightOf = [&](const Vertex& vertex) {
        return QVector3D::dotProduct(vertex.at, normal) - offset;
    };
    for (qsizetype i = 0; i < vertices.size(); ++i) {
        const Vertex& from = vertices[i];
        const Vertex& to = vertices[(i + 1) % vertices.size()];
        const float start = heightOf(from);
        const float end = heightOf(to);
        if (start >= 0)
            part.vertices.push_back({from.at, from.cut || (start == 0 && end < 0)});
        const bool crosses = (start > 0 && end < 0) || (start < 0 && end > 0);
        if (!crosses || (isLine() && i == 1))
            continue;
        QVector3D crossing = from.at + (to.at - from.at) * (start / (start - end));
        // Exactly on an axis's plane, or rounding would leave a sliver to be cut again.
        for (int axis = 0; axis < 3; ++axis)
            if (std::abs(normal[axis]) == 1)
                crossing[axis] = offset * normal[axis];
        part.vertices.push_back({crossing, from.cut || start > 0});
    }
    part.measure();
    return part;
}

} // namespace estiva
