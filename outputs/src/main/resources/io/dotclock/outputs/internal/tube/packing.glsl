// Three values of ten bits in one word, the first lowest. Software reads such a texel in half the time of any other
// that is fine enough. Every fragment shader starts with this file.

// The square root of the brightest light, of which white is 1, in 1023 steps.
const float ROOT_STEP = 1.375 / 1023.0;

vec3 codesAt(usampler2D words, vec2 at) {
    int word = int(texture(words, at).r);
    return vec3(word & 1023, (word >> 10) & 1023, word >> 20);
}

// Light is kept as its square root, whose steps look even. This gives it in units of ROOT_STEP squared.
vec3 squaresAt(usampler2D words, vec2 at) {
    vec3 roots = codesAt(words, at);
    return roots * roots;
}

uint wordOf(vec3 squares) {
    ivec3 roots = ivec3(sqrt(squares) + 0.5);
    return uint(roots.r | roots.g << 10 | roots.b << 20);
}
