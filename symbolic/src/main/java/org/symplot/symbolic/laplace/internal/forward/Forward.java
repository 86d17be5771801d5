package org.symplot.symbolic.laplace.internal.forward;

import static org.symplot.symbolic.laplace.internal.exact.Variables.Z;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Points;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.compile.Lowering;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Angles;
import org.symplot.symbolic.laplace.internal.exact.Conditions;
import org.symplot.symbolic.laplace.internal.exact.Derived;
import org.symplot.symbolic.laplace.internal.exact.Findings;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Seeds;
import org.symplot.symbolic.laplace.internal.exact.Signs;
import org.symplot.symbolic.laplace.internal.exact.Tidy;
import org.symplot.symbolic.laplace.internal.exact.Variables;
import org.symplot.symbolic.laplace.internal.rational.Evaluation;

/** The transform of a signal that is zero before 0, as the sum over its switched parts. */
public abstract sealed class Forward permits LaplacePairs, ZPairs {
  /** A longer sum is not tried over one denominator. */
  private static final int MAX_COMBINED = 6;

  final Conditions conditions = new Conditions();
  private final Sym time;
  private final Sym variable;

  Forward(Sym time, Sym variable) {
    this.time = time;
    this.variable = variable;
  }

  /** The Laplace transform, from just before t = 0. */
  public static Derived laplace(Term signal) {
    return new LaplacePairs().transform(signal);
  }

  /** The one-sided z transform. */
  public static Derived z(Term signal) {
    return new ZPairs().transform(signal);
  }

  /** The transforms of the waves of a shape that starts at 0. */
  abstract List<Term> terms(List<Wave> waves, Term shape, Findings findings);

  /** The transform of an impulse at 0, or of a derivative of one, times a shape. */
  abstract Term impulse(Term shape, int order);

  /** What a late start multiplies a transform by. */
  abstract Term delay(Term start);

  /** Whether the transform is that of the shape, at a point well beyond the fastest rate. */
  abstract boolean holds(Term shape, Term transform, double fastest);

  final Derived transform(Term signal) {
    if (Parts.varies(signal, variable)) {
      throw Variables.taken(variable, time);
    }
    Switches switches = new Switches(time, variable.equals(Z), conditions);
    List<Term> terms = new ArrayList<>();
    // Reading a sum over an index as a ratio writes it out.
    Term unrolled =
        Parts.replace(
            Names.withConstants(signal, List.of()), Fn.SUM, sum -> Ratio.of(sum).toTerm());
    for (Switches.Part part : switches.of(unrolled)) {
      Term start = Tidy.expanded(part.start());
      Term shape = Parts.substitute(part.shape(), time, Terms.plus(time, start));
      Term own = part.order() == Switches.STEP ? smooth(shape) : impulse(shape, part.order());
      terms.add(Tidy.merged(Tidy.product(own, delay(start))));
    }
    Term formula = shorter(terms);
    conditions.excludePoles(formula, variable);
    return new Derived(formula, conditions.toList(), switches.warnings());
  }

  private Term smooth(Term shape) {
    Findings findings = new Findings(conditions);
    List<Wave> waves = new Waves(time, conditions).of(shape);
    Term transform = shorter(terms(waves, shape, findings));
    conditions.excludePoles(transform, variable);
    boolean holds =
        waves.isEmpty()
            || findings.holds(
                Seeds.parameters(shape, time),
                values ->
                    holds(
                        Names.substitute(shape, values),
                        Names.substitute(transform, values),
                        findings.fastest(values)));
    if (!holds) {
      throw new UnknownTransform(shape);
    }
    return transform;
  }

  /** The sum as it stands or over one denominator, as a/(s² − a²) is. */
  private Term shorter(List<Term> terms) {
    Term sum = Terms.plus(terms);
    if (terms.size() > MAX_COMBINED || !Parts.isRational(sum, variable)) {
      return sum;
    }
    Ratio ratio = Ratio.of(sum);
    if (ratio.denominator().factors().stream().anyMatch(p -> p.exponent() > RootModel.MAX_ORDER)) {
      return sum;
    }
    List<Ratio> below = ratio.denominator().coefficients(variable);
    Term combined =
        below.size() == 3 && ratio.denominator().factors().stream().allMatch(p -> p.exponent() == 1)
            ? Terms.divide(
                written(ratio.numerator()), written(Ratio.polynomial(below, Ratio.of(variable))))
            : written(ratio);
    return Call.size(combined) < Call.size(sum) ? combined : sum;
  }

  /** The factors, each from its highest power down. */
  final Term written(Ratio ratio) {
    Ratio gain = Ratio.ONE;
    List<Term> factors = new ArrayList<>();
    for (Ratio.Power power : ratio.factors()) {
      List<Ratio> c =
          power.base().dependsOn(variable)
              ? power.base().coefficients(variable)
              : List.of(power.base());
      Ratio lead = c.get(c.size() - 1);
      Ratio scale =
          c.size() == 1 || power.exponent() < 0 || lead.number().isPresent() ? lead : Ratio.ONE;
      List<Term> terms = new ArrayList<>();
      for (int k = c.size() - 1; k >= 0 && c.size() > 1; k--) {
        terms.add(
            Tidy.product(Tidy.term(c.get(k).dividedBy(scale)), Tidy.power(variable, Num.of(k))));
      }
      terms.removeIf(Num.ZERO::equals);
      gain = gain.times(scale.pow(power.exponent()));
      factors.add(
          terms.isEmpty() ? Num.ONE : Terms.power(Terms.plus(terms), Num.of(power.exponent())));
    }
    return Tidy.product(Tidy.term(gain), Terms.times(factors));
  }

  /** The value of a shape at 0. */
  final Ratio atZero(Term shape) {
    Term value = Angles.exact(Parts.substitute(shape, time, Num.ZERO));
    value = Parts.replace(value, Fn.SINH, call -> Ratio.of(call.arg(0)).isZero() ? Num.ZERO : call);
    value = Parts.replace(value, Fn.COSH, call -> Ratio.of(call.arg(0)).isZero() ? Num.ONE : call);
    if (Names.free(value).isEmpty() && !Double.isFinite(Signs.size(value))) {
      throw new UnknownTransform(shape);
    }
    return Ratio.of(value);
  }

  /** Whether Σ weights[k] shape(times[k]) is the transform at a real point. */
  final boolean sumsTo(Term shape, double[] times, double[] weights, Term transform, double point) {
    ComplexArray f =
        Lowering.compile(List.of(shape), List.of(time.name()))
            .complex(Points.columns(times))
            .get(0);
    Complex wanted = Evaluation.of(transform, variable, Terms.number(point));
    double re = -wanted.real();
    double im = -wanted.imag();
    double size = 0;
    for (int k = 0;
        k < times.length && Double.isFinite(weights[k] * (f.re()[k] + f.im()[k]));
        k++) {
      re += weights[k] * f.re()[k];
      im += weights[k] * f.im()[k];
      size += weights[k] * Math.hypot(f.re()[k], f.im()[k]);
    }
    // An integral leaves out the start of a singularity such as t^-0.99.
    double start = times[0] > 0 ? 1e4 * weights[0] * Math.hypot(f.re()[0], f.im()[0]) : 0;
    return Math.hypot(re, im) <= 1e-7 * size + start + Double.MIN_NORMAL;
  }
}
