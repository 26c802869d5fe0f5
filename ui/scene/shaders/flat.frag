#version 330 core

in vec4 paint;
// In pixels from a line's middle: where this fragment is, and where the line has faded out.
noperspective in vec2 acrossAndReach;

out vec4 fragment;

void main() {
    fragment = vec4(paint.rgb, paint.a * clamp(acrossAndReach.y - abs(acrossAndReach.x), 0.0, 1.0));
}
