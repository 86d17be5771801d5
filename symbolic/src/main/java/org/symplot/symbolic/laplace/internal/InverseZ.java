package org.symplot.symbolic.laplace.internal;

import static org.symplot.symbolic.laplace.internal.exact.Variables.N;
import static org.symplot.symbolic.laplace.internal.exact.Variables.Z;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.Times;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.exact.Conditions;
import org.symplot.symbolic.laplace.internal.exact.Parts;
import org.symplot.symbolic.laplace.internal.exact.Seeds;
import org.symplot.symbolic.laplace.internal.exact.Variables;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.RationalReader;

/** The sequence in n that has a given rational transform in z. Thread-safe. */
public final class InverseZ implements Solution {
  /** Doubles hold every whole number up to here. */
  private static final double MAX_SAMPLE = 0x1p53;

  private static final int READ_BACK = 32;

  private final Term transform;
  private final RationalForms forms = new RationalForms(Form.SEQUENCE, Z);
  private final @Nullable ClosedForm fractions;
  private final @Nullable Samples samples;
  private @Nullable Term formula;

  private InverseZ(Term transform) {
    this.transform = transform;
    if (Parts.varies(transform, N)) {
      throw Variables.taken(N, Z);
    }
    if (!Parts.isRational(transform, Z)) {
      throw new InputException(
          "The inverse z transform needs a ratio of polynomials in z, which "
              + Parts.quote(transform)
              + " is not. Write it with whole powers of z.");
    }
    if (Seeds.parameters(transform, Z).isEmpty() && !ComplexParts.isComplex(transform)) {
      RationalFunction function = RationalReader.read(transform, Z);
      requireCausal(function.numeratorDegree() - function.denominatorDegree());
      fractions = forms.closedForm(transform);
      samples = new Samples(function, fractions);
    } else {
      Ratio ratio = Ratio.of(transform);
      requireCausal(
          ratio.numerator().coefficients(Z).size() - ratio.denominator().coefficients(Z).size());
      fractions = null;
      samples = null;
      formula = forms.of(transform);
    }
  }

  /**
   * Inverts a transform.
   *
   * @throws InputException if it is not rational or not causal
   */
  public static InverseZ of(Term transform) {
    return TimeLimit.on(
        "Inverting the z transform", () -> new InverseZ(Names.withConstants(transform, List.of())));
  }

  private static void requireCausal(int excess) {
    if (excess > 0) {
      throw new InputException(
          "The transform is not causal: its numerator has a higher degree in z than its"
              + " denominator, so the sequence starts before n = 0. Divide it by "
              + Parts.quote(Terms.power(Z, Num.of(excess)))
              + ".");
    }
  }

  /** The formula in n, for whole n ≥ 0. */
  @Override
  public synchronized Term toTerm() {
    if (formula == null) {
      formula =
          TimeLimit.on(
              "Finding the closed form",
              () -> forms.of(transform, Objects.requireNonNull(fractions)));
    }
    return formula;
  }

  @Override
  public List<Term> conditions() {
    Conditions conditions = new Conditions();
    if (samples == null) {
      conditions.excludePoles(toTerm(), N);
    }
    return conditions.toList();
  }

  @Override
  public List<String> warnings() {
    if (samples == null) {
      return List.of();
    }
    double[] n = IntStream.range(0, READ_BACK).asDoubleStream().toArray();
    return Readback.warnings(toTerm(), N, n, at(n));
  }

  /** The values at whole sample numbers in any order; zero before n = 0. */
  @Override
  public double[] at(double[] numbers) {
    Samples values = samples;
    if (values == null) {
      throw Refusals.noValues(transform, Z);
    }
    for (double n : numbers) {
      if (n != Math.rint(n) || Math.abs(n) > MAX_SAMPLE) {
        throw new InputException(
            "A sequence has no sample " + n + ". Give whole numbers up to 2^53.");
      }
    }
    return Times.inOrder(numbers, values::at);
  }
}
