package org.symplot.symbolic.algebra.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.tree.Sym;

/** The exact matrices of x' = A x + B u, y = C x + D u. */
public record StateMatrices(RatioMatrix a, RatioMatrix b, RatioMatrix c, RatioMatrix d) {
  /** A gain, which has no states. */
  public static StateMatrices gain(RatioMatrix d) {
    return new StateMatrices(
        RatioMatrix.zero(0, 0), RatioMatrix.zero(0, d.columns()), RatioMatrix.zero(d.rows(), 0), d);
  }

  /**
   * A controllable realisation of a rational matrix: a companion form for each column.
   *
   * @throws InputException if an entry is improper
   */
  public static StateMatrices realising(RatioMatrix transfer, Sym variable) {
    StateMatrices all = gain(RatioMatrix.zero(transfer.rows(), 0));
    for (int j = 0; j < transfer.columns(); j++) {
      StateMatrices next = companion(transfer.block(0, j, transfer.rows(), 1), variable);
      all =
          new StateMatrices(
              all.a.append(next.a),
              all.b.append(next.b),
              all.c.beside(next.c),
              all.d.beside(next.d));
    }
    return all;
  }

  private static StateMatrices companion(RatioMatrix column, Sym variable) {
    Ratio common = column.commonDenominator();
    List<Ratio> below = common.coefficients(variable);
    int n = below.size() - 1;
    Ratio lead = below.get(n);
    List<List<Ratio>> above = new ArrayList<>();
    for (int i = 0; i < column.rows(); i++) {
      List<Ratio> row =
          new ArrayList<>(column.at(i, 0).times(common).dividedBy(lead).coefficients(variable));
      if (row.size() > n + 1) {
        throw new InputException(
            "The system is improper: its numerator has a higher degree than its denominator, so it has no state-space model. Add fast poles.");
      }
      row.addAll(Collections.nCopies(n + 1 - row.size(), Ratio.ZERO));
      above.add(row);
    }
    RatioMatrix last = new RatioMatrix(1, n, (i, j) -> below.get(j).dividedBy(lead).negate());
    RatioMatrix d = new RatioMatrix(column.rows(), 1, (i, j) -> above.get(i).get(n));
    return new StateMatrices(
        new RatioMatrix(n, n, (i, j) -> i == n - 1 ? last.at(0, j) : Ratio.of(j == i + 1 ? 1 : 0)),
        new RatioMatrix(n, 1, (i, j) -> Ratio.of(i == n - 1 ? 1 : 0)),
        new RatioMatrix(column.rows(), n, (i, j) -> above.get(i).get(j)).plus(d.times(last)),
        d);
  }

  public int order() {
    return a.rows();
  }

  /** C (sI − A)⁻¹ B + D, in lowest terms. */
  public RatioMatrix transfer(Sym variable) {
    return new Resolvent(a, variable).between(c, b).plus(d);
  }

  /** det(sI − A). */
  public Ratio characteristic(Sym variable) {
    return new Resolvent(a, variable).characteristic();
  }

  StateMatrices append(StateMatrices other) {
    return new StateMatrices(
        a.append(other.a), b.append(other.b), c.append(other.c), d.append(other.d));
  }

  /** Empty if the direct paths form a loop that has no solution. */
  Optional<StateMatrices> wired(Wiring wiring) {
    int n = order();
    RatioMatrix loop = RatioMatrix.identity(d.columns()).minus(wiring.internal().times(d));
    return loop.solve(wiring.internal().times(c).beside(wiring.entering()))
        .map(
            solution -> {
              RatioMatrix byState = solution.block(0, 0, d.columns(), n);
              RatioMatrix byInput = solution.block(0, n, d.columns(), solution.columns() - n);
              return new StateMatrices(
                  a.plus(b.times(byState)),
                  b.times(byInput),
                  wiring.leaving().times(c.plus(d.times(byState))),
                  wiring.leaving().times(d).times(byInput));
            });
  }

  /** Whether the paths have as many poles as there are states, which proves the model minimal. */
  public boolean showsEveryMode(Sym variable) {
    return transfer(variable).commonDenominator().coefficients(variable).size() == order() + 1;
  }

  /** Kalman's reduction to the controllable part, and then to the observable part of that. */
  public StateMatrices minimal() {
    return controllable().dual().controllable().dual();
  }

  private StateMatrices dual() {
    return new StateMatrices(a.transposed(), c.transposed(), b.transposed(), d.transposed());
  }

  /**
   * In an echelon basis of the reachable space, the states that remain are states of this model.
   */
  private StateMatrices controllable() {
    RatioMatrix.Echelon basis = b.transposed().echelon();
    for (int rank = 0; rank < basis.pivots().size() && basis.pivots().size() < order(); ) {
      rank = basis.pivots().size();
      basis = basis.rows().above(basis.rows().times(a.transposed())).echelon();
    }
    List<Integer> kept = basis.pivots();
    RatioMatrix into = basis.rows().transposed();
    RatioMatrix onto =
        new RatioMatrix(kept.size(), order(), (i, j) -> Ratio.of(kept.get(i) == j ? 1 : 0));
    return new StateMatrices(onto.times(a).times(into), onto.times(b), c.times(into), d);
  }
}
