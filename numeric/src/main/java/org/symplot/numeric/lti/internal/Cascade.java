package org.symplot.numeric.lti.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.lti.internal.Sections.Section;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * Realises a system as a cascade of sections. Unlike a companion form it keeps each pole on the
 * diagonal, and unlike a modal form it has no large residues that cancel when poles are close. The
 * matrices are built in high precision and rounded once, after balancing.
 */
public final class Cascade {
  private static final MathContext MC = new MathContext(50);

  private final int order;
  private final BigComplex[][] a;
  private final BigComplex[] b;
  private final double[] rates;

  /** The output so far, as weights of the states and of the input. */
  private BigComplex[] c;

  private BigComplex d = BigComplex.ONE;
  private int size;

  private Cascade(int order) {
    this.order = order;
    a = new BigComplex[order][];
    Arrays.setAll(a, row -> zeros());
    b = zeros();
    c = zeros();
    rates = new double[order];
  }

  /**
   * The part of the impulse response that belongs to the kept poles, without Dirac terms. A factor
   * R(s) outside the cascade weighs its modes as the matrix R(A) does, so it goes into the output.
   */
  public static Realization realize(RootModel model, Predicate<BigComplex> kept) {
    return build(model, kept).balanced(model.gain(), BigComplex.ZERO);
  }

  /** A discrete system. It is built in z − 1, in which the size of a pole is its speed. */
  public static Realization realizeDiscrete(RootModel model) {
    UnaryOperator<List<BigComplex>> moved =
        roots ->
            roots.stream().map(root -> root.minus(BigComplex.ONE, MathContext.UNLIMITED)).toList();
    RootModel delta =
        new RootModel(moved.apply(model.zeros()), moved.apply(model.poles()), model.gain());
    return build(delta, pole -> true).balanced(model.gain(), BigComplex.ONE);
  }

  private static Cascade build(RootModel model, Predicate<BigComplex> kept) {
    List<BigComplex> poles = new ArrayList<>();
    List<BigComplex> dropped = new ArrayList<>();
    model.poles().forEach(pole -> (kept.test(pole) ? poles : dropped).add(pole));
    Sections sections = Sections.of(model.zeros(), poles);
    Cascade cascade = new Cascade(RootModel.count(poles));
    sections.chain().forEach(cascade::append);
    withConjugates(sections.spareZeros()).forEach(cascade::multiplyOutput);
    withConjugates(dropped).forEach(cascade::divideOutput);
    return cascade;
  }

  /** Both roots of each pair. */
  public static List<BigComplex> withConjugates(List<BigComplex> roots) {
    List<BigComplex> all = new ArrayList<>();
    for (BigComplex root : roots) {
      all.add(root);
      if (!root.isReal()) {
        all.add(root.conjugate());
      }
    }
    return all;
  }

  private BigComplex[] zeros() {
    BigComplex[] row = new BigComplex[order];
    Arrays.fill(row, BigComplex.ZERO);
    return row;
  }

  /** A pair σ ± iω is [σ, −ω²; 1, σ], which stays regular as ω goes to zero. */
  private void append(Section section) {
    int first = size;
    size += RootModel.count(section.poles());
    int last = size - 1;
    BigComplex lead = section.lead();
    BigComplex end = section.poles().get(section.poles().size() - 1);
    a[first] = c.clone();
    b[first] = d;
    a[first][first] = BigComplex.of(lead.re());
    rates[first] = lead.decades();
    if (last > first) {
      a[first][last] = BigComplex.of(lead.im().pow(2, MC).negate());
      a[last][first] = BigComplex.ONE;
      a[last][last] = BigComplex.of(end.re());
      rates[last] = end.decades();
    }
    if (section.room() > 0) {
      c = zeros();
      d = BigComplex.ZERO;
    }
    // The states' weights are the numerator's value and its divided difference at the poles.
    BigComplex other = lead.isReal() ? lead : lead.conjugate();
    BigComplex value = BigComplex.ONE;
    BigComplex difference = BigComplex.ZERO;
    for (BigComplex zero : withConjugates(section.zeros())) {
      difference = difference.times(other.minus(zero, MC), MC).plus(value, MC);
      value = value.times(end.minus(zero, MC), MC);
    }
    c[first] = BigComplex.of(difference.re());
    c[last] = BigComplex.of(value.re());
  }

  /** Replaces c by c (A − zero). */
  private void multiplyOutput(BigComplex zero) {
    BigComplex[] product = zeros();
    for (int j = 0; j < order; j++) {
      product[j] = c[j].times(a[j][j].minus(zero, MC), MC).plus(column(j, j + 1), MC);
      if (j > 0) {
        product[j] = product[j].plus(c[j - 1].times(a[j - 1][j], MC), MC);
      }
    }
    c = product;
  }

  /** Replaces c by c (A − pole)⁻¹, by back substitution over the diagonal blocks. */
  private void divideOutput(BigComplex pole) {
    int j = order - 1;
    while (j >= 0) {
      BigComplex diagonal = a[j][j].minus(pole, MC);
      BigComplex right = c[j].minus(column(j, j + 1), MC);
      if (j > 0 && !a[j - 1][j].isZero()) {
        BigComplex above = a[j - 1][j];
        BigComplex left = c[j - 1].minus(column(j - 1, j + 1), MC);
        BigComplex determinant = diagonal.times(diagonal, MC).minus(above, MC);
        c[j - 1] = left.times(diagonal, MC).minus(right, MC).dividedBy(determinant, MC);
        c[j] =
            right.times(diagonal, MC).minus(left.times(above, MC), MC).dividedBy(determinant, MC);
        j -= 2;
      } else {
        c[j] = right.dividedBy(diagonal, MC);
        j--;
      }
    }
  }

  /** The product of c with column j of A, from the given row down. */
  private BigComplex column(int j, int from) {
    BigComplex sum = BigComplex.ZERO;
    for (int i = from; i < order; i++) {
      if (!a[i][j].isZero()) {
        sum = sum.plus(c[i].times(a[i][j], MC), MC);
      }
    }
    return sum;
  }

  /**
   * Scales each state so that its strongest coupling is about as large as its own pole. The norm of
   * A is then near its spectral radius, whatever the gain and the unit of time. Equalising row and
   * column norms, the usual balancing, has no fixed point for a triangular matrix.
   */
  private Realization balanced(BigDecimal gain, BigComplex shift) {
    double slowest = Arrays.stream(rates).filter(Double::isFinite).min().orElse(0);
    int[] scale = new int[order];
    for (int i = 1; i < order; i++) {
      double coupling = b[i].decades() + Math.max(rates[0], slowest);
      for (int j = 0; j < i; j++) {
        coupling = Math.max(coupling, a[i][j].decades() + scale[j]);
      }
      if (Double.isFinite(coupling)) {
        scale[i] = (int) Math.round(coupling - Math.max(rates[i], slowest));
      }
    }
    DMatrixRMaj dynamics = new DMatrixRMaj(order, order);
    DMatrixRMaj input = new DMatrixRMaj(order, 1);
    DMatrixRMaj output = new DMatrixRMaj(1, order);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        dynamics.set(i, j, scaled(a[i][j], scale[j] - scale[i]));
      }
      dynamics.set(i, i, scaled(a[i][i].plus(shift, MC), 0));
      input.set(i, scaled(b[i], -scale[i]));
      output.set(i, scaled(c[i].times(gain, MC), scale[i]));
    }
    return new Realization(dynamics, input, output);
  }

  private static double scaled(BigComplex entry, int decades) {
    return entry.isZero() ? 0 : BigComplex.toDouble(entry.re().scaleByPowerOfTen(decades));
  }
}
