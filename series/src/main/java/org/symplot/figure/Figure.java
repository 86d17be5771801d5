package org.symplot.figure;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.symplot.backend.Output;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.scene.Camera;
import org.symplot.scene.Scene;
import org.symplot.scene.Size;

/** Series on common axes, with their decoration. Immutable: each option returns a new figure. */
public final class Figure {
  private final List<Series> series;
  private final Settings settings;
  private final Map<String, Double> parameters;

  private Figure(List<Series> series, Settings settings, Map<String, Double> parameters) {
    this.parameters = parameters;
    this.series = series;
    this.settings = settings;
  }

  /** A figure of these series, which are all 2D or all 3D. */
  public static Figure of(Series... series) {
    return of(List.of(series));
  }

  /** A figure of these series, which are all 2D or all 3D. */
  public static Figure of(List<? extends Series> series) {
    return new Figure(List.copyOf(series), Settings.AUTOMATIC, Map.of());
  }

  /** With further series, drawn over the present ones. */
  public Figure add(Series... more) {
    return new Figure(
        Stream.concat(series.stream(), Stream.of(more)).toList(), settings, parameters);
  }

  /** Gives a parameter a value in every series that has it. */
  public Figure set(String name, double value) {
    Map<String, Double> more = new HashMap<>(parameters);
    more.put(name, value);
    return new Figure(series, settings, Map.copyOf(more));
  }

  /** With a heading. */
  public Figure title(String text) {
    return with(settings.withTitle(Label.of(text)));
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

  /** Names the colour bar. */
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

  /** Sets the size in pixels. The default is 1600 by 1000, and 1600 by 1200 in 3D. */
  public Figure size(int width, int height) {
    return with(settings.withSize(new Size(width, height)));
  }

  /** Shows or hides the legend. By default it is shown if it has two entries or more. */
  public Figure legend(boolean shown) {
    return with(settings.withLegend(shown));
  }

  /** Shows or hides the colour bar of marks that are coloured by value. It is shown by default. */
  public Figure colourBar(boolean shown) {
    return with(settings.withColourBar(shown));
  }

  /** Sets where a 3D figure is seen from, in degrees; see {@link Camera}. */
  public Figure camera(double azimuth, double elevation) {
    return with(settings.withCamera(new Camera(azimuth, elevation)));
  }

  /**
   * Samples the series and decides limits, ticks and colours.
   *
   * @throws InputException if there is no series, or 2D and 3D series are mixed
   */
  public Scene scene() {
    return ResolvedScene.of(series, settings, parameters);
  }

  /** Saves in the format that the extension names, and returns the warnings; see {@link Output}. */
  public List<String> save(Path file) {
    return save(Output.to(file));
  }

  /** Saves in the format that the extension names, and returns the warnings; see {@link Output}. */
  public List<String> save(String file) {
    return save(Output.to(file));
  }

  private List<String> save(Output output) {
    Scene scene = scene();
    output.write(scene);
    return scene.warnings();
  }

  private Figure label(Channel channel, String text) {
    return with(settings.withLabel(channel, Label.of(text)));
  }

  private Figure limits(Channel channel, double low, double high) {
    Limits limits = new Limits(low, high);
    if (Extent.isWithinRounding(low, high)) {
      throw new InputException(
          "The limits " + low + ".." + high + " differ only by rounding. Move them further apart.");
    }
    return with(settings.withLimits(channel, limits));
  }

  private Figure with(Settings changed) {
    return new Figure(series, changed, parameters);
  }
}
