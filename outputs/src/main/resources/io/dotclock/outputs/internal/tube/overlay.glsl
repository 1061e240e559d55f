// Lays a picture with premultiplied alpha, stored from its top row down, over the tube.

uniform sampler2D source;

noperspective in vec2 place;
out vec4 colour;

void main() {
    vec2 edge = 0.5 / vec2(textureSize(source, 0));
    colour = texture(source, clamp(vec2(place.x, 1.0 - place.y), edge, 1.0 - edge));
}
