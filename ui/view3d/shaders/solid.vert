#version 330 core

uniform mat4 sceneToClip;

// Of the unit cube, or of the drum in it.
in vec3 corner;
in vec2 onFace;
in vec2 sideAndBrightness;
// Of each box.
in vec3 lo;
in vec3 hi;
in vec4 fillAndSides;
in vec4 edgeAndWidth;

out vec2 place;
flat out vec3 fill;
flat out vec4 edge;

void main() {
    place = onFace;
    fill = fillAndSides.rgb * sideAndBrightness.y;
    edge = edgeAndWidth;
    bool exposed = (int(fillAndSides.a) & int(sideAndBrightness.x)) != 0;
    // Choosing, not interpolating, keeps touching faces exactly together.
    vec3 point = mix(lo + (hi - lo) * corner, hi, equal(corner, vec3(1.0)));
    gl_Position = exposed ? sceneToClip * vec4(point, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}
