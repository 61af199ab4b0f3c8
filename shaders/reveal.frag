#version 330 core
// Paints the cells that the first `count` points of a long list fall in.

uniform sampler2D turns;  // the number of each cell's first point, from 1, a byte in each channel
uniform float count;
uniform vec4 paint;

out vec4 cell;

void main() {
    vec3 bytes = round(texelFetch(turns, ivec2(gl_FragCoord.xy), 0).rgb * 255.0);
    float turn = dot(bytes, vec3(1.0, 256.0, 65536.0));
    if (turn == 0.0 || turn > count) discard;
    cell = paint;
}
