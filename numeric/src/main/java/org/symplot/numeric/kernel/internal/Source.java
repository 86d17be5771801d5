package org.symplot.numeric.kernel.internal;

import java.util.Arrays;

/**
 * The values of one leaf at all points: point p has {@code values[p / stride % values.length]}.
 * That describes a column, a parameter and an axis of a grid alike.
 */
final class Source {
  private final double[] values;
  private final int stride;

  Source(double[] values, int stride) {
    this.values = values;
    this.stride = stride;
  }

  /** The same values with each taken once, as along their own axis. */
  Source alongAxis() {
    return new Source(values, 1);
  }

  /** Whether the values from one point on are those from the other on, as in two rows. */
  boolean repeats(int point, int other) {
    return values.length == 1 || (other - point) % (stride * values.length) == 0;
  }

  /** Loads the {@code n} points from {@code start} on. */
  void load(int start, int n, Register into) {
    int position = start / stride % values.length;
    int run = stride - start % stride;
    if (values.length == 1 || run >= n) {
      into.set(values[position]);
      return;
    }
    if (stride == 1 && n <= values.length - position) {
      into.view(values, position, n);
      return;
    }
    double[] lanes = into.write();
    int done = 0;
    while (done < n) {
      int count = Math.min(n - done, stride == 1 ? values.length - position : run);
      if (stride == 1) {
        System.arraycopy(values, position, lanes, done, count);
        position = 0;
      } else {
        Arrays.fill(lanes, done, done + count, values[position]);
        position = (position + 1) % values.length;
        run = stride;
      }
      done += count;
    }
  }

  /** Loads the first {@code n} of the listed points. */
  void gather(int[] points, int n, Register into) {
    if (values.length == 1) {
      into.set(values[0]);
      return;
    }
    double[] lanes = into.write();
    for (int i = 0; i < n; i++) {
      lanes[i] = values[points[i] / stride % values.length];
    }
  }
}
