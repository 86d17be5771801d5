package org.symplot.symbolic.lti;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.internal.Times;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.response.internal.Drive;
import org.symplot.symbolic.response.internal.NumericResponse;
import org.symplot.symbolic.response.internal.SymbolicResponse;

/**
 * One output of a system over time. Thread-safe.
 *
 * <p>Both methods take finite times in any order. Their values are zero before the input starts,
 * the limit from the right at a jump, and not finite where they overflow. Neither includes Dirac
 * terms. A discrete response holds each sample until the next. While a parameter has no value,
 * there is only the closed form.
 */
public final class TimeResponse {
  private static final String UNCHECKED =
      "The numeric method cannot check these values for Dirac terms, which a curve does not show."
          + " See the closed form for the whole response.";

  private final List<Drive> drives;
  private final TimeBase timeBase;
  private boolean checked;
  private boolean proper;
  private @Nullable NumericResponse simulation;
  private @Nullable SymbolicResponse inverse;

  TimeResponse(List<Drive> drives, TimeBase timeBase) {
    this.drives = List.copyOf(drives);
    this.timeBase = timeBase;
  }

  /** The system's time base, which tells whether the response is a sequence of samples. */
  public TimeBase timeBase() {
    return timeBase;
  }

  /** When the response starts: at 0, or with the first sample of an input. */
  public double start() {
    return drives.stream().mapToDouble(drive -> drive.input().start()).min().orElseThrow();
  }

  /**
   * A round time by which the response has shown its character: it has settled, made some periods
   * of a lasting oscillation, or begun to run away. For an input of samples it is their last time.
   */
  public double horizon() {
    return simulation().horizon();
  }

  /**
   * Times in a range, so close that straight lines between them stay within about 1/5000 of the
   * curve's height. They include the kinks and both sides of each jump. There are at most 200,000;
   * a warning tells if that is too few. For a discrete system they are the samples in the range.
   *
   * @throws InputException unless the ends are finite and ascending
   */
  public SampleTimes sampleTimes(double from, double to) {
    List<String> warnings = new ArrayList<>();
    double[] times = simulation().sampleTimes(from, to, warnings);
    return new SampleTimes(times, List.copyOf(warnings));
  }

  /**
   * The values by simulation, or for a fractional or diffusion system by numerical inversion.
   *
   * @throws InputException if the system is improper
   */
  public double[] numeric(double... times) {
    requireProper();
    return simulation().at(times);
  }

  /**
   * Estimates of the absolute errors of {@link #numeric}. Where that method approximates nothing,
   * they only stand for its rounding.
   */
  public double[] errorEstimate(double... times) {
    requireProper();
    return simulation().errors(times);
  }

  /**
   * The values of the closed form, with as many digits as its terms cancel.
   *
   * @throws InputException if no closed form is known
   */
  public double[] symbolic(double... times) {
    check();
    return Times.inOrder(
        times, t -> inverse(t.length == 0 ? 0 : Math.max(0, t[t.length - 1])).values().apply(t));
  }

  /**
   * Both methods from the {@link #start} to the {@link #horizon}, at the {@link #sampleTimes}
   * there.
   */
  public Comparison compare() {
    return compare(sampleTimes(start(), horizon()).times());
  }

  /** Both methods at the same times. */
  public Comparison compare(double... times) {
    return new Comparison(times, numeric(times), symbolic(times));
  }

  /**
   * The formula in t, valid for t ≥ 0, with any Dirac terms; for a discrete system, in the sample
   * number n. It is exact for linear and quadratic factors, and otherwise has decimals with as many
   * digits as it takes to read it back. Parameters stay in it.
   *
   * @throws InputException if none is known, or a loop with a delay needs a horizon
   */
  public Expr closedForm() {
    return Trees.expr(inverse(Double.POSITIVE_INFINITY).formula().get());
  }

  /** The formula up to a time. For a loop with a delay it is the sum of the echoes until then. */
  public Expr closedForm(double horizon) {
    if (!(horizon >= 0)) {
      throw new InputException("The horizon is " + horizon + ". Give a time that is not negative.");
    }
    return Trees.expr(invert(horizon).formula().get());
  }

  /** The real part of the response of a system with complex coefficients. */
  public TimeResponse realPart() {
    return part(false);
  }

  /** The imaginary part of the response of a system with complex coefficients. */
  public TimeResponse imaginaryPart() {
    return part(true);
  }

  /** What a curve of the values leaves out: the Dirac terms up to the {@link #horizon}. */
  public List<String> warnings() {
    return simulation().impulses(start(), horizon());
  }

  /**
   * Everything that the values at these times hide or may get wrong: Dirac terms between the first
   * and the last, overflow, a large {@link #errorEstimate}, and times past an input's samples.
   */
  public List<String> warnings(double... times) {
    check();
    if (times.length == 0) {
      return List.of();
    }
    Sequences.requireFinite(times, "time");
    double[] t = Arrays.stream(times).sorted().toArray();
    List<String> impulses = List.of(UNCHECKED);
    try {
      impulses = simulation().impulses(t[0], t[t.length - 1]);
      return Stream.concat(impulses.stream(), simulation().doubts(t).stream()).toList();
    } catch (InputException numericMethodRefuses) {
      // The symbolic method may still have values at these times.
      return impulses;
    }
  }

  private TimeResponse part(boolean imaginary) {
    Sym variable = new Sym(timeBase.variable());
    return new TimeResponse(
        TimeLimit.on(
            "Separating the real and imaginary parts",
            () -> drives.stream().map(drive -> drive.part(imaginary, variable)).toList()),
        timeBase);
  }

  private synchronized void check() {
    if (!checked) {
      NumericResponse.check(drives, timeBase);
      checked = true;
    }
  }

  private synchronized void requireProper() {
    check();
    if (!proper) {
      NumericResponse.requireProper(drives, timeBase);
      proper = true;
    }
  }

  private synchronized NumericResponse simulation() {
    check();
    if (simulation == null) {
      simulation = TimeLimit.on("Finding the roots", () -> new NumericResponse(drives, timeBase));
    }
    return simulation;
  }

  private synchronized SymbolicResponse inverse(double horizon) {
    if (inverse == null || inverse.horizon() < horizon) {
      inverse = invert(horizon);
    }
    return inverse;
  }

  private SymbolicResponse invert(double horizon) {
    return TimeLimit.on(
        "Finding the closed form", () -> SymbolicResponse.of(drives, timeBase, horizon));
  }

  /** Its time base and start. Nothing is computed; {@link #closedForm()} has the formula. */
  @Override
  public String toString() {
    return "TimeResponse[" + timeBase + ", from t = " + Numerals.of(start()) + "]";
  }
}
