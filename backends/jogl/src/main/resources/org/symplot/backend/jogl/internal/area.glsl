// Meshes, polygons and images.
const int LIT = 0;
const int IMAGE = 2;
uniform int kind;
uniform vec4 box;
// The corners of an image.
uniform vec4 frame;
uniform vec4 light;
// Ambient, diffuse, specular, and the brightness of the back.
uniform vec4 lighting;
uniform float shininess;

#ifdef VERTEX
layout(location = 0) in vec4 corner;
layout(location = 1) in vec3 normal;
centroid out vec4 place;
out vec3 seen;
centroid out vec3 facing;

void main() {
  place = corner;
  seen = project(corner.xyz);
  vec3 turned = normal / box.xyz;
  facing = vec3(dot(rowX.xyz, turned), dot(rowY.xyz, turned), dot(rowDepth.xyz, turned));
  gl_Position = onTarget(seen);
}
#else
centroid in vec4 place;
in vec3 seen;
centroid in vec3 facing;

void main() {
  vec3 face = normalize(cross(dFdx(seen), dFdy(seen)));
  if (isPeeled() || any(greaterThan(abs(place.xyz - 0.5), vec3(0.50001)))) {
    discard;
  }
  fragment = kind == IMAGE ? texture(picture, (place.xy - frame.xy) / (frame.zw - frame.xy)) : tint(place.w);
  if (fragment.a == 0) {
    discard;
  }
  if (kind == LIT) {
    face *= face.z < 0 ? -1 : 1;
    float cosine = length(facing) > 0 ? dot(face, normalize(facing)) : 0;
    // A normal far from its face's belongs to a crease.
    vec3 n = abs(cosine) < 0.2 ? face : sign(cosine) * normalize(facing);
    float side = gl_FrontFacing ? lighting.w : 1;
    float gleam = pow(max(0, dot(n, normalize(light.xyz + vec3(0, 0, 1)))), shininess);
    float gain = side * (lighting.x + lighting.y * max(0, dot(n, light.xyz)));
    fragment.rgb = min(vec3(1), fragment.rgb * gain + lighting.z * gleam);
  }
}
#endif
