package org.symplot.series.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.symplot.figure.Channel;
import org.symplot.figure.View;
import org.symplot.mark.Limits;
import org.symplot.numeric.internal.Progress;
import org.symplot.scene.Scale;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;

/**
 * The map that is meshed: from (u, v) to the components x, y, z and perhaps a colour value.
 *
 * <p>Whatever is logarithmic, a range or an axis, is replaced by its logarithm, so that the mesher
 * measures as the eye does. Values come as {@code [component][point]}. At a gap z is NaN.
 */
public final class Patch {
  static final int Z = 2;
  static final int COLOUR = 3;

  static final List<Channel> CHANNELS = List.of(Channel.X, Channel.Y, Channel.Z, Channel.COLOUR);

  private final Source source;
  private final List<Span> spans;
  private final View view;
  private final int firstOutput;
  private final @Nullable BinaryOperator<double[][]> tint;
  private final List<Limits> box;
  private final Facing facing;

  private Patch(
      Source source,
      List<Span> spans,
      View view,
      int firstOutput,
      @Nullable BinaryOperator<double[][]> tint,
      List<Limits> box,
      Facing facing) {
    this.facing = facing;
    this.source = source;
    this.spans = spans;
    this.view = view;
    this.firstOutput = firstOutput;
    this.tint = tint;
    this.box = box;
  }

  /** A height over x and y. A second output is the colour value. */
  public static Patch graph(Source source, Span x, Span y, View view) {
    return new Patch(source, List.of(x, y), view, Z, null, List.of(), Facing.AS_GIVEN);
  }

  /** The three coordinates as functions of two parameters. */
  public static Patch parametric(Source source, Span u, Span v, View view, Facing facing) {
    return new Patch(source, List.of(u, v), view, 0, null, List.of(), facing);
  }

  /** With one more column of values to colour by, made from the variables and the coordinates. */
  public Patch colouredBy(BinaryOperator<double[][]> colours) {
    return new Patch(source, spans, view, firstOutput, colours, box, facing);
  }

  /** Only the part inside these limits of x, y and z. */
  public Patch within(List<Limits> limits) {
    return new Patch(source, spans, view, firstOutput, tint, limits, facing);
  }

  public Source source() {
    return source;
  }

  /** The x, y and z of an even grid, first range fastest, with NaN where there is no surface. */
  public double[][] points(int first, int second) {
    double[][] values = grid(axis(0, first), axis(1, second));
    double[][] points =
        IntStream.rangeClosed(0, Z).mapToObj(k -> shown(k, values[k])).toArray(double[][]::new);
    for (int i = 0; i < first * second; i++) {
      boolean absent = Double.isNaN(values[Z][i]);
      for (int k = 0; k < box.size(); k++) {
        absent |= Math.abs(box.get(k).fraction(points[k][i]) - 0.5) > 0.5 + 1e-12;
      }
      for (int k = 0; absent && k <= Z; k++) {
        points[k][i] = Double.NaN;
      }
    }
    return points;
  }

  int components() {
    return tint == null ? firstOutput + source.outputs() : COLOUR + 1;
  }

  /** The component that the source's first output gives. Those before it are u and v. */
  int firstOutput() {
    return firstOutput;
  }

  boolean isGraph() {
    return firstOutput > 0;
  }

  Facing facing() {
    return facing;
  }

  boolean hasTint() {
    return tint != null;
  }

  boolean isLogarithmic(int component) {
    return component < firstOutput
        ? spans.get(component).logarithmic()
        : view.scale(CHANNELS.get(component)) == Scale.LOG;
  }

  /** The limits that the figure gives to a component. */
  Optional<Limits> seen(int component) {
    return view.limits(CHANNELS.get(component)).flatMap(limits -> measured(component, limits));
  }

  /** The limits at which the surface itself ends. */
  Optional<Limits> box(int component) {
    return component < box.size() ? measured(component, box.get(component)) : Optional.empty();
  }

  double low(int direction) {
    return parameter(direction, spans.get(direction).low());
  }

  double high(int direction) {
    return parameter(direction, spans.get(direction).high());
  }

  double length(int direction) {
    return high(direction) - low(direction);
  }

  /** Evenly spaced values of u or v. */
  double[] axis(int direction, int count) {
    return new Span(spans.get(direction).variable(), low(direction), high(direction), false)
        .grid(count);
  }

