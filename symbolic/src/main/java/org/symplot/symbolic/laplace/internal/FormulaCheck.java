package org.symplot.symbolic.laplace.internal;

import static org.symplot.symbolic.laplace.internal.exact.Variables.N;
import static org.symplot.symbolic.laplace.internal.exact.Variables.T;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Tidy;
import org.symplot.symbolic.laplace.internal.rational.Evaluation;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.RationalReader;

/**
 * Evaluates a formula as it is written, with many digits, and compares it with values that were
 * found another way: from roots in decimals, by long division, or from the function itself.
 */
final class FormulaCheck {
  private static final double TOLERANCE = 1e-11;

  /** A sequence is compared at this many samples at most, from all over its first ones. */
  private static final int MAX_SAMPLES = 8;

  private FormulaCheck() {}

  /** The function has no parameters, and may be complex. */
  static boolean holds(Form form, Term function, Sym variable, Term formula) {
    if (form == Form.FRACTIONS) {
      return Stream.of(Num.of(37, 101), Num.of(411, 103))
          .map(x -> Terms.plus(x, Terms.times(Num.of(61, 107), Const.I)))
          .allMatch(
              x -> {
                Complex wanted = Evaluation.of(function, variable, x);
                double size = wanted.abs();
                return isClose(
                    Evaluation.of(formula, variable, x), wanted.real(), wanted.imag(), size);
              });
    }
    ComplexParts parts = ComplexParts.of(function);
    RationalFunction re = RationalReader.read(parts.re(), variable);
    RationalFunction im = RationalReader.read(parts.im(), variable);
    return form == Form.TIME
        ? holdsInTime(new ClosedForm(re), new ClosedForm(im), formula)
        : holdsAtSamples(re, im, formula);
  }

  /** The k-th derivative of the impulse stands in as t^k, so that its weight is checked too. */
  private static boolean holdsInTime(ClosedForm re, ClosedForm im, Term formula) {
    Term impulses =
        Terms.plus(re.impulses().toTerm(T), Terms.times(Const.I, im.impulses().toTerm(T)));
    Term regular = Parts.replace(formula, Fn.DIRAC, dirac -> Num.ZERO);
    Term marked =
        Parts.replace(
            formula, Fn.DIRAC, d -> Tidy.power(T, d.args().size() == 1 ? Num.ZERO : d.arg(1)));
    if (!marked.equals(regular) || re.impulses().degree() >= 0 || im.impulses().degree() >= 0) {
      Term point = Num.of(7, 9);
      Complex wanted = Evaluation.of(impulses, T, point);
      Complex found = Evaluation.of(Terms.minus(marked, regular), T, point);
      if (!isClose(found, wanted.real(), wanted.imag(), wanted.abs())) {
        return false;
      }
    }
    DoubleSummaryStatistics rates = DoubleStream.concat(re.rates(), im.rates()).summaryStatistics();
    double fastest = rates.getCount() == 0 ? 1 : rates.getMax();
    double[] times = {
      0.83 / fastest, Math.min(200 / fastest, 2.3 / Math.min(fastest, rates.getMin()))
    };
    double[] x = re.at(times);
    double[] y = im.at(times);
    return IntStream.range(0, times.length)
        .allMatch(
            i -> {
              Complex found = Evaluation.of(regular, T, Num.of(new BigDecimal(times[i])));
              return isClose(found, x[i], y[i], Math.hypot(x[i], y[i]));
            });
  }

  private static boolean holdsAtSamples(RationalFunction re, RationalFunction im, Term formula) {
    int count = Math.max(re.denominatorDegree(), im.denominatorDegree()) + 4;
    double[] x = Samples.divided(re, count);
    double[] y = Samples.divided(im, count);
    double size =
        IntStream.range(0, count).mapToDouble(n -> Math.hypot(x[n], y[n])).max().orElse(0);
    return IntStream.range(0, MAX_SAMPLES)
        .map(k -> k * (count - 1) / (MAX_SAMPLES - 1))
        .distinct()
        .allMatch(
            n ->
                !Double.isFinite(x[n] + y[n])
                    || isClose(Evaluation.of(formula, N, Num.of(n)), x[n], y[n], size / 100));
  }

  private static boolean isClose(Complex found, double re, double im, double size) {
    return Math.hypot(found.real() - re, found.imag() - im) <= TOLERANCE * size + Double.MIN_NORMAL;
  }
}
