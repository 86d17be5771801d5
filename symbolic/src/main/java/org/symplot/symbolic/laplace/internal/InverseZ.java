package org.symplot.symbolic.laplace.internal;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.RationalReader;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** The sequence in n that has a given transform in z. Thread-safe. */
public final class InverseZ {
  private final RationalFunction function;

  private InverseZ(RationalFunction function) {
    this.function = function;
  }

  /** Inverts a transform, or refuses it with an InputException. */
  public static InverseZ of(Term transform) {
    RationalFunction function =
        RationalReader.read(Names.withConstants(transform, List.of()), new Sym("z"));
    if (function.numeratorDegree() > function.denominatorDegree()) {
      throw new InputException("The transform is not causal. Divide it by a power of z.");
    }
    return new InverseZ(function);
  }

  /** The formula in n, for n ≥ 0. */
  public Term toTerm() {
    if (function.gain().isZero()) {
      return function.gain().toTerm();
    }
    throw new InputException("No formula is known for this sequence. Use its values.");
  }

  /** The values at whole sample numbers in any order; zero before n = 0. */
  public double[] at(double[] samples) {
    Polynomial above = function.numerator();
    Polynomial below = function.denominator();
    int order = below.degree();
    double last = Arrays.stream(samples).max().orElse(0);
    List<Scalar> x = new ArrayList<>();
    for (int n = 0; n <= last; n++) {
      Scalar sum = new Scalar.Approximate(above.coefficient(order - n).toDecimal(Scalar.PRECISION));
      for (int k = 1; k <= Math.min(n, order); k++) {
        sum = sum.minus(below.coefficient(order - k).times(x.get(n - k)));
      }
      x.add(sum);
    }
    return Arrays.stream(samples)
        .map(n -> n < 0 ? 0 : BigComplex.toDouble(x.get((int) n).toDecimal(MathContext.DECIMAL128)))
        .toArray();
  }
}
