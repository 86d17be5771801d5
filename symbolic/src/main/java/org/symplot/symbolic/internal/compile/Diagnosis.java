package org.symplot.symbolic.internal.compile;

import java.util.List;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Definitions;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Foreign;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Term;

/** Questions about how a term evaluates, for warnings and for choosing how much to sample. */
public final class Diagnosis {
  private Diagnosis() {}

  /** Whether the term has a part that Symja evaluates, which takes up to milliseconds a point. */
  public static boolean usesFallback(Term term) {
    return Names.contains(
        term,
        part ->
            part instanceof Call call
                && call.head() instanceof Foreign
                && Definitions.expand(call) == null);
  }

  /** The innermost part to blame for a term that has no finite real value at a point. */
  public static Term culprit(Term term, List<String> inputs, Points point) {
    if (!(term instanceof Call call)
        || call.bindsIndex()
        || call.args().stream().anyMatch(a -> a.is(Fn.LIST))) {
      return term;
    }
    double[][] values = Lowering.compile(call.args(), inputs).real(point);
    int count = values.length;
    for (int i = 0; i < count; i++) {
      boolean skipped =
          call.is(Fn.PIECEWISE) && (i % 2 == 1 || (i + 1 < count && values[i + 1][0] == 0));
      if (!skipped) {
        boolean varies = Names.free(call.arg(i)).stream().anyMatch(inputs::contains);
        if (varies && !Double.isFinite(values[i][0])) {
          return culprit(call.arg(i), inputs, point);
        }
        if (call.is(Fn.PIECEWISE)) {
          break;
        }
      }
    }
    return term;
  }
}
