package org.symplot.symbolic.internal.symja;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The functions for which Symja's double-precision values are wrong or missing over part of their
 * domain, mostly through cancellation in a series. They are computed with Apfloat, the library
 * behind Symja's own high precision, from the identities in DLMF.
 */
final class Corrections {
  private static final int DIGITS = 22;
  private static final int MOST_DIGITS = 3000;

  private final FixedPrecisionApcomplexHelper math;

  private Corrections(double extraDigits) {
    math = new FixedPrecisionApcomplexHelper(DIGITS + (long) extraDigits);
  }

  /** The value of a function that needs correcting, or null for any other. */
  static @Nullable Complex value(String name, List<Complex> args) {
    Complex last = args.get(args.size() - 1);
    if (name.equals("ProductLog") && (args.size() == 1 || args.get(0).isMathematicalInteger())) {
      return LambertW.of(args.size() == 1 ? 0 : (int) args.get(0).getReal(), last);
    }
    if (args.size() == 1) {
      if (name.equals("Zeta") && Zeta.reaches(last)) {
        return Zeta.of(last);
      }
      if (name.startsWith("InverseErf") && last.isReal()) {
        return new Complex(
            name.endsWith("c")
                ? InverseErfc.value(last.getReal())
                : InverseErf.value(last.getReal()));
      }
    }
    Apcomplex value = wideValue(name, args);
    if (value == null) {
      return null;
    }
    double re = Double.parseDouble(value.real().precision(DIGITS).toString());
    double im = Double.parseDouble(value.imag().precision(DIGITS).toString());
    return new Complex(re, Math.abs(im) < 1e-18 * Math.abs(re) ? 0 : im);
  }

  /**
   * The value with Apfloat's range of exponents, or null if there is no formula for it here. The
   * native functions, under their lower-case names, are here for where their doubles run out.
   */
  static @Nullable Apcomplex wideValue(String name, List<Complex> args) {
    double size = args.get(args.size() - 1).norm();
    double lost =
        name.equals("HypergeometricU") || name.equals("WhittakerW") ? 2 * DIGITS + size : 0;
    if (lost > MOST_DIGITS) {
      throw new ArithmeticException(name + " would need more than " + MOST_DIGITS + " digits");
    }
    return new Corrections(lost).compute(name + "/" + args.size(), args);
  }

  private @Nullable Apcomplex compute(String signature, List<Complex> args) {
    List<Apcomplex> all = args.stream().map(this::exact).toList();
    Apcomplex a = all.get(0);
    Apcomplex b = all.get(Math.min(1, all.size() - 1));
    Apcomplex z = all.get(all.size() - 1);
    Apcomplex one = whole(1);
    return switch (signature) {
      case "Gamma/2" -> math.gamma(a, z);
      case "ExpIntegralE/2" ->
          args.get(1).isZero()
              ? null
              : math.multiply(
                  math.pow(z, math.subtract(a, one)), math.gamma(math.subtract(one, a), z));
      case "ExpIntegralEi/1" -> args.get(0).isZero() ? null : ei(z);
      case "CosIntegral/1" -> args.get(0).isZero() ? null : ci(z);
      case "PolyGamma/1" -> math.digamma(z);
      case "HarmonicNumber/1" ->
          args.get(0).isMathematicalInteger()
              ? null
              : math.add(math.digamma(math.add(z, one)), math.euler());
      case "Binomial/2" -> math.binomial(a, z);
      case "Beta/2" -> gammaRatio(math.gamma(a), z, math.add(a, z));
      case "Pochhammer/2" -> isPole(a) ? null : gammaRatio(one, math.add(a, z), a);
      case "erfc/1" ->
          z.real().signum() <= 0
              ? null
              : math.divide(math.gamma(half(one), math.multiply(z, z)), math.gamma(half(one)));
      case "besselj/2" -> bessel(a, z, math.multiply(half(z), half(z)).negate());
      case "besseli/2" -> bessel(a, z, math.multiply(half(z), half(z)));
      case "besselk/2" -> hankelExpansion(a, z);
      case "Hypergeometric1F1/3" -> math.hypergeometric1F1(a, b, z);
      case "LaguerreL/3" ->
          math.multiply(
              math.binomial(math.add(a, b), a),
              math.hypergeometric1F1(a.negate(), math.add(b, one), z));
      case "LegendreP/3" -> legendre(a, b, z, args.get(1));
      case "HypergeometricU/3" -> tricomi(a, b, z);
      case "WhittakerW/3" -> whittaker(a, math.add(b, half(one)), z);
      default -> null;
    };
  }

  private Apcomplex gammaRatio(Apcomplex factor, Apcomplex above, Apcomplex below) {
    Apcomplex top = math.multiply(factor, math.gamma(above));
    return isPole(below) ? Apfloat.ZERO : math.divide(top, math.gamma(below));
  }

  private static boolean isPole(Apcomplex z) {
    return z.isInteger() && z.real().signum() <= 0;
  }

