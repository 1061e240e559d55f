#version 330 core
// A bell-shaped blur in one direction.

uniform sampler2D source;
uniform vec2 stride; // between taps

in vec2 place;
out vec4 light;

void main() {
    light = 0.28 * texture(source, place)
        + 0.22 * (texture(source, place - stride) + texture(source, place + stride))
        + 0.105 * (texture(source, place - 2.0 * stride) + texture(source, place + 2.0 * stride))
        + 0.035 * (texture(source, place - 3.0 * stride) + texture(source, place + 3.0 * stride));
}
