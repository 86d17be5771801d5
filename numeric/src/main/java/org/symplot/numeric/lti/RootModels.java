package org.symplot.numeric.lti;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.Cascade;
import org.symplot.numeric.lti.internal.Realization;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.lti.internal.Simulation;
import org.symplot.numeric.lti.internal.statespace.DelayPaths;
import org.symplot.numeric.lti.internal.statespace.Factors;
import org.symplot.numeric.lti.internal.statespace.Quadruple;
import org.symplot.numeric.lti.internal.statespace.Staircase;
import org.symplot.numeric.lti.internal.statespace.Wiring;
import org.symplot.numeric.matrix.internal.Eigenvalues;
import org.symplot.numeric.matrix.internal.Matrices;
import org.symplot.numeric.matrix.internal.Tableau;
import org.symplot.numeric.polynomial.internal.BigComplex;

/** Conversions between the zero-pole-gain form and the others, and the models made from roots. */
final class RootModels {
  private static final int MAX_PADE = 40;

  private RootModels() {}

  /** A checked copy, in which no zero has a sign. */
  static List<Complex> checked(List<Complex> roots, String kind) {
    Quadruple.requireOrder(roots.size());
    for (Complex root : roots) {
      if (!root.isFinite()) {
        throw new InputException("The " + kind + " " + root + " is not finite. Leave it out.");
      }
    }
    return roots.stream().map(root -> root.add(Complex.ZERO)).toList();
  }

  static boolean arePaired(List<Complex> roots) {
    return roots.stream()
        .sorted(Eigenvalues.ORDER)
        .toList()
        .equals(
            roots.stream()
                .map(root -> root.conj().add(Complex.ZERO))
                .sorted(Eigenvalues.ORDER)
                .toList());
  }

  static RootModel precise(ZeroPoleGain g) {
    return new RootModel(upper(g.zeros()), upper(g.poles()), new BigDecimal(g.gain()));
  }

  private static List<BigComplex> upper(List<Complex> roots) {
    return roots.stream()
        .filter(root -> root.getImaginary() >= 0)
        .map(root -> BigComplex.of(root.getReal(), root.getImaginary()))
        .toList();
  }

  static StateSpace realize(ZeroPoleGain g) {
    Coefficients.requireProper(g.zeros().size(), g.poles().size());
    RootModel model = precise(g);
    boolean discrete = g.timeBase().isDiscrete();
    if (!discrete) {
      Simulation.requireInRange(model);
    }
    Realization parts =
        discrete ? Cascade.realizeDiscrete(model) : Cascade.realize(model, pole -> true);
    DMatrixRMaj d = Matrices.of(1, 1, (i, j) -> model.relativeDegree() == 0 ? g.gain() : 0);
    Quadruple matrices = new Quadruple(parts.a(), parts.b(), parts.c(), d).finite();
    return new StateSpace(matrices, g.timeBase()).withInputDelays(g.delay());
  }

  static ZeroPoleGain factor(StateSpace model) {
    if (model.inputs() > 1 || model.outputs() > 1) {
      throw new InputException(
          "The model has several inputs or outputs, and the zero-pole-gain form has one of each."
              + " Choose them with select().");
    }
    Quadruple g = model.matrices();
    double delay = 0;
    if (model.delays().length > 0) {
      List<DelayPaths.Path> paths =
          DelayPaths.of(g, model.delays())
              .filter(
                  all ->
                      all.stream()
                          .allMatch(
                              path ->
                                  Math.abs(path.delay() - all.get(0).delay())
                                      <= 1e-14 * path.delay()))
              .orElseThrow(
                  () ->
                      new InputException(
                          "The model is not a rational function times one delay, so it has"
                              + " infinitely many poles or zeros. Replace the delays with pade()."));
      g =
          paths.stream()
              .map(DelayPaths.Path::system)
              .reduce(Quadruple.gain(new DMatrixRMaj(1, 1)), Wiring::sum);
      g = paths.size() > 1 ? Staircase.minimal(g, Tableau.TOLERANCE) : g;
      delay = paths.isEmpty() ? 0 : paths.get(0).delay();
    }
    Factors factors = Factors.of(g);
    return ZeroPoleGain.of(factors.zeros(), factors.poles(), factors.gain(), model.timeBase())
        .delayed(delay);
  }

  static ZeroPoleGain pade(double delay, int zeros, int poles) {
    Samples.requireDelay(delay);
    if (zeros < 0 || zeros > poles || poles > MAX_PADE) {
      throw new InputException(
          "The Padé approximant has the degrees "
              + zeros
              + " and "
              + poles
              + ". Give degrees from 0 to "
              + MAX_PADE
              + ", the numerator's not above the denominator's.");
    }
    if (delay == 0) {
      return ZeroPoleGain.of(List.of(), List.of(), 1);
    }
    List<Complex> zeroList = padeRoots(poles, zeros, -delay);
    List<Complex> poleList = padeRoots(zeros, poles, delay);
    double gain = RootProduct.ratio(Complex.ONE, poleList, zeroList).getReal();
    return ZeroPoleGain.of(zeroList, poleList, (poles - zeros) % 2 == 0 ? gain : -gain);
  }

  private static List<Complex> padeRoots(int other, int degree, double unit) {
    return DecimalPolynomial.pade(other, degree).roots().stream()
        .map(root -> root.divide(unit))
        .toList();
  }

  /** Cancels each zero against the nearest pole, if that is near enough. */
  static ZeroPoleGain cancel(ZeroPoleGain g, double tolerance) {
    // The speed of a discrete mode is its distance from 1.
    double origin = g.timeBase().isDiscrete() ? 1 : 0;
    List<Complex> zeros = new ArrayList<>(g.zeros());
    List<Complex> poles = new ArrayList<>(g.complexGain().abs() == 0 ? List.of() : g.poles());
    for (Complex zero : g.zeros()) {
      boolean paired = g.isReal() && zero.getImaginary() != 0;
      Optional<Complex> match =
          poles.stream()
              .filter(
                  pole ->
                      !g.isReal()
                          || Math.signum(pole.getImaginary()) == Math.signum(zero.getImaginary()))
              .filter(pole -> pole.subtract(zero).abs() <= tolerance * pole.subtract(origin).abs())
              .min(Comparator.comparingDouble(pole -> pole.subtract(zero).abs()));
      if (match.isPresent() && !(paired && zero.getImaginary() < 0)) {
        zeros.remove(zero);
        poles.remove(match.get());
        if (paired) {
          zeros.remove(zero.conj());
          poles.remove(match.get().conj());
        }
      }
    }
    return ZeroPoleGain.of(
            g.complexGain().abs() == 0 ? List.of() : zeros, poles, g.complexGain(), g.timeBase())
        .delayed(g.delay());
  }

  static double requireTolerance(double tolerance) {
    if (!(tolerance >= 1e-15 && tolerance <= 0.1)) {
      throw new InputException(
          "The tolerance is " + tolerance + ". Give a relative one from 1e-15 to 0.1.");
    }
    return tolerance;
  }
}
