package org.symplot.numeric.lti.internal.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.numeric.matrix.internal.Tableau;
import org.symplot.numeric.matrix.internal.Tableau.Pivot;

/**
 * Minimal realisation by the staircase algorithm. Its steps are eliminations with pivoting, since
 * orthogonal ones would mix the slow states of a stiff system with the fast ones.
 */
public final class Staircase {
  private Staircase() {}

  /** The system without hidden modes. If it has none, its states stay as they are. */
  public static Quadruple minimal(Quadruple system, double tolerance) {
    Quadruple pruned = system.pruned();
    Scaling scaling = new Scaling(pruned);
    Tableau tableau = new Tableau(scaling.system().joined(), tolerance);
    int n = pruned.order();
    List<Integer> seen = observable(tableau, indices(0, n), indices(n, n + system.outputs()));
    tableau.transpose();
    List<Integer> both = observable(tableau, seen, indices(n, n + system.inputs()));
    tableau.transpose();
    if (both.size() == n) {
      return pruned;
    }
    int[] kept = both.stream().mapToInt(k -> k).sorted().toArray();
    return scaling.undo(Quadruple.split(tableau.matrix(), n).keep(kept));
  }

  static List<Integer> indices(int from, int to) {
    return new ArrayList<>(IntStream.range(from, to).boxed().toList());
  }

  /** Each row that is known to be seen reveals at most one more state, whose row is then seen. */
  private static List<Integer> observable(
      Tableau tableau, List<Integer> hidden, List<Integer> rows) {
    List<Integer> seen = new ArrayList<>();
    Optional<Pivot> pivot = tableau.pivot(rows, hidden);
    while (pivot.isPresent()) {
      Integer state = pivot.get().column();
      tableau.isolate(pivot.get(), hidden);
      hidden.remove(state);
      seen.add(state);
      rows.set(rows.indexOf(pivot.get().row()), state);
      pivot = tableau.pivot(rows, hidden);
    }
    return seen;
  }
}
