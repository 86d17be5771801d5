package org.symplot.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.series.internal.control.Captions;
import org.symplot.series.internal.control.Ruling;
import org.symplot.series.internal.control.RulingTrace;
import org.symplot.series.internal.frequency.Sweep;

/**
 * The N-grid: over the phase and gain of an open loop L, the lines on which the closed loop L/(1 +
 * L) has one magnitude or one phase. It repeats every 360°, for up to 12 turns.
 */
public final class NicholsGrid extends StrokedSeries<NicholsGrid> {
  private static final int MOST_TURNS = 12;

  private final GridLevels magnitudes;
  private final GridLevels phases;
  private final boolean phaseLabels;

  private NicholsGrid(GridLevels magnitudes, GridLevels phases, boolean phaseLabels, Look look) {
    super(look);
    this.magnitudes = magnitudes;
    this.phases = phases;
    this.phaseLabels = phaseLabels;
  }

  /** With the usual magnitudes, and phases every 30° with a few more near 0. */
  public static NicholsGrid of() {
    return new NicholsGrid(
        MagnitudeCircles.magnitudes(
            6, 3, 1, 0.25, 0, -1, -3, -6, -12, -20, -40, -60, -80, -100, -120, -140),
        GridLevels.of(
            "closed-loop phase in degrees",
            new Limits(-360, 0),
            -2,
            -10,
            -30,
            -60,
            -90,
            -120,
            -150,
            -180,
            -210,
            -240,
            -270,
            -300,
            -330,
            -350,
            -358),
        true,
        Look.of(Label.NONE, RulingTrace.STYLE));
  }

  /** At these magnitudes of the closed loop. */
  public NicholsGrid decibels(double... levels) {
    return new NicholsGrid(magnitudes.at(levels), phases, phaseLabels, look);
  }

  /** At magnitudes in dB that are formulas, which may hold parameters. */
  public NicholsGrid decibels(String... levels) {
    return new NicholsGrid(magnitudes.at(levels), phases, phaseLabels, look);
  }

  /** At these phases of the closed loop, from −360° to 0. */
  public NicholsGrid degrees(double... levels) {
    return new NicholsGrid(magnitudes, phases.at(levels), phaseLabels, look);
  }

  /** At phases in degrees that are formulas, which may hold parameters. */
  public NicholsGrid degrees(String... levels) {
    return new NicholsGrid(magnitudes, phases.at(levels), phaseLabels, look);
  }

  /** With labels on the lines of magnitude alone. */
  public NicholsGrid withoutPhaseLabels() {
    return new NicholsGrid(magnitudes, phases, false, look);
  }

  @Override
  public Set<String> parameters() {
    return Stream.of(magnitudes, phases)
        .flatMap(levels -> levels.values().parameters().stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  NicholsGrid with(Look changed) {
    return new NicholsGrid(magnitudes, phases, phaseLabels, changed);
  }

  @Override
  Layer draw(View view) {
    double[] decibels = magnitudes.numbers(view);
    double[] degrees = phases.numbers(view);
    return plane()
        .withOverlay(
            frame -> RulingTrace.draw(rulings(decibels, degrees, frame), frame, look.style()))
        .withoutGrid()
        .withFallbackLimits(new Limits(-360, 0), new Limits(-45, 45));
  }

  /** The plane of an open loop's phase and gain, with a cross wherever it is −1. */
  static Layer plane() {
    return Layer.of()
        .withOverlay(
            frame ->
                List.of(MagnitudeCircles.criticalPoints(turns(frame).map(x -> x - 180).toArray())))
        .withLabel(Channel.X, Label.of("Open-loop phase (°)"))
        .withLabel(Channel.Y, Label.of("Open-loop gain (dB)"))
        .withDegreeTicks(Channel.X);
  }

  /** The right end of each turn in view, from the right. */
  private static DoubleStream turns(Frame frame) {
    Limits x = frame.axis(Channel.X).limits();
    return DoubleStream.iterate(
            360 * Math.ceil(x.high() / 360), end -> end > x.low(), end -> end - 360)
        .limit(MOST_TURNS);
  }

  private List<Ruling> rulings(double[] decibels, double[] degrees, Frame frame) {
    Limits y = frame.axis(Channel.Y).limits();
    List<Ruling> rulings = new ArrayList<>();
    double[] ends = turns(frame).toArray();
    for (double level : decibels) {
      for (double end : ends) {
        rulings.add(
            new Ruling(
                t -> open(level, around(level, t)).add(end), Captions.number(level) + " dB"));
      }
    }
    double floor = Math.max(-300, Math.min(y.low(), -20));
    for (double phase : degrees) {
      for (double end : ends) {
        double inside = Math.max(-360 + 1e-6, Math.min(-1e-6, phase));
        rulings.add(
            new Ruling(
                t -> open(floor + t * (60 - floor), inside).add(end),
                phaseLabels ? Captions.number(phase) + "°" : ""));
      }
    }
    return rulings;
  }

  /** The closed-loop phase along a line of one magnitude. Near 0 dB the ends need small steps. */
  private static double around(double decibels, double t) {
    double eased = Math.abs(decibels) < 2 ? t * t * t * (10 - 15 * t + 6 * t * t) : t;
    return -360 + 1e-6 + (360 - 2e-6) * eased;
  }

  /** The phase, from −360° to 0, and the gain of the open loop that has this closed loop. */
  private static Complex open(double decibels, double degrees) {
    Complex closed = Complex.ofPolar(Math.pow(10, decibels / 20), Math.toRadians(degrees));
    Complex rest = Complex.ONE.subtract(closed);
    return Complex.ofCartesian(
        degrees - Math.toDegrees(rest.arg()), decibels - Sweep.decibels(rest.abs()));
  }
}
