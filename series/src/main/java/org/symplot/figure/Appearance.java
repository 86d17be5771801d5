package org.symplot.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.scene.Camera;
import org.symplot.scene.Scale;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;
import org.symplot.scene.Tick;

/** The options of a {@link Figure} for its words, axes, size and look. */
abstract class Appearance {
  Appearance() {}

  abstract Settings settings();

  abstract Figure with(Settings changed);

  /**
   * With a heading in plain text. A parameter's name in braces, as in <code>K = {K}</code>, shows
   * its value.
   */
  public Figure title(String text) {
    return with(settings().withTitle(Label.of(text)));
  }

  /** With a heading that may be typeset, such as {@code Label.typeset("$G(s)$")}. */
  public Figure title(Label title) {
    return with(settings().withTitle(title));
  }

  /** Names an axis or the colour bar with a label that may be typeset. */
  public Figure label(Channel channel, Label label) {
    return with(channel, hints -> hints.withLabel(label));
  }

  /** Names the x axis. Empty text removes the name that the series suggest. */
  public Figure xLabel(String text) {
    return label(Channel.X, text);
  }

  /** Names the y axis. */
  public Figure yLabel(String text) {
    return label(Channel.Y, text);
  }

  /** Names the z axis. */
  public Figure zLabel(String text) {
    return label(Channel.Z, text);
  }

  /** Names the colour bar; of several, the first. */
  public Figure colourLabel(String text) {
    return label(Channel.COLOUR, text);
  }

  /** Fixes the ends of the x axis. */
  public Figure xLimits(double low, double high) {
    return limits(Channel.X, low, high);
  }

  /** Fixes the ends of the y axis. */
  public Figure yLimits(double low, double high) {
    return limits(Channel.Y, low, high);
  }

  /** Fixes the ends of the z axis. */
  public Figure zLimits(double low, double high) {
    return limits(Channel.Z, low, high);
  }

  /** Fixes the values at the ends of the colour map. */
  public Figure colourLimits(double low, double high) {
    return limits(Channel.COLOUR, low, high);
  }

  /** Makes the x axis logarithmic. */
  public Figure logX() {
    return scale(Channel.X, Scale.LOG);
  }

  /** Makes the y axis logarithmic. */
  public Figure logY() {
    return scale(Channel.Y, Scale.LOG);
  }

  /** Makes the z axis logarithmic. */
  public Figure logZ() {
    return scale(Channel.Z, Scale.LOG);
  }

  /** Makes the colour scale logarithmic. */
  public Figure logColour() {
    return scale(Channel.COLOUR, Scale.LOG);
  }

  /**
   * Sets a scale, whatever the series suggest. On a logarithmic one, values that are not positive
   * are left out with a warning.
   */
  public Figure scale(Channel channel, Scale scale) {
    return with(channel, hints -> hints.withScale(scale));
  }

  /** Puts ticks at these values. None removes the ticks. */
  public Figure ticks(Channel channel, double... values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new InputException(
          "Ticks cannot stand at " + Arrays.toString(values) + ". Give finite numbers.");
    }
    return ticks(
        channel,
        TickLabels.of(
            Arrays.stream(values).map(value -> value + 0.0).sorted().distinct().boxed().toList()));
  }

  /** Sets ticks with labels of their own. */
  public Figure ticks(Channel channel, List<Tick> ticks) {
    return with(channel, hints -> hints.withTicks(ticks));
  }

  /** Sets the shape of the plot, whatever the series suggest. */
  public Figure aspect(Aspect aspect) {
    return with(settings().withAspect(aspect));
  }

  /**
   * Chooses polar or Cartesian axes in 2D, whatever the series suggest. The farthest x or y limit
   * is the radius of polar ones.
   */
  public Figure polarAxes(boolean polar) {
    return with(settings().with(Settings.Switch.POLAR, polar));
  }

  /** Shows or hides the grid lines. */
  public Figure gridLines(boolean shown) {
    return with(settings().with(Settings.Switch.GRID, shown));
  }

  /**
   * Shows or hides the axes with their ticks and names. The grid lines go with them, unless they
   * are asked for.
   */
  public Figure axes(boolean shown) {
    return with(settings().with(Settings.Switch.AXES, shown));
  }

  /**
   * Sets the size in pixels. The default is 1600 by 1000, and 1600 by 1200 in 3D; it follows a
   * fixed aspect, and grows with a grid.
   */
  public Figure size(int width, int height) {
    return with(settings().withSize(new Size(width, height)));
  }

  /**
   * Sets the resolution, and with it the size on paper, where there are 96 points to the inch. A
   * figure without a size in pixels keeps its layout and gets more or fewer of them.
   */
  public Figure dpi(double dpi) {
    return with(settings().withPaper(Paper.at(dpi)));
  }

  /** Sets the size on paper and the resolution. Axis names are then 3.4 mm type at any size. */
  public Figure millimetres(double width, double height, double dpi) {
    return dpi(dpi)
        .size((int) Math.round(width * dpi / 25.4), (int) Math.round(height * dpi / 25.4));
  }

  /** Sets the colours of the page and the palette. The default is {@link Theme#LIGHT}. */
  public Figure theme(Theme theme) {
    return with(settings().withPaper(new Paper(Optional.of(theme), Optional.empty())));
  }

  /** Shows or hides the legend. By default it is shown if it has two entries or more. */
  public Figure legend(boolean shown) {
    return with(settings().with(Settings.Switch.LEGEND, shown));
  }

  /** Shows or hides the colour bar of marks that are coloured by value. It is shown by default. */
  public Figure colourBar(boolean shown) {
    return with(settings().with(Settings.Switch.COLOUR_BAR, shown));
  }

  /** Sets where a 3D figure is seen from, in degrees; see {@link Camera}. */
  public Figure camera(double azimuth, double elevation) {
    return with(settings().withCamera(new Camera(azimuth, elevation)));
  }

  private Figure label(Channel channel, String text) {
    return label(channel, Label.of(text));
  }

  private Figure limits(Channel channel, double low, double high) {
    Limits limits = Extent.distinct(new Limits(low, high));
    return with(channel, hints -> hints.withLimits(Optional.of(limits)));
  }

  private Figure with(Channel channel, UnaryOperator<Hints> change) {
    return with(settings().with(channel, change.apply(settings().hints(channel))));
  }
}
