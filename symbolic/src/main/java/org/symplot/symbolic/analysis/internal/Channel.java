package org.symplot.symbolic.analysis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;

/** A path from one input to one output, with the method for each question that suits its shape. */
public record Channel(Shape shape, TimeBase timeBase) {
  /** The rational function, if the path is one, or one times a delay. */
  public Optional<RationalFunction> rationalPart() {
    if (shape instanceof Shape.Delayed delayed) {
      return delayed.rationalPart();
    }
    return shape instanceof Shape.Rational real ? Optional.of(real.function()) : Optional.empty();
  }

  /** The time before which nothing reaches the output. */
  public double delay() {
    return shape instanceof Shape.Delayed delayed ? Quasi.toDouble(delayed.delay()) : 0;
  }

  public List<Root> poles() {
    return roots(-1);
  }

  public List<Root> zeros() {
    return roots(1);
  }

  private List<Root> roots(int side) {
    Optional<RationalFunction> rational = rationalPart();
    if (rational.isPresent()) {
      return Root.of(rational.get(), side, timeBase.isDiscrete());
    }
    String kind = side > 0 ? "zeros" : "poles";
    if (shape instanceof Shape.Delayed delayed) {
      List<Shape.Piece> own = side > 0 ? delayed.numerator() : delayed.denominator();
      if (own.size() > 1) {
        throw new InputException(
            "The delays give the system infinitely many "
                + kind
                + ". Those of a Padé approximation stand for the slow ones.");
      }
      return DelayedPoles.uncancelled(
          own.get(0).polynomial(),
          new Quasi(side > 0 ? delayed.denominator() : delayed.numerator()));
    }
    return Root.of(polynomials(kind).get(side > 0 ? 0 : 1), timeBase.isDiscrete());
  }

  /** The coprime numerator and denominator of a rational path. */
  private List<Gaussian> polynomials(String wanted) {
    if (shape instanceof Shape.Rational real) {
      return polynomials(real.function());
    }
    if (shape instanceof Shape.ComplexRational complex) {
      return Gaussian.lowestTerms(complex.real(), complex.imaginary());
    }
    throw irrational(wanted);
  }

  private static List<Gaussian> polynomials(RationalFunction function) {
    return List.of(Gaussian.of(function.numerator()), Gaussian.of(function.denominator()));
  }

  private static InputException irrational(String wanted) {
    return new InputException(
        "The "
            + wanted
            + " cannot be found for this kind of function. Use a rational approximation, with or without real delays.");
  }

  private Optional<Fractional> fractional() {
    return shape instanceof Shape.Irrational irrational
        ? Fractional.of(irrational.term(), timeBase)
        : Optional.empty();
  }

  public boolean hasKnownGrowth() {
    return !(shape instanceof Shape.Irrational) || fractional().isPresent();
  }

  public boolean isStable() {
    return growth() == Growth.DECAYS;
  }

  public Growth growth() {
    if (rationalPart().isEmpty() && shape instanceof Shape.Delayed delayed) {
      return DelayedPoles.growth(new Quasi(delayed.numerator()), new Quasi(delayed.denominator()));
    }
    if (shape instanceof Shape.Irrational) {
      return fractional().orElseThrow(() -> irrational("stability")).growth();
    }
    return Growth.of(poles());
  }

  /** The frequency response; the argument names what it is wanted for, should there be none. */
  public Curve curve(String wanted) {
    if (shape instanceof Shape.Delayed delayed) {
      return new DelayedCurve(new Quasi(delayed.numerator()), new Quasi(delayed.denominator()));
    }
    Optional<Fractional> fractional = fractional();
    List<Gaussian> ratio =
        fractional.map(f -> polynomials(f.function())).orElseGet(() -> polynomials(wanted));
    return new RationalCurve(
        ratio.get(0), ratio.get(1), timeBase, fractional.map(Fractional::q).orElse(1));
  }

  public Complex dcGain() {
    return shape instanceof Shape.Irrational irrational && fractional().isEmpty()
        ? RestValue.probed(irrational.term(), timeBase)
        : curve("DC gain").dcGain();
  }

  /** The continuous phase in radians, which starts from that of the low-frequency asymptote. */
  public double[] phase(double[] frequencies) {
    Curve curve = curve("continuous phase");
    if (curve instanceof DelayedCurve delayed) {
      return delayed.phase(frequencies);
    }
    RationalCurve rational = (RationalCurve) curve;
    BigComplex gain = rational.lowFrequencyGain();
    double angle = gain.isReal() ? -Root.angle(gain) : Root.angle(gain);
    Optional<Fractional> fractional = fractional();
    if (fractional.isPresent()) {
      return fractional.get().phase(frequencies, angle, rational.lowFrequencySlope());
    }
    double start = gain.isZero() ? 0 : angle + rational.lowFrequencySlope() * Math.PI / 2;
    RootPhase above = new RootPhase(zeros(), timeBase.isDiscrete());
    RootPhase below = new RootPhase(poles(), timeBase.isDiscrete());
    double interval = timeBase.samplingTime().orElse(1);
    return Arrays.stream(frequencies)
        .map(w -> start + above.turn(w * interval) - below.turn(w * interval))
        .toArray();
  }
}
