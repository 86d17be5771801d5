package org.symplot.figure;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.symplot.backend.Backend;
import org.symplot.backend.Backends;
import org.symplot.backend.Display;
import org.symplot.backend.Output;
import org.symplot.backend.Server;
import org.symplot.numeric.InputException;
import org.symplot.scene.Dashboard;
import org.symplot.scene.Scene;

/**
 * Series on common axes, or a grid of figures, with their decoration. Immutable: each option
 * returns a new figure. An option of a grid is the default for its cells, apart from the title,
 * size, widths and heights.
 */
public final class Figure extends Appearance {
  private final Plan plan;
  private final Backends backends;
  private final Controls controls;

  private Figure(Plan plan) {
    this(plan, Backends.AUTOMATIC, Controls.NONE);
  }

  private Figure(Plan plan, Backends backends, Controls controls) {
    this.controls = controls;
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
            Settings.AUTOMATIC),
        Backends.AUTOMATIC,
        figures.stream().map(figure -> figure.controls).reduce(Controls.NONE, Controls::or));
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
        plan.plus(other.plan),
        backends.equals(Backends.AUTOMATIC) ? other.backends : backends,
        controls.or(other.controls));
  }

  /**
   * Changes one cell of a grid, or one of the panels that the series ask for, counted from 0 in
   * reading order: {@code panel(1, phase -> phase.yLimits(-270, 0))}.
   */
  public Figure panel(int index, UnaryOperator<Figure> change) {
    List<Controls> added = new ArrayList<>(List.of(controls));
    Plan changed =
        plan.changePanel(
            index,
            part -> {
              Figure result = change.apply(new Figure(part));
              added.add(result.controls);
              return result.plan;
            });
    return new Figure(changed, backends, added.stream().reduce(Controls.NONE, Controls::or));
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
  public Figure with(String name, double value) {
    Settings changed = plan.settings().withParameter(name, value);
    return controls
        .named(name)
        .map(control -> control(control.startingAt(String.valueOf(value))))
        .orElseGet(() -> with(changed));
  }

  /** With a slider for a parameter, in a window or a served page. Files show its starting value. */
  public Figure slider(String name, double value, double low, double high) {
    return control(Control.slider(name, value, low, high));
  }

  /** With any control for the parameter of its name, in place of an earlier one. */
  public Figure control(Control<?> control) {
    return with(controls.with(control));
  }

  /** With the controls on another side than the top, in so many columns. */
  public Figure controlsAt(Dashboard.Side side, int columns) {
    return with(controls.placed(side, columns));
  }

  /** With changes that take effect on release, or when a button is pressed. */
  public Figure update(Dashboard.Update when) {
    return with(controls.updating(when));
  }

  /** With its controls starting as they stand in a scene, such as that of its window. */
  public Figure startingAs(Scene shown) {
    Map<String, String> states = shown.dashboard().states();
    return controls.all().stream()
        .filter(control -> states.containsKey(control.name()))
        .reduce(
            this,
            (figure, c) -> figure.control(c.startingAt(states.getOrDefault(c.name(), ""))),
            Figure::plus);
  }

  /**
   * An animation of 40 frames at 15 a second, in which a parameter runs from one value to another.
   */
  public Animation animate(String parameter, double from, double to) {
    return Animation.of(this, parameter, from, to);
  }

  /**
   * An animation of 60 frames at 15 a second, in which the camera of each 3D panel goes once round.
   */
  public Animation orbit() {
    return Animation.orbit(this);
  }

  /** Serves it to browsers on this machine, at any free port, and returns at once. */
  public Server serve() {
    return serve(0);
  }

  /** As {@link #serve()}, at a given port. One that is in use is refused. */
  public Server serve(int port) {
    return backends.serve(scene(), port);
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
    return new Figure(plan, Backends.preferring(backend), controls);
  }

  /**
   * Samples the series and decides limits, ticks and colours.
   *
   * @throws InputException if there is no series, or 2D and 3D series are mixed
   */
  public Scene scene() {
    return live();
  }

  LiveScene live() {
    return LiveScene.of(plan, controls);
  }

  Backends backends() {
    return backends;
  }

  Figure withoutControl(String name) {
    return with(
        new Controls(
            controls.all().stream().filter(c -> !c.name().equals(name)).toList(),
            controls.layout()));
  }

  private Figure with(Controls changed) {
    return new Figure(plan, backends, changed);
  }

  /**
   * Saves in the format that the extension names: png, svg, pdf, html, csv, json, stl, obj or ply.
   * If that fails, an existing file stays as it was.
   *
   * @return the warnings, each with its cause and remedy. Nothing else reports them
   * @throws InputException if the file cannot be made, or the figure has no such form
   */
  public List<String> save(Path file) {
    return save(Output.to(file, backends));
  }

  /** As {@link #save(Path)}, for a file name. */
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

  private static List<Double> weights(double[] relative) {
    if (!Arrays.stream(relative).allMatch(weight -> weight > 0 && Double.isFinite(weight))) {
      throw new InputException(
          "The relative sizes "
              + Arrays.toString(relative)
              + " are not usable. Give positive numbers.");
    }
    return Arrays.stream(relative).boxed().toList();
  }

  @Override
  Settings settings() {
    return plan.settings();
  }

  @Override
  Figure with(Settings changed) {
    return new Figure(plan.with(changed), backends, controls);
  }

  /** Its series, or its cells. Nothing is sampled. */
  @Override
  public String toString() {
    return plan.summary();
  }
}