  /** The value of a range's variable. */
  double variable(int direction, double parameter) {
    Span span = spans.get(direction);
    if (!span.logarithmic()) {
      return parameter;
    }
    return parameter <= low(direction)
        ? span.low()
        : parameter >= high(direction) ? span.high() : Math.pow(10, parameter);
  }

  /** A component in the user's units. */
  double shown(int component, double value) {
    if (component < firstOutput) {
      return variable(component, value);
    }
    return isLogarithmic(component) ? Math.pow(10, value) : value;
  }

  double[] shown(int component, double[] values) {
    return isLogarithmic(component)
        ? Arrays.stream(values).map(value -> shown(component, value)).toArray()
        : values;
  }

  double[][] at(double[] u, double[] v) {
    Progress.checkCancelled();
    return u.length == 0
        ? new double[components()][0]
        : complete(u, v, source.at(variables(0, u), variables(1, v)));
  }

  /** The values on a grid, with u fastest. */
  double[][] grid(double[] us, double[] vs) {
    Progress.checkCancelled();
    double[][] columns = columns(us, vs);
    return complete(columns[0], columns[1], source.grid(variables(0, us), variables(1, vs)));
  }

  /** The u and the v of every point of a grid. */
  static double[][] columns(double[] us, double[] vs) {
    double[][] columns = new double[2][us.length * vs.length];
    for (int row = 0; row < vs.length; row++) {
      System.arraycopy(us, 0, columns[0], row * us.length, us.length);
      Arrays.fill(columns[1], row * us.length, (row + 1) * us.length, vs[row]);
    }
    return columns;
  }

  String describe(double u, double v) {
    return spans.get(0).describe(variable(0, u)) + ", " + spans.get(1).describe(variable(1, v));
  }

  double[] point(double u, double v) {
    return new double[] {variable(0, u), variable(1, v)};
  }

  String explainGap(double u, double v, String where) {
    double[] point = point(u, v);
    double[][] outputs = source.at(new double[] {point[0]}, new double[] {point[1]});
    if (Arrays.stream(outputs).anyMatch(output -> !Double.isFinite(output[0]))) {
      return source.explainGap(point, where);
    }
    for (int k = 0; k < outputs.length; k++) {
      if (isLogarithmic(firstOutput + k) && outputs[k][0] <= 0) {
        return ("The surface is zero or negative on a logarithmic axis " + where)
            + ", which leaves a gap. Narrow the ranges or use a linear axis.";
      }
    }
    return ("The quantity that colours the surface has no value on its scale " + where)
        + (", such as " + describe(u, v) + ", which leaves a gap. Colour it by another.");
  }

  private double[][] complete(double[] u, double[] v, double[][] outputs) {
    List<double[]> all = new ArrayList<>(isGraph() ? List.of(u, v) : List.of());
    all.addAll(List.of(outputs));
    if (tint != null) {
      double[][] inputs = {variables(0, u), variables(1, v)};
      double[][] coordinates =
          isGraph() ? new double[][] {inputs[0], inputs[1], outputs[0]} : outputs;
      all.add(COLOUR, tint.apply(inputs, coordinates)[0]);
    }
    double[][] values = all.subList(0, components()).toArray(double[][]::new);
    double[] z = values[Z];
    for (int k = firstOutput; k < values.length; k++) {
      double[] column = values[k];
      if (isLogarithmic(k)) {
        Arrays.setAll(column, i -> Math.log10(column[i]));
      }
      for (int i = 0; i < column.length; i++) {
        if (!Double.isFinite(column[i])) {
          z[i] = Double.NaN;
        }
      }
    }
    return values;
  }

  private double[] variables(int direction, double[] parameters) {
    return spans.get(direction).logarithmic()
        ? Arrays.stream(parameters).map(each -> variable(direction, each)).toArray()
        : parameters;
  }

  private double parameter(int direction, double variable) {
    return spans.get(direction).logarithmic() ? Math.log10(variable) : variable;
  }

  private Optional<Limits> measured(int component, Limits limits) {
    if (!isLogarithmic(component)) {
      return Optional.of(limits);
    }
    return limits.low() > 0
        ? Optional.of(new Limits(Math.log10(limits.low()), Math.log10(limits.high())))
        : Optional.empty();
  }
}
