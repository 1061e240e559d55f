// The light of both fields, at half as many rows.

uniform usampler2D upper;
uniform usampler2D lower;

flat in vec2 shares;
flat in vec2 texel; // the target's

noperspective in vec2 place;
out vec4 light;

// Each of the four rows is read at another place across the texel, so that fine stripes do not beat with the texels.
vec3 twoRows(usampler2D lines, float shift) {
    return squaresAt(lines, place + texel * vec2(shift - 0.25, -0.25)) + squaresAt(lines, place + texel * vec2(shift + 0.25, 0.25));
}

void main() {
    light = vec4(0.5 * ROOT_STEP * ROOT_STEP * (shares.x * twoRows(upper, -0.125) + shares.y * twoRows(lower, 0.125)), 1.0);
}
