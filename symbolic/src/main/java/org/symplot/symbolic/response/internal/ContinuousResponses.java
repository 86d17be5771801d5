package org.symplot.symbolic.response.internal;

import static org.symplot.symbolic.response.internal.Compiled.S;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.internal.Horizon;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.lti.internal.Simulation;
import org.symplot.numeric.response.internal.Core;
import org.symplot.numeric.response.internal.Forcing;
import org.symplot.numeric.response.internal.RationalSignal;
import org.symplot.numeric.response.internal.Settling;
import org.symplot.numeric.response.internal.Signal;
import org.symplot.numeric.response.internal.Stepped;
import org.symplot.numeric.response.internal.Transform;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Spectrum;

/**
 * Chooses the numeric method for one path of a continuous system. An input with a rational or
 * delayed transform joins the system, and is not approximated. Any other becomes polynomial pieces.
 */
final class ContinuousResponses {
  private static final Shape STEP = new Shape.Rational(RationalFunction.VARIABLE.pow(-1));

  /** The horizon of a system that has no time scale. */
  private static final double PLAIN_HORIZON = 10;

  private final Shape system;

  ContinuousResponses(Shape system) {
    this.system = system;
  }

  void requireProper() {
    if (system instanceof Shape.Rational rational) {
      RationalFunction function = rational.function();
      RootModel.requireProper(function.numeratorDegree(), function.denominatorDegree());
    } else if (system instanceof Shape.Delayed delayed
        ? DelayedResponses.isImproper(delayed)
        : IrrationalResponses.isImproper(system.toTerm(S))) {
      throw DelayedResponses.improper();
    }
  }

  Solution to(Excitation input) {
    if (input instanceof Excitation.Known known) {
      return exact(Shape.of(known.transform(), S)).delayed(known.start());
    }
    if (input instanceof Excitation.Formula formula) {
      return to(formula.term());
    }
    if (input instanceof Excitation.Samples samples) {
      return to(samples);
    }
    return to(((Excitation.Lambda) input).function(), List.of());
  }

  private Solution to(Excitation.Samples samples) {
    Forcing.Source source = Forcing.of(samples.times(), samples.values(), samples.held());
    boolean brief = samples.times().length < Recording.FEWEST_SAMPLES;
    double span = samples.end() - samples.start();
    Signal signal =
        forced(source, span, core -> brief ? stepped(core, source) : new Recording(core, samples));
    return new Solution(signal, () -> span).delayed(samples.start());
  }

  private Solution to(Term formula) {
    InputFormula input = new InputFormula(formula, TimeBase.CONTINUOUS);
    Optional<Shape> transform = input.exactTransform();
    if (transform.isPresent() && (InputFormula.hasDirac(formula) || suits(transform.get()))) {
      Solution exact = exact(transform.get());
      boolean modal =
          !DelayedResponses.hasLoop(system)
              && !DelayedResponses.hasLoop(transform.get())
              && !(system instanceof Shape.Irrational);
      if (modal || InputFormula.hasDirac(formula)) {
        return exact;
      }
      return new Solution(exact.signal(), () -> Settling.forced(function(input), ownHorizon()));
    }
    if (!InputFormula.hasDirac(formula)) {
      return to(function(input), input.switches());
    }
    List<Term> terms = Terms.operands(Fn.PLUS, formula);
    if (terms.size() == 1) {
      throw new InputException(
          "The input has a Dirac impulse that cannot be told apart from the rest. Write it as a term"
              + " of its own, such as 2 dirac(t - 1).");
    }
    return Solution.sum(terms.stream().map(this::to).toList());
  }

  /**
   * Whether an input is better taken by its transform than in pieces. It is not if inversion would
   * meet its repeating kinks, or if it switches off a growing exponential, whose modes would
   * cancel.
   */
  private boolean suits(Shape input) {
    if (!(input instanceof Shape.Delayed delayed)) {
      return true;
    }
    if (DelayedResponses.hasLoop(delayed)) {
      return !(system instanceof Shape.Irrational);
    }
    return delayed.numerator().size() == 1
        || DelayedResponses.poles(delayed).stream().noneMatch(p -> p.real() > 1e-12 * p.abs());
  }

  private static DoubleUnaryOperator function(InputFormula input) {
    Kernel kernel = input.kernel();
    return t -> kernel.at(t, 0);
  }

  private Solution to(DoubleUnaryOperator function, List<DoubleUnaryOperator> switches) {
    requireProper();
    double own = ownHorizon();
    Forcing.Source source = Forcing.of(function, switches, own);
    return new Solution(
        forced(source, own, core -> stepped(core, source)), () -> Settling.forced(function, own));
  }

  private double ownHorizon() {
    double horizon = exact(STEP).horizon().getAsDouble();
    return horizon > 0 ? horizon : PLAIN_HORIZON;
  }

  /** The response to pieces, with this method for each rational path outside a loop. */
  private Signal forced(Forcing.Source input, double scale, Function<Core, Signal> method) {
    requireProper();
    if (system instanceof Shape.Rational rational) {
      return method.apply(core(rational.function()));
    }
    if (!(system instanceof Shape.Delayed delayed)) {
      return IrrationalResponses.forced(system.toTerm(S), input, scale);
    }
    return DelayedResponses.hasLoop(delayed)
        ? DelayedResponses.loop(delayed, input)
        : DelayedResponses.shifts(delayed, path -> new Solution(method.apply(core(path)), () -> 0))
            .signal();
  }

  private static Core core(RationalFunction function) {
    RootModel model = Spectrum.model(function);
    Simulation.requireInRange(model);
    return Core.of(model);
  }

  private static Signal stepped(Core core, Forcing.Source input) {
    return Stepped.of(core, new double[0], new double[] {0}, input);
  }

  /** The inverse transform of the system times the input's transform. */
  private Solution exact(Shape input) {
    if (system instanceof Shape.Rational g && input instanceof Shape.Rational u) {
      return modes(g.function().times(u.function()));
    }
    Term product = Terms.times(system.toTerm(S), input.toTerm(S));
    Shape shape = system instanceof Shape.Irrational ? system : Shape.of(product, S);
    if (shape instanceof Shape.Rational rational) {
      return modes(rational.function());
    }
    if (!(shape instanceof Shape.Delayed delayed)) {
      return IrrationalResponses.inverse(product);
    }
    if (!DelayedResponses.hasLoop(delayed)) {
      return DelayedResponses.shifts(delayed, ContinuousResponses::modes);
    }
    Signal signal = DelayedResponses.loop(delayed, null);
    double least =
        DelayedResponses.longestDelay(delayed.numerator())
            + 3 * DelayedResponses.longestDelay(delayed.denominator());
    return new Solution(
        signal,
        () -> {
          Transform transform = Compiled.of(product);
          return Settling.horizon(signal, transform, Settling.scale(transform), least, false);
        });
  }

  private static Solution modes(RationalFunction transform) {
    RootModel model = Spectrum.model(transform);
    boolean timeless = model.fastestRate() == 0 && model.zeros().stream().allMatch(z -> z.isZero());
    return new Solution(
        new RationalSignal(new Simulation(model)), () -> timeless ? 0 : Horizon.unrounded(model));
  }
}
