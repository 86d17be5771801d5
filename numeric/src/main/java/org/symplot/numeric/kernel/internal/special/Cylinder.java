package org.symplot.numeric.kernel.internal.special;

/** The Bessel functions J and Y, for an order and a real argument that are not negative. */
final class Cylinder {
  private Cylinder() {}

  /** Returns a J + b Y. A term whose weight is zero is left out, even where it is infinite. */
  static double combination(double order, double x, double a, double b) {
    if (x == Double.POSITIVE_INFINITY) {
      return 0;
    }
    if (x > SmallArgument.TEMME_LIMIT && x >= order) {
      return b == 0 && x * x <= 4 * (order + 1)
          ? a * SmallArgument.regular(-1, order, x)
          : oscillating(order, x, a, b);
    }
    return (a == 0 ? 0 : a * recessive(order, x)) + (b == 0 ? 0 : dominant(order, x, b));
  }

  /** Returns J for an argument that is small or below the order. */
  private static double recessive(double order, double x) {
    if (x * x <= 4 * (order + 1) && order < 170) {
      return SmallArgument.regular(-1, order, x);
    }
    double s = root(order, x);
    if (Debye.converges(order, s)) {
      double factor = Debye.series(order, s) / Math.sqrt(2 * Math.PI * s);
      return Debye.timesExp(factor, -decay(order, x, s), 0);
    }
    // Miller's backward recurrence, down to the turning point, where J is far from its zeros.
    int steps = (int) Math.ceil(order - x);
    double above = 0;
    double value = 1;
    for (int k = millerSteps(order, x); k > 0; k--) {
      double next = 2 * (order + k) / x * value - above;
      above = value;
      value = next;
    }
    double wanted = value;
    for (int k = 0; k < steps; k++) {
      double next = 2 * (order - k) / x * value - above;
      above = value;
      value = next;
    }
    return wanted / value * oscillating(order - steps, x, 1, 0);
  }

  /** Counts the orders over which Y grows enough for a backward recurrence to forget its start. */
  private static int millerSteps(double order, double x) {
    double before = 0;
    double value = 1;
    int steps = 0;
    while (value < 1e9) {
      steps++;
      double next = 2 * (order + steps) / x * value - before;
      before = value;
      value = next;
    }
    return steps;
  }

  /** Returns weight times Y for an argument that is small or below the order. */
  private static double dominant(double order, double x, double weight) {
    if (x == 0) {
      return weight * Double.NEGATIVE_INFINITY;
    }
    double s = root(order, x);
    if (Debye.converges(order, s)) {
      double factor = -weight * Debye.series(order, -s) * Math.sqrt(2 / (Math.PI * s));
      return Debye.timesExp(factor, decay(order, x, s), 0);
    }
    return x <= SmallArgument.TEMME_LIMIT
        ? SmallArgument.singular(-1, order, x, weight)
        : byRecurrence(order, x, 0, weight);
  }

  private static double oscillating(double order, double x, double a, double b) {
    if (x >= 25 && order * order <= 2 * x) {
      return hankel(order, x, a, b);
    }
    return Debye.converges(order, root(order, x))
        ? debye(order, x, a, b)
        : byRecurrence(order, x, a, b);
  }

  /** Forward recurrence from lower orders: stable for Y, and for J up to the turning point. */
  private static double byRecurrence(double order, double x, double a, double b) {
    if (x < 25) {
      return confluent(order, x, a, b);
    }
    // Start where an expansion holds: at a small order, or just short of the turning point.
    boolean near = x < 150;
    double start =
        order - (near ? Math.floor(order) : Math.ceil(order - x + 12 * Math.cbrt(x) + 1));
    double lower = near ? hankel(start, x, a, b) : debye(start, x, a, b);
    double upper = near ? hankel(start + 1, x, a, b) : debye(start + 1, x, a, b);
    return SmallArgument.climb(-1, start, order, x, lower, upper);
  }

  /** Hankel's expansion (DLMF 10.17.3), which is cheaper than Debye's for small orders. */
  private static double hankel(double order, double x, double a, double b) {
    double square = 4 * order * order;
    double step = 0.125 / x;
    double p = 1;
    double q = 0;
    double term = 1;
    for (double k = 1; k < 40 && Math.abs(term) > 1e-16; k += 2) {
      term *= (square - (2 * k - 1) * (2 * k - 1)) * step / k;
      q += term;
      term *= ((2 * k + 1) * (2 * k + 1) - square) * step / (k + 1);
      p += term;
    }
    return wave(x, phase(order, x), a * p + b * q, b * p - a * q);
  }

