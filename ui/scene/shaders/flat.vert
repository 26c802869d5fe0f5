#version 330 core

in vec4 clipPosition;
in vec4 color;
in vec2 stroke;

out vec4 paint;
noperspective out vec2 acrossAndReach;

void main() {
    paint = color;
    acrossAndReach = stroke;
    gl_Position = clipPosition;
}
