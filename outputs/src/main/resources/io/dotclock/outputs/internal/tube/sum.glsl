// The square root of a weighted sum of two pictures. Eight bits are enough for it.

uniform sampler2D one;
uniform sampler2D other;

flat in vec2 shares;

noperspective in vec2 place;
out vec4 root;

void main() {
    root = vec4(sqrt(shares.x * texture(one, place).rgb + shares.y * texture(other, place).rgb), 1.0);
}
