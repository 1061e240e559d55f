// A bell-shaped blur in one direction. With SHORT it has four taps in place of seven, for a bell of few texels.

uniform sampler2D source;

flat in vec2 sigma; // the bell's standard deviation

noperspective in vec2 place;
out vec4 light;

vec3 pair(float sigmas) {
    return texture(source, place - sigmas * sigma).rgb + texture(source, place + sigmas * sigma).rgb;
}

void main() {
#ifdef SHORT
    light = vec4(0.375 * pair(0.577) + 0.125 * pair(1.732), 1.0);
#else
    light = vec4(0.28 * texture(source, place).rgb + 0.22 * pair(0.724) + 0.105 * pair(1.447) + 0.035 * pair(2.171), 1.0);
#endif
}
