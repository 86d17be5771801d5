package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.List;
import org.symplot.numeric.kernel.internal.interval.Analytic;
import org.symplot.numeric.kernel.internal.interval.Cylindrical;
import org.symplot.numeric.kernel.internal.interval.Harmonic;
import org.symplot.numeric.kernel.internal.interval.Opaque;
import org.symplot.numeric.kernel.internal.interval.Orthogonal;
import org.symplot.numeric.kernel.internal.interval.RealBessel;
import org.symplot.numeric.kernel.internal.interval.Rule;
import org.symplot.numeric.kernel.internal.interval.Step;
import org.symplot.numeric.kernel.internal.interval.Taylor;
import org.symplot.numeric.kernel.internal.interval.Transcendental;
import org.symplot.numeric.kernel.internal.special.OrthogonalPolynomials;

/** The special functions in steps on real intervals. Their parameters are real. */
final class SpecialSteps {
  /** Stands for a degree that the native code does not cover, and makes the result unknown. */
  private static final double NO_DEGREE = 0.5;

  private final RealSteps steps;
  private final ComplexSteps complex;
  private final CallSteps calls;

  SpecialSteps(RealSteps steps, ComplexSteps complex, CallSteps calls) {
    this.steps = steps;
    this.complex = complex;
    this.calls = calls;
  }

  /** A Bessel function or polynomial of a real argument, which may escape from the reals. */
  Step real(Op op, Action.Call call, List<Step> parameters, Step x) {
    Analytic function = analytic(op);
    Rule rule =
        function instanceof Cylindrical kind ? new RealBessel(kind) : new Taylor(function, false);
    return steps.listing.apply(
        rule, calls.realFamily(op, call), operands(x, steps.zero, parameters));
  }

  Parts complex(Op op, Action.Call call, List<Step> parameters, Parts z) {
    Step[] operands = operands(z.re(), z.im(), parameters);
    Analytic function = analytic(op);
    int count = parameters.size();
    return complex.of(
        steps.listing.apply(new Taylor(function, false), calls.family(call, count, 0), operands),
        steps.listing.apply(new Taylor(function, true), calls.family(call, count, 1), operands));
  }

  Parts harmonic(Step l, Step m, Step theta, Step phi) {
    Step meridian =
        steps.listing.apply(
            new Taylor(Harmonic.MERIDIAN, false),
            x -> Harmonic.at(x[2], x[3], x[0]),
            operands(theta, steps.zero, List.of(l, m)));
    Step angle = steps.times(m, phi);
    Step cosine = steps.guarded(steps.apply(Op.COS, angle), steps.apply(Op.COS, phi));
    return complex
        .of(steps.times(meridian, cosine), steps.times(meridian, steps.apply(Op.SIN, angle)))
        .withModulus(steps.guarded(steps.apply(Op.ABS, meridian), cosine));
  }

  // The Legendre function of (n, m, z) is a factor, times (1 - z^2)^(|m|/2), times the Gegenbauer
  // polynomial with the parameter |m| + 1/2 (DLMF 18.11.1).

  Step legendreDegree(Step n, Step m) {
    return steps.listing.apply(
        Opaque.ANYTHING,
        x -> {
          double degree = (x[0] < 0 ? -x[0] - 1 : x[0]) - Math.abs(x[1]);
          boolean covered = !Double.isNaN(legendreFactor(x[0], x[1]));
          return covered ? Math.max(degree, 0) : Double.isNaN(degree) ? degree : NO_DEGREE;
        },
        n,
        m);
  }

  Step legendreFactor(Step n, Step m) {
    return steps.listing.apply(
        Opaque.ANYTHING,
        x -> {
          double factor = legendreFactor(x[0], x[1]);
          return Double.isNaN(factor) ? 1 : factor;
        },
        n,
        m);
  }

  /** NaN where the native code does not cover the function, or the factor is out of range. */
  private static double legendreFactor(double n, double m) {
    double degree = n < 0 ? -n - 1 : n;
    if (degree % 1 != 0 || m % 1 != 0 || m < -degree || degree > OrthogonalPolynomials.MAX_DEGREE) {
      return Double.NaN;
    }
    if (m > degree) {
      return 0;
    }
    double factor = 1;
    for (int k = 1; k <= Math.abs(m); k++) {
      factor *= OrthogonalPolynomials.legendreFactor(degree, m, k);
    }
    return Math.abs(factor) > 1e-290 && Math.abs(factor) < 1e290 ? factor : Double.NaN;
  }

  private static Step[] operands(Step re, Step im, List<Step> parameters) {
    List<Step> operands = new ArrayList<>(List.of(re, im));
    operands.addAll(parameters);
    return operands.toArray(Step[]::new);
  }

  private static Analytic analytic(Op op) {
    return switch (op) {
      case BESSEL_J -> Cylindrical.J;
      case BESSEL_Y -> Cylindrical.Y;
      case BESSEL_I -> Cylindrical.I;
      case BESSEL_K -> Cylindrical.K;
      case ERF, ERFC, SINC, GAMMA, LOG_GAMMA -> Transcendental.valueOf(op.name());
      default -> Orthogonal.valueOf(op.name());
    };
  }
}
