package org.symplot.symbolic.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.FrequencyResponseData;

/**
 * Frequency-response data, joined by straight lines on a Bode plot as the data's own interpolation
 * joins it. A crossing on such a line has a closed form.
 */
public final class MeasuredCurve {
  /** The places along a line at which the distance from −1 is tried, before the best is refined. */
  private static final int PROBES = 16;

  private final List<Point> points = new ArrayList<>();

  public MeasuredCurve(FrequencyResponseData data) {
    double[] frequencies = data.frequencies();
    if (data.inputs() * data.outputs() > 1 || frequencies.length < 2) {
      throw new InputException(
          "Margins need data for one input and one output, at two frequencies or more. Select a"
              + " path, or add frequencies.");
    }
    ComplexArray values = data.values(0, 0);
    for (int k = 0; k < frequencies.length; k++) {
      Complex value = values.get(k);
      points.add(new Point(frequencies[k], value.abs(), value.negate().arg()));
    }
    points.sort(Comparator.comparingDouble(Point::frequency));
  }

  public List<Point> gainCrossovers() {
    return crossings(
        point -> Math.log(point.magnitude()), (a, b) -> Math.log(b.magnitude() / a.magnitude()));
  }

  public List<Point> phaseCrossovers() {
    return crossings(Point::angleFromMinusOne, MeasuredCurve::turn);
  }

  private static double turn(Point a, Point b) {
    return Math.IEEEremainder(b.angleFromMinusOne() - a.angleFromMinusOne(), 2 * Math.PI);
  }

  private List<Point> crossings(
      ToDoubleFunction<Point> offset, ToDoubleBiFunction<Point, Point> change) {
    // A value at the Nyquist frequency is real only to within rounding.
    Predicate<Point> isOn =
        point -> point.isFinite() && Math.abs(offset.applyAsDouble(point)) < 1e-14;
    List<Point> found = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      Point a = points.get(k);
      Point b = points.get(Math.min(k + 1, points.size() - 1));
      double share = -offset.applyAsDouble(a) / change.applyAsDouble(a, b);
      if (isOn.test(a)) {
        found.add(a);
      } else if (a.isFinite() && b.isFinite() && !isOn.test(b) && share > 0 && share < 1) {
        found.add(between(a, b, share));
      }
    }
    return found;
  }

  private static Point between(Point a, Point b, double share) {
    double ratio = b.frequency() / a.frequency();
    return new Point(
        ratio > 0 && Double.isFinite(ratio)
            ? a.frequency() * Math.pow(ratio, share)
            : a.frequency() + share * (b.frequency() - a.frequency()),
        Math.pow(a.magnitude(), 1 - share) * Math.pow(b.magnitude(), share),
        Math.IEEEremainder(a.angleFromMinusOne() + share * turn(a, b), 2 * Math.PI));
  }

  /** The point of 1 + L that is nearest to 0. */
  public Point leastDistance() {
    Point best = distance(points.get(0));
    for (int k = 1; k < points.size(); k++) {
      Point a = points.get(k - 1);
      Point b = points.get(k);
      double speed =
          Math.max(a.magnitude(), b.magnitude())
              * Math.hypot(turn(a, b), Math.log(b.magnitude() / a.magnitude()));
      // Each round probes the neighbourhood of the best place so far, eight times as finely.
      double centre = 0.5;
      for (double step = 1.0 / PROBES; step > 1e-9; step *= 2.0 / PROBES) {
        double start = centre - step * PROBES / 2;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j <= PROBES; j++) {
          double share = Math.max(0, Math.min(1, start + j * step));
          Point probe = distance(between(a, b, share));
          centre = probe.magnitude() < least ? share : centre;
          least = Math.min(least, probe.magnitude());
          best = probe.magnitude() < best.magnitude() ? probe : best;
        }
        // Between two probes the line cannot come nearer than it is long.
        if (least - best.magnitude() > step * speed) {
          break;
        }
      }
    }
    return best;
  }

  private static Point distance(Point point) {
    Complex value = Complex.ofPolar(point.magnitude(), point.angleFromMinusOne());
    return Point.ofSize(point.frequency(), value.subtract(1).abs());
  }
}
