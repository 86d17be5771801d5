package org.symplot.series;

import java.util.Arrays;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Colour;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.series.internal.control.Captions;
import org.symplot.series.internal.control.Ruling;
import org.symplot.series.internal.control.RulingTrace;

/**
 * M-circles: the values of an open loop L at which the closed loop L/(1 + L) has one magnitude,
 * labelled in decibels, with the point −1.
 */
public final class MagnitudeCircles extends StrokedSeries<MagnitudeCircles> {
  private final GridLevels levels;
  private final boolean critical;

  private MagnitudeCircles(GridLevels levels, boolean critical, Look look) {
    super(look);
    this.levels = levels;
    this.critical = critical;
  }

  /** At 0, ±2, ±4, ±6, ±10 and ±20 dB. */
  public static MagnitudeCircles of() {
    return new MagnitudeCircles(
        magnitudes(0, 2, -2, 4, -4, 6, -6, 10, -10, 20, -20),
        true,
        Look.of(Label.NONE, RulingTrace.STYLE));
  }

  static GridLevels magnitudes(double... usual) {
    return GridLevels.of("closed-loop magnitude in dB", new Limits(-300, 300), usual);
  }

  /** At these magnitudes of the closed loop. */
  public MagnitudeCircles decibels(double... magnitudes) {
    return new MagnitudeCircles(levels.at(magnitudes), critical, look);
  }

  /** At magnitudes in dB that are formulas, which may hold parameters. */
  public MagnitudeCircles decibels(String... magnitudes) {
    return new MagnitudeCircles(levels.at(magnitudes), critical, look);
  }

  /** Without the cross at −1. */
  public MagnitudeCircles withoutCriticalPoint() {
    return new MagnitudeCircles(levels, false, look);
  }

  @Override
  public Set<String> parameters() {
    return Set.copyOf(levels.values().parameters());
  }

  @Override
  MagnitudeCircles with(Look changed) {
    return new MagnitudeCircles(levels, critical, changed);
  }

  @Override
  Layer draw(View view) {
    double[] decibels = levels.numbers(view);
    return plane(critical)
        .withOverlay(
            frame ->
                RulingTrace.draw(
                    Arrays.stream(decibels).mapToObj(level -> circle(level, frame)).toList(),
                    frame,
                    look.style()))
        .withoutGrid()
        .withFallbackLimits(new Limits(-5.2, 4.2), new Limits(-4.2, 4.2));
  }

  /** The plane of an open loop's values, with its axes. */
  static Layer plane(boolean critical) {
    return ControlAxes.of()
        .addTo(critical ? Layer.of(criticalPoints(new double[] {-1})) : Layer.of())
        .withLabel(Channel.X, Label.of("Real part"))
        .withLabel(Channel.Y, Label.of("Imaginary part"))
        .withEqualAspect();
  }

  /** Red crosses on the horizontal axis. */
  static Mark criticalPoints(double[] x) {
    Style cross = Style.DEFAULT.withMarker(Marker.PLUS).withMarkerSize(12).withWidth(2);
    return PointsMark.of(x, new double[x.length])
        .withStyle(cross.withColour(new Colour(0xd62728)))
        .withRole(Role.GUIDE);
  }

  private static Ruling circle(double decibels, Frame frame) {
    String label = Captions.number(decibels) + " dB";
    if (Math.abs(decibels) < 1e-9) {
      Limits y = frame.axis(Channel.Y).limits();
      return new Ruling(t -> Complex.ofCartesian(-0.5, y.at(1 - t)), label);
    }
    double size = Math.pow(10, decibels / 20);
    double centre = size * size / (1 - size * size);
    double radius = Math.abs(centre) / size;
    // It starts on the far side, where there is most room for its label.
    double side = Math.signum(centre);
    return new Ruling(
        t ->
            Complex.ofCartesian(
                centre + side * radius * Math.cos(2 * Math.PI * t + 0.9),
                radius * Math.sin(2 * Math.PI * t + 0.9)),
        label);
  }
}
