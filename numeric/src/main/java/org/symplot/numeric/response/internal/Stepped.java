package org.symplot.numeric.response.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * An output of a core under the method of steps. Its error is estimated by a second run to a looser
 * tolerance, which takes other steps and so shows also how the loop amplifies errors.
 */
public final class Stepped implements Signal {
  static final double TOLERANCE = 1e-13;
  static final double LOOSE_TOLERANCE = 1e-11;

  private final Stepper fine;
  private final Stepper coarse;
  private final int output;
  private final boolean direct;

  private Stepped(Stepper fine, Stepper coarse, int output, boolean direct) {
    this.fine = fine;
    this.coarse = coarse;
    this.output = output;
    this.direct = direct;
  }

  /**
   * The response of a core whose first outputs are subtracted from its input after the loop's
   * delays, and whose other outputs are added up after theirs.
   *
   * @param input null for a unit impulse
   */
  public static Signal of(
      Core core, double[] loopDelays, double[] outputDelays, Forcing.@Nullable Source input) {
    Stepper fine = stepper(core, loopDelays, input, TOLERANCE);
    Stepper coarse = stepper(core, loopDelays, input, LOOSE_TOLERANCE);
    List<Superposition.Part> parts = new ArrayList<>();
    for (int k = 0; k < outputDelays.length; k++) {
      int output = loopDelays.length + k;
      boolean direct = input == null && core.d().get(output) != 0;
      parts.add(new Superposition.Part(outputDelays[k], new Stepped(fine, coarse, output, direct)));
    }
    return new Superposition(parts);
  }

  private static Stepper stepper(
      Core core, double[] delays, Forcing.@Nullable Source input, double tolerance) {
    return new Stepper(core, delays, input == null ? null : input.to(tolerance), tolerance);
  }

  @Override
  public double[] at(double[] t, double delay) {
    synchronized (fine) {
      return fine.at(output, t, delay);
    }
  }

  @Override
  public double[] errors(double[] t, double delay) {
    synchronized (fine) {
      double[] y = fine.at(output, t, delay);
      double[] errors = coarse.at(output, t, delay);
      Arrays.setAll(errors, i -> Math.abs(errors[i] - y[i]) + TOLERANCE * Math.abs(y[i]));
      return errors;
    }
  }

  @Override
  public DoubleStream landmarks(double end) {
    synchronized (fine) {
      return fine.knots(end);
    }
  }

  @Override
  public DoubleStream impulses(double end) {
    synchronized (fine) {
      return direct ? fine.impulses(end) : DoubleStream.empty();
    }
  }
}
