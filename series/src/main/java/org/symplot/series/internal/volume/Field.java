package org.symplot.series.internal.volume;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.symplot.series.internal.source.Source;

/**
 * A function of space whose change of sign is the surface. For an equation that is a true zero. For
 * a solid, which is where the field is negative, a jump or the end of the domain counts as well.
 *
 * @param solid how the source's outputs make a solid, or null if its one output is to equal the
 *     level
 * @param restrictions solids outside any of which the surface is not wanted
 */
record Field(Source source, @Nullable Solid solid, double level, List<Field> restrictions) {
  boolean isSolid() {
    return solid != null;
  }

  /** The values on a grid, with x fastest. */
  double[] grid(double[][] axes) {
    return combine(source.grid(axes));
  }

  /** The values at points, given as a column for each axis. */
  double[] at(double[][] columns) {
    return columns[0].length == 0 ? new double[0] : combine(source.at(columns));
  }

  /** Like {@link #grid}, perhaps in the spare arrays: one of the result's size for each output. */
  double[] gridInto(double[][] spare, double[][] axes) {
    return combine(source.gridInto(spare, axes));
  }

  /** The values at points, and then with each axis in turn moved, perhaps in the spare arrays. */
  double[][] around(double[][] spare, double[][] columns, double[][] moved) {
    double[][] all = source.around(spare, columns, moved);
    int each = source.outputs();
    double[][] values = new double[4][];
    Arrays.setAll(values, k -> combine(Arrays.copyOfRange(all, k * each, (k + 1) * each)));
    return values;
  }

  /** The values at the first points of longer columns. */
  double[] at(double[][] columns, int count) {
    double[][] first = new double[3][];
    Arrays.setAll(first, axis -> Arrays.copyOf(columns[axis], count));
    return at(first);
  }

  /** New scratch space for bounds, unless the field is a lambda. */
  Optional<Bounds> bounds() {
    return source.intervals().map(boxes -> new Bounds(this, boxes));
  }

  private double[] combine(double[][] outputs) {
    if (solid != null) {
      return solid.values(outputs);
    }
    double[] values = outputs[0];
    if (level != 0) {
      for (int i = 0; i < values.length; i++) {
        values[i] -= level;
      }
    }
    return values;
  }
}
