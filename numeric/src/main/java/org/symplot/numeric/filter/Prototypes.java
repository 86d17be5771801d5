package org.symplot.numeric.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.complex.Complex;
import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;
import org.hipparchus.special.elliptic.jacobi.CopolarN;
import org.hipparchus.special.elliptic.jacobi.JacobiEllipticBuilder;
import org.hipparchus.util.FastMath;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.ZeroPoleGain;

/** Analog low-pass filters of order 1 to 100 with their cutoff at 1 rad/s. Levels are in dB. */
public final class Prototypes {
  private static final int HIGHEST_ORDER = 100;

  private Prototypes() {}

  private static int checked(int order) {
    if (order < 1 || order > HIGHEST_ORDER) {
      throw new InputException(
          "A filter cannot have order " + order + ". Give 1 to " + HIGHEST_ORDER + ".");
    }
    return order;
  }

  /** The ε for which 1 + ε² is a loss of so many dB. */
  static double epsilon(double decibels) {
    if (!(decibels > 0 && decibels <= 1000)) {
      throw new InputException(
          "A ripple or attenuation cannot be "
              + decibels
              + " dB. Give a positive one, up to 1000.");
    }
    return Math.sqrt(Math.expm1(decibels * Math.log(10) / 10));
  }

  /**
   * A root for each of the steps order − 1, order − 3 and so on, with its conjugate. Step 0 is
   * real.
   */
  private static List<Complex> roots(int order, IntFunction<Complex> atStep) {
    List<Complex> roots = new ArrayList<>();
    for (int step = checked(order) - 1; step >= 0; step -= 2) {
      Complex root = atStep.apply(step);
      roots.addAll(
          step == 0 ? List.of(Complex.ofCartesian(root.getReal(), 0)) : List.of(root, root.conj()));
    }
    return roots;
  }

  private static List<Complex> onEllipse(int order, double wide, double high) {
    return roots(
        order,
        step ->
            Complex.ofCartesian(
                -wide * Math.cos(Math.PI * step / (2 * order)),
                high * Math.sin(Math.PI * step / (2 * order))));
  }

  private static ZeroPoleGain withDcGain(List<Complex> zeros, List<Complex> poles, double dcGain) {
    List<Complex> finite = zeros.stream().filter(zero -> zero.getImaginary() != 0).toList();
    double gain = dcGain;
    for (int k = 0; k < poles.size(); k++) {
      gain *= poles.get(k).abs() / (k < finite.size() ? finite.get(k).abs() : 1);
    }
    return ZeroPoleGain.of(finite, poles, gain);
  }

  /** As flat as can be, and 3 dB down at the cutoff. */
  public static ZeroPoleGain butterworth(int order) {
    return ZeroPoleGain.of(List.of(), onEllipse(order, 1, 1), 1);
  }

  /** With a ripple in the passband, which ends at the cutoff. */
  public static ZeroPoleGain chebyshev1(int order, double ripple) {
    double spread = FastMath.asinh(1 / epsilon(ripple)) / order;
    return withDcGain(
        List.of(), onEllipse(order, Math.sinh(spread), Math.cosh(spread)), start(order, ripple));
  }

  private static double start(int order, double ripple) {
    return order % 2 == 1 ? 1 : Math.pow(10, -ripple / 20);
  }

  /** With a ripple in the stopband, which starts at the cutoff. */
  public static ZeroPoleGain chebyshev2(int order, double attenuation) {
    double spread = FastMath.asinh(epsilon(attenuation)) / order;
    return withDcGain(
        roots(order, step -> Complex.ofCartesian(0, 1 / Math.sin(Math.PI * step / (2 * order)))),
        onEllipse(order, Math.sinh(spread), Math.cosh(spread)).stream()
            .map(Complex.ONE::divide)
            .toList(),
        1);
  }

  /** The complete elliptic integral K of the parameter 1 − complement. */
  static double quarterPeriod(double complement) {
    return CarlsonEllipticIntegral.rF(0, complement, 1);
  }

  /** With ripples in both bands, and the steepest edge. The passband ends at the cutoff. */
  public static ZeroPoleGain elliptic(int order, double ripple, double attenuation) {
    double e = epsilon(ripple);
    double m1 = Math.pow(e / epsilon(attenuation), 2);
    if (!(m1 < 1)) {
      throw new InputException("The attenuation does not exceed the ripple. Give a greater one.");
    }
    // The degree equation fixes the ratio of the periods, and so the nomes of m and of 1 − m.
    double ratio = quarterPeriod(m1) / (checked(order) * quarterPeriod(1 - m1));
    double m = ratio > 1 ? parameter(ratio) : 1 - parameter(1 / ratio);
    double rest = ratio > 1 ? 1 - m : parameter(1 / ratio);
    if (rest < 1e-12) {
      throw new InputException(
          "At this order the edge is narrower than rounding. Give a lower order or a greater attenuation.");
    }
    double k = quarterPeriod(rest);
    double cos2 = e * e / (1 + e * e);
    double shift =
        Math.sqrt(1 - cos2) * CarlsonEllipticIntegral.rF(cos2, cos2 + m1 * (1 - cos2), 1);
    CopolarN v =
        JacobiEllipticBuilder.build(rest).valuesN(k * shift / (order * quarterPeriod(1 - m1)));
    IntFunction<CopolarN> at = step -> JacobiEllipticBuilder.build(m).valuesN(step * k / order);
    return withDcGain(
        roots(order, step -> Complex.ofCartesian(0, 1 / (Math.sqrt(m) * at.apply(step).sn()))),
        roots(
            order,
            step -> {
              CopolarN u = at.apply(step);
              return Complex.ofCartesian(-u.cn() * u.dn() * v.sn() * v.cn(), u.sn() * v.dn())
                  .divide(v.cn() * v.cn() + m * Math.pow(u.sn() * v.sn(), 2));
            }),
        start(order, ripple));
  }

  /** The parameter for which K'/K is a ratio of at least 1, from the theta series. */
  private static double parameter(double ratio) {
    double q = Math.exp(-Math.PI * ratio);
    double above = 1;
    double below = 1;
    for (int n = 1; n < 6; n++) {
      above += Math.pow(q, n * (n + 1.0));
      below += 2 * Math.pow(q, (double) n * n);
    }
    return 16 * q * Math.pow(above / below, 4);
  }

  /**
   * With the flattest group delay, scaled to have the asymptotes of a Butterworth filter. The order
   * is at most 40.
   */
  public static ZeroPoleGain bessel(int order) {
    if (order > 40) {
      throw new InputException(
          "A Bessel filter cannot have the order " + order + ". Give one from 1 to 40.");
    }
    // The denominator of the diagonal Padé approximation of exp(−2s) is Bessel's polynomial.
    List<Complex> poles =
        ZeroPoleGain.of(List.of(), List.of(), 1).delayed(2).pade(checked(order)).poles();
    double scale =
        Math.exp(poles.stream().mapToDouble(pole -> Math.log(pole.abs())).average().orElseThrow());
    return ZeroPoleGain.of(List.of(), poles.stream().map(pole -> pole.divide(scale)).toList(), 1);
  }
}
