// The video amplifiers, the guns and the deflection along a line: from one field's Y, U and V to the light that it
// excites. A row is a scan line, and a column is a column of the screen's pixels.

uniform usampler2D signal;
uniform usampler2D before; // the light that this field gave last time

flat in vec4 redDrive;  // from the signal's three codes and 1
flat in vec4 greenDrive;
flat in vec4 blueDrive;
flat in vec4 phosphor;  // its colour, and the gun's gamma
flat in vec4 across;    // in the signal's points: the screen's centre, half its width, the spot's spread, and 1 / a line
flat in vec4 down;      // at the first row and per height of the target: the place in the signal, and on the screen
flat in float curvature;
flat in float kept;     // the share of the old light that remains

noperspective in vec2 place;
out uint word;

// The signal between two points, each of which the spot has spread to its neighbours.
vec3 underSpot(float along, float row) {
    float left = floor(along - 0.5) + 0.5;
    float t = along - left;
    float side = 0.5 * across.z;
    float middle = 1.0 - across.z;
    return (1.0 - t) * side * codesAt(signal, vec2((left - 1.0) * across.w, row))
        + mix(middle, side, t) * codesAt(signal, vec2(left * across.w, row))
        + mix(side, middle, t) * codesAt(signal, vec2((left + 1.0) * across.w, row))
        + t * side * codesAt(signal, vec2((left + 2.0) * across.w, row));
}

// For a gamma of 2 to 2.5: the square, times a binomial series in the fourth root. It is cheaper than pow in software.
// Just above black the series dips below zero, whose root would spoil the whole word.
vec3 toGamma(vec3 volts, float gamma) {
    float power = 4.0 * (gamma - 2.0);
    vec3 d = sqrt(sqrt(volts)) - 1.0;
    vec3 series = 1.0 + power * d * (1.0 + (power - 1.0) * 0.5 * d * (1.0 + (power - 2.0) * (1.0 / 3.0) * d));
    return volts * volts * clamp(series, 0.0, 2.0);
}

void main() {
    // This undoes the bulge of face.glsl down the screen, to find the bulge across it.
    float x = 2.0 * place.x - 1.0;
    float y = (down.z + down.w * place.y) / (1.0 + curvature * (x * x + 0.25));
    float along = across.x + across.y * x * (1.0 + curvature * (0.6 * y * y + 0.25));

    vec4 codes = vec4(underSpot(along, down.x + down.y * place.y), 1.0);
    vec3 volts = clamp(vec3(dot(redDrive, codes), dot(greenDrive, codes), dot(blueDrive, codes)), 0.0, 1.3);
    vec3 squares = phosphor.rgb * toGamma(volts, phosphor.a) * (1.0 / (ROOT_STEP * ROOT_STEP));
    word = wordOf(mix(squares, squaresAt(before, place), kept));
}
