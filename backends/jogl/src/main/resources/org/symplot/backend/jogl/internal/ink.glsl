// Segments with round ends, and markers. Each is one instance of a strip of two triangles.
uniform int marker;
uniform float radius;
// The ends of the first dash, the first gap, the second dash and the period; all 0 for none.
uniform vec4 dashes;
uniform vec4 background;
// Whether edges fade, for multisampling to turn into coverage.
uniform int fading;

#ifdef VERTEX
layout(location = 0) in vec4 start;
layout(location = 1) in vec4 end;
layout(location = 2) in float travelled;
out vec2 local;
flat out vec4 piece;

void main() {
  vec3 from = project(start.xyz);
  vec3 to = project(end.xyz);
  float size = length(to.xy - from.xy);
  vec2 along = size > 1e-4 ? (to.xy - from.xy) / size : vec2(1, 0);
  bool far = gl_VertexID > 1;
  float reach = marker == 1 ? radius : radius + 1;
  local = vec2(far ? size + reach : -reach, (gl_VertexID & 1) == 0 ? -reach : reach);
  piece = vec4(size, travelled, start.w, end.w);
  vec2 at = from.xy + local.x * along + local.y * vec2(-along.y, along.x);
  gl_Position = onTarget(vec3(at, (far ? to.z : from.z) + radius));
}
#else
in vec2 local;
flat in vec4 piece;

// How far a place along the line is from the nearest dash.
float offDash(float at) {
  if (dashes.w == 0) {
    return 0.0;
  }
  float phase = mod(at, dashes.w);
  float second = max(0, max(dashes.y - phase, phase - dashes.z));
  return min(min(max(0, phase - dashes.x), second), dashes.w - phase);
}

void main() {
  float within = clamp(local.x, 0, piece.x);
  fragment = tint(mix(piece.z, piece.w, piece.x > 0 ? within / piece.x : 0));
  float cover;
  if (marker == 1) {
    // The stamp is red where there is ink, and has the background's colour where that fills it.
    vec4 stamp = texture(picture, local / (2 * radius) + 0.5);
    fragment = stamp.g > background.g / 2 ? background : fragment;
    cover = stamp.a;
  } else {
    float off = abs(local.x - within) + offDash(piece.y + within);
    cover = clamp(radius + 0.5 - length(vec2(off, local.y)), 0, 1);
  }
  if (isPeeled() || cover <= (fading == 1 ? 0.0 : 0.5)) {
    discard;
  }
  fragment.a *= fading == 1 ? cover : 1;
}
#endif
