package org.symplot.symbolic.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;

/** The roots and delays that shape the frequency response of a path. */
public final class Outline {
  /** The most radians through which a delay in a sum is followed. */
  private static final double MOST_TURN = 1e5;

  private static final int MOST_ALIASES = 100_000;

  private final Channel channel;

  public Outline(Channel channel) {
    this.channel = channel;
  }

  /** The sizes of roots and the reciprocals of delays, in any order; some may be 0 or infinite. */
  public DoubleStream corners() {
    List<Double> corners = new ArrayList<>();
    roots().forEach(root -> corners.add(root.abs()));
    if (channel.delay() > 0) {
      corners.add(1 / channel.delay());
    }
    for (Quasi sum : sums()) {
      corners.add(1 / (sum.lastDelay() - sum.firstDelay()));
      corners.add(sum.originReach());
      sum.polynomials().forEach(p -> rootsOf(p).forEach(root -> corners.add(root.abs())));
      Polynomial undelayed = sum.polynomials().stream().reduce(Polynomial::plus).orElseThrow();
      rootsOf(undelayed).forEach(root -> corners.add(root.abs()));
    }
    return corners.stream().mapToDouble(Double::doubleValue);
  }

  /** Roots in s as −width + j frequency, for frequencies from 0 to the highest. */
  public List<Complex> resonances(double highest) {
    List<Complex> found = new ArrayList<>();
    TimeBase timeBase = channel.timeBase();
    double period = 2 * Math.PI / timeBase.samplingTime().orElse(1);
    if (timeBase.isDiscrete() && highest / period > MOST_ALIASES) {
      throw new InputException(
          ("The frequencies reach past " + MOST_ALIASES + " times the sampling rate. ")
              + "Narrow the range; the response repeats after the first.");
    }
    for (Complex root : roots()) {
      double width = -Math.abs(root.getReal());
      double frequency = Math.abs(root.getImaginary());
      found.add(Complex.ofCartesian(width, frequency));
      for (int k = 1; timeBase.isDiscrete() && k * period - frequency <= highest; k++) {
        found.add(Complex.ofCartesian(width, k * period - frequency));
        found.add(Complex.ofCartesian(width, k * period + frequency));
      }
    }
    sums().forEach(sum -> found.addAll(search(sum, highest)));
    return found.stream().filter(root -> root.getImaginary() <= highest).distinct().toList();
  }

  /** The roots that are finite in number, carried over to the s plane. */
  private List<Complex> roots() {
    Shape shape = channel.shape();
    if (shape instanceof Shape.Irrational irrational) {
      return Fractional.of(irrational.term(), channel.timeBase())
          .map(Outline::principalRoots)
          .orElse(List.of());
    }
    if (shape instanceof Shape.Delayed delayed && channel.rationalPart().isEmpty()) {
      return Stream.of(delayed.numerator(), delayed.denominator())
          .filter(pieces -> pieces.size() == 1)
          .flatMap(pieces -> rootsOf(pieces.get(0).polynomial()).stream())
          .toList();
    }
    double interval = channel.timeBase().samplingTime().orElse(1);
    boolean discrete = channel.timeBase().isDiscrete();
    return Stream.concat(channel.zeros().stream(), channel.poles().stream())
        .filter(root -> !discrete || !root.value().isZero())
        .map(root -> discrete ? root.logarithm().divide(interval) : root.toComplex())
        .toList();
  }

  /** A root on another sheet is a corner and no more, so it is put on the real axis. */
  private static List<Complex> principalRoots(Fractional f) {
    return Stream.of(f.function().numerator(), f.function().denominator())
        .flatMap(p -> Fractional.roots(p, f.q()).stream())
        .map(
            root -> {
              double size = Math.pow(root.toComplex().abs(), f.q());
              double angle = Math.min(Math.PI, f.q() * Math.abs(root.toComplex().arg()));
              return root.side() == 0 ? Complex.ofCartesian(0, size) : Complex.ofPolar(size, angle);
            })
        .toList();
  }

  private static List<Complex> rootsOf(Polynomial p) {
    return p.degree() < 1
        ? List.of()
        : Root.of(RationalFunction.of(p), 1, false).stream().map(Root::toComplex).toList();
  }

  private List<Quasi> sums() {
    return channel.shape() instanceof Shape.Delayed delayed
        ? Stream.of(delayed.numerator(), delayed.denominator())
            .filter(pieces -> pieces.size() > 1)
            .map(Quasi::new)
            .toList()
        : List.of();
  }

  /** Goes up the axis, and looks for a root wherever the Taylor series converges least well. */
  private static List<Complex> search(Quasi sum, double highest) {
    if (highest * sum.lastDelay() > MOST_TURN) {
      throw new InputException(
          "The delays ripple too often to follow. Give frequencies below "
              + (float) (MOST_TURN / sum.lastDelay())
              + " rad/s.");
    }
    List<Complex> found = new ArrayList<>();
    double earlier = 0;
    double last = 0;
    double previous = 0;
    for (double w = sum.originReach() / 8; previous <= highest; ) {
      Progress.checkCancelled();
      double reach = sum.at(w).reach();
      if (last < reach && last <= earlier) {
        found.add(polished(sum, previous, 4 * last + (w - previous)));
      }
      earlier = last;
      last = reach;
      previous = w;
      w += Math.min(w, Math.max(reach / 4, 0.01 * Math.min(w, 1 / sum.lastDelay())));
    }
    return found;
  }

  /** Newton's method, held to the axis and to a neighbourhood of the start. */
  private static Complex polished(Quasi sum, double start, double neighbourhood) {
    double w = start;
    double width = neighbourhood;
    for (int step = 0; step < 60; step++) {
      Complex offset = Complex.ONE.divide(sum.at(w).slope());
      double next = w - offset.getReal();
      if (!(Math.abs(next - start) <= neighbourhood && next > 0)) {
        break;
      }
      w = next;
      width = Math.abs(offset.getImaginary());
      if (Math.abs(offset.getReal()) < 0.01 * width + 1e-14 * w) {
        break;
      }
    }
    return Complex.ofCartesian(width < 1e-13 * w ? 0 : -width, w);
  }
}
