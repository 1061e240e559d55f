#version 330 core
// The video amplifiers and the guns: from one field's Y, U and V to the light that it excites.

uniform sampler2D signal;
uniform mat4x3 drive; // the decoder's matrix, with brightness, contrast, colour and tint
uniform float spot;   // the spot's spread to each side, in lines
uniform float gamma;
uniform vec3 white;

in vec2 place;
out vec4 light;

void main() {
    vec3 codes = 0.5 * (texture(signal, place - vec2(spot, 0.0)).rgb + texture(signal, place + vec2(spot, 0.0)).rgb);
    vec3 yuv = codes * (1023.0 / 512.0) - vec3(0.5, 1.0, 1.0);
    vec3 volts = clamp(drive * vec4(yuv, 1.0), 1e-4, 1.3);
    light = vec4(white * pow(volts, vec3(gamma)), 1.0);
}
