package org.symplot.backend.java2d.internal;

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
     * Columns {@code from} to before {@code to}, with the vertex fields at the first and their
     * change per column.
     */
    void fill(int row, int from, int to, double[] fields, double[] steps);
  }

  private final int width;
  private final int stride;
  private final double[] fields;
  private final double[] steps;
  private double[][] crossings = new double[0][];
  private int count;

  /** For rows of so many samples, and vertices of so many fields, the first two being x and y. */
  public ScanConverter(int width, int stride) {
    this.width = width;
    this.stride = stride;
    this.fields = new double[stride];
    this.steps = new double[stride];
  }

  /** Scans one polygon within the rows from {@code top} to before {@code bottom}. */
  public void scan(Outline polygon, int top, int bottom, Spans spans) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int vertex = 0; vertex < polygon.size(); vertex++) {
      least = Math.min(least, polygon.get(vertex, 1));
      greatest = Math.max(greatest, polygon.get(vertex, 1));
    }
    int end = Math.min(bottom, sample(greatest));
    for (int row = Math.max(top, sample(least)); row < end; row++) {
      cross(polygon, row + 0.5);
      emit(row, spans);
    }
  }

  /** Scans rings that together bound one area. */
  public void scan(List<Outline> rings, int top, int bottom, Spans spans) {
    for (int row = top; row < bottom; row++) {
      for (Outline ring : rings) {
        cross(ring, row + 0.5);
      }
      emit(row, spans);
    }
  }

  private static int sample(double position) {
    return (int) Math.ceil(position - 0.5);
  }

  private void cross(Outline ring, double y) {
    for (int b = 0, a = ring.size() - 1; b < ring.size(); a = b++) {
      boolean aboveA = ring.get(a, 1) <= y;
      if (aboveA != (ring.get(b, 1) <= y)) {
        add(ring, aboveA ? a : b, aboveA ? b : a, y);
      }
    }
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
