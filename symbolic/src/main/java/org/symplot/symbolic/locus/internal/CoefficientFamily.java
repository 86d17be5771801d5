package org.symplot.symbolic.locus.internal;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
import org.symplot.symbolic.internal.compile.PreciseValue;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * Polynomials whose coefficients are any formulas in the parameter. Sums and products have 32
 * digits, which the roots of a high order need. A function such as sin(p) is rounded to a double
 * once for all coefficients, which changes the roots no more than a rounded parameter would.
 */
final class CoefficientFamily implements Family {
  /** The relative error of one operation on wide numbers, with some to spare. */
  private static final double ROUNDING = 1e-31;

  /** A formula, given the parameter and the values of the functions so far. */
  private interface Formula {
    WideComplex at(double parameter, Map<Term, WideComplex> known);
  }

  private final String name;
  private final double width;
  private final List<Formula> coefficients;

  /** Coefficients run from the constant upwards. The width is that of the parameter's range. */
  CoefficientFamily(List<Term> coefficients, String name, double width) {
    this.name = name;
    this.width = width;
    Map<Term, WideComplex> constants = new HashMap<>();
    this.coefficients = coefficients.stream().map(term -> compiled(term, constants)).toList();
  }

  private Formula compiled(Term term, Map<Term, WideComplex> constants) {
    if (term instanceof Num number) {
      DD wide = DD.from(Scalar.of(number.value()).toDecimal(MathContext.DECIMAL128));
      WideComplex value = new WideComplex(wide, DD.ZERO);
      return (p, known) -> value;
    }
    if (term instanceof Sym) {
      return (p, known) -> WideComplex.of(p, 0);
    }
    if (term instanceof Call call && (call.is(Fn.PLUS) || call.is(Fn.TIMES))) {
      boolean sum = call.is(Fn.PLUS);
      List<Formula> parts = call.args().stream().map(arg -> compiled(arg, constants)).toList();
      return (p, known) ->
          parts.stream()
              .map(part -> part.at(p, known))
              .reduce(sum ? WideComplex::plus : WideComplex::times)
              .orElseThrow();
    }
    if (term instanceof Call call
        && call.is(Fn.POWER)
        && call.arg(1) instanceof Num exponent
        && exponent.isSmallInteger()) {
      Formula base = compiled(call.arg(0), constants);
      return (p, known) -> base.at(p, known).pow(exponent.numerator().intValue());
    }
    if (Names.free(term).isEmpty()) {
      WideComplex value = constants.computeIfAbsent(term, key -> function(key, 0));
      return (p, known) -> value;
    }
    return (p, known) -> known.computeIfAbsent(term, key -> function(key, p));
  }

  private WideComplex function(Term term, double parameter) {
    PreciseValue value =
        PreciseValue.of(Names.substitute(term, Map.of(name, Terms.number(parameter))));
    return WideComplex.of(value.re(), value.im());
  }

  private List<WideComplex> at(double parameter) {
    Map<Term, WideComplex> known = new HashMap<>();
    return coefficients.stream().map(formula -> formula.at(parameter, known)).toList();
  }

  /** Whether every coefficient has a finite value. */
  boolean isDefined(double parameter) {
    return at(parameter).stream().allMatch(c -> c.rounded().isFinite());
  }

  /** The roots without a guess. */
  Slice solve(double parameter) {
    return solve(parameter, Slice.exact(parameter, List.of(), coefficients.size() - 1).roots);
  }

  @Override
  public Slice solve(double parameter, Complex[] guesses) {
    List<WideComplex> all = at(parameter);
    double[] sizes = all.stream().mapToDouble(c -> c.rounded().abs()).toArray();
    int[] used = IntStream.range(0, sizes.length).filter(k -> sizes[k] > 0).toArray();
    if (used.length == 0 || !Arrays.stream(sizes).allMatch(Double::isFinite)) {
      return Slice.exact(parameter, List.of(), guesses.length);
    }
    int low = used[0];
    int high = used[used.length - 1];
    // In units of the roots' geometric mean the powers stay within the range of a double.
    int first = Math.getExponent(sizes[low]);
    int unit = (first - Math.getExponent(sizes[high])) / Math.max(1, high - low);
    WideComplex[] scaled = new WideComplex[high - low + 1];
    Arrays.setAll(scaled, k -> all.get(low + k).scalb(k * unit - first));
    double scale = Math.scalb(1.0, unit);
    Complex[] starts =
        Arrays.stream(guesses)
            .sorted(Comparator.comparingDouble(Complex::abs))
            .skip(low)
            .limit(high - low)
            .map(guess -> guess.divide(scale))
            .toArray(Complex[]::new);
    boolean real = all.stream().allMatch(c -> c.im().isZero());
    double[] weights = Arrays.stream(scaled).mapToDouble(c -> c.rounded().abs()).toArray();
    Slice found = Aberth.solve(parameter, z -> step(scaled, weights, z), starts, real);
    List<Complex> roots = new ArrayList<>();
    double[] errors = new double[guesses.length];
    for (int k = 0; k < starts.length; k++) {
      roots.add(found.roots[k].multiply(scale));
      errors[k] = found.errors[k] * scale;
    }
    roots.addAll(Collections.nCopies(low, Complex.ZERO));
    return new Slice(parameter, Slice.exact(parameter, roots, guesses.length).roots, errors);
  }

  /** Horner's rule, in 1/z where z is large so that nothing overflows. */
  private static Aberth.Step step(WideComplex[] c, double[] weights, Complex z) {
    int n = c.length - 1;
    boolean reversed = z.abs() > 1;
    WideComplex point = WideComplex.of(z.getReal(), z.getImaginary());
    WideComplex x = reversed ? point.reciprocal() : point;
    double size = x.rounded().abs();
    WideComplex value = WideComplex.ZERO;
    WideComplex slope = WideComplex.ZERO;
    double noise = 0;
    for (int k = 0; k <= n; k++) {
      int index = reversed ? k : n - k;
      slope = slope.times(x).plus(value);
      value = value.times(x).plus(c[index]);
      noise = noise * size + weights[index];
    }
    if (reversed) {
      slope = value.times(WideComplex.of(-n, 0)).plus(slope.times(x)).times(x);
    }
    Complex derivative = reversed ? slope.rounded().negate() : slope.rounded();
    return new Aberth.Step(
        value.rounded().divide(derivative), ROUNDING * n * noise / derivative.abs());
  }

  @Override
  public double between(double from, double to) {
    double scale = Math.max(Math.max(-from, to), FINEST * width);
    return to - from > FINEST * scale ? from + (to - from) / 2 : Double.NaN;
  }

  /** A continuous coefficient changes far less in the interval than in one a million times it. */
  @Override
  public boolean jumps(double from, double to) {
    double margin = 1e6 * (to - from);
    List<List<Complex>> values =
        DoubleStream.of(from - margin, from, to, to + margin)
            .mapToObj(p -> at(p).stream().map(WideComplex::rounded).toList())
            .toList();
    for (int k = 0; k < coefficients.size(); k++) {
      double narrow = values.get(2).get(k).subtract(values.get(1).get(k)).abs();
      double before = values.get(1).get(k).subtract(values.get(0).get(k)).abs();
      double after = values.get(3).get(k).subtract(values.get(2).get(k)).abs();
      if (!(narrow <= before + after + 1e-9 * values.get(1).get(k).abs())) {
        return true;
      }
    }
    return false;
  }
}
