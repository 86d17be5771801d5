package org.symplot.numeric.response.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.symplot.numeric.InputException;

/** An input from t = 0 on, as polynomial pieces that are made when needed. Not thread-safe. */
public abstract class Forcing {
  /** Later than any time that is simulated. */
  static final double FOREVER = 1e300;

  final Pieces pieces = new Pieces();

  /** Makes an input afresh, to a relative tolerance. */
  @FunctionalInterface
  public interface Source {
    Forcing to(double tolerance);
  }

  Forcing() {}

  /**
   * A function, approximated adaptively.
   *
   * @param switches functions with few values, which change where the input may not be smooth
   * @param scale a time on which the system moves
   */
  public static Source of(
      DoubleUnaryOperator function, List<DoubleUnaryOperator> switches, double scale) {
    return tolerance -> new Fit(function, switches, scale, tolerance, Fit.FINE_PROBES);
  }

  /** Samples at ascending times, counted from the first. The last value lasts. */
  public static Source of(double[] t, double[] u, boolean held) {
    return tolerance -> {
      Forcing samples =
          new Forcing() {
            @Override
            void extend(double time) {
              for (int i = pieces.count(); i < t.length && pieces.end() <= time; i++) {
                if (i + 1 == t.length) {
                  pieces.add(DD.of(FOREVER), new double[] {u[i]});
                } else {
                  double half = held ? 0 : (u[i + 1] - u[i]) / 2;
                  pieces.add(DD.ofDifference(t[i + 1], t[0]), new double[] {u[i] + half, half});
                }
              }
            }
          };
      samples.extend(0);
      return samples;
    };
  }

  /** Adds pieces until they pass the time, or until {@link #obstacle} stops them. */
  abstract void extend(double time);

  /** Why the pieces go no further. */
  InputException obstacle() {
    return new InputException("The times pass the limit of 1e300. Use another unit of time.");
  }
}
