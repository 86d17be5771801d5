package org.symplot.figure;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.symplot.backend.Backend;
import org.symplot.backend.Backends;
import org.symplot.backend.Display;
import org.symplot.backend.Output;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.scene.Camera;
import org.symplot.scene.Scale;
import org.symplot.scene.Scene;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;
import org.symplot.scene.Tick;

/**
 * Series on common axes, or a grid of figures, with their decoration. Immutable: each option
 * returns a new figure. An option of a grid is the default for its cells, apart from the title,
 * size, widths and heights.
 */
public final class Figure {
  private final Plan plan;
  private final Backends backends;

  private Figure(Plan plan) {
    this(plan, Backends.AUTOMATIC);
  }

  private Figure(Plan plan, Backends backends) {
    this.plan = plan;
    this.backends = backends;
  }

  /** A figure of these series, which are all 2D or all 3D. */
  public static Figure of(Series... series) {
    return of(List.of(series));
  }

  /** A figure of these series, which are all 2D or all 3D. */
  public static Figure of(List<? extends Series> series) {
    return new Figure(PlotPlan.of(series));
  }

  /** Figures in rows of so many columns. They may be 2D, 3D or grids themselves. */
  public static Figure grid(int columns, Figure... figures) {
    return grid(columns, List.of(figures));
  }

  /** Figures in rows of so many columns. They may be 2D, 3D or grids themselves. */
  public static Figure grid(int columns, List<Figure> figures) {
    if (columns < 1 || figures.isEmpty()) {
      throw new InputException(
          "A grid cannot have "
              + columns
              + " columns and "
              + figures.size()
              + " figures. Give at least one of each.");
    }
    return new Figure(
        new GridPlan(
            Math.min(columns, figures.size()),
            figures.stream().map(figure -> figure.plan).toList(),
            Settings.AUTOMATIC));
  }

  /** Figures side by side. */
  public static Figure row(Figure... figures) {
    return grid(figures.length, figures);
  }

  /** Figures above one another. */
  public static Figure column(Figure... figures) {
    return grid(1, figures);
  }

  /**
   * With further series, drawn over the present ones. Of several panels, a plain series joins the
   * first.
   */
  public Figure add(Series... more) {
    return plus(of(more));
  }

  /**
   * With the series and parameters of another figure. Where both have a setting, this one's wins.
   * Grids add up cell by cell.
   */
  public Figure plus(Figure other) {
    return new Figure(
        plan.plus(other.plan), backends.equals(Backends.AUTOMATIC) ? other.backends : backends);
  }

  /**
   * Changes one cell of a grid, or one of the panels that the series ask for, counted from 0 in
   * reading order: {@code panel(1, phase -> phase.yLimits(-270, 0))}.
   */
  public Figure panel(int index, UnaryOperator<Figure> change) {
    return new Figure(
        plan.changePanel(index, cell -> change.apply(new Figure(cell)).plan), backends);
  }

  /** Sets the relative widths of the columns. */
  public Figure widths(double... relative) {
    return with(plan.settings().withShares(weights(relative), List.of()));
  }

  /** Sets the relative heights of the rows. */
  public Figure heights(double... relative) {
    return with(plan.settings().withShares(List.of(), weights(relative)));
  }

  /** Gives a parameter a value in every series that has it. */
  public Figure set(String name, double value) {
    return with(plan.settings().withParameter(name, value));
  }

  /** With a heading. */
  public Figure title(String text) {
    return with(plan.settings().withTitle(Label.of(text)));
  }

  /** With a heading that may be typeset, such as {@code Label.typeset("$G(s)$")}. */
  public Figure title(Label title) {
    return with(plan.settings().withTitle(title));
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
    return with(plan.settings().withAspect(aspect));
  }

  /**
   * Chooses polar or Cartesian axes in 2D, whatever the series suggest. The farthest x or y limit
   * is the radius of polar ones.
   */
  public Figure polarAxes(boolean polar) {
    return with(plan.settings().with(Settings.Switch.POLAR, polar));
  }

  /** Shows or hides the grid lines. */
  public Figure gridLines(boolean shown) {
    return with(plan.settings().with(Settings.Switch.GRID, shown));
  }

  /**
   * Shows or hides the axes with their ticks and names. The grid lines go with them, unless they
   * are asked for.
   */
  public Figure axes(boolean shown) {
    return with(plan.settings().with(Settings.Switch.AXES, shown));
  }

