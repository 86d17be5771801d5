package org.symplot.symbolic.response.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.response.internal.Convolution;
import org.symplot.numeric.response.internal.Forcing;
import org.symplot.numeric.response.internal.Inversion;
import org.symplot.numeric.response.internal.Settling;
import org.symplot.numeric.response.internal.Signal;
import org.symplot.numeric.response.internal.Singularities;
import org.symplot.numeric.response.internal.Superposition;
import org.symplot.numeric.response.internal.Transform;
import org.symplot.symbolic.internal.compile.PreciseValue;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Sets up the numerical inversion of fractional and diffusion systems. */
final class IrrationalResponses {
  /** Limits at infinity are extrapolated from s = 10^k with these k. */
  private static final int[] DECADES = {24, 42, 60};

  private IrrationalResponses() {}

  /** The function with this transform. */
  static Solution inverse(Term transform) {
    SortedMap<BigDecimal, Term> parts = Shifts.of(transform);
    Signal signal = shifted(parts, IrrationalResponses::inversion);
    return new Solution(
        signal,
        () -> {
          Transform whole = Compiled.of(Exponential.of(transform).toTerm());
          double scale = Settling.scale(whole);
          double least = 1.5 * parts.lastKey().doubleValue();
          return scale + least == 0 ? 0 : Settling.horizon(signal, whole, scale, least, true);
        });
  }

  static Signal forced(Term system, Forcing.Source input, double scale) {
    return shifted(
        Shifts.of(system),
        part -> new Convolution(inversion(Terms.divide(part, Compiled.S)), scale, input));
  }

  /** Whether the gain grows without bound. */
  static boolean isImproper(Term system) {
    return Shifts.of(system).values().stream().anyMatch(part -> growth(part) > 1.001);
  }

  private static Signal shifted(SortedMap<BigDecimal, Term> parts, Function<Term, Signal> method) {
    List<Superposition.Part> signals = new ArrayList<>();
    parts.forEach(
        (delay, part) ->
            signals.add(new Superposition.Part(delay.doubleValue(), method.apply(part))));
    return new Superposition(signals);
  }

  private static Signal inversion(Term part) {
    Set<Term> critical = new LinkedHashSet<>();
    collectCritical(part, critical);
    Transform whole = Compiled.of(part);
    ComplexArray far = whole.at(new double[] {1e12}, new double[] {1e13});
    if (Double.isInfinite(Math.hypot(far.re()[0], far.im()[0]))) {
      throw new InputException(
          "The formula grows exponentially in the right half-plane, so it is not the transform of a"
              + " causal system. Check the signs in its exponents.");
    }
    List<Transform> parts = critical.stream().<Transform>map(Compiled::of).toList();
    return new Inversion(
        whole, Singularities.of(whole, parts), initialValue(part), growth(part) > 0.999);
  }

  /** The subterms at whose zeros the term is singular, inner ones first. */
  private static void collectCritical(Term term, Set<Term> found) {
    if (!(term instanceof Call call) || !Compiled.varies(call)) {
      return;
    }
    call.args().forEach(arg -> collectCritical(arg, found));
    if (call.head() instanceof Fn fn) {
      Term x = call.arg(call.is(Fn.POWER) ? 0 : call.args().size() - 1);
      Term square = Terms.power(x, Num.of(2));
      Term critical =
          switch (fn) {
            case POWER ->
                call.arg(1) instanceof Num n && n.isInteger() && n.signum() > 0 ? Num.ONE : x;
            case LOG, LOG2, LOG10, CBRT, BESSEL_K, BESSEL_Y -> x;
            case LOG1P -> Terms.plus(Num.ONE, x);
            case TAN, SEC -> Fn.COS.of(x);
            case COT, CSC -> Fn.SIN.of(x);
            case ATAN, ACOT, ASINH, ACSCH -> Terms.plus(Num.ONE, square);
            case ASIN, ACOS, ACOSH, ATANH, ACOTH, ASECH -> Terms.minus(Num.ONE, square);
            default -> Num.ONE;
          };
      addFactors(critical, found);
    }
  }

  private static void addFactors(Term term, Set<Term> found) {
    if (term instanceof Call call && Compiled.varies(call)) {
      if (call.is(Fn.TIMES)) {
        call.args().forEach(factor -> addFactors(factor, found));
      } else if (call.is(Fn.POWER)) {
        addFactors(call.arg(0), found);
      } else {
        found.add(call);
      }
    }
  }

  /** Special functions are slow in high precision, so they get doubles and lower frequencies. */
  private static double at(Term term, int decades) {
    if (Names.contains(term, IrrationalResponses::isSpecial)) {
      return Compiled.of(term).at(Math.pow(10, 2 + decades / 6.0));
    }
    Term s = Num.of(BigDecimal.ONE.scaleByPowerOfTen(decades));
    return PreciseValue.of(Names.substitute(term, Map.of("s", s))).re();
  }

  private static boolean isSpecial(Term term) {
    return term instanceof Call call
        && !(call.head() instanceof Fn fn && fn.compareTo(Fn.GAMMA) < 0)
        && Compiled.varies(call);
  }

  /** How the size changes between two very high frequencies; 1 if there is a Dirac impulse. */
  private static double growth(Term part) {
    return Math.abs(at(part, DECADES[2]) / at(part, DECADES[1]));
  }

  /**
   * The initial value theorem, with Aitken's extrapolation. The difference F(s) − F(2s) leaves out
   * the constant that belongs to a Dirac impulse.
   */
  private static double initialValue(Term part) {
    Term twice = Terms.times(Num.of(2), Compiled.S);
    Term scaled = Terms.times(twice, Terms.minus(part, Names.substitute(part, Map.of("s", twice))));
    double first = at(scaled, DECADES[0]);
    double second = at(scaled, DECADES[1]);
    double third = at(scaled, DECADES[2]);
    double change = third - second;
    if (Math.abs(change) <= 1e-14 * Math.abs(third)) {
      return third;
    }
    double ratio = change / (second - first);
    if (Math.abs(ratio) > 0.999) {
      return Math.copySign(Double.POSITIVE_INFINITY, change);
    }
    double limit = third + change * ratio / (1 - ratio);
    return Math.abs(limit) < 0.01 * Math.abs(second) ? 0 : limit;
  }
}
