package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.List;
import org.symplot.numeric.kernel.Points;

/**
 * Points as a tensor product of axes longer than 1. Columns all lie along a single axis.
 *
 * @param axisOfInput the axis along which each input varies, or {@link #FIXED}
 */
record Layout(Points points, List<Integer> axisOfInput, List<Integer> lengths) {
  static final int FIXED = -1;

  static Layout of(Points points) {
    List<Integer> axisOfInput = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (double[] values : points.values()) {
      if (values.length != 1 && (points.isGrid() || lengths.isEmpty())) {
        lengths.add(values.length);
      }
      axisOfInput.add(values.length == 1 ? FIXED : lengths.size() - 1);
    }
    return new Layout(points, List.copyOf(axisOfInput), List.copyOf(lengths));
  }

  /** The length of the fastest axis, or of the two fastest of more if they fit one block. */
  int rowLength() {
    int count = lengths.size();
    int row = count == 0 ? 1 : lengths.get(count - 1);
    int plane = count < 3 ? row : row * lengths.get(count - 2);
    return plane <= LanePool.LONGEST ? plane : row;
  }

  int length(int axis) {
    return axis == FIXED ? 1 : lengths.get(axis);
  }

  /** Spreads values along {@code axis} over all points. */
  Source source(double[] values, int axis) {
    int stride = 1;
    for (int faster = axis + 1; faster < lengths.size(); faster++) {
      stride *= lengths.get(faster);
    }
    return new Source(values, stride);
  }
}
