package org.symplot.series.internal.curve;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The work done within each column, and the envelope of the samples there. A column in which the
 * curve turns many times is crowded: all that can be seen of it is that envelope.
 */
final class Columns {
  /** Closing in on one pole or spike shows at most about half as many turns. */
  private static final int CROWD = 20;

  /** So many splits are taken for noise, wherever in the column they are. */
  private static final int MOST_SPLITS = 20_000;

  /** Turns in segments narrower than this share of a column are not counted. */
  private static final double NARROWEST_TURN = 1.0 / 256;

  /** A coordinate of a path that changes by fewer allowances stands still. */
  private static final double STILL = 16;

  /** Segments split. */
  final int[] splits;

  /** Searches for singular places, of which those in vain count several times. */
  final int[] searches;

  /** Comparisons of limits that samples alone have asked for. */
  final int[] examinations;

  /** Jumps and poles found. */
  final int[] breaks;

  /** Whether there are too many jumps to find each. */
  final boolean[] shattered;

  private final Ruler ruler;
  private final int outputs;
  private final int[] turns;
  private final double[] bottom;
  private final double[] top;
  private final double[] exact;

  Columns(Ruler ruler) {
    int count = ruler.course.columns;
    this.ruler = ruler;
    this.outputs = ruler.course.outputs;
    this.splits = new int[count];
    this.searches = new int[count];
    this.examinations = new int[count];
    this.breaks = new int[count];
    this.shattered = new boolean[count];
    this.turns = new int[count];
    this.bottom = new double[count * outputs];
    this.top = new double[count * outputs];
    this.exact = new double[outputs];
    Arrays.fill(bottom, Double.POSITIVE_INFINITY);
    Arrays.fill(top, Double.NEGATIVE_INFINITY);
  }

  /** Notes that a segment no wider than a column is split at a knot. */
  void split(int column, Knot left, Knot inner, Knot right) {
    splits[column]++;
    if (!left.defined || !inner.defined || !right.defined) {
      return;
    }
    if (ruler.course.width(left.t, right.t) > NARROWEST_TURN
        && ruler.overshoot(left, inner, right, exact) > 1) {
      turns[column]++;
    }
    for (int k = 0; k < outputs; k++) {
      bottom[column * outputs + k] = Math.min(bottom[column * outputs + k], inner.places[k]);
      top[column * outputs + k] = Math.max(top[column * outputs + k], inner.places[k]);
    }
  }

  /** The envelope of a path tells all only if it moves along one axis. */
  boolean isCrowded(int column) {
    return (turns[column] >= CROWD || splits[column] > MOST_SPLITS)
        && (!ruler.course.path
            || IntStream.range(0, outputs)
                    .filter(k -> height(column, k) > STILL * ruler.unit(k))
                    .count()
                <= 1);
  }

  /**
   * How far some bounds reach beyond the envelope where that can be seen, in allowances.
   *
   * @param slack a share of the envelope's height that is not counted
   */
  double excess(int column, double[] low, double[] high, double slack) {
    double worst = 0;
    for (int k = 0; k < outputs; k++) {
      Window seen = ruler.windows.get(k).padded(Ruler.RIM, Ruler.RIM);
      double above = Math.min(high[k], seen.high()) - top[column * outputs + k];
      double below = bottom[column * outputs + k] - Math.max(low[k], seen.low());
      double reach = Math.max(above, below) - slack * height(column, k);
      worst = Math.max(worst, reach / ruler.unit(k));
    }
    return worst;
  }

  /** The columns that show an envelope or scattered points in place of the curve. */
  int[] blurred() {
    return IntStream.range(0, turns.length).filter(i -> shattered[i] || isCrowded(i)).toArray();
  }

  private double height(int column, int output) {
    return top[column * outputs + output] - bottom[column * outputs + output];
  }
}
