package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Colour;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.surface.Meshed;
import org.symplot.series.internal.surface.Mesher;
import org.symplot.series.internal.surface.Patch;
import org.symplot.series.internal.surface.Resolution;
import org.symplot.series.internal.surface.Wiring;

/**
 * The options of a surface over two parameters. It is refined and cut at jumps, at poles and at the
 * edge of its domain. {@link #width} and {@link #dash} apply to its wireframe.
 *
 * @param <S> the series' own type
 */
public abstract class MeshedSeries<S extends MeshedSeries<S>> extends ColouredSeries<S> {
  private static final double WIRE_WIDTH = 0.6;
  private static final int WIRES = 21;
  private static final int MOST_WIRES = 1000;
  private static final int MOST_WIRE_POINTS = 5000;

  /** The options that are a mesh's own. */
  record Weave(Resolution resolution, Wiring wiring, Optional<Colour> wireColour) {
    static final Weave DEFAULT =
        new Weave(new Resolution.Automatic(), Wiring.NONE, Optional.empty());
  }

  final Weave weave;

  MeshedSeries(Weave weave, Look look) {
    super(look);
    this.weave = weave;
  }

  /** The look that a surface starts with. */
  static Look look(Label label) {
    return Look.of(label, Style.DEFAULT.withWidth(WIRE_WIDTH));
  }

  abstract S with(Weave changed, Look changedLook);

  abstract Shape shape();

  @Override
  final S with(Look changed) {
    return with(weave, changed);
  }

  /** With exactly this many evenly spaced samples of each range; see {@link #samples(int, int)}. */
  public final S samples(int count) {
    return samples(count, count);
  }

  /**
   * With exactly this many evenly spaced samples of the first and of the second range, 10,000,000
   * points at most. Cells with a jump, a pole or the edge of a gap are still cut there.
   */
  public final S samples(int firstCount, int secondCount) {
    Sampling.checkCounts(firstCount, secondCount);
    return resolved(new Resolution.Exact(firstCount, secondCount));
  }

  /** With large triangles where the surface is flat and small ones where it bends. */
  public final S adaptive() {
    return adaptive(0.002);
  }

  /**
   * With as few triangles as stay within a tolerance of the surface.
   *
   * @param tolerance a share of the surface's extent on each axis, from 0.00001 to 0.1
   */
  public final S adaptive(double tolerance) {
    if (!(tolerance >= 1e-5 && tolerance <= 0.1)) {
      throw new InputException(
          "The tolerance is "
              + tolerance
              + ". Give a share of the surface's size, from 0.00001 to 0.1.");
    }
    return resolved(new Resolution.Adaptive(tolerance));
  }

  /** With 21 lines each way on the surface. */
  public final S wireframe() {
    return wireframe(WIRES, WIRES);
  }

  /**
   * With lines on the surface, at this many evenly spaced values of the first and of the second
   * range's variable, from 0 to 1000.
   */
  public final S wireframe(int firstCount, int secondCount) {
    if (Math.min(firstCount, secondCount) < 0
        || Math.max(firstCount, secondCount) > MOST_WIRES
        || firstCount + secondCount == 0) {
      throw new InputException(
          ("A wireframe cannot have " + firstCount + " by " + secondCount + " lines. ")
              + ("Give two counts from 0 to " + MOST_WIRES + ", not both 0."));
    }
    return wired(new Wiring(firstCount, secondCount, wiring().points(), wiring().alone()));
  }

  /** As a wireframe without the surface. Its lines take the series' colour and label. */
  public final S wireframeOnly() {
    return wired(new Wiring(wiring().first(), wiring().second(), wiring().points(), true));
  }

  /**
   * With a wireframe whose lines have this many points, from 2 to 5000. By default they follow
   * every triangle; with few points they cut corners.
   */
  public final S wireframePoints(int count) {
    if (count < 2 || count > MOST_WIRE_POINTS) {
      throw new InputException(
          "A line of a wireframe cannot have "
              + count
              + " points. Give from 2 to "
              + MOST_WIRE_POINTS
              + ".");
    }
    return wired(new Wiring(wiring().first(), wiring().second(), count, wiring().alone()));
  }

  /** With a wireframe in a colour of its own. */
  public final S wireframeColour(Colour colour) {
    return with(new Weave(weave.resolution, wiring(), Optional.of(colour)), look);
  }

  private Wiring wiring() {
    return weave.wiring.isEmpty() ? new Wiring(WIRES, WIRES, 0, false) : weave.wiring;
  }

  private S wired(Wiring wiring) {
    return with(new Weave(weave.resolution, wiring, weave.wireColour), look);
  }

  private S resolved(Resolution resolution) {
    return with(new Weave(resolution, weave.wiring, weave.wireColour), look);
  }

  @Override
  public Set<String> parameters() {
    return parameters(shape().functions(), shape().ranges().toArray(Range[]::new));
  }

  /**
   * The x, y and z of an even grid of the surface's points, with the first range fastest and NaN
   * where there is no surface.
   */
  final double[][] points(View view, int firstCount, int secondCount) {
    double[][] points = shape().patch(view, true).points(firstCount, secondCount);
    for (int axis = 0; axis < points.length; axis++) {
      DoubleUnaryOperator transform =
          look.transforms().getOrDefault(Shape.AXES.get(axis), DoubleUnaryOperator.identity());
      points[axis] = Arrays.stream(points[axis]).map(transform).toArray();
    }
    return points;
  }

  @Override
  Layer draw(View view) {
    return draw(view, look, look.style().colour().isEmpty());
  }

  /** Meshes and styles the shape. Colour values, if there are any, win over the height. */
  final Layer draw(View view, Look dress, boolean byHeight) {
    Shape shape = shape();
    Patch plain = shape.patch(view, weave.resolution instanceof Resolution.Exact);
    List<String> variables = plain.source().variables();
    Patch patch =
        dress
            .colouring()
            .map(
                by ->
                    plain.colouredBy(
                        (inputs, at) -> new double[][] {by.values(view, variables, inputs, at)}))
            .orElse(plain);
    Meshed meshed = Mesher.mesh(patch, weave.resolution, weave.wiring);
    List<Mark> marks = new ArrayList<>();
    if (!weave.wiring.alone()) {
      MeshMark mesh = meshed.mesh();
      marks.add(
          dress.dress(byHeight && mesh.colourValues().isEmpty() ? mesh.colouredByHeight() : mesh));
    }
    meshed.wires().ifPresent(wires -> marks.add(dressed(wires, dress)));
    Layer layer = Layer.of(marks).withWarnings(meshed.warnings());
    for (Map.Entry<Channel, Limits> limits : meshed.limits().entrySet()) {
      layer = layer.withLimits(limits.getKey(), limits.getValue());
    }
    if (dress.colouring().isPresent()) {
      layer = layer.withLabel(Channel.COLOUR, dress.colouring().get().label());
    }
    return shape.frame(layer, meshed, view, dress.label());
  }

  private Mark dressed(LineMark wires, Look dress) {
    Style own = dress.style();
    Style style =
        weave.wiring.alone() ? own : Style.DEFAULT.withWidth(own.width()).withDash(own.dash());
    Mark styled = wires.withStyle(weave.wireColour.map(style::withColour).orElse(style));
    return weave.wiring.alone() ? styled.withLabel(dress.label()) : styled.withRole(Role.GUIDE);
  }
}
