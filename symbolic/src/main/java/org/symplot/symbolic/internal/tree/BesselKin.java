package org.symplot.symbolic.internal.tree;

import static org.symplot.symbolic.internal.tree.Terms.divide;
import static org.symplot.symbolic.internal.tree.Terms.minus;
import static org.symplot.symbolic.internal.tree.Terms.negate;
import static org.symplot.symbolic.internal.tree.Terms.plus;
import static org.symplot.symbolic.internal.tree.Terms.power;
import static org.symplot.symbolic.internal.tree.Terms.sqrt;
import static org.symplot.symbolic.internal.tree.Terms.times;

import org.jspecify.annotations.Nullable;

/**
 * Those of Symja's functions that the native Bessel functions give faster and more exactly. The
 * identities are in DLMF 9.6, 10.4 and 10.47.
 */
final class BesselKin {
  private static final Term THREE = Num.of(3);

  private BesselKin() {}

  static @Nullable Term expand(Call call) {
    String name = call.head().text();
    if (call.args().size() == 1 && name.matches("Airy[AB]i(Prime)?")) {
      return airy(call.arg(0), name.startsWith("AiryBi"), name.endsWith("Prime"));
    }
    if (call.args().size() != 2) {
      return null;
    }
    Term order = call.arg(0);
    Term x = call.arg(1);
    if (name.matches("Spherical(Bessel[JY]|HankelH[12])")) {
      Term value =
          divide(
              times(sqrt(times(Num.HALF, Const.PI)), cylinder(name, plus(order, Num.HALF), x)),
              sqrt(x));
      return name.endsWith("J")
          ? Definitions.atZero(x, Fn.EQUAL.of(order, Num.ZERO), value)
          : value;
    }
    return name.matches("HankelH[12]") ? cylinder(name, order, x) : null;
  }

  private static Term cylinder(String name, Term order, Term x) {
    Term j = Fn.BESSEL_J.of(order, x);
    Term y = Fn.BESSEL_Y.of(order, x);
    return switch (name.charAt(name.length() - 1)) {
      case 'J' -> j;
      case 'Y' -> y;
      case '1' -> plus(j, times(Const.I, y));
      default -> minus(j, times(Const.I, y));
    };
  }

  private static Term airy(Term z, boolean second, boolean prime) {
    Num order = Num.of(prime ? 2 : 1, 3);
    Term sign = prime && !second ? Num.MINUS_ONE : Num.ONE;
    Term atOrigin =
        divide(power(THREE, Num.of(prime ? -1 : -2, 3)), Fn.GAMMA.of(minus(Num.ONE, order)));
    Term right =
        second
            ? plus(airyPart(Fn.BESSEL_I, order, z), airyPart(Fn.BESSEL_I, order.negate(), z))
            : divide(times(sign, airyPart(Fn.BESSEL_K, order, z)), Const.PI);
    Term left =
        plus(
            times(sign, airyPart(Fn.BESSEL_J, order.negate(), negate(z))),
            times(
                second && !prime ? Num.MINUS_ONE : Num.ONE,
                airyPart(Fn.BESSEL_J, order, negate(z))));
    Term scale = second ? sqrt(THREE) : Num.ONE;
    return Fn.PIECEWISE.of(
        times(sign, scale, atOrigin),
        Fn.LESS.of(Fn.ABS.of(z), Terms.number(1e-30)),
        divide(right, sqrt(THREE)),
        Fn.LESS.of(Num.ZERO, Fn.RE.of(z)),
        divide(times(scale, left), THREE));
  }

  /** w^(3|order|/2) times a Bessel function of 2/3 w^(3/2). */
  private static Term airyPart(Fn bessel, Num order, Term w) {
    Term size = power(w, Num.of(order.value().abs().multiply(3).divide(2)));
    return times(size, bessel.of(order, times(Num.of(2, 3), power(w, Num.of(3, 2)))));
  }
}
