package org.symplot.mark;

import java.util.Arrays;
import org.symplot.numeric.InputException;

/** Builds the index lists of meshes. */
final class Triangles {
  private Triangles() {}

  static int[] withoutGaps(Coordinates vertices, int[] corners) {
    if (corners.length % 3 != 0) {
      throw new InputException(
          corners.length + " indices do not make whole triangles. Give three for each.");
    }
    for (int corner : corners) {
      if (corner < 0 || corner >= vertices.size()) {
        throw new InputException(
            "A triangle refers to vertex "
                + corner
                + " of "
                + vertices.size()
                + ". Count the vertices from 0.");
      }
    }
    int[] kept = new int[corners.length];
    int count = 0;
    for (int i = 0; i < corners.length; i += 3) {
      count = add(kept, count, vertices, corners[i], corners[i + 1], corners[i + 2]);
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  /**
   * Splits each cell along its more level diagonal, which follows ridges instead of notching them,
   * and keeps half of a cell that has one gap.
   */
  static int[] ofGrid(Coordinates vertices, int columns, int rows) {
    int[] kept = new int[Math.multiplyExact(6, Math.max(0, columns - 1) * Math.max(0, rows - 1))];
    Values z = vertices.z();
    int count = 0;
    for (int row = 0; row + 1 < rows; row++) {
      for (int column = 0; column + 1 < columns; column++) {
        int a = row * columns + column;
        int b = a + 1;
        int c = b + columns;
        int d = a + columns;
        if (vertices.isGap(a)
            || vertices.isGap(c)
            || Math.abs(z.get(b) - z.get(d)) < Math.abs(z.get(a) - z.get(c))) {
          count = add(kept, count, vertices, a, b, d);
          count = add(kept, count, vertices, b, c, d);
        } else {
          count = add(kept, count, vertices, a, b, c);
          count = add(kept, count, vertices, a, c, d);
        }
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  private static int add(int[] kept, int count, Coordinates vertices, int a, int b, int c) {
    if (vertices.isGap(a) || vertices.isGap(b) || vertices.isGap(c)) {
      return count;
    }
    kept[count] = a;
    kept[count + 1] = b;
    kept[count + 2] = c;
    return count + 3;
  }
}
