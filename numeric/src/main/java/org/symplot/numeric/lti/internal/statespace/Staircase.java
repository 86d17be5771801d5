package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.pick;
import static org.symplot.numeric.matrix.internal.Matrices.plus;
import static org.symplot.numeric.matrix.internal.Matrices.transpose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.matrix.internal.Balancing;
import org.symplot.numeric.matrix.internal.Eigenvalues;
import org.symplot.numeric.matrix.internal.Matrices;
import org.symplot.numeric.matrix.internal.Tableau;
import org.symplot.numeric.matrix.internal.Tableau.Pivot;

/**
 * Minimal realisation by the staircase algorithm. Its steps are eliminations with pivoting, since
 * orthogonal ones would mix the slow states of a stiff system with the fast ones.
 */
public final class Staircase {
  /** The response may change this many times as much as the tolerance explains. */
  private static final double ACCEPTED = 1e3;

  /** Poles that differ by less than this share may be copies of one. */
  private static final double NEAR = 0.1;

  private Staircase() {}

  /**
   * The system without hidden modes. If it has none, its states stay as they are. A reduction that
   * changes the response is not made; the parts of a sum are then reduced one time scale at a time.
   */
  public static Quadruple minimal(Quadruple system, double tolerance) {
    Quadruple pruned = system.pruned();
    return reduced(pruned, tolerance)
        .orElseGet(
            () ->
                parts(pruned).stream()
                    .map(part -> reduced(part, tolerance).orElse(part))
                    .reduce(Quadruple.gain(system.d()), Wiring::sum));
  }

  /** Systems without feedthrough that share neither states nor nearly equal poles. */
  private static List<Quadruple> parts(Quadruple g) {
    DMatrixRMaj links = plus(Matrices.abs(g.a()), Matrices.abs(transpose(g.a())));
    List<int[]> groups = new Balancing(links).members();
    List<List<Complex>> poles =
        groups.stream().map(k -> Eigenvalues.of(pick(g.a(), k, k))).toList();
    for (int i = 0; i < groups.size(); i++) {
      for (int j = 0; j < i; j++) {
        List<Complex> others = poles.get(j);
        if (poles.get(i).stream()
            .anyMatch(
                p ->
                    others.stream().anyMatch(q -> p.subtract(q).abs() <= NEAR * Probes.speed(p)))) {
          links.set(groups.get(i)[0], groups.get(j)[0], 1);
          links.set(groups.get(j)[0], groups.get(i)[0], 1);
        }
      }
    }
    Quadruple dynamics = new Quadruple(g.a(), g.b(), g.c(), g.d().createLike());
    return new Balancing(links).members().stream().map(dynamics::keep).toList();
  }

  /** Empty if the reduced system has another response. */
  private static Optional<Quadruple> reduced(Quadruple pruned, double tolerance) {
    Scaling scaling = new Scaling(pruned);
    Tableau tableau = new Tableau(scaling.system().joined(), tolerance);
    int n = pruned.order();
    List<Integer> seen = observable(tableau, indices(0, n), indices(n, n + pruned.outputs()));
    tableau.transpose();
    List<Integer> both = observable(tableau, seen, indices(n, n + pruned.inputs()));
    tableau.transpose();
    if (both.size() == n) {
      return Optional.of(pruned);
    }
    int[] kept = both.stream().mapToInt(k -> k).sorted().toArray();
    Quadruple small = Quadruple.split(tableau.matrix(), n).keep(kept);
    Probes probes = new Probes(scaling.system(), Eigenvalues.of(pruned.a()), tolerance);
    return probes.excess(probes.valuesOf(small)) <= ACCEPTED
        ? Optional.of(scaling.undo(small))
        : Optional.empty();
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
