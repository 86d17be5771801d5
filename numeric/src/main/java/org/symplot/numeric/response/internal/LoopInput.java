package org.symplot.numeric.response.internal;

import static org.symplot.numeric.response.internal.Chebyshev.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The input of a core during one step: the outer input, less the delayed outputs. */
final class LoopInput {
  /**
   * A signal that enters the sum.
   *
   * @param output the core's output that it is, or -1 for the outer input
   */
  record Feed(Pieces pieces, double delay, int output) {}

  private final List<Feed> feeds;
  private final DD from;
  private final double length;
  private final DD[] origins;
  private final double slack;

  /** The largest term of the sum that has been seen. */
  private double size;

  LoopInput(List<Feed> feeds, DD from, double length) {
    this.feeds = feeds;
    this.from = from;
    this.length = length;
    origins = feeds.stream().map(feed -> from.subtract(feed.delay)).toArray(DD[]::new);
    slack = Signal.ROUNDING * (from.hi() + length);
  }

  /** Whether the step is longer than a delay, so that it feeds itself. */
  boolean overlaps() {
    return feeds.stream().anyMatch(feed -> isAhead(feed, length));
  }

  private boolean isAhead(Feed feed, double offset) {
    return feed.output >= 0 && offset - feed.delay > slack;
  }

  private double value(int index, double offset, int side) {
    Feed feed = feeds.get(index);
    double nudge = side * Signal.ROUNDING * (from.hi() + offset);
    double value = feed.pieces.value(origins[index], offset, nudge);
    size = Math.max(size, Math.abs(value));
    return feed.output < 0 ? value : -value;
  }

  /** The sum at the nodes, without the terms that come from the step itself. */
  private double[] known() {
    double[] values = new double[SIZE];
    for (int j = 0; j < SIZE; j++) {
      double offset = Chebyshev.node(j) * length;
      for (int k = 0; k < feeds.size(); k++) {
        values[j] += isAhead(feeds.get(k), offset) ? 0 : value(k, offset, j == 0 ? 1 : -1);
      }
    }
    return values;
  }

  /** The coefficients of the input, if the step does not overlap. */
  double[] interpolate() {
    return Chebyshev.interpolate(known());
  }

  /** The coefficients of the input, by collocation at the nodes. */
  double[] collocate(Step step, double[] state) {
    DMatrixRMaj right = DMatrixRMaj.wrap(SIZE, 1, known());
    DMatrixRMaj matrix = new DMatrixRMaj(SIZE, SIZE);
    for (int j = 0; j < SIZE; j++) {
      System.arraycopy(Chebyshev.basis(Chebyshev.node(j)), 0, matrix.data, j * SIZE, SIZE);
      for (Feed feed : feeds) {
        if (isAhead(feed, Chebyshev.node(j) * length)) {
          double[] weights = step.weights(feed.output, Chebyshev.node(j) - feed.delay / length);
          for (int i = 0; i < state.length; i++) {
            right.data[j] -= weights[i] * state[i];
          }
          for (int k = 0; k < SIZE; k++) {
            matrix.add(j, k, weights[state.length + k]);
          }
        }
      }
    }
    DMatrixRMaj coefficients = new DMatrixRMaj(SIZE, 1);
    if (!CommonOps_DDRM.solve(matrix, right, coefficients)) {
      Arrays.fill(coefficients.data, Double.NaN);
    }
    return coefficients.data;
  }

  /** The times inside the step at which a feed passes from one piece to the next, ascending. */
  List<DD> knots() {
    List<DD> knots = new ArrayList<>();
    for (int k = 0; k < feeds.size(); k++) {
      Pieces pieces = feeds.get(k).pieces;
      double start = origins[k].hi();
      int first = pieces.indexAt(start + Signal.ROUNDING * from.hi()) + 1;
      for (int i = first; i < pieces.count() && pieces.start(i) < start + length - slack; i++) {
        knots.add(pieces.knot(i).add(feeds.get(k).delay));
      }
    }
    knots.sort(Comparator.comparingDouble(DD::hi));
    return knots;
  }

  /**
   * Whether a polynomial is true to the sum on both sides of each knot and between the knots, so
   * that no jump, kink or spike of the past is stepped over.
   */
  boolean fits(double[] polynomial, List<DD> knots, double tolerance, double level) {
    double allowed = tolerance * Math.max(size, level);
    boolean fits = Chebyshev.tail(polynomial) <= allowed;
    double previous = 0;
    for (int k = 0; fits && k <= knots.size(); k++) {
      double offset = k < knots.size() ? knots.get(k).subtract(from).hi() : length;
      fits =
          gap(polynomial, previous, 1) <= allowed
              && gap(polynomial, 0.6 * previous + 0.4 * offset, 1) <= allowed
              && gap(polynomial, offset, -1) <= allowed;
      previous = offset;
    }
    return fits;
  }

  private double gap(double[] polynomial, double offset, int side) {
    double sum = 0;
    for (int k = 0; k < feeds.size(); k++) {
      sum += value(k, offset, side);
    }
    return Math.abs(sum - Chebyshev.value(polynomial, offset / length));
  }
}
