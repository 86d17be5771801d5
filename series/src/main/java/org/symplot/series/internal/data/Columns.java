package org.symplot.series.internal.data;

import java.util.Arrays;
import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Sampling;

/** Checks the arrays that users give. */
public final class Columns {
  private Columns() {}

  /** A copy of the first array of a series, which sets its size. */
  public static double[] first(double[] values, String name) {
    if (values.length == 0 || values.length > Sampling.MAX_POINTS) {
      throw new InputException(
          ("There are " + values.length + " " + name + ". ")
              + ("Give from 1 to " + Sampling.MAX_POINTS + "."));
    }
    return values.clone();
  }

  /** A copy of an array that must have a value for each point. */
  public static double[] matching(double[] values, int size, String name) {
    if (values.length != size) {
      throw new InputException(
          ("The number of " + name + " is " + values.length + ", but it should be " + size + ". ")
              + "Give one for each point.");
    }
    return values.clone();
  }

  /** As {@link #matching}, except that one value stands for all. */
  public static double[] repeated(double[] values, int size, String name) {
    if (values.length != 1) {
      return matching(values, size, name);
    }
    double[] all = new double[size];
    Arrays.fill(all, values[0]);
    return all;
  }

  /** A warning if any row has a value that is not finite. */
  public static List<String> missing(String what, double[]... columns) {
    int count = 0;
    int first = 0;
    for (int row = columns[0].length - 1; row >= 0; row--) {
      for (double[] column : columns) {
        if (!Double.isFinite(column[row])) {
          count++;
          first = row;
          break;
        }
      }
    }
    return count == 0
        ? List.of()
        : List.of(
            ("No finite real value is given for "
                    + count
                    + " of the "
                    + columns[0].length
                    + " "
                    + what)
                + (", the first at index " + first + ". ")
                + "They are left out; remove or replace them if that is not meant.");
  }
}
