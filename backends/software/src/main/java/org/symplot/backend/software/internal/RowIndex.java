package org.symplot.backend.software.internal;

import java.util.function.IntConsumer;

/**
 * Which rows of samples each triangle of a mesh may cover. Neighbours in a mesh's list mostly lie
 * close together, so they are bundled, and a band passes over most bundles without opening them.
 */
final class RowIndex {
  private static final int BUNDLE = 32;

  /**
   * For each triangle and for each bundle, the first row and the one after the last. The largest
   * picture has 48000 rows of samples.
   */
  private final char[] rows;

  private final char[] bundles;

  RowIndex(int triangles) {
    rows = new char[2 * triangles];
    bundles = new char[2 * ((triangles + BUNDLE - 1) / BUNDLE)];
  }

  /**
   * Records that a triangle reaches from one y to another. One that holds no row's centre is never
   * visited.
   */
  void add(int triangle, double top, double bottom) {
    char first = (char) Math.max(0, Math.ceil(top - 0.5));
    char end = (char) Math.max(0, Math.ceil(bottom - 0.5));
    if (first < end) {
      int bundle = triangle / BUNDLE * 2;
      rows[2 * triangle] = first;
      rows[2 * triangle + 1] = end;
      bundles[bundle] = bundles[bundle + 1] == 0 ? first : (char) Math.min(first, bundles[bundle]);
      bundles[bundle + 1] = (char) Math.max(end, bundles[bundle + 1]);
    }
  }

  int first(int triangle) {
    return rows[2 * triangle];
  }

  int end(int triangle) {
    return rows[2 * triangle + 1];
  }

  /** Visits the triangles that reach into a band, in the order of the list or against it. */
  void visit(Band band, boolean backwards, IntConsumer visitor) {
    int count = bundles.length / 2;
    for (int i = 0; i < count; i++) {
      int bundle = backwards ? count - 1 - i : i;
      int size =
          reaches(bundles, bundle, band) ? Math.min(BUNDLE, rows.length / 2 - bundle * BUNDLE) : 0;
      for (int j = 0; j < size; j++) {
        int triangle = bundle * BUNDLE + (backwards ? size - 1 - j : j);
        if (reaches(rows, triangle, band)) {
          visitor.accept(triangle);
        }
      }
    }
  }

  private static boolean reaches(char[] spans, int index, Band band) {
    return spans[2 * index] < band.bottom() && spans[2 * index + 1] > band.top();
  }
}
