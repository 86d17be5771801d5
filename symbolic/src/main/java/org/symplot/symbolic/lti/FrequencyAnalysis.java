package org.symplot.symbolic.lti;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.lti.Extremum;
import org.symplot.symbolic.algebra.internal.Ratio;
import org.symplot.symbolic.algebra.internal.RatioMatrix;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.analysis.internal.Channel;
import org.symplot.symbolic.analysis.internal.Curve;
import org.symplot.symbolic.analysis.internal.Point;

/** Margins, norms and encirclements of a system of any size. */
final class FrequencyAnalysis {
  private FrequencyAnalysis() {}

  static Margins margins(TransferFunction loop) {
    Curve curve = PoleAnalysis.channel(loop).curve("margins");
    return Margins.of(curve.phaseCrossovers(), curve.gainCrossovers(), curve.highFrequencyGain());
  }

  /** The reciprocal of the peak of the sensitivity. */
  static Extremum stabilityMargin(TransferFunction loop) {
    return PoleAnalysis.channel(loop)
        .curve("stability margin")
        .sensitivity()
        .map(Curve::peak)
        .map(peak -> new Extremum(1 / peak.magnitude(), peak.frequency()))
        .orElse(new Extremum(0, 0));
  }

  static OptionalDouble bandwidth(TransferFunction system, double decibels) {
    if (!(decibels >= 1e-9 && decibels <= 3000)) {
      throw new InputException(
          "The drop is " + decibels + " dB. Give a positive one from 1e-9 to 3000, such as 3.");
    }
    Curve curve = PoleAnalysis.channel(system).curve("bandwidth");
    double gain = curve.dcGain().abs();
    return gain == 0 || Double.isInfinite(gain)
        ? OptionalDouble.empty()
        : OptionalDouble.of(curve.firstAt(Math.pow(10, -decibels / 20)));
  }

  static double h2Norm(TransferFunction system) {
    if (!system.isStable()) {
      return Double.POSITIVE_INFINITY;
    }
    double energy = 0;
    for (Channel path : PoleAnalysis.channels(system)) {
      energy += path.curve("H2 norm").energy();
    }
    return Math.sqrt(energy);
  }

  static Extremum hinfNorm(TransferFunction system) {
    List<Channel> paths = PoleAnalysis.channels(system);
    if (!system.isStable()) {
      return new Extremum(Double.POSITIVE_INFINITY, Double.NaN);
    }
    if (paths.size() == 1) {
      Point peak = paths.get(0).curve("H-infinity norm").peak();
      return new Extremum(peak.magnitude(), peak.frequency());
    }
    if (paths.stream()
        .anyMatch(path -> Double.isInfinite(path.curve("H-infinity norm").highFrequencyGain()))) {
      return new Extremum(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    Extremum peak = system.toStateSpace().hinfNorm();
    if (Double.isInfinite(peak.value())) {
      throw new InputException(
          "A pole is too near the boundary for the doubles in which the H-infinity norm of a matrix"
              + " is found. Select one path, whose norm is exact.");
    }
    return new Extremum(peak.value(), peak.frequency());
  }

  /** For a matrix, the turns of det(I + L) about 0, to which the sign makes no difference. */
  static OptionalInt encirclements(TransferFunction loop) {
    if (PoleAnalysis.isSinglePath(loop)) {
      return PoleAnalysis.channel(loop).curve("encirclements").encirclements();
    }
    if (loop.inputs() != loop.outputs()) {
      throw new InputException(
          "A loop needs as many inputs as outputs. Select the ones that are fed back.");
    }
    Ratio difference =
        PoleAnalysis.ratios(loop).plus(RatioMatrix.identity(loop.inputs())).determinantUpToSign();
    Shape shape = Shape.of(difference.minus(Ratio.ONE).toTerm(loop.variable()), loop.variable());
    return new Channel(shape, loop.timeBase()).curve("encirclements").encirclements();
  }

  static double[] phase(TransferFunction system, double[] frequencies) {
    Sequences.requireFinite(frequencies, "frequency");
    return Arrays.stream(PoleAnalysis.channel(system).phase(frequencies))
        .map(Math::toDegrees)
        .toArray();
  }
}
