package org.symplot.symbolic.laplace.internal.table;

import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.util.ArrayList;
import java.util.List;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.internal.compile.Lowering;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.rational.Evaluation;

/**
 * The values of a real formula from the table. Doubles serve where they neither overflow nor
 * cancel. Elsewhere the formula is evaluated with many digits.
 */
public final class FormulaValues {
  private static final double TOLERATED_CANCELLATION = 1e3;

  /** From here erfc underflows. */
  private static final double ERFC_REACH = 26;

  private FormulaValues() {}

  /** At times that are not negative; at 0 the limit from the right, which may be infinite. */
  public static double[] at(Term formula, double[] times) {
    List<Term> outputs = new ArrayList<>(List.of(formula, bound(formula)));
    Parts.calls(formula, Fn.ERFC).forEach(erfc -> outputs.add(erfc.arg(0)));
    List<ComplexArray> found =
        Lowering.compile(outputs, List.of(T.name())).complex(Points.columns(times));
    double[] y = found.get(0).re().clone();
    for (int i = 0; i < y.length; i++) {
      boolean good =
          Double.isFinite(y[i]) && found.get(1).re()[i] <= TOLERATED_CANCELLATION * Math.abs(y[i]);
      for (ComplexArray argument : found.subList(2, found.size())) {
        good &= argument.re()[i] < ERFC_REACH;
      }
      if (!good) {
        y[i] = times[i] == 0 ? limit(formula) : precise(formula, times[i]);
      }
    }
    return y;
  }

  /** What the formula would be if nothing in it cancelled. */
  private static Term bound(Term term) {
    return term instanceof Call call && (call.is(Fn.PLUS) || call.is(Fn.TIMES))
        ? call.map(FormulaValues::bound)
        : Fn.ABS.of(term);
  }

  /** Near 0 each entry goes as a power of t or its logarithm, so two tiny times tell the limit. */
  private static double limit(Term formula) {
    double near = precise(formula, 1e-40);
    double nearer = precise(formula, 1e-80);
    if (Math.abs(nearer - near) <= 1e-12 * Math.abs(near)) {
      return nearer;
    }
    return Math.abs(nearer) < Math.abs(near) ? 0 : nearer * Double.POSITIVE_INFINITY;
  }

  private static double precise(Term formula, double t) {
    return Evaluation.of(formula, T, Terms.number(t)).real();
  }
}
