// Copies a peeled layer, with its colour multiplied by its opacity.
#ifdef VERTEX
void main() {
  gl_Position = vec4(gl_VertexID > 1 ? 1 : -1, (gl_VertexID & 1) == 0 ? -1 : 1, 0, 1);
}
#else
void main() {
  vec4 layer = texelFetch(picture, ivec2(gl_FragCoord.xy), 0);
  fragment = vec4(layer.rgb * layer.a, layer.a);
}
#endif
