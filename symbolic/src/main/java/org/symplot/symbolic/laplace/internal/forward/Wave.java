package org.symplot.symbolic.laplace.internal.forward;

import java.util.List;
import java.util.stream.Stream;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Tidy;

/**
 * weight × t^power × exp(rate t) × base^t × (cos or sin)(frequency t) × special.
 *
 * @param special any other factor, or 1
 */
record Wave(
    Ratio weight,
    Ratio power,
    Ratio rate,
    Ratio base,
    Ratio frequency,
    boolean sine,
    Term special) {
  static final Wave ONE =
      new Wave(Ratio.ONE, Ratio.ZERO, Ratio.ZERO, Ratio.ONE, Ratio.ZERO, false, Num.ONE);

  Wave withWeight(Ratio value) {
    return new Wave(value, power, rate, base, frequency, sine, special);
  }

  Wave withPower(Ratio value) {
    return new Wave(weight, value, rate, base, frequency, sine, special);
  }

  Wave withGrowth(Ratio newRate, Ratio newBase) {
    return new Wave(weight, power, newRate, newBase, frequency, sine, special);
  }

  Wave withSpecial(Term value) {
    return new Wave(weight, power, rate, base, frequency, sine, value);
  }

  /** With a frequency that is not written with a minus sign. */
  Wave withTurn(Ratio value, boolean isSine) {
    boolean turned = Terms.isNegated(Tidy.term(value));
    Ratio scale =
        !isSine ? weight : value.isZero() ? Ratio.ZERO : turned ? weight.negate() : weight;
    return new Wave(scale, power, rate, base, turned ? value.negate() : value, isSine, special);
  }

  /** Whether this is a number times a power of t. */
  boolean isPower() {
    return isSteady() && rate.isZero() && base.minus(Ratio.ONE).isZero();
  }

  /** Whether it has neither an oscillation nor a special factor. */
  boolean isSteady() {
    return frequency.isZero() && special.equals(Num.ONE);
  }

  /** What two waves have in common if they differ in their weight only. */
  List<Term> kind() {
    return Stream.concat(
            Stream.of(power, rate, base, frequency).map(Tidy::expanded),
            Stream.of(special, sine ? Num.ONE : Num.ZERO))
        .toList();
  }

  /** By the formulas for the products of sines and cosines. */
  Stream<Wave> times(Wave other) {
    Wave half =
        new Wave(
            weight.times(other.weight).dividedBy(Ratio.of(2)),
            power.plus(other.power),
            rate.plus(other.rate),
            base.times(other.base),
            Ratio.ZERO,
            false,
            Terms.times(special, other.special));
    Wave opposite = half.withWeight(half.weight.negate());
    boolean mixed = sine != other.sine;
    return Stream.of(
        (sine && other.sine ? opposite : half).withTurn(frequency.plus(other.frequency), mixed),
        (!sine && other.sine ? opposite : half).withTurn(frequency.minus(other.frequency), mixed));
  }
}