  private static double debye(double order, double x, double a, double b) {
    double s = root(order, x);
    double pSquared = -(order / s) * (order / s);
    double p = Debye.sum(0, pSquared, -1 / (s * s));
    double q = -Debye.sum(1, pSquared, -1 / (s * s)) / s;
    // The phase is s - order atan(s / order) - pi/4; each form keeps the rounded part small.
    double phase =
        s < 0.7 * order
            ? -order * arctangentTail(s / order, -1) / Math.PI - 0.25
            : phase(order, x) + order * (Math.atan(order / s) - order / (x + s)) / Math.PI;
    return wave(s, phase, a * p + b * q, b * p - a * q);
  }

  /**
   * Starts the recurrence from the Hankel function J + i Y, by the method of {@link Confluent} at
   * the argument -i x, written out in real arithmetic.
   */
  private static double confluent(double order, double x, double a, double b) {
    double mu = SmallArgument.fraction(order);
    double re = 1;
    double im = 0;
    double aboveRe = 0;
    double aboveIm = 0;
    double sumRe = 1;
    double sumIm = 0;
    for (int n = Confluent.terms(mu, x, 0); n > 0; n--) {
      double inverse = 1.0 / n;
      double lag = Confluent.coefficient(mu, n) * inverse / (n + 1);
      double turn = 2 * x * inverse;
      double nextRe = 2 * re + (turn * im - lag * aboveRe);
      double nextIm = 2 * im - (turn * re + lag * aboveIm);
      aboveRe = re;
      aboveIm = im;
      re = nextRe;
      im = nextIm;
      double weight = Confluent.coefficient(mu, n - 1) * inverse * inverse;
      sumRe = re + weight * sumRe;
      sumIm = im + weight * sumIm;
    }
    double phase = phase(mu, x);
    double cosine = HalfTurns.cos(phase);
    double sine = HalfTurns.sin(phase);
    double scale = Math.sqrt(2 / (Math.PI * x)) / (sumRe * sumRe + sumIm * sumIm);
    double waveRe = scale * (a * cosine + b * sine);
    double waveIm = scale * (a * sine - b * cosine);
    double factorRe = waveRe * sumRe + waveIm * sumIm;
    double factorIm = waveIm * sumRe - waveRe * sumIm;
    double first = Confluent.coefficient(mu, 0);
    double upperRe = ((mu + 0.5) * re - first * aboveRe) / x + im;
    double upperIm = ((mu + 0.5) * im - first * aboveIm) / x - re;
    return SmallArgument.climb(
        -1, mu, order, x, factorRe * re - factorIm * im, factorRe * upperRe - factorIm * upperIm);
  }

  /** Returns x - (order/2 + 1/4) pi in half turns. */
  private static double phase(double order, double x) {
    return HalfTurns.ofRadians(x) - (HalfTurns.reduce(0.5 * order) + 0.25);
  }

  private static double wave(double s, double phase, double ofCosine, double ofSine) {
    return Math.sqrt(2 / Math.PI)
        / Math.sqrt(s)
        * (ofCosine * HalfTurns.cos(phase) + ofSine * HalfTurns.sin(phase));
  }

  private static double root(double order, double x) {
    return x > 1e100 ? x : Math.sqrt(Math.abs(order - x) * (order + x));
  }

  /** Returns order atanh(s / order) - s, the exponent at which J falls and Y grows. */
  private static double decay(double order, double x, double s) {
    return s < 0.7 * order
        ? order * arctangentTail(s / order, 1)
        : order * Math.log((order + s) / Math.abs(x)) - s;
  }

  /** Returns atanh(t) - t for the sign +1, and atan(t) - t for -1, without cancellation. */
  private static double arctangentTail(double t, double sign) {
    double step = sign * t * t;
    double sum = 0;
    double power = 1;
    for (double k = 5; Math.abs(power) > 1e-16; k += 2) {
      power *= step;
      sum += power / k;
    }
    return t * step * (1.0 / 3 + sum);
  }
}
