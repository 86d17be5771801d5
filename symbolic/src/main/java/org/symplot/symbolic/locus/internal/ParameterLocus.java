package org.symplot.symbolic.locus.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.analysis.internal.Channel;
import org.symplot.symbolic.internal.compile.PreciseValue;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * The roots of a polynomial as a parameter runs through a range. Exact algebra takes out the roots
 * that stay fixed and the repeats of others; meetings and crossings are found by bisection, since
 * the parameter may enter through any function. Work on it belongs under a deadline.
 */
public final class ParameterLocus {
  /** The even steps from which the search starts. */
  private static final int STEPS = 128;

  /** The coefficients of a higher order would need more than 32 digits. */
  private static final int HIGHEST_PADE = 32;

  private final Sym variable;
  private final TimeBase timeBase;
  private final String name;
  private final double low;
  private final double high;

  public ParameterLocus(TimeBase timeBase, String name, double low, double high) {
    this.variable = new Sym(timeBase.variable());
    this.timeBase = timeBase;
    this.name = name;
    this.low = low;
    this.high = high;
  }

  /** The poles of these paths together. Delays are made good within the radius, if they can be. */
  public Locus ofPoles(List<Term> paths, double radius) {
    Ratio common = Ratio.ONE;
    double reached = Double.POSITIVE_INFINITY;
    for (Term path : paths) {
      Pade.Approximant pade = approximant(withoutOuterDelays(ratio(path)), radius);
      common = common.times(rational(pade).times(common).denominator());
      reached = Math.min(reached, pade.radius());
    }
    return of(common, reached);
  }

  /** The zeros of a formula. */
  public Locus ofRoots(Term formula, double radius) {
    Pade.Approximant pade = approximant(withoutOuterDelays(ratio(formula)), radius);
    return of(rational(pade).numerator(), pade.radius());
  }

  /** Whether a formula has no divisor in the variable, other than a delay. */
  public boolean hasNoPoles(Term formula) {
    return !withoutOuterDelays(ratio(formula)).denominator().dependsOn(variable);
  }

  private Ratio ratio(Term formula) {
    return Ratio.of(Names.withConstants(formula, List.of(name)));
  }

  /** An exponential that is a factor of the whole has no root and no pole. */
  private Ratio withoutOuterDelays(Ratio ratio) {
    Ratio rest = ratio;
    for (Ratio.Power factor : ratio.factors()) {
      if (factor.base().dependsOn(variable) && factor.base().toTerm().is(Fn.EXP)) {
        rest = rest.dividedBy(factor.base().pow(factor.exponent()));
      }
    }
    return rest;
  }

  private Pade.Approximant approximant(Ratio ratio, double radius) {
    return Pade.of(ratio.toTerm(variable), variable, this::longest, radius, HIGHEST_PADE);
  }

  private double longest(Term delay) {
    return grid()
        .map(p -> Math.abs(PreciseValue.of(at(delay, p)).re()))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private Term at(Term term, double parameter) {
    return Names.substitute(term, Map.of(name, Terms.number(parameter)));
  }

  private DoubleStream grid() {
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(k -> k == STEPS ? high : low + (high - low) * k / STEPS);
  }

  private Ratio rational(Pade.Approximant pade) {
    Ratio ratio = Ratio.of(pade.term());
    if (!ratio.isRationalIn(variable)) {
      throw new InputException(
          "A locus over a parameter needs a ratio of polynomials in "
              + variable.name()
              + ", with or without delays. Use a rational approximation.");
    }
    return ratio;
  }

  private Locus of(Ratio polynomial, double radius) {
    // What the polynomial shares with itself at one value of the parameter cannot depend on it.
    Ratio sample = Ratio.of(at(polynomial.toTerm(variable), low + 0.6180339887 * (high - low)));
    Ratio moving = inVariable(polynomial.dividedBy(sample).numerator());
    if (!moving.dependsOn(variable)) {
      throw new InputException(
          "No pole of the system moves with "
              + name
              + ". For the poles of a closed loop, give feedback(L) in place of L.");
    }
    List<CoefficientFamily> layers = squareFreeLayers(moving);
    CoefficientFamily family = layers.get(0);
    Term rest = inVariable(polynomial.dividedBy(moving).numerator()).toTerm(variable);
    List<Complex> fixed =
        GainLocus.listed(new Channel(Shape.of(at(rest, high), variable), timeBase).zeros());
    List<Slice> seeds = new ArrayList<>();
    for (double p : grid().toArray()) {
      seeds.add(
          seeds.isEmpty() ? family.solve(p) : family.solve(p, seeds.get(seeds.size() - 1).roots));
    }
    if (grid().filter(p -> !family.isDefined(p)).count() > STEPS / 10) {
      throw new InputException(
          "The system's coefficients have no finite value for much of the range of "
              + name
              + ". Use a range in which they have.");
    }
    Sheet sheet = new Sheet(timeBase.isDiscrete(), 1, radius);
    double size = size(seeds);
    Trace search = Tracer.search(family, sheet, seeds, Locus.far(sheet, size));
    List<Event> meetings = Encounters.meetings(search, family);
    Locus.Features features =
        new Locus.Features(
            meetings,
            Encounters.crossings(search, meetings),
            fixed,
            layers.subList(1, layers.size()));
    return new Locus(family, sheet, seeds, features, size);
  }

  /** The product of the factors that hold the variable. */
  private Ratio inVariable(Ratio polynomial) {
    return polynomial.factors().stream()
        .filter(factor -> factor.base().dependsOn(variable))
        .map(factor -> factor.base().pow(factor.exponent()))
        .reduce(Ratio.ONE, Ratio::times);
  }

  /** Polynomials with each root once, each repeated root once more, and so on. */
  private List<CoefficientFamily> squareFreeLayers(Ratio polynomial) {
    List<CoefficientFamily> layers = new ArrayList<>();
    for (Ratio rest = polynomial; rest.dependsOn(variable); ) {
      List<Ratio> all = rest.coefficients(variable);
      List<Ratio> slopes =
          IntStream.range(1, all.size()).mapToObj(k -> all.get(k).times(Ratio.of(k))).toList();
      Ratio layer = rest.dividedBy(Ratio.polynomial(slopes, Ratio.of(variable))).numerator();
      List<Term> terms =
          layer.coefficients(variable).stream().map(c -> c.toTerm(new Sym(name))).toList();
      layers.add(new CoefficientFamily(terms, name, high - low));
      rest = rest.dividedBy(layer).numerator();
    }
    return layers;
  }

  /** The size of the largest root, but for the few slices that may be next to an infinite one. */
  private static double size(List<Slice> seeds) {
    double[] sizes =
        seeds.stream()
            .mapToDouble(
                slice ->
                    Arrays.stream(slice.roots)
                        .filter(Complex::isFinite)
                        .mapToDouble(Complex::abs)
                        .max()
                        .orElse(0))
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 1 : sizes[sizes.length * 9 / 10];
  }
}