  /**
   * Sets the size in pixels. The default is 1600 by 1000, and 1600 by 1200 in 3D; it follows a
   * fixed aspect, and grows with a grid.
   */
  public Figure size(int width, int height) {
    return with(plan.settings().withSize(new Size(width, height)));
  }

  /**
   * Sets the resolution, and with it the size on paper, where there are 96 points to the inch. A
   * figure without a size in pixels keeps its layout and gets more or fewer of them.
   */
  public Figure dpi(double dpi) {
    return with(plan.settings().withPaper(Paper.at(dpi)));
  }

  /** Sets the size on paper and the resolution. Axis names are then 3.4 mm type at any size. */
  public Figure millimetres(double width, double height, double dpi) {
    return dpi(dpi)
        .size((int) Math.round(width * dpi / 25.4), (int) Math.round(height * dpi / 25.4));
  }

  /** Sets the colours of the page and the palette. The default is {@link Theme#LIGHT}. */
  public Figure theme(Theme theme) {
    return with(plan.settings().withPaper(new Paper(Optional.of(theme), Optional.empty())));
  }

  /** Shows or hides the legend. By default it is shown if it has two entries or more. */
  public Figure legend(boolean shown) {
    return with(plan.settings().with(Settings.Switch.LEGEND, shown));
  }

  /** Shows or hides the colour bar of marks that are coloured by value. It is shown by default. */
  public Figure colourBar(boolean shown) {
    return with(plan.settings().with(Settings.Switch.COLOUR_BAR, shown));
  }

  /** Sets where a 3D figure is seen from, in degrees; see {@link Camera}. */
  public Figure camera(double azimuth, double elevation) {
    return with(plan.settings().withCamera(new Camera(azimuth, elevation)));
  }

  /**
   * Chooses the back end for its formats and its window: {@code jfreechart}, {@code software},
   * {@code jogl}, {@code web}, {@code data}, or one of your own.
   *
   * @throws InputException that names the dependency to add, if it is not on the class path
   */
  public Figure backend(String name) {
    return backend(Backends.named(name));
  }

  /** Chooses a back end that may carry options, and need not be registered as a service. */
  public Figure backend(Backend backend) {
    return new Figure(plan, Backends.preferring(backend));
  }

  /**
   * Samples the series and decides limits, ticks and colours.
   *
   * @throws InputException if there is no series, or 2D and 3D series are mixed
   */
  public Scene scene() {
    return ResolvedScene.of(plan);
  }

  /** Saves in the format that the extension names, and returns the warnings; see {@link Output}. */
  public List<String> save(Path file) {
    return save(Output.to(file, backends));
  }

  /** Saves in the format that the extension names, and returns the warnings; see {@link Output}. */
  public List<String> save(String file) {
    return save(Output.to(file, backends));
  }

  /**
   * Opens a window, and returns at once.
   *
   * @throws InputException if there is no display
   */
  public Display show() {
    return backends.show(scene());
  }

  /** The bytes of a file in a format such as {@code "png"}. {@link #scene} has the warnings. */
  public byte[] toBytes(String extension) {
    return backends.bytes(scene(), extension);
  }

  /** The text of an SVG file. */
  public String toSvg() {
    return new String(toBytes("svg"), StandardCharsets.UTF_8);
  }

  /** The text of a web page that works offline. */
  public String toHtml() {
    return new String(toBytes("html"), StandardCharsets.UTF_8);
  }

  private List<String> save(Output output) {
    Scene scene = scene();
    output.write(scene);
    return scene.warnings();
  }

  private Figure label(Channel channel, String text) {
    return label(channel, Label.of(text));
  }

  private Figure limits(Channel channel, double low, double high) {
    Limits limits = Extent.distinct(new Limits(low, high));
    return with(channel, hints -> hints.withLimits(Optional.of(limits)));
  }

  private static List<Double> weights(double[] relative) {
    if (!Arrays.stream(relative).allMatch(weight -> weight > 0 && Double.isFinite(weight))) {
      throw new InputException(
          "The relative sizes "
              + Arrays.toString(relative)
              + " are not usable. Give positive numbers.");
    }
    return Arrays.stream(relative).boxed().toList();
  }

  private Figure with(Channel channel, UnaryOperator<Hints> change) {
    return with(plan.settings().with(channel, change.apply(plan.settings().hints(channel))));
  }

  private Figure with(Settings changed) {
    return new Figure(plan.with(changed), backends);
  }
}
