package org.symplot.numeric.signal;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.internal.Sequences;

/**
 * A function through points. It is NaN outside them, so a plot of it shows a gap. The cubic spline
 * has the not-a-knot ends of SciPy and MATLAB, which Hipparchus lacks, and is exact for cubics.
 */
public final class Interpolant implements DoubleUnaryOperator {
  /** How it runs between points. */
  public enum Kind {
    /** Each value holds until the next point. */
    PREVIOUS,
    /** Each value holds from just after the point before. */
    NEXT,
    /** The value of the nearest point; half-way, that of the earlier. */
    NEAREST,
    /** Straight lines. */
    LINEAR,
    /** A cubic spline. */
    CUBIC
  }

  private final Kind kind;
  private final double[] x;
  private final double[] y;

  /** The second derivative at each point. */
  private final double[] bends;

  private Interpolant(Kind kind, double[] x, double[] y) {
    this.kind = kind;
    this.x = x;
    this.y = y;
    this.bends = kind == Kind.CUBIC ? bends() : new double[x.length];
  }

  /** Through at least two finite points, or four for a cubic, whose x rises. */
  public static Interpolant of(Kind kind, double[] x, double[] y) {
    int fewest = kind == Kind.CUBIC ? 4 : 2;
    if (x.length != y.length || x.length < fewest) {
      throw new InputException(
          "There are "
              + x.length
              + " places and "
              + y.length
              + " values. Give equally many, and at least "
              + fewest
              + ".");
    }
    for (int i = 0; i < x.length; i++) {
      if (!Double.isFinite(x[i] + y[i]) || (i > 0 && x[i] <= x[i - 1])) {
        throw new InputException(
            "Point "
                + (i + 1)
                + " is not finite, or not beyond the one before. Sort the points and leave out gaps.");
      }
    }
    return new Interpolant(kind, x.clone(), y.clone());
  }

  /** Through a table whose {@code rows[j][i]} lies at x[i] and y[j]: bilinear or bicubic. */
  public static DoubleBinaryOperator ofGrid(Kind kind, double[] x, double[] y, double[][] rows) {
    List<Interpolant> across = Stream.of(rows).map(row -> of(kind, x, row)).toList();
    double[] heights = of(kind, y, new double[rows.length]).x;
    return (a, b) ->
        new Interpolant(
                kind, heights, across.stream().mapToDouble(row -> row.applyAsDouble(a)).toArray())
            .applyAsDouble(b);
  }

  /** The tridiagonal equations of the inner points, with the two outer bends substituted. */
  private double[] bends() {
    int last = x.length - 1;
    double[] upper = new double[x.length];
    double[] m = new double[x.length];
    for (int i = 1; i < last; i++) {
      double before = x[i] - x[i - 1];
      double after = x[i + 1] - x[i];
      double low = i == 1 ? 0 : i == last - 1 ? before - after * after / before : before;
      double high = i == last - 1 ? 0 : i == 1 ? after - before * before / after : after;
      double middle =
          2 * (before + after)
              + (i == 1 ? before * (before + after) / after : 0)
              + (i == last - 1 ? after * (before + after) / before : 0);
      double pivot = middle - low * upper[i - 1];
      upper[i] = high / pivot;
      m[i] =
          (6 * ((y[i + 1] - y[i]) / after - (y[i] - y[i - 1]) / before) - low * m[i - 1]) / pivot;
    }
    for (int i = last - 2; i > 0; i--) {
      m[i] -= upper[i] * m[i + 1];
    }
    m[0] = m[1] + (m[1] - m[2]) * (x[1] - x[0]) / (x[2] - x[1]);
    m[last] =
        m[last - 1]
            + (m[last - 1] - m[last - 2]) * (x[last] - x[last - 1]) / (x[last - 1] - x[last - 2]);
    return m;
  }

  private boolean covers(double at) {
    return at >= x[0] && at <= x[x.length - 1];
  }

  @Override
  public double applyAsDouble(double at) {
    int i = Sequences.piece(x, at);
    double h = x[i + 1] - x[i];
    double b = (at - x[i]) / h;
    double a = 1 - b;
    return !covers(at)
        ? Double.NaN
        : switch (kind) {
          case PREVIOUS -> b < 1 ? y[i] : y[i + 1];
          case NEXT -> b > 0 ? y[i + 1] : y[i];
          case NEAREST -> b <= 0.5 ? y[i] : y[i + 1];
          case LINEAR, CUBIC ->
              a * y[i]
                  + b * y[i + 1]
                  + h * h / 6 * ((a * a * a - a) * bends[i] + (b * b * b - b) * bends[i + 1]);
        };
  }

  /** The first derivative. */
  public double slope(double at) {
    int i = Sequences.piece(x, at);
    double h = x[i + 1] - x[i];
    double b = (at - x[i]) / h;
    double a = 1 - b;
    double slope =
        (y[i + 1] - y[i]) / h
            + h / 6 * ((1 - 3 * a * a) * bends[i] + (3 * b * b - 1) * bends[i + 1]);
    return !covers(at) ? Double.NaN : kind == Kind.LINEAR || kind == Kind.CUBIC ? slope : 0;
  }

  /** The integral from the first point to the last: for a line, the trapezoidal rule. */
  public double integral() {
    double second = kind == Kind.PREVIOUS ? 0 : kind == Kind.NEXT ? 1 : 0.5;
    return IntStream.range(1, x.length)
        .mapToDouble(
            i -> {
              double h = x[i] - x[i - 1];
              return h
                  * ((1 - second) * y[i - 1]
                      + second * y[i]
                      - h * h / 24 * (bends[i - 1] + bends[i]));
            })
        .sum();
  }

  /** At evenly spaced times from the first point, as far as the last. */
  public Signal resampled(double interval) {
    double end = x[x.length - 1];
    int count = Signal.checked((long) Math.floor((end - x[0]) / interval + 1 + 1e-9));
    return Signal.of(t -> applyAsDouble(Math.min(end, x[0] + t)), interval, count).startingAt(x[0]);
  }

  @Override
  public String toString() {
    return kind
        + " through "
        + x.length
        + " points from "
        + Numerals.of(x[0])
        + " to "
        + Numerals.of(x[x.length - 1]);
  }
}
