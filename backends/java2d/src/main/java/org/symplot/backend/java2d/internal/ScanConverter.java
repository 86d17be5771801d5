package org.symplot.backend.java2d.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the samples whose centres lie in polygons, row by row and by the even-odd rule. An edge is
 * always followed from its upper end, so polygons that share it leave no seam and do not overlap.
 */
public final class ScanConverter {
  /** Receives the covered samples. */
  @FunctionalInterface
  public interface Spans {
    /**
     * Columns {@code from} to before {@code to}, with the fields after x and y at the first and
     * their change per column.
     */
    void fill(int row, int from, int to, double[] fields, double[] steps);
  }

  private record Edge(Outline ring, int upper, int lower, int firstRow, int endRow) {}

  private final int width;
  private final int stride;
  private final double[] fields;
  private final double[] steps;
  private final double[] rowSteps;
  private double[][] crossings = new double[0][];
  private int count;

  /** For rows of so many samples, and vertices of so many fields, the first two being x and y. */
  public ScanConverter(int width, int stride) {
    this.width = width;
    this.stride = stride;
    this.fields = new double[stride];
    this.steps = new double[stride];
    this.rowSteps = new double[stride];
  }

  /**
   * Scans a triangle, or what clipping left of one, in the rows from {@code top} to before {@code
   * bottom}.
   */
  public void scan(Outline convex, int top, int bottom, Spans spans) {
    for (int last = 2; last < convex.size(); last++) {
      int upper = convex.get(0, 1) <= convex.get(last, 1) ? 0 : last;
      int lower = last - upper;
      int middle = last - 1;
      if (convex.get(middle, 1) < convex.get(upper, 1)) {
        scanTriangle(convex, middle, upper, lower, top, bottom, spans);
      } else if (convex.get(middle, 1) > convex.get(lower, 1)) {
        scanTriangle(convex, upper, lower, middle, top, bottom, spans);
      } else {
        scanTriangle(convex, upper, middle, lower, top, bottom, spans);
      }
    }
  }

  /**
   * The corners a, b and c are in order of y. Each field is a plane, whose slopes are found once.
   */
  private void scanTriangle(
      Outline outline, int a, int b, int c, int top, int bottom, Spans spans) {
    double ax = outline.get(a, 0);
    double ay = outline.get(a, 1);
    double bx = outline.get(b, 0);
    double by = outline.get(b, 1);
    double cx = outline.get(c, 0);
    double cy = outline.get(c, 1);
    int first = Math.max(top, sample(ay));
    int end = Math.min(bottom, sample(cy));
    double area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    if (first >= end || area == 0) {
      return;
    }
    double perArea = 1 / area;
    for (int field = 2; field < stride; field++) {
      double toB = (outline.get(b, field) - outline.get(a, field)) * perArea;
      double toC = (outline.get(c, field) - outline.get(a, field)) * perArea;
      steps[field] = toB * (cy - ay) - toC * (by - ay);
      rowSteps[field] = toC * (bx - ax) - toB * (cx - ax);
    }
    double slantAc = (cx - ax) / (cy - ay);
    double slantAb = (bx - ax) / (by - ay);
    double slantBc = (cx - bx) / (cy - by);
    for (int row = first; row < end; row++) {
      double y = row + 0.5;
      int one = sample(ax + (y - ay) * slantAc);
      int other = sample(y < by ? ax + (y - ay) * slantAb : bx + (y - by) * slantBc);
      int from = Math.max(0, Math.min(one, other));
      int to = Math.min(width, Math.max(one, other));
      if (from < to) {
        for (int field = 2; field < stride; field++) {
          fields[field] =
              outline.get(a, field) + (from + 0.5 - ax) * steps[field] + (y - ay) * rowSteps[field];
        }
        spans.fill(row, from, to, fields, steps);
      }
    }
  }

  /** Scans rings that together bound one area. */
  public void scan(List<Outline> rings, int top, int bottom, Spans spans) {
    List<Edge> edges = new ArrayList<>();
    for (Outline ring : rings) {
      for (int b = 0, a = ring.size() - 1; b < ring.size(); a = b++) {
        int upper = ring.get(a, 1) <= ring.get(b, 1) ? a : b;
        int first = Math.max(top, sample(ring.get(upper, 1)));
        int end = Math.min(bottom, sample(ring.get(a + b - upper, 1)));
        if (first < end) {
          edges.add(new Edge(ring, upper, a + b - upper, first, end));
        }
      }
    }
    for (int row = top; row < bottom && !edges.isEmpty(); row++) {
      for (Edge edge : edges) {
        if (row >= edge.firstRow() && row < edge.endRow()) {
          add(edge.ring(), edge.upper(), edge.lower(), row + 0.5);
        }
      }
      emit(row, spans);
    }
  }

  private static int sample(double position) {
    return (int) Math.ceil(position - 0.5);
  }

  /** Inserts a crossing in order of x. */
  private void add(Outline ring, int upper, int lower, double y) {
    if (count == crossings.length) {
      crossings = Arrays.copyOf(crossings, count + 1);
      crossings[count] = new double[stride];
    }
    double[] crossing = crossings[count];
    double share = (y - ring.get(upper, 1)) / (ring.get(lower, 1) - ring.get(upper, 1));
    for (int field = 0; field < stride; field++) {
      crossing[field] =
          ring.get(upper, field) + share * (ring.get(lower, field) - ring.get(upper, field));
    }
    for (int at = count++; at > 0 && crossings[at - 1][0] > crossing[0]; at--) {
      crossings[at] = crossings[at - 1];
      crossings[at - 1] = crossing;
    }
  }

  private void emit(int row, Spans spans) {
    for (int pair = 0; pair + 1 < count; pair += 2) {
      double[] left = crossings[pair];
      double[] right = crossings[pair + 1];
      int from = Math.max(0, sample(left[0]));
      int to = Math.min(width, sample(right[0]));
      if (from < to) {
        double perColumn = 1 / (right[0] - left[0]);
        for (int field = 0; field < stride; field++) {
          steps[field] = (right[field] - left[field]) * perColumn;
          fields[field] = left[field] + (from + 0.5 - left[0]) * steps[field];
        }
        spans.fill(row, from, to, fields, steps);
      }
    }
    count = 0;
  }
}
