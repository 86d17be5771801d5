package org.symplot.symbolic.lti;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.analysis.internal.Channel;
import org.symplot.symbolic.analysis.internal.ModalTrace;
import org.symplot.symbolic.analysis.internal.SampledTrace;
import org.symplot.symbolic.analysis.internal.Trace;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;

/** Chooses how a step response is searched, and reads its metrics off. */
final class StepAnalysis {
  /** A dip this small against the final value is the rounding of the start from zero. */
  private static final double ROUNDING = 1e-11;

  /** How closely a delay loop must have settled for later overshoot to be ruled out. */
  private static final double CALM = 1e-5;

  private StepAnalysis() {}

  static Optional<StepMetrics> of(TransferFunction system, StepThresholds thresholds) {
    Channel channel = PoleAnalysis.channel(system);
    Optional<RationalFunction> rational = channel.rationalPart();
    if (rational.filter(f -> f.numeratorDegree() > f.denominatorDegree()).isPresent()) {
      throw new InputException(
          system.timeBase().isDiscrete()
              ? "The system is not causal: its step response starts before the step. Divide it by a power of z."
              : "The system is improper, so its step response holds impulses and has no metrics. Add fast poles.");
    }
    boolean irrational = channel.shape() instanceof Shape.Irrational;
    if (channel.hasKnownGrowth() && !channel.isStable()) {
      return Optional.empty();
    }
    if (rational.isPresent()) {
      return Optional.of(
          read(new ModalTrace(rational.get(), system.timeBase()), channel.delay(), thresholds));
    }
    if (channel.shape() instanceof Shape.ComplexRational || system.timeBase().isDiscrete()) {
      throw new InputException(
          "Step metrics need a real response, and in discrete time a rational system. Use a real"
              + " rational approximation, or look at the response itself.");
    }
    Complex finalValue = channel.dcGain();
    if (!finalValue.isFinite()) {
      return Optional.empty();
    }
    double calm =
        Math.min(thresholds.settlingBand(), thresholds.riseTo() < 1 ? 1 - thresholds.riseTo() : 1)
            / 2;
    TimeResponse step = system.step();
    Trace trace =
        new SampledTrace(
            step::numeric,
            end -> resolved(step.sampleTimes(0, end)),
            step.horizon(),
            finalValue.getReal(),
            irrational ? calm : Math.min(calm, CALM));
    return Optional.of(read(trace, 0, thresholds));
  }

  private static double[] resolved(SampleTimes samples) {
    if (!samples.warnings().isEmpty()) {
      throw new InputException(
          "The step response cannot be searched. " + String.join(" ", samples.warnings()));
    }
    return samples.times();
  }

  private static StepMetrics read(Trace trace, double delay, StepThresholds thresholds) {
    Trace.Extreme high = trace.extreme(1);
    Trace.Extreme low = trace.extreme(-1);
    double unit = Math.abs(trace.unit());
    double level = trace.finalValue() == 0 ? 0 : 1;
    Trace.Extreme largest = -low.deviation() - level > high.deviation() + level ? low : high;
    double peak = Math.abs(level + largest.deviation());
    if (level == 0) {
      double settling =
          peak == 0 ? 0 : delay + trace.settlesWithin(thresholds.settlingBand() * peak);
      OptionalDouble none = OptionalDouble.empty();
      return new StepMetrics(
          0, none, none, settling, none, none, unit * peak, delay + largest.time());
    }
    double start = trace.firstAt(thresholds.riseFrom() - 1);
    double rise = trace.firstAt(thresholds.riseTo() - 1) - start;
    double dip = -low.deviation() - 1;
    return new StepMetrics(
        trace.finalValue(),
        OptionalDouble.of(delay + start),
        Double.isFinite(rise) ? OptionalDouble.of(rise) : OptionalDouble.empty(),
        delay + trace.settlesWithin(thresholds.settlingBand()),
        OptionalDouble.of(100 * Math.abs(high.deviation())),
        OptionalDouble.of(dip > ROUNDING ? 100 * dip : 0),
        unit * peak,
        delay + largest.time());
  }
}
