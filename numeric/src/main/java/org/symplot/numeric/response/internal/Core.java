package org.symplot.numeric.response.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.lti.internal.Cascade;
import org.symplot.numeric.lti.internal.Realization;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.polynomial.internal.BigComplex;

/** The matrices of x' = A x + B v, z = C x + D v, with one input. Nothing modifies them. */
public record Core(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d) {
  /** The precision of the coefficients that {@link #over} takes. */
  public static final MathContext PRECISION = new MathContext(60);

  /** A proper system with one output. */
  public static Core of(RootModel model) {
    Realization cascade = Cascade.realize(model, pole -> true);
    DMatrixRMaj direct = new DMatrixRMaj(1, 1);
    direct.set(0, model.relativeDegree() == 0 ? BigComplex.toDouble(model.gain()) : 0);
    return new Core(cascade.a(), cascade.b(), cascade.c(), direct);
  }

  /**
   * Several numerators over one monic denominator. They must share their states: copies of an
   * unstable pole would drift apart where the loop cannot see it. The states are a chain of lags of
   * unit gain, fastest first, and each numerator is written in the Newton basis of that chain.
   *
   * @param numerators coefficients from the constant upwards, of at most the denominator's degree
   * @param rate the scale for integrators
   */
  public static Core over(List<BigComplex> poles, List<List<BigDecimal>> numerators, double rate) {
    List<BigComplex> chain =
        poles.stream().sorted(Comparator.comparingDouble(BigComplex::abs).reversed()).toList();
    int order = Cascade.withConjugates(poles).size();
    int outputs = numerators.size();
    Core core =
        new Core(
            new DMatrixRMaj(order, order),
            new DMatrixRMaj(order, 1),
            new DMatrixRMaj(outputs, order),
            new DMatrixRMaj(outputs, 1));
    BigDecimal gain = BigDecimal.ONE;
    int next = 0;
    for (BigComplex pole : chain) {
      double size = size(pole, rate);
      if (next == 0) {
        core.b.set(0, size);
      } else {
        core.a.set(next, next - 1, size);
      }
      core.a.set(next, next, pole.real());
      if (!pole.isReal()) {
        core.a.set(next, next + 1, -pole.imaginary() / size * pole.imaginary());
        core.a.set(next + 1, next, size);
        core.a.set(next + 1, next + 1, pole.real());
      }
      int width = pole.isReal() ? 1 : 2;
      gain = gain.multiply(new BigDecimal(size).pow(width), PRECISION);
      next += width;
    }
    for (int output = 0; output < outputs; output++) {
      core.expand(output, numerators.get(output), chain, gain, rate);
    }
    return core;
  }

  private static double size(BigComplex pole, double rate) {
    return pole.isZero() ? rate : pole.abs();
  }

  /** Divides by each section from the last; the remainders weigh that section's states. */
  private void expand(
      int output,
      List<BigDecimal> numerator,
      List<BigComplex> chain,
      BigDecimal whole,
      double rate) {
    List<BigComplex> rest = new ArrayList<>(numerator.stream().map(BigComplex::of).toList());
    BigDecimal gain = whole;
    int state = order();
    for (int k = chain.size() - 1; k >= 0; k--) {
      BigComplex pole = chain.get(k);
      for (BigComplex root : Cascade.withConjugates(List.of(pole))) {
        c.set(
            output, --state, BigComplex.toDouble(divide(rest, root).re().divide(gain, PRECISION)));
        gain = gain.divide(new BigDecimal(size(pole, rate)), PRECISION);
      }
    }
    d.set(output, rest.isEmpty() ? 0 : rest.get(0).real());
  }

  /** Horner's rule: leaves the quotient by s − root in the list, and returns the remainder. */
  private static BigComplex divide(List<BigComplex> polynomial, BigComplex root) {
    for (int k = polynomial.size() - 2; k >= 0; k--) {
      polynomial.set(
          k, polynomial.get(k).plus(polynomial.get(k + 1).times(root, PRECISION), PRECISION));
    }
    return polynomial.isEmpty() ? BigComplex.ZERO : polynomial.remove(0);
  }

  int order() {
    return a.numRows;
  }

  int outputs() {
    return d.numRows;
  }
}
