// One triangle that covers the viewport. It needs no vertex data. Pass writes handOn().

noperspective out vec2 place; // 0 to 1, from the bottom left

void main() {
    handOn();
    place = vec2((gl_VertexID << 1) & 2, gl_VertexID & 2);
    gl_Position = vec4(2.0 * place - 1.0, 0.0, 1.0);
}
