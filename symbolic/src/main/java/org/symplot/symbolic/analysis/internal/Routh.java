package org.symplot.symbolic.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Sym;

/** The Routh table of a characteristic polynomial whose coefficients hold parameters. */
public final class Routh {
  private final Ratio lead;
  private final List<Ratio> coefficients;
  private final List<List<Ratio>> rows = new ArrayList<>();

  /** Takes a polynomial in s, or one in z, which the bilinear map takes to the left half-plane. */
  public Routh(Ratio polynomial, TimeBase timeBase) {
    Sym variable = new Sym(timeBase.variable());
    List<Ratio> own = polynomial.coefficients(variable);
    int n = own.size() - 1;
    lead = own.get(n);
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
    return Ratio.polynomial(coefficients, z)
        .times(below.pow(coefficients.size() - 1))
        .coefficients(variable);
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
   * What must be positive. The first column must have the sign of the polynomial's lead, in s and
   * in z. Where an entry is a fraction, the product of the entries so far takes its place: that is
   * a Hurwitz determinant, and has the same sign once the conditions before it hold.
   */
  public List<Ratio> conditions() {
    List<Ratio> conditions = new ArrayList<>();
    Ratio determinant = Ratio.ONE;
    Ratio nonzero = lead;
    for (int k = 0; k < rows.size(); k++) {
      Ratio entry = rows.get(k).get(0);
      determinant = k == 0 ? determinant : determinant.times(entry).dividedBy(lead);
      Ratio sign =
          signOf(
              entry.denominator().number().isPresent() ? entry.dividedBy(lead) : determinant,
              nonzero);
      if (sign.number().filter(n -> n.signum() > 0).isEmpty()
          && conditions.stream().noneMatch(other -> other.minus(sign).isZero())) {
        conditions.add(sign);
        nonzero = nonzero.times(sign);
      }
    }
    return conditions;
  }

  /** A polynomial with the same sign, wherever another one is not zero. */
  private static Ratio signOf(Ratio ratio, Ratio nonzero) {
    Ratio product = Ratio.ONE;
    for (Ratio.Power factor : ratio.factors()) {
      Ratio base = factor.base().number().map(n -> Ratio.of(n.signum())).orElse(factor.base());
      if (factor.exponent() % 2 != 0) {
        product = product.times(base);
      } else if (nonzero.dividedBy(base).denominator().number().isEmpty()) {
        product = product.times(base.pow(2));
      }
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
