package org.symplot.symbolic.response.internal;

import java.util.List;
import java.util.Map;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;
import org.symplot.numeric.response.internal.Transform;
import org.symplot.symbolic.internal.compile.Lowering;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** A term in s, or in z, as a kernel of the variable's real and imaginary parts. */
record Compiled(Kernel kernel) implements Transform {
  static final Sym S = new Sym("s");

  static Compiled of(Term term) {
    Term point = Terms.plus(new Sym("x"), Terms.times(Const.I, new Sym("y")));
    Term complex = Names.substitute(term, Map.of("s", point, "z", point));
    return new Compiled(Lowering.compile(List.of(complex), List.of("x", "y")));
  }

  static boolean varies(Term term) {
    return Names.free(term).contains(S.name());
  }

  /** Whether conjugate points have conjugate values, as for the transform of a real signal. */
  static boolean isReal(Term term) {
    Compiled function = of(term);
    for (double size = 1.3e-9; size < 1e10; size *= 30) {
      ComplexArray pair = function.at(new double[] {size, size}, new double[] {size, -size});
      double gap = Math.hypot(pair.re()[0] - pair.re()[1], pair.im()[0] + pair.im()[1]);
      if (gap > 1e-6 * Math.hypot(pair.re()[0], pair.im()[0]) + 1e-300) {
        return false;
      }
    }
    return true;
  }

  @Override
  public ComplexArray at(double[] re, double[] im) {
    return kernel.complex(Points.columns(re, im)).get(0);
  }
}