  private Apcomplex bessel(Apcomplex order, Apcomplex z, Apcomplex quarterSquare) {
    Apcomplex next = math.add(order, whole(1));
    return math.divide(
        math.multiply(math.pow(half(z), order), math.hypergeometric0F1(next, quarterSquare)),
        math.gamma(next));
  }

  /** Bessel's K for a large argument, or null where that series does not get small enough. */
  private @Nullable Apcomplex hankelExpansion(Apcomplex order, Apcomplex z) {
    Apcomplex term = whole(1);
    Apcomplex sum = term;
    for (int k = 1; k < 1000 && z.real().signum() > 0; k++) {
      Apcomplex above =
          math.subtract(math.product(whole(4), order, order), whole((2 * k - 1) * (2 * k - 1)));
      term = math.multiply(term, math.divide(above, math.multiply(whole(8 * k), z)));
      sum = math.add(sum, term);
      if (term.scale() < -DIGITS) {
        return math.product(
            math.gamma(half(whole(1))),
            math.exp(z.negate()),
            math.divide(sum, math.sqrt(math.add(z, z))));
      }
    }
    return null;
  }

  /** Ferrers' function, by DLMF 14.3.1 and, for a whole positive order, 14.3.4. */
  private Apcomplex legendre(Apcomplex degree, Apcomplex order, Apcomplex x, Complex plainOrder) {
    Apcomplex one = whole(1);
    Apcomplex below = math.subtract(one, x);
    Apcomplex above = math.add(one, x);
    Apcomplex next = math.add(degree, one);
    if (plainOrder.isMathematicalInteger() && plainOrder.getReal() > 0) {
      Apcomplex factor =
          math.pow(
              half(math.multiply(math.sqrt(below), math.sqrt(above))).negate(),
              (long) plainOrder.getReal());
      return math.product(
          factor,
          math.divide(math.gamma(math.add(next, order)), math.gamma(math.subtract(next, order))),
          math.divide(
              math.hypergeometric2F1(
                  math.add(next, order),
                  math.subtract(order, degree),
                  math.add(order, one),
                  half(below)),
              math.gamma(math.add(order, one))));
    }
    Apcomplex rest = math.subtract(one, order);
    Apcomplex series =
        math.divide(
            math.hypergeometric2F1(next, degree.negate(), rest, half(below)), math.gamma(rest));
    return plainOrder.isZero()
        ? series
        : math.multiply(
            series, math.divide(math.pow(above, half(order)), math.pow(below, half(order))));
  }

  private Apcomplex ei(Apcomplex z) {
    if (z.imag().signum() == 0 && z.real().signum() < 0) {
      return math.gamma(Apfloat.ZERO, z.negate()).negate();
    }
    Apcomplex logs = half(math.subtract(math.log(z), math.log(math.divide(whole(1), z))));
    return math.subtract(
        logs, math.add(math.gamma(Apfloat.ZERO, z.negate()), math.log(z.negate())));
  }

  private Apcomplex ci(Apcomplex z) {
    Apcomplex iz = math.multiply(Apcomplex.I, z);
    Apcomplex integrals =
        math.add(math.gamma(Apfloat.ZERO, iz), math.gamma(Apfloat.ZERO, iz.negate()));
    Apcomplex logs = math.add(math.log(iz), math.log(iz.negate()));
    return math.subtract(math.log(z), half(math.add(integrals, logs)));
  }

  /** The parameters are nudged off the whole numbers, where both terms have poles. */
  private Apcomplex tricomi(Apcomplex first, Apcomplex second, Apcomplex z) {
    Apcomplex nudge = math.scale(whole(1), -DIGITS);
    Apcomplex a = math.add(first, half(nudge));
    Apcomplex b = math.add(second, nudge);
    Apcomplex rest = math.subtract(whole(1), b);
    Apcomplex shifted = math.add(a, rest);
    Apcomplex regular =
        math.multiply(
            math.divide(math.gamma(rest), math.gamma(shifted)), math.hypergeometric1F1(a, b, z));
    Apcomplex singular =
        math.product(
            math.divide(math.gamma(rest.negate()), math.gamma(a)),
            math.pow(z, rest),
            math.hypergeometric1F1(shifted, math.add(whole(1), rest), z));
    return math.add(regular, singular);
  }

  private Apcomplex whittaker(Apcomplex kappa, Apcomplex power, Apcomplex z) {
    Apcomplex u = tricomi(math.subtract(power, kappa), math.add(power, power), z);
    return math.product(math.exp(half(z).negate()), math.pow(z, power), u);
  }

  private Apcomplex half(Apcomplex z) {
    return math.divide(z, whole(2));
  }

  private Apcomplex whole(int n) {
    return math.valueOf(new Apfloat(n));
  }

  private Apcomplex exact(Complex z) {
    return new Apcomplex(part(z.getReal()), part(z.getImaginary()));
  }

  private Apfloat part(double x) {
    return new Apfloat(new BigDecimal(x), math.precision());
  }
}
