package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.matrix.internal.Eigenvalues;
import org.symplot.numeric.matrix.internal.Tableau;
import org.symplot.numeric.matrix.internal.Tableau.Pivot;

/**
 * The values of s at which [A − sI, B; C, D] loses rank, for any numbers of inputs and outputs.
 *
 * <p>The pencil is deflated as by Emami-Naeini and Van Dooren, with eliminations for their
 * orthogonal steps. A pivot in D removes an input and an output. Where D is zero, a pivot in C
 * holds a state at zero, whose equation becomes an output. The zeros are the eigenvalues of what is
 * left.
 */
public final class InvariantZeros {
  /** A pivot in D that makes A grow more than this is confined to one column first. */
  private static final double GROWTH = 1e3;

  private final Scaling scaling;
  private final Tableau tableau;
  private final List<Integer> states;
  private boolean singular = true;
  private double gain = 1;
  private int gainExponent;

  public InvariantZeros(Quadruple system) {
    int n = system.order();
    scaling = new Scaling(system);
    tableau = new Tableau(scaling.system().joined(), Tableau.TOLERANCE);
    states = Staircase.indices(0, n);
    List<Integer> inputs = Staircase.indices(n, n + system.inputs());
    deflate(Staircase.indices(n, n + system.outputs()), inputs);
    tableau.transpose();
    deflate(inputs, new ArrayList<>());
  }

  private void deflate(List<Integer> outputs, List<Integer> inputs) {
    while (!outputs.isEmpty()) {
      Optional<Pivot> direct = tableau.pivot(outputs, inputs);
      Optional<Pivot> found = direct.or(() -> tableau.pivot(outputs, states));
      if (found.isEmpty()) {
        return;
      }
      Pivot pivot = found.get();
      Integer column = pivot.column();
      outputs.remove(Integer.valueOf(pivot.row()));
      gain *= tableau.get(pivot.row(), column);
      gainExponent += Math.getExponent(gain);
      gain = Math.scalb(gain, -Math.getExponent(gain));
      if (direct.isPresent()) {
        singular = false;
        confine(pivot);
        tableau.eliminate(pivot, states);
        tableau.eliminate(pivot, outputs);
        inputs.remove(column);
      } else {
        tableau.isolate(pivot, states);
        states.remove(column);
        outputs.add(column);
      }
    }
  }

  /** Huge entries in one column go with a huge zero, and balancing keeps them from the others. */
  private void confine(Pivot direct) {
    List<Integer> row = List.of(direct.row());
    double change = size(row, states) * size(states, List.of(direct.column()));
    if (change > GROWTH * size(row, List.of(direct.column())) * size(states, states)) {
      tableau.pivot(row, states).ifPresent(pivot -> tableau.isolate(pivot, states));
    }
  }

  private double size(List<Integer> rows, List<Integer> columns) {
    double size = 0;
    for (int i : rows) {
      for (int j : columns) {
        size = Math.max(size, Math.abs(tableau.get(i, j)));
      }
    }
    return size;
  }

  /** The zeros; none if the transfer matrix is zero. */
  public List<Complex> values() {
    int[] kept = states.stream().mapToInt(k -> k).toArray();
    return singular ? List.of() : Eigenvalues.of(pick(tableau.matrix(), kept, kept));
  }

  /** With one input and one output, the leading coefficient of the numerator. */
  public double gain() {
    return singular ? 0 : Math.scalb(scaling.undo(gain), gainExponent);
  }
}
