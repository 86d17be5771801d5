package org.symplot.symbolic.lti;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.Discretization;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.symbolic.Value;
import org.symplot.symbolic.algebra.internal.Delays;
import org.symplot.symbolic.algebra.internal.LinearSystem;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.RatioMatrix;
import org.symplot.symbolic.algebra.internal.StateMatrices;
import org.symplot.symbolic.algebra.internal.TermMatrix;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** The bilinear transform s = rate (z − 1)/(z + 1) and its inverse, in exact arithmetic. */
final class Tustin {
  private static final Sym S = new Sym("s");
  private static final Sym Z = new Sym("z");

  /** A delay this near a whole number of samples is one, since 1/3 has no exact sampling time. */
  private static final double WHOLE = 1e-9;

  private final Term interval;
  private final Term rate;

  Tustin(double samplingTime, Discretization method) {
    interval = Terms.number(samplingTime);
    ZeroPoleGain derivative = ZeroPoleGain.of(List.of(Complex.ZERO), List.of(), 1);
    rate =
        method.equals(Discretization.TUSTIN)
            ? Terms.divide(Num.of(2), interval)
            : Terms.number(derivative.discretize(samplingTime, method).gain());
  }

  /** Substitutes in the formulas, and in the realisation if there is one. */
  TransferFunction apply(TransferFunction system, TimeBase target) {
    boolean forward = target.isDiscrete();
    return TransferFunction.computed(
        target,
        () -> {
          TermMatrix entries = system.entries().map(forward ? this::inZ : this::inS);
          Optional<StateMatrices> states =
              system
                  .realization()
                  .map(model -> model.terms().ratios())
                  .flatMap(m -> forward ? inZ(m) : inS(m));
          return new LinearSystem(entries.ratios(), states);
        });
  }

  private Term inZ(Term entry) {
    Term s = Terms.times(rate, Terms.divide(Terms.minus(Z, Num.ONE), Terms.plus(Z, Num.ONE)));
    return Names.substitute(new Delays(S).replaced(entry, this::shift).toTerm(S), Map.of("s", s));
  }

  private Term inS(Term entry) {
    return Names.substitute(
        entry, Map.of("z", Terms.divide(Terms.plus(rate, S), Terms.minus(rate, S))));
  }

  private Ratio shift(Ratio delay) {
    Term samples = delay.dividedBy(Ratio.of(interval)).toTerm();
    if (Names.free(samples).isEmpty()) {
      Value count = Trees.expr(samples).evaluate();
      double whole = Math.rint(count.re());
      if (count.im() != 0 || !(Math.abs(count.re() - whole) <= WHOLE * Math.abs(whole))) {
        throw new InputException(
            "The delay "
                + delay
                + " is not a whole number of samples. Use the zero-order hold, another sampling time, or pade(order) first.");
      }
      samples = Terms.number(whole);
    }
    return Ratio.of(Terms.power(Z, Terms.negate(samples)));
  }

  /** The states are those of the numeric models. Empty if a pole goes to infinity. */
  private Optional<StateMatrices> inZ(StateMatrices g) {
    RatioMatrix unit = RatioMatrix.identity(g.order());
    Ratio half = Ratio.of(rate).pow(-1);
    Ratio two = Ratio.of(2);
    return unit.minus(g.a().times(half))
        .solve(unit)
        .map(
            m -> {
              RatioMatrix b = m.times(g.b()).times(half);
              return new StateMatrices(
                  m.times(two).minus(unit),
                  b.times(two),
                  g.c().times(m),
                  g.d().plus(g.c().times(b)));
            });
  }

  private Optional<StateMatrices> inS(StateMatrices g) {
    RatioMatrix unit = RatioMatrix.identity(g.order());
    Ratio scale = Ratio.of(rate);
    return unit.plus(g.a())
        .solve(unit)
        .map(
            m -> {
              RatioMatrix b = m.times(g.b());
              return new StateMatrices(
                  m.times(g.a().minus(unit)).times(scale),
                  b.times(scale),
                  g.c().times(m).times(Ratio.of(2)),
                  g.d().minus(g.c().times(b)));
            });
  }
}
