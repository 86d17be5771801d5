package org.symplot.backend.java2d.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.symplot.mark.Coordinates;
import org.symplot.scene.Axis;

/**
 * A reusable list of vertices, each a position followed by attributes that vary linearly. Positions
 * start as fractions of the axes, so that clipping to the limits is clipping to the unit box.
 */
public final class Outline {
  /** Far enough to keep directions, and near enough that differences stay finite. */
  private static final double FAR = Double.MAX_VALUE / 4;

  /** How far beyond a limit a point still counts as on it. */
  private static final double SLACK = 1e-9;

  private final int dimensions;
  private final int stride;
  private double[] data;
  private double[] spare;
  private int count;

  public Outline(int dimensions, int attributes) {
    this.dimensions = dimensions;
    this.stride = dimensions + attributes;
    this.data = new double[16 * stride];
    this.spare = new double[16 * stride];
  }

  /** The position of a finite value along an axis, never infinite. */
  public static double fraction(Axis axis, double value) {
    double fraction = axis.fraction(value);
    return fraction > FAR ? FAR : fraction < -FAR ? -FAR : fraction;
  }

  /** Whether a fraction of an axis lies within the limits. */
  public static boolean isInside(double fraction) {
    return fraction >= -SLACK && fraction <= 1 + SLACK;
  }

  /** The parts of an area's rings that lie within the limits. */
  public static List<Outline> rings(Coordinates points, List<Axis> axes) {
    List<Outline> rings = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      if (!points.isGap(i)) {
        if (i == 0 || points.isGap(i - 1)) {
          rings.add(new Outline(axes.size(), 0));
        }
        rings.get(rings.size() - 1).add(points, i, axes);
      }
    }
    rings.removeIf(ring -> !ring.clipPolygon());
    return rings;
  }

  public int size() {
    return count;
  }

  public int stride() {
    return stride;
  }

  public double get(int vertex, int field) {
    return data[vertex * stride + field];
  }

  public void set(int vertex, int field, double value) {
    data[vertex * stride + field] = value;
  }

  public void clear() {
    count = 0;
  }

  /** Appends a vertex whose fields are yet to be set, and returns its index. */
  public int add() {
    if ((count + 1) * stride > data.length) {
      data = Arrays.copyOf(data, 2 * data.length);
    }
    return count++;
  }

  /** Appends a mark's point, and returns its index. */
  public int add(Coordinates points, int index, List<Axis> axes) {
    int vertex = add();
    for (int axis = 0; axis < dimensions; axis++) {
      set(vertex, axis, fraction(axes.get(axis), points.along(axis).get(index)));
    }
    return vertex;
  }

  /** Whether all vertices lie within the limits. */
  public boolean isInside() {
    for (int vertex = 0; vertex < count; vertex++) {
      for (int axis = 0; axis < dimensions; axis++) {
        if (!isInside(get(vertex, axis))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Cuts the segment between two vertices to the limits. Returns whether anything is left. */
  public boolean clipSegment() {
    for (int side = 0; side < 2 * dimensions; side++) {
      boolean first = isBeyond(0, side);
      boolean second = isBeyond(1, side);
      if (first && second) {
        return false;
      }
      if (first || second) {
        cut(0, 1, side, data, first ? 0 : stride);
      }
    }
    return true;
  }

  /**
   * Cuts the polygon to the limits by Sutherland and Hodgman's method, which carries attributes
   * along and needs no convexity. Returns whether anything is left.
   */
  public boolean clipPolygon() {
    for (int side = 0; side < 2 * dimensions && !isInside(); side++) {
      if (spare.length < 2 * count * stride) {
        spare = new double[2 * count * stride];
      }
      int kept = 0;
      for (int to = 0, from = count - 1; to < count; from = to++) {
        if (isBeyond(from, side) != isBeyond(to, side)) {
          cut(from, to, side, spare, kept++ * stride);
        }
        if (!isBeyond(to, side)) {
          System.arraycopy(data, to * stride, spare, kept++ * stride, stride);
        }
      }
      double[] previous = data;
      data = spare;
      spare = previous;
      count = kept;
    }
    return count >= 3;
  }

  /** Side 2k is the low limit of axis k, and side 2k + 1 the high one. */
  private boolean isBeyond(int vertex, int side) {
    double position = get(vertex, side / 2);
    return side % 2 == 0 ? position < -SLACK : position > 1 + SLACK;
  }

  /** Interpolates from the nearer end, which stays accurate when the other is very far away. */
  private void cut(int a, int b, int side, double[] into, int start) {
    int axis = side / 2;
    double limit = side % 2;
    int near = Math.abs(get(a, axis) - limit) <= Math.abs(get(b, axis) - limit) ? a : b;
    int far = a + b - near;
    double share = Math.max(0, (limit - get(near, axis)) / (get(far, axis) - get(near, axis)));
    for (int field = 0; field < stride; field++) {
      into[start + field] = get(near, field) + share * (get(far, field) - get(near, field));
    }
    into[start + axis] = limit;
  }
}
