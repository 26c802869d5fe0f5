#pragma once

#include "ui/scene/scenery.h"

#include <QVector2D>
#include <QVector4D>

// The scenery as the shaders take it.
namespace estiva {

struct FlatVertex {
    QVector4D clipPosition, color;
    QVector2D stroke{0, 1};
};

struct CubeVertex {
    QVector3D corner;
    QVector2D onFace, sideAndBrightness;
};

struct SolidInstance {
    QVector3D lo, hi;
    QVector4D fillAndSides, edgeAndWidth;
};

/// A cube and then a drum. Each instance shows the faces of one of them.
std::vector<CubeVertex> unitCube();
/// How many of those vertices these solids need.
int verticesFor(const std::vector<Solid>& solids);
std::vector<SolidInstance> instancesOf(const std::vector<Solid>& solids);
std::vector<FlatVertex> backgroundTriangles(const SceneTheme& theme);
/// Lines become thin triangles, as OpenGL's own are neither wide nor smooth everywhere.
void addTriangles(std::vector<FlatVertex>& vertices, const Layer& layer, const Camera& camera,
                  float pixelRatio);

} // namespace estiva
