#pragma once

#include "ui/scene/camera.h"
#include "ui/scene/scene_content.h"
#include "ui/scene/theme.h"

namespace estiva {

// What a renderer draws, so that Qt3D and QPainter give the same picture. In order:
//   1. the background, from the theme's `sky` down to its `ground`;
//   2. `Scenery::under`, then `solidsOf`, which hide each other and all of `under`;
//   3. `Scenery::glass`, blended, and hidden by solids that are in front of it;
//   4. `paintAnnotations` (annotations.h).

/// An opaque block. Fill each face with `shaded(fill, normal)` and outline it.
struct Solid {
    Block block;
    QColor fill, edge;
    float edgeWidth = 1;  ///< in pixels
    int sides = 0b111111; ///< the `Side::bit`s of the faces that no neighbour covers wholly
    bool round =
        false; ///< an upright cylinder in the block; of its `sides` only the top and the bottom count
};

/// The point of a drum's rim that is this share of a turn round, as a share of its block along x and y.
QVector3D onRim(float turn);
/// How bright the wall of a drum is there.
float rimBrightness(float turn);

struct Pane {
    Quad quad;
    QColor color; ///< already shaded; may be translucent
};

struct Stroke {
    Segment segment;
    QColor color;
    float width = 1; ///< in pixels
};

/// Draw the panes in order, then the strokes. Only panes that face the camera are listed.
struct Layer {
    std::vector<Pane> panes;
    std::vector<Stroke> strokes;
};

struct Scenery {
    Layer under; ///< floor, far walls, grid, axles
    Layer glass; ///< near edges, door, restraints, volumes, ghosts
};

/// The pieces, the obstacles and the pallets' boards, less those that are enclosed on all sides.
std::vector<Solid> solidsOf(const SceneContent& content, const SceneTheme& theme);
Scenery sceneryOf(const SceneContent& content, const Camera& camera, const SceneTheme& theme);

/// How bright a face is, 0 to 1: the light is fixed to the bin, and tops have their own colour.
float brightness(const QVector3D& normal);
QColor shaded(const QColor& color, const QVector3D& normal);

} // namespace estiva
