package org.symplot.numeric.kernel.internal.elementary;

import static java.lang.Math.abs;
import static java.lang.Math.fma;
import static org.symplot.numeric.kernel.internal.elementary.Steps.horner;
import static org.symplot.numeric.kernel.internal.elementary.Steps.ifLess;
import static org.symplot.numeric.kernel.internal.elementary.Steps.signed;

/** The error function: an odd polynomial up to 1, and beyond that one for the logarithm of erfc. */
public final class Erf {
  /** From here on the value rounds to 1. */
  private static final double REACH = 6;

  private Erf() {}

  public static double erf(double x) {
    double size = abs(x);
    return size < 1
        ? fma(x, relativeToX(x * x), x)
        : signed(
            1 - Exponentials.ofModerate(logOfComplement(ifLess(REACH, size, REACH, size) - 1)), x);
  }

  /** erf(x) / x - 1, for z = x^2. */
  private static double relativeToX(double z) {
    double p = horner(z, 6.762801638832501e-11, -1.1876555591839105e-9, 1.4798357234369911e-8);
    p = horner(z, p, -1.6372371891698225e-7, 1.6463247307130268e-6, -1.4925748180206354e-5);
    p = horner(z, p, 1.2055338161400656e-4, -8.548327199358272e-4, 0.00522397762924565);
    p = horner(z, p, -0.026866170645631897, 0.11283791670958783, -0.37612638903183876);
    return fma(p, z, 0.1283791670955126);
  }

  /**
   * log erfc(1 + u), as closely as its effect on erf needs. Three short chains run side by side.
   */
  private static double logOfComplement(double u) {
    double high = horner(u, 1.04734172125836e-12, -2.9015722184821985e-11, 3.7046146327855096e-10);
    high = horner(u, high, -2.8788019227907187e-9, 1.4977746320680482e-8, -5.224989461273121e-8);
    high = fma(high, u, 9.80453735355186e-8);
    double middle = horner(u, 1.4200175830739585e-7, -2.058619048549794e-6, 9.607755628773553e-6);
    middle = horner(u, middle, -2.7158262973798465e-5, 2.627741051863451e-5, 2.3732266496094296e-4);
    double low = horner(u, -0.001977902618657484, 0.010033825383799166, -0.04156109804289497);
    double square = u * u;
    double cube = square * u;
    double rest = fma(fma(high, cube * cube, middle), cube, low);
    return horner(u, rest, -0.8431072563586063, -2.6389675142347904, -1.8496055099332482);
  }
}
