// The light of both fields, at half as many rows.

uniform usampler2D upper;
uniform usampler2D lower;

flat in vec2 shares;
flat in float halfRow;

noperspective in vec2 place;
out vec4 light;

vec3 twoRows(usampler2D lines) {
    return squaresAt(lines, place - vec2(0.0, halfRow)) + squaresAt(lines, place + vec2(0.0, halfRow));
}

void main() {
    light = vec4(0.5 * ROOT_STEP * ROOT_STEP * (shares.x * twoRows(upper) + shares.y * twoRows(lower)), 1.0);
}
