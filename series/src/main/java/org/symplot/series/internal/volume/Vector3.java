package org.symplot.series.internal.volume;

/** A point or a direction in space. */
record Vector3(double x, double y, double z) {
  static final Vector3 NONE = new Vector3(Double.NaN, Double.NaN, Double.NaN);

  static Vector3 of(double[] parts) {
    return new Vector3(parts[0], parts[1], parts[2]);
  }

  /** This plus a multiple of another. */
  Vector3 plus(double factor, Vector3 other) {
    return new Vector3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  /** The point a share of the way to another. */
  Vector3 towards(double share, Vector3 other) {
    return plus(share, other.plus(-1, this));
  }

  double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double[] toArray() {
    return new double[] {x, y, z};
  }
}
