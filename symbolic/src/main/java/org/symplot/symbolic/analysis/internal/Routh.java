package org.symplot.symbolic.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Sym;

/** The Routh table of a characteristic polynomial whose coefficients hold parameters. */
public final class Routh {
  private final List<Ratio> coefficients;
  private final List<List<Ratio>> rows = new ArrayList<>();

  /** Takes a polynomial in s, or one in z, which the bilinear map takes to the left half-plane. */
  public Routh(Ratio polynomial, TimeBase timeBase) {
    Sym variable = new Sym(timeBase.variable());
    List<Ratio> own = polynomial.coefficients(variable);
    int n = own.size() - 1;
    coefficients = new ArrayList<>(timeBase.isDiscrete() ? bilinear(own, variable) : own);
    coefficients.addAll(Collections.nCopies(n + 1 - coefficients.size(), Ratio.ZERO));
    for (int power = n; power >= 0; power--) {
      List<Ratio> row = new ArrayList<>();
      for (int k = 0; 2 * k <= power; k++) {
        row.add(power >= n - 1 ? coefficients.get(power - 2 * k) : next(k));
      }
      rows.add(row);
      if (row.get(0).isZero()) {
        break;
      }
    }
  }

  private static List<Ratio> bilinear(List<Ratio> coefficients, Sym variable) {
    Ratio below = Ratio.ONE.minus(Ratio.of(variable));
    Ratio z = Ratio.ONE.plus(Ratio.of(variable)).dividedBy(below);
    return Ratio.polynomial(coefficients, z).times(below.pow(coefficients.size() - 1)).coefficients(variable);
  }

  private Ratio next(int column) {
    List<Ratio> upper = rows.get(rows.size() - 2);
    List<Ratio> lower = rows.get(rows.size() - 1);
    Ratio beside = column + 1 < lower.size() ? lower.get(column + 1) : Ratio.ZERO;
    return upper.get(column + 1).minus(upper.get(0).times(beside).dividedBy(lower.get(0)));
  }

  /** From the highest power down. They end early with a row that starts with zero. */
  public List<List<Ratio>> rows() {
    return rows;
  }

  /**
   * What must be positive. The first column must have one sign, so the lead divides it. An entry's
   * denominator is a Hurwitz determinant that the conditions before it have made positive, and the
   * product of the entries so far is the next one, so that is used in its place.
   */
  public List<Ratio> conditions() {
    Ratio lead = rows.get(0).get(0);
    if (lead.isZero()) {
      return List.of(Ratio.ZERO);
    }
    List<Ratio> conditions = new ArrayList<>();
    Ratio determinant = Ratio.ONE;
    for (int k = 1; k < rows.size(); k++) {
      Ratio entry = rows.get(k).get(0).dividedBy(lead);
      determinant = determinant.times(entry);
      Ratio condition = signOf(entry.denominator().number().isPresent() || k == coefficients.size() - 1 ? entry : determinant);
      if (condition.number().filter(n -> n.signum() > 0).isEmpty()
          && conditions.stream().noneMatch(other -> other.minus(condition).isZero())) {
        conditions.add(condition);
      }
    }
    return conditions;
  }

  /** A polynomial with the same sign. */
  private static Ratio signOf(Ratio ratio) {
    Ratio product = Ratio.ONE;
    for (Ratio.Power factor : ratio.isZero() ? List.of(new Ratio.Power(ratio, 1)) : ratio.factors()) {
      Ratio base = factor.base().number().map(n -> Ratio.of(n.signum())).orElse(factor.base());
      product = product.times(base.pow(factor.exponent() % 2 == 0 ? 2 : 1));
    }
    return product;
  }

  /**
   * What is zero wherever stability can change: the highest coefficient, the lowest, and the last
   * but one Hurwitz determinant, which by Orlando's formula is zero if two roots add up to zero.
   */
  List<Ratio> boundaries() {
    int n = coefficients.size() - 1;
    Ratio determinant = Ratio.ONE;
    for (int k = 1; k < Math.min(n, rows.size()); k++) {
      determinant = determinant.times(rows.get(k).get(0));
    }
    return List.of(coefficients.get(n), coefficients.get(0), determinant);
  }
}
