// The face of the tube: scan lines, mask and glass. Light is linear until the last statement.
//
// Scan lines are drawn as the first two harmonics of the beam's profile, and each harmonic fades out before the pixels
// become too few for it. So nothing aliases, at any size or curvature. Lines and mask only move light about: both are
// made shallower wherever their crests would clip, and an area keeps its mean colour.
//
// This runs for every pixel, so it has no pow or cos, and what is not seen is left out: INTERLACED, FINE (the second
// harmonic), GLOW and MASK.

uniform usampler2D upper; // the two fields: a row to a scan line, and a column to a column of pixels
uniform usampler2D lower;
uniform sampler2D glow;   // as its square root
uniform sampler2D mask;   // as a share of its peak

flat in vec3 shares;     // of the upper field, the lower field and the glow's full scale in what the eye sees
flat in vec2 lineDepths; // at black and at white
flat in vec3 rows;       // the row at the screen's centre, rows to half its height, and 1 / all rows
flat in vec4 resolved;   // how much of each harmonic is drawn: in the middle, and at the sides
flat in vec3 glass;      // curvature, ambient light and vignette
flat in vec2 corner;     // its radius in half heights, and the steepness of the screen's edge
flat in vec2 maskTiles;  // to a pixel
flat in vec3 maskGains;  // its depth, its peak, and 1 / (peak - 1)

noperspective in vec2 place;
out vec4 colour;

const vec2 SHAPE = vec2(4.0 / 3.0, 1.0);

// Within 0.0002.
float cosTurns(float turns) {
    float u = abs(4.0 * fract(turns) - 2.0) - 1.0;
    return u * (1.5703 + u * u * (-0.6421 + 0.0718 * u * u));
}

// The power 1 / 2.2, within a fifth of a step in 255.
vec3 forDisplay(vec3 light) {
    vec3 root = sqrt(light);
    vec3 fourth = sqrt(root);
    return fourth * (0.04435 - 0.32061 * root) + root * (1.18232 + 0.09394 * root);
}

// The lines on either side of a row, blended.
vec3 between(usampler2D lines, float row) {
    float above = floor(row);
    float t = clamp((row - above - 0.12) * (1.0 / 0.76), 0.0, 1.0);
    return mix(
        squaresAt(lines, vec2(place.x, (above + 0.5) * rows.z)),
        squaresAt(lines, vec2(place.x, (above + 1.5) * rows.z)),
        t * t * (3.0 - 2.0 * t));
}

// Shapes a field's light into lines, given the two harmonics. A bright beam is wide, and so has shallow gaps.
vec3 inLines(vec3 squares, vec2 harmonics, float maxDepth) {
    vec3 depth = lineDepths.x + (lineDepths.y - lineDepths.x) * ROOT_STEP * sqrt(squares);
#ifdef FINE
    depth = min(depth, maxDepth);
    return squares * (1.0 + depth * harmonics.x + clamp(depth - 1.0, 0.0, 1.0) * harmonics.y);
#else
    return squares * (1.0 + clamp(depth, 0.0, 1.0) * harmonics.x);
#endif
}

// How much of the pixel lies on the rounded screen.
float onScreen(vec2 screen) {
    vec2 beyond = (abs(screen) - 1.0) * SHAPE + corner.x;
    return clamp(0.5 - (length(clamp(beyond, 0.0, 1.0)) - corner.x) * corner.y, 0.0, 1.0);
}

void main() {
    vec2 plane = vec2(2.0 * place.x - 1.0, 1.0 - 2.0 * place.y);
    vec2 bulge = 1.0 + glass.x * (plane.yx * plane.yx * vec2(0.6, 1.0) + 0.25);
    vec2 screen = plane * bulge;
    float row = rows.x + screen.y * rows.y;

    // All textures are read first, so that the processor can wait for them together.
    vec3 upperSquares = between(upper, row);
#ifdef INTERLACED
    vec3 lowerSquares = between(lower, row - 0.5);
#endif
#ifdef MASK
    vec3 phosphor = texture(mask, gl_FragCoord.xy * maskTiles).rgb;
#endif
    vec3 haze = vec3(0.0);
#ifdef GLOW
    haze = texture(glow, vec2(place.x, (row + 0.5) * rows.z)).rgb;
#endif

    float inside = onScreen(screen);
    float shade = inside * (1.0 - glass.z * 0.5 * dot(plane, plane));
    float ambient = inside * glass.y * (1.0 - 0.45 * plane.y);
    haze *= haze * (shade * shares.z);

    vec2 drawn = mix(resolved.xy, resolved.zw, plane.x * plane.x);
    float wave = cosTurns(row);
    vec2 harmonics = drawn * vec2(wave, 2.0 * wave * wave - 1.0);
    float maxDepth = 1.0 + drawn.y * (1.0 / 3.0);
    vec2 weights = shade * ROOT_STEP * ROOT_STEP * shares.xy;
    vec3 light = weights.x * inLines(upperSquares, harmonics, maxDepth);
#ifdef INTERLACED
    light += weights.y * inLines(lowerSquares, harmonics * vec2(-1.0, 1.0), maxDepth);
#endif

#ifdef MASK
    vec3 swing = min(light * maskGains.x, clamp(1.0 - haze - light, 0.0, 1.0) * maskGains.z);
    light += swing * (maskGains.y * phosphor - 1.0);
#endif

    colour = vec4(forDisplay(abs(light + haze + ambient)), 1.0);
}
