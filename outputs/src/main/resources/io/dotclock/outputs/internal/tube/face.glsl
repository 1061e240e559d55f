#version 330 core
// The face of the tube: scan lines, mask and glass. Light is linear until the last statement.
//
// Scan lines are drawn as the first two harmonics of the beam's profile, and each harmonic fades out before the pixels
// become too few for it. So nothing aliases, at any size or curvature. Lines and mask only move light about: both are
// made shallower wherever their crests would clip, and an area keeps its mean colour.

uniform sampler2D upper; // the two fields, a row to a scan line
uniform sampler2D lower;
uniform sampler2D glow;
uniform sampler2D mask;

uniform vec2 shares;     // of the upper and the lower field in what the eye sees
uniform vec2 lineDepths; // at black and at white
uniform float white;
uniform float direct;    // the share of light that does not go into the glow
uniform float maskDepth;
uniform float maskPeak;

uniform vec2 centre;     // of the screen on the raster: across in lines, down in scan lines
uniform vec2 halfSize;
uniform vec2 pixels;
uniform float curvature;
uniform float corner;
uniform float ambient;
uniform float vignette;

in vec2 place;
out vec4 colour;

const float TURN = 6.2831853;
const vec2 SHAPE = vec2(4.0 / 3.0, 1.0);

// One field's light at a point, given the two harmonics there. A bright beam is wide, and so has shallow gaps.
vec3 field(sampler2D lines, vec2 at, vec2 harmonics, float maxDepth) {
    float above = floor(at.y);
    float row = above + smoothstep(0.12, 0.88, at.y - above);
    vec3 mean = texture(lines, vec2(at.x, (row + 0.5) / float(textureSize(lines, 0).y))).rgb;
    vec3 depth = min(mix(vec3(lineDepths.x), vec3(lineDepths.y), min(sqrt(mean), 1.0)), maxDepth);
    return mean * (1.0 + depth * harmonics.x + max(depth - 1.0, 0.0) * harmonics.y);
}

// How much of the pixel lies on the rounded screen.
float onScreen(vec2 screen) {
    vec2 beyond = (abs(screen) - 1.0) * SHAPE + corner;
    float outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - corner;
    return clamp(0.5 - outside * 0.5 * pixels.y / (1.0 + 6.0 * corner), 0.0, 1.0);
}

void main() {
    vec2 plane = vec2(2.0 * place.x - 1.0, 1.0 - 2.0 * place.y);
    vec2 bulge = 1.0 + curvature * (plane.yx * plane.yx * vec2(0.6, 1.0) + 0.25);
    vec2 screen = plane * bulge;
    vec2 raster = centre + screen * halfSize;

    float linesPerPixel = 2.0 * halfSize.y * bulge.y / pixels.y;
    vec2 resolved = 1.0 - smoothstep(0.40, 0.49, linesPerPixel * vec2(1.0, 2.0));
    float wave = cos(TURN * fract(raster.y));
    vec2 harmonics = resolved * vec2(wave, 2.0 * wave * wave - 1.0);
    float maxDepth = 1.0 + resolved.y / 3.0;
    vec3 light = shares.x * field(upper, raster, harmonics, maxDepth)
        + shares.y * field(lower, raster - vec2(0.0, 0.5), harmonics * vec2(-1.0, 1.0), maxDepth);

    float shade = white * (1.0 - vignette * 0.5 * dot(plane, plane));
    vec3 haze = shade * texture(glow, vec2(raster.x, (raster.y + 0.5) / float(textureSize(upper, 0).y))).rgb;
    light *= shade * direct;

    vec3 phosphor = texelFetch(mask, ivec2(mod(gl_FragCoord.xy, vec2(textureSize(mask, 0)))), 0).rgb;
    vec3 swing = min(light * maskDepth, max(1.0 - haze - light, 0.0) / max(maskPeak - 1.0, 1e-3));
    light += swing * (phosphor - 1.0) + haze + ambient * (1.0 - 0.45 * plane.y);

    colour = vec4(pow(max(light * onScreen(screen), 1e-8), vec3(1.0 / 2.2)), 1.0);
}
