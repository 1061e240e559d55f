#version 330 core
// A weighted sum of two pictures.

uniform sampler2D one;
uniform sampler2D other;
uniform vec2 shares;

in vec2 place;
out vec4 light;

void main() {
    light = shares.x * texture(one, place) + shares.y * texture(other, place);
}
