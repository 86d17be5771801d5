package org.symplot.symbolic.laplace.internal.table;

import static org.symplot.symbolic.laplace.internal.exact.Variables.S;
import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.internal.compile.Lowering;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Parts;

/**
 * Compares a formula with a numerical inversion of its transform, by the Euler method of Abate and
 * Whitt. It stays on a line right of every singularity, so that no branch cut is in its way.
 */
final class InversionCheck {
  /** The line lies at this over 2t, which damps the later values that alias by exp(−DAMPING). */
  private static final double DAMPING = 23;

  private static final int TERMS = 40;
  private static final int AVERAGED = 20;
  private static final double TOLERANCE = 1e-6;
  private static final double ROUNDING = 1e-13;

  private InversionCheck() {}

  /** Both are without parameters, and no mode grows by more than a few factors e in the time. */
  static boolean holds(Term transform, Term formula, double scale) {
    double[] times = {0.37 * scale, 1.11 * scale, 3.33 * scale};
    Term regular = Parts.replace(formula, Fn.DIRAC, dirac -> Num.ZERO);
    ComplexArray f =
        Lowering.compile(List.of(regular), List.of(T.name())).complex(Points.columns(times)).get(0);
    Term line = Terms.plus(new Sym("x"), Terms.times(Const.I, new Sym("y")));
    Kernel kernel =
        Lowering.compile(List.of(Parts.substitute(transform, S, line)), List.of("x", "y"));
    for (int i = 0; i < 2; i++) {
      double t = times[i];
      int last = TERMS + AVERAGED;
      double[] x = new double[2 * last + 1];
      double[] y = new double[x.length];
      Arrays.fill(x, DAMPING / (2 * t));
      Arrays.setAll(y, k -> (k - last) * Math.PI / t);
      ComplexArray values = kernel.complex(Points.columns(x, y)).get(0);
      double re = 0;
      double im = 0;
      double size = 0;
      for (int k = -last; k <= last; k++) {
        double weight =
            (k % 2 == 0 ? 1 : -1) * share(Math.abs(k)) * Math.exp(DAMPING / 2) / (2 * t);
        re += weight * values.re()[k + last];
        im += weight * values.im()[k + last];
        size += Math.abs(weight) * Math.hypot(values.re()[k + last], values.im()[k + last]);
      }
      double height = Math.hypot(f.re()[i], f.im()[i]) + Math.hypot(f.re()[i + 1], f.im()[i + 1]);
      if (!(Math.hypot(re - f.re()[i], im - f.im()[i]) <= TOLERANCE * height + ROUNDING * size)) {
        return false;
      }
    }
    return true;
  }

  /** How much of term k is in the binomial average of the last partial sums. */
  private static double share(int k) {
    return IntStream.rangeClosed(Math.max(0, k - TERMS), AVERAGED)
        .mapToDouble(
            j -> Math.scalb(CombinatoricsUtils.binomialCoefficientDouble(AVERAGED, j), -AVERAGED))
        .sum();
  }
}
