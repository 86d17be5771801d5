package org.symplot.series.internal.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The straight lines of a Bode plot drawn by hand. A root with damping ζ turns the phase between
 * its corner times 10^−ζ and times 10^ζ, and a delay adds its exact lag.
 */
public final class Asymptotes {
  private Asymptotes() {}

  /** A corner that raises the slope by 20 dB a decade if its power is 1, and lowers it if −1. */
  private record Corner(Complex root, int power) {
    double level(double w) {
      return power * Math.log10(Math.max(w, root.abs()));
    }

    double damping() {
      return Math.max(1e-9, Math.abs(root.getReal()) / root.abs());
    }

    double turn(double w) {
      double share = root.abs() == 0 ? 0 : 0.5 + Math.log10(w / root.abs()) / (2 * damping());
      return power * (root.getReal() > 0 ? -90 : 90) * Math.max(0, Math.min(1, share));
    }
  }

  /** The lines over a span, as a sweep. */
  public static Sweep of(FrequencyPath path, Span span) {
    if (!(path instanceof ModelPath model) || model.system().timeBase().isDiscrete()) {
      throw new InputException(
          "Only a continuous system that is given by a formula has asymptotes. Leave them out.");
    }
    TransferFunction system = model.system();
    List<Corner> corners = new ArrayList<>();
    system.zeros().forEach(zero -> corners.add(new Corner(zero, 1)));
    system.poles().forEach(pole -> corners.add(new Corner(pole, -1)));
    DoubleStream knees =
        corners.stream()
            .flatMapToDouble(
                c ->
                    DoubleStream.of(-1, 0, 1)
                        .map(k -> c.root.abs() * Math.pow(10, k * c.damping())));
    double[] w =
        DoubleStream.concat(knees, Arrays.stream(span.grid(200)))
            .filter(f -> f > 0 && span.limits().contains(f))
            .sorted()
            .toArray();
    // Far below every corner, the lines and the response are one.
    double start = 1e-7 * model.naturalRange().low();
    double level = Math.log10(system.at(Complex.ofCartesian(0, start)).abs());
    double phase = system.phase(start)[0];
    double[] gains = new double[w.length];
    double[] phases = new double[w.length];
    for (int i = 0; i < w.length; i++) {
      double at = w[i];
      gains[i] =
          Math.pow(
              10, level + corners.stream().mapToDouble(c -> c.level(at) - c.level(start)).sum());
      phases[i] =
          phase
              + corners.stream().mapToDouble(c -> c.turn(at)).sum()
              - Math.toDegrees(at * path.delay());
    }
    return new Sweep(w, gains, phases, List.of());
  }
}
