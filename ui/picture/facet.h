#pragma once

#include "ui/scene/block.h"

#include <QVarLengthArray>

#include <span>

namespace estiva {

/// A convex polygon of the scene or, with two vertices, a line; or a part cut from one.
struct Facet {
    struct Vertex {
        QVector3D at;
        bool cut = false; ///< the side from here to the next vertex was made by cutting, and has no line
    };

    Facet(std::span<const QVector3D> points, int index);

    bool isLine() const { return vertices.size() == 2; }
    /// The part on the side of a plane that `normal` points to. The plane must pass through the facet.
    Facet beyond(const QVector3D& normal, float offset) const;

    QVarLengthArray<Vertex, 4> vertices;
    Block bounds;
    int source; ///< the caller's number for the whole; in one plane, higher numbers lie on top

private:
    void measure();
};

} // namespace estiva
