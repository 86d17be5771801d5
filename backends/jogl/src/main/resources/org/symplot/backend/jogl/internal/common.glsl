// The rows of the projection from the unit box to samples: x right, y down, depth to the viewer.
uniform vec4 rowX;
uniform vec4 rowY;
uniform vec4 rowDepth;
// The width and height of the target, the greatest depth, and the least that tells layers apart.
uniform vec4 target;
uniform vec4 colour;
// Whether the colour comes from the scale, which is a texture of one row.
uniform int scaled;
uniform sampler2D scale;
uniform sampler2D picture;
// While layers are peeled, the depth of the one before.
uniform int peeling;
uniform sampler2D peeled;

vec3 project(vec3 position) {
  vec4 p = vec4(position, 1);
  return vec3(dot(rowX, p), dot(rowY, p), dot(rowDepth, p));
}

vec4 onTarget(vec3 seen) {
  return vec4(2 * seen.xy / target.xy - 1, -seen.z / target.z, 1);
}

vec4 tint(float shade) {
  return scaled == 1 ? vec4(texture(scale, vec2(shade, 0.5)).rgb, colour.a) : colour;
}

#ifndef VERTEX
out vec4 fragment;

bool isPeeled() {
  return peeling == 1 && gl_FragCoord.z <= texelFetch(peeled, ivec2(gl_FragCoord.xy), 0).r + target.w;
}
#endif
