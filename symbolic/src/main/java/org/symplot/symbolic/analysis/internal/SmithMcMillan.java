package org.symplot.symbolic.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.Combinations;
import org.hipparchus.util.CombinatoricsUtils;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.RatioMatrix;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * The pole and zero polynomials of a transfer matrix, exactly, from its minors (MacFarlane and
 * Karcanias): the first is their least common denominator, and the second is what the largest
 * minors that are not zero have in common once they are written over it.
 */
public final class SmithMcMillan {
  private static final int MAX_MINORS = 500;

  private final RatioMatrix matrix;
  private final TimeBase timeBase;

  public SmithMcMillan(RatioMatrix matrix, TimeBase timeBase) {
    this.matrix = matrix;
    this.timeBase = timeBase;
  }

  /** Whether {@link #polePolynomial} is within the limit on the number of minors. */
  public boolean isSmall() {
    return CombinatoricsUtils.binomialCoefficientDouble(
            matrix.rows() + matrix.columns(), matrix.rows())
        <= MAX_MINORS;
  }

  public RationalFunction polePolynomial() {
    RationalFunction common = RationalFunction.of(Scalar.of(1));
    for (int size = 1; size <= Math.min(matrix.rows(), matrix.columns()); size++) {
      for (Channel minor : minors(size)) {
        common = common.times(below(poles(minor).times(common)));
      }
    }
    return common;
  }

  public RationalFunction zeroPolynomial(RationalFunction polePolynomial) {
    for (int size = Math.min(matrix.rows(), matrix.columns()); size > 0; size--) {
      Optional<RationalFunction> common =
          minors(size).stream()
              .map(
                  minor ->
                      minor.rationalPart().orElseThrow(() -> unsupported("transmission zeros")))
              .reduce((a, b) -> a.times(below(b.times(a.pow(-1))).pow(-1)));
      if (common.isPresent()) {
        return common.get().times(polePolynomial);
      }
    }
    return RationalFunction.of(Scalar.of(1));
  }

  private static RationalFunction below(RationalFunction function) {
    List<Factor> factors = function.factors().stream().filter(f -> f.power() < 0).toList();
    return new RationalFunction(Scalar.of(1), factors).pow(-1);
  }

  /** A rational function with the same poles. */
  private static RationalFunction poles(Channel minor) {
    if (minor.rationalPart().isEmpty() && minor.shape() instanceof Shape.Delayed delayed) {
      int count = minor.poles().stream().mapToInt(Root::multiplicity).sum();
      Polynomial below = delayed.denominator().get(0).polynomial();
      int cancelled =
          new Quasi(delayed.numerator()).orderAt(BigComplex.ZERO, Gaussian.of(below).lowestPower());
      if (count + cancelled == below.degree()) {
        return RationalFunction.of(below).pow(-1).times(RationalFunction.VARIABLE.pow(cancelled));
      }
    }
    return minor.rationalPart().orElseThrow(() -> unsupported("poles"));
  }

  /** Those that are not zero. */
  private List<Channel> minors(int size) {
    if (CombinatoricsUtils.binomialCoefficientDouble(matrix.rows(), size)
            * CombinatoricsUtils.binomialCoefficientDouble(matrix.columns(), size)
        > MAX_MINORS) {
      throw new InputException(
          "The matrix has more than "
              + MAX_MINORS
              + " minors of one size, which is the limit for exact roots. Ask its numeric"
              + " state-space model instead.");
    }
    Sym variable = new Sym(timeBase.variable());
    List<Channel> minors = new ArrayList<>();
    for (int[] rows : new Combinations(matrix.rows(), size)) {
      for (int[] columns : new Combinations(matrix.columns(), size)) {
        Ratio minor =
            new RatioMatrix(size, size, (i, j) -> matrix.at(rows[i], columns[j]))
                .determinantUpToSign();
        if (!minor.isZero()) {
          minors.add(new Channel(Shape.of(minor.toTerm(variable), variable), timeBase));
        }
      }
    }
    return minors;
  }

  private static InputException unsupported(String wanted) {
    return new InputException(
        "The "
            + wanted
            + " of this matrix cannot be listed: its minors are complex, not rational, or have"
            + " several delays. Select one path, or use a real rational approximation.");
  }
}
