package org.symplot.series;

import static org.symplot.series.internal.data.Picture.AXES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Marker;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.data.Columns;
import org.symplot.series.internal.data.ErrorBars;
import org.symplot.series.internal.data.ListMarks;
import org.symplot.series.internal.source.Definition;

/**
 * Given points in the plane or in space: joined by a line, as markers, as steps or as stems, with
 * or without error bars. A formula that colours them may use {@code index}, which counts from 0.
 * Immutable: each option returns a new series.
 */
public final class ListSeries extends ColouredSeries<ListSeries> {
  /** Where a step changes to a point's value, relative to that point. */
  public enum Step {
    /** At the point before, so that each value leads up to its point. */
    BEFORE,
    /** Half-way between points. */
    MIDDLE,
    /** At the point itself, so that each value holds after it, as in a zero-order hold. */
    AFTER
  }

  private static final String INDEX = "index";
  private static final Definition NO_FORMULAS = Definition.of(List.of(), INDEX);

  private enum Join {
    LINE,
    NONE,
    STEMS,
    STEPS
  }

  private record Table(
      int dimensions, int size, Definition names, Function<View, double[][]> columns) {}

  private enum Symbols {
    NONE,
    AUTOMATIC,
    SIZED
  }

  private record Form(Join join, Step step, Symbols markers, List<ErrorBars> errors) {
    static final Form LINE = new Form(Join.LINE, Step.AFTER, Symbols.NONE, List.of());
  }

  private final Table table;
  private final Form form;

  private ListSeries(Table table, Form form, Look look) {
    super(look);
    this.table = table;
    this.form = form;
  }

  /** A line through points in the plane. A point that is not finite breaks it, with a warning. */
  public static ListSeries of(double[] x, double[] y) {
    return of(
        new double[][] {Columns.first(x, "x values"), Columns.matching(y, x.length, "y values")});
  }

  /** A line through points in space. A point that is not finite breaks it, with a warning. */
  public static ListSeries of(double[] x, double[] y, double[] z) {
    return of(
        new double[][] {
          Columns.first(x, "x values"),
          Columns.matching(y, x.length, "y values"),
          Columns.matching(z, x.length, "z values")
        });
  }

  /** A line through points whose coordinates may hold parameters. */
  public static ListSeries of(List<Position> points) {
    if (points.isEmpty()) {
      throw new InputException("The list has no points. Give at least one.");
    }
    int dimensions = points.get(0).dimensions();
    Definition all = Definition.of(Position.flatten(points));
    return of(
        new Table(
            dimensions,
            points.size(),
            all.then(formulas -> formulas, INDEX),
            view -> Position.columns(all.numbers(view.parameters()), dimensions)));
  }

  private static ListSeries of(double[][] columns) {
    return of(new Table(columns.length, columns[0].length, NO_FORMULAS, view -> columns));
  }

  private static ListSeries of(Table table) {
    return new ListSeries(table, Form.LINE, Look.of(Label.NONE));
  }

  /** As markers alone. */
  public ListSeries scatter() {
    return joined(Join.NONE, form.step()).markers();
  }

  /** With a marker at each point. */
  public ListSeries markers() {
    return form.markers() == Symbols.NONE ? marked(Symbols.AUTOMATIC) : this;
  }

  /** With this symbol, filled or hollow, at each point. */
  public ListSeries markers(Marker marker) {
    return markers().styled(look.style().withMarker(marker));
  }

  /** With markers of this diameter, in points. The default is 7, and less in a crowd. */
  public ListSeries markerSize(double size) {
    return marked(Symbols.SIZED).styled(look.style().withMarkerSize(size));
  }

  /** As level treads and upright risers. Only a list in the plane has steps. */
  public ListSeries steps(Step step) {
    if (table.dimensions() != 2) {
      throw new InputException("A list in space cannot be drawn as steps. Use a line or stems.");
    }
    return joined(Join.STEPS, step);
  }

  /** As markers on stems that rise from y = 0, or in space from z = 0. */
  public ListSeries stems() {
    return joined(Join.STEMS, form.step()).markers();
  }

  /** With error bars that reach equally far both ways: one distance for all points, or one each. */
  public ListSeries errors(Channel axis, double... distances) {
    return errors(axis, distances, distances);
  }

  /** With error bars that reach these distances below and above the points. */
  public ListSeries errors(Channel axis, double[] below, double[] above) {
    int index = AXES.subList(0, table.dimensions()).indexOf(axis);
    if (index < 0) {
      throw new InputException(
          ("The list has no " + axis + " coordinate for errors. ")
              + ("Use one of " + AXES.subList(0, table.dimensions()) + "."));
    }
    List<ErrorBars> all =
        Stream.concat(
                form.errors().stream().filter(bars -> bars.axis() != index),
                Stream.of(new ErrorBars(index, below, above, table.size())))
            .toList();
    return formed(new Form(form.join(), form.step(), form.markers(), all));
  }

  /** Coloured by a given value for each point. */
  public ListSeries colourBy(double[] values) {
    double[] copy = Columns.matching(values, table.size(), "colour values");
    return colourBy((Sample point) -> copy[(int) point.get(INDEX)]);
  }

  @Override
  public Set<String> parameters() {
    return parameters(table.names());
  }

  @Override
  ListSeries with(Look changed) {
    return new ListSeries(table, form, changed);
  }

  private ListSeries joined(Join join, Step step) {
    return formed(new Form(join, step, form.markers(), form.errors()));
  }

  private ListSeries marked(Symbols markers) {
    return formed(new Form(form.join(), form.step(), markers, form.errors()));
  }

  private ListSeries formed(Form changed) {
    return new ListSeries(table, changed, look);
  }

  @Override
  Layer draw(View view) {
    double[][] points = table.columns().apply(view);
    Optional<double[]> colours =
        look.colouring().map(by -> by.values(view, List.of(INDEX), indices(), points));
    ListMarks marks = new ListMarks(points, colours, look.label(), look.style());
    Layer layer =
        switch (form.join()) {
          case LINE -> marks.line();
          case NONE -> Layer.of();
          case STEMS -> marks.stems(view);
          case STEPS ->
              marks.steps(
                  switch (form.step()) {
                    case BEFORE -> 0;
                    case MIDDLE -> 0.5;
                    case AFTER -> 1;
                  });
        };
    for (ErrorBars errors : form.errors()) {
      layer = layer.plus(marks.errors(errors));
    }
    if (form.markers() != Symbols.NONE) {
      layer = layer.plus(marks.markers(form.markers() == Symbols.SIZED));
    }
    List<double[]> all = new ArrayList<>(Arrays.asList(points));
    colours.ifPresent(all::add);
    layer = layer.withWarnings(Columns.missing("points", all.toArray(double[][]::new)));
    return look.colouring().isPresent()
        ? layer.withLabel(Channel.COLOUR, look.colouring().orElseThrow().label())
        : layer;
  }

  private double[][] indices() {
    return new double[][] {IntStream.range(0, table.size()).asDoubleStream().toArray()};
  }
}
