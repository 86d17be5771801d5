package org.symplot.symbolic.laplace.internal.forward;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Angles;
import org.symplot.symbolic.laplace.internal.exact.Conditions;
import org.symplot.symbolic.laplace.internal.exact.Line;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Specials;
import org.symplot.symbolic.laplace.internal.exact.Tidy;

/** Multiplies a smooth signal out into waves. */
final class Waves {
  private static final int MAX_WAVES = 1000;

  private final Sym variable;
  private final Conditions conditions;

  Waves(Sym variable, Conditions conditions) {
    this.variable = variable;
    this.conditions = conditions;
  }

  List<Wave> of(Term term) {
    if (Names.contains(term, part -> part == Const.UNDEFINED || part == Const.INFINITY)) {
      throw new InputException(
          "The signal has no value at some times. Give it one for every time from 0 on.");
    }
    return merged(expand(term).stream());
  }

  private List<Wave> expand(Term term) {
    if (!Parts.varies(term, variable)) {
      return List.of(constant(term));
    }
    if (!(term instanceof Call call)) {
      return List.of(Wave.ONE.withPower(Ratio.ONE));
    }
    if (!(call.head() instanceof Fn fn)) {
      throw new UnknownTransform(term);
    }
    Term x = call.arg(0);
    Term down = Fn.EXP.of(Terms.negate(x));
    return switch (fn) {
      case PLUS -> merged(call.args().stream().flatMap(arg -> expand(arg).stream()));
      case TIMES -> product(call.args().stream().map(this::expand).toList());
      case POWER -> power(call);
      case EXP -> List.of(exponential(x));
      case EXPM1 -> expand(Terms.minus(Fn.EXP.of(x), Num.ONE));
      case SINH -> expand(Terms.times(Num.HALF, Terms.minus(Fn.EXP.of(x), down)));
      case COSH -> expand(Terms.times(Num.HALF, Terms.plus(Fn.EXP.of(x), down)));
      case SIN, COS ->
          Line.of(x, variable)
              .map(line -> turn(line, fn == Fn.SIN))
              .orElse(List.of(Wave.ONE.withSpecial(call)));
      case SINC -> expand(Terms.divide(Fn.SIN.of(x), x));
      default -> List.of(Wave.ONE.withSpecial(call));
    };
  }

  private static Wave constant(Term term) {
    return Wave.ONE.withWeight(Ratio.of(Angles.exact(term)));
  }

  private Wave exponential(Term exponent) {
    Wave wave = Wave.ONE;
    for (Wave part : merged(expand(exponent).stream())) {
      if (!part.isPower()) {
        throw new UnknownTransform(Fn.EXP.of(exponent));
      }
      Term weight = part.weight().toTerm();
      if (part.power().isZero()) {
        wave = wave.withWeight(Ratio.of(Fn.EXP.of(weight)));
      } else if (part.power().minus(Ratio.ONE).isZero()) {
        wave = wave.withGrowth(part.weight(), Ratio.ONE);
      } else {
        Term rest = Terms.times(weight, Terms.power(variable, part.power().toTerm()));
        wave = wave.withSpecial(Terms.times(wave.special(), Fn.EXP.of(rest)));
      }
    }
    return wave;
  }

  private static List<Wave> turn(Line line, boolean sine) {
    Term phase = Tidy.expanded(line.offset());
    boolean negated = Terms.isNegated(phase);
    Term size = negated ? Terms.negate(phase) : phase;
    Wave cos = constant(Fn.COS.of(size));
    Wave sin = constant(Terms.times(Num.of(negated == sine ? -1 : 1), Fn.SIN.of(size)));
    return merged(Stream.of(cos.withTurn(line.slope(), sine), sin.withTurn(line.slope(), !sine)));
  }

  private List<Wave> power(Call call) {
    Term base = call.arg(0);
    if (!Parts.varies(base, variable)) {
      Line line = Line.of(call.arg(1), variable).orElseThrow(() -> new UnknownTransform(call));
      Ratio step = Ratio.of(Tidy.power(base, line.slope().toTerm()));
      return List.of(
          constant(Tidy.power(base, line.offset().toTerm())).withGrowth(Ratio.ZERO, step));
    }
    Ratio exponent = Ratio.of(call.arg(1));
    Optional<Integer> whole = Specials.whole(exponent);
    List<Wave> waves = merged(expand(base).stream());
    if (whole.isPresent() && whole.get() >= 0 && whole.get() <= RootModel.MAX_ORDER) {
      return product(Collections.nCopies(whole.get(), waves));
    }
    if (waves.size() != 1 || !waves.get(0).isSteady() || exponent.dependsOn(variable)) {
      throw new UnknownTransform(call);
    }
    Wave wave = waves.get(0);
    if (whole.isEmpty() && !conditions.takePositive(wave.weight())) {
      throw new UnknownTransform(call);
    }
    return List.of(
        constant(Tidy.power(wave.weight().toTerm(), call.arg(1)))
            .withPower(wave.power().times(exponent))
            .withGrowth(
                wave.rate().times(exponent),
                Ratio.of(Tidy.power(wave.base().toTerm(), call.arg(1)))));
  }

  private static List<Wave> product(List<List<Wave>> factors) {
    List<Wave> product = List.of(Wave.ONE);
    for (List<Wave> factor : factors) {
      product = merged(product.stream().flatMap(a -> factor.stream().flatMap(a::times)));
    }
    return product;
  }

  private static List<Wave> merged(Stream<Wave> waves) {
    Map<List<Term>, Wave> alike = new LinkedHashMap<>();
    waves.forEach(
        wave -> {
          Progress.checkCancelled();
          alike.merge(wave.kind(), wave, (a, b) -> a.withWeight(a.weight().plus(b.weight())));
        });
    if (alike.size() > MAX_WAVES) {
      throw new InputException(
          "Multiplied out, the signal has more than "
              + MAX_WAVES
              + " terms, which is the limit. Work with its samples.");
    }
    return alike.values().stream().filter(wave -> !wave.weight().isZero()).toList();
  }
}
