package org.symplot.numeric.lti;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.Discretization.Kind;

/** Takes zeros and poles from continuous to discrete time and back, one root at a time. */
final class RootSampling {
  private static final Complex NYQUIST = Complex.ofCartesian(-1, 0);

  /** A zero this near z = −1 is taken to be there, as rounding splits a double one this far. */
  private static final double AT_NYQUIST = 1e-7;

  private RootSampling() {}

  static ZeroPoleGain discretize(ZeroPoleGain g, double h, Discretization method) {
    TimeBase target = Samples.target(g.timeBase(), h);
    ZeroPoleGain result;
    if (method.kind() == Kind.TUSTIN) {
      double rate = method.rate(h);
      result = substitute(g, rate, -rate, 1, target);
    } else if (method.kind() == Kind.MATCHED) {
      result = matched(g, h, target);
    } else {
      return g.toStateSpace().discretize(h, method).toZeroPoleGain();
    }
    return result.delayed(g.delay());
  }

  static ZeroPoleGain toContinuous(ZeroPoleGain g, Discretization method) {
    double h = Samples.source(g.timeBase());
    if (method.kind() == Kind.TUSTIN) {
      double rate = method.rate(h);
      return substitute(g, -1, -rate, -rate, TimeBase.CONTINUOUS);
    }
    // Poles at the origin are a delay, as far as the rest stays causal.
    List<Complex> poles = new ArrayList<>(g.poles());
    int samples = 0;
    while (poles.size() > g.zeros().size() && poles.remove(Complex.ZERO)) {
      samples++;
    }
    ZeroPoleGain rest = ZeroPoleGain.of(g.zeros(), poles, g.complexGain(), g.timeBase());
    ZeroPoleGain result =
        method.kind() == Kind.MATCHED
            ? unmatched(rest, h)
            : rest.toStateSpace().toContinuous(method).toZeroPoleGain();
    return result.delayed(samples * h);
  }

  /** Substitutes (a x + b) / (x + d) for the variable. A root at a goes to infinity. */
  private static ZeroPoleGain substitute(
      ZeroPoleGain g, double a, double b, double d, TimeBase target) {
    Predicate<Complex> lost = root -> root.subtract(a).abs() <= 0x1p-50 * Math.abs(a);
    UnaryOperator<Complex> moved =
        root -> root.multiply(d).subtract(b).divide(root.subtractFrom(a));
    List<Complex> zeros = mapped(g.zeros().stream().filter(lost.negate()).toList(), moved);
    List<Complex> poles = mapped(g.poles().stream().filter(lost.negate()).toList(), moved);
    int excess = g.poles().size() - g.zeros().size();
    (excess > 0 ? zeros : poles)
        .addAll(Collections.nCopies(Math.abs(excess), Complex.ofCartesian(-d, 0)));
    UnaryOperator<Complex> lead =
        root -> lost.test(root) ? Complex.ofCartesian(b - a * d, 0) : root.subtractFrom(a);
    return result(
        g,
        zeros,
        poles,
        RootProduct.ratio(g.complexGain(), mapped(g.zeros(), lead), mapped(g.poles(), lead)),
        target);
  }

  private static ZeroPoleGain matched(ZeroPoleGain g, double h, TimeBase target) {
    if (g.zeros().size() > g.poles().size()) {
      throw new InputException(
          "The system is improper, so its matched equivalent is not causal. Use Tustin's method,"
              + " or add fast poles.");
    }
    UnaryOperator<Complex> moved = root -> root.multiply(h).exp();
    int added = Math.max(0, g.poles().size() - g.zeros().size() - 1);
    List<Complex> zeros = mapped(g.zeros(), moved);
    zeros.addAll(Collections.nCopies(added, NYQUIST));
    Complex gain =
        RootProduct.ratio(
            g.complexGain().divide(Math.scalb(1.0, added)),
            spans(g.poles(), h),
            spans(g.zeros(), h));
    return result(g, zeros, mapped(g.poles(), moved), gain, target);
  }

  private static ZeroPoleGain unmatched(ZeroPoleGain g, double h) {
    List<Complex> finite =
        g.zeros().stream().filter(zero -> zero.add(1).abs() > AT_NYQUIST).toList();
    if (g.isReal()) {
      finite.forEach(zero -> Samples.requireLogarithm(zero, "zero"));
      g.poles().forEach(pole -> Samples.requireLogarithm(pole, "pole"));
    }
    UnaryOperator<Complex> moved = root -> root.log().divide(h);
    List<Complex> zeros = mapped(finite, moved);
    List<Complex> poles = mapped(g.poles(), moved);
    Complex gain = g.complexGain().multiply(Math.scalb(1.0, g.zeros().size() - finite.size()));
    return result(
        g,
        zeros,
        poles,
        RootProduct.ratio(gain, spans(zeros, h), spans(poles, h)),
        TimeBase.CONTINUOUS);
  }

  /** The limit of (z − exp(root h)) / (s − root) at low frequency: (exp(root h) − 1) / root. */
  private static List<Complex> spans(List<Complex> roots, double h) {
    return mapped(
        roots,
        root -> {
          Complex x = root.multiply(h);
          if (x.abs() > 1) {
            return x.exp().subtract(1).divide(root);
          }
          Complex half = x.divide(2);
          return x.abs() == 0
              ? Complex.ofCartesian(h, 0)
              : half.exp().multiply(half.sinh()).divide(half).multiply(h);
        });
  }

  private static List<Complex> mapped(List<Complex> roots, UnaryOperator<Complex> map) {
    return roots.stream().map(map).collect(Collectors.toCollection(ArrayList::new));
  }

  private static ZeroPoleGain result(
      ZeroPoleGain source,
      List<Complex> zeros,
      List<Complex> poles,
      Complex gain,
      TimeBase target) {
    return ZeroPoleGain.of(
        zeros, poles, source.isReal() ? Complex.ofCartesian(gain.getReal(), 0) : gain, target);
  }
}
