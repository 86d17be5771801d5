package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Dash;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.RootLocus;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The paths of the closed-loop poles as the gain of an open loop grows, or as any parameter of a
 * system runs through a range. Branches run from crosses to rings, or to squares at the end of a
 * range. A loop with several inputs or outputs has a locus for each path, closed on its own.
 */
public final class RootLocusSeries extends StrokedSeries<RootLocusSeries> {
  /** What can be drawn with the branches. */
  enum Extra {
    AXES,
    GRID,
    ARROWS,
    LABELS,
    ASYMPTOTES
  }

  private record Shown(Set<Extra> extras, List<Expr> marked, double ringSize) {}

  /** The parameter that holds the gain of the last click. No formula can name it. */
  private static final String PICKED = "(picked gain)";

  private final LocusSource source;
  private final Shown shown;

  private RootLocusSeries(LocusSource source, Shown shown, Look look) {
    super(look);
    this.source = source;
    this.shown = shown;
  }

  /** The roots of 1 + K L for K from 0 upwards. */
  public static RootLocusSeries of(TransferFunction loop) {
    return of(LocusSource.ofGains(loop, 1));
  }

  /**
   * The poles of a system, or the roots of a characteristic polynomial, as one of its parameters
   * runs through a range. No loop is closed.
   */
  public static RootLocusSeries over(TransferFunction system, Range parameter) {
    return of(LocusSource.over(system, parameter));
  }

  private static RootLocusSeries of(LocusSource source) {
    return new RootLocusSeries(
        source,
        new Shown(Set.of(Extra.AXES, Extra.ARROWS, Extra.LABELS), List.of(), 10),
        Look.of(source.label(), Style.DEFAULT.withMarkerSize(11)));
  }

  /** The numbers behind each locus, for a system whose other parameters have values. */
  public List<RootLocus> loci() {
    return source.at(Map.of()).stream().map(LocusSource.Part::locus).toList();
  }

  /** For K from 0 downwards instead, which is positive feedback. */
  public RootLocusSeries negativeGains() {
    return new RootLocusSeries(source.withSigns(-1), shown, look);
  }

  /** For gains of both signs, with the negative ones dashed. */
  public RootLocusSeries allGains() {
    return new RootLocusSeries(source.withSigns(1, -1), shown, look);
  }

  /** With the poles at this gain, or this value of the parameter, marked with their damping. */
  public RootLocusSeries markGain(double gain) {
    if (!Double.isFinite(gain)) {
      throw new InputException("The gain " + gain + " cannot be marked. Give a finite one.");
    }
    return markGain(Expr.number(gain));
  }

  /** As {@link #markGain(Expr)}, from text. */
  public RootLocusSeries markGain(String gain) {
    return markGain(Expr.parse(gain));
  }

  /**
   * With the poles marked at a gain whose variables are parameters of the figure. Each call marks
   * one more gain.
   */
  public RootLocusSeries markGain(Expr gain) {
    List<Expr> marked = Stream.concat(shown.marked.stream(), Stream.of(gain)).toList();
    return new RootLocusSeries(source, new Shown(shown.extras, marked, shown.ringSize), look);
  }

  /** With the asymptotes of a rational open loop, as dotted lines from their centroid. */
  public RootLocusSeries asymptotes() {
    return showing(Extra.ASYMPTOTES, true);
  }

  /** Over an automatic {@link DampingGrid}. */
  public RootLocusSeries dampingGrid() {
    return showing(Extra.GRID, true);
  }

  /** Without the axes through the origin, the unit circle or a damping grid. */
  public RootLocusSeries withoutAxes() {
    return showing(Extra.AXES, false).showing(Extra.GRID, false);
  }

  /** Without the arrowheads that show which way the poles move. */
  public RootLocusSeries withoutArrows() {
    return showing(Extra.ARROWS, false);
  }

  /** Without the dots and gains at break points and crossings, and the damping of marked poles. */
  public RootLocusSeries withoutAnnotations() {
    return showing(Extra.LABELS, false);
  }

  /** With other diameters of the crosses and the rings, in points. The defaults are 11 and 10. */
  public RootLocusSeries markerSizes(double poles, double zeros) {
    double ring = look.style().withMarkerSize(zeros).markerSize();
    return new RootLocusSeries(source, new Shown(shown.extras, shown.marked, ring), look)
        .styled(look.style().withMarkerSize(poles));
  }

  private RootLocusSeries showing(Extra extra, boolean wanted) {
    Set<Extra> extras = new HashSet<>(shown.extras);
    extras.remove(extra);
    extras.addAll(wanted ? Set.of(extra) : Set.of());
    return new RootLocusSeries(
        source, new Shown(Set.copyOf(extras), shown.marked, shown.ringSize), look);
  }

  @Override
  public Set<String> parameters() {
    Set<String> names = new LinkedHashSet<>(source.parameters());
    shown.marked.forEach(gain -> names.addAll(gain.variables()));
    names.add(PICKED);
    return Collections.unmodifiableSet(names);
  }

  /**
   * A click sets the parameter that is marked, if there is one, and else marks a gain of its own.
   */
  @Override
  public Map<String, Double> picked(Map<String, Double> parameters, double x, double y) {
    Complex click = Complex.ofCartesian(x, y);
    String name =
        shown.marked.stream()
            .filter(gain -> gain.variables().contains(gain.toString()))
            .map(Expr::toString)
            .findFirst()
            .orElse(PICKED);
    return source.at(parameters).stream()
        .map(part -> part.reaching(2 * click.abs()).locus().nearest(click))
        .min(Comparator.comparingDouble(point -> point.position().subtract(click).abs()))
        .filter(point -> Double.isFinite(point.gain()))
        .map(point -> Map.of(name, point.gain()))
        .orElse(Map.of());
  }

  @Override
  RootLocusSeries with(Look changed) {
    return new RootLocusSeries(source, shown, changed);
  }

  @Override
  Layer draw(View view) {
    List<LocusSource.Part> parts = source.at(view.parameters());
    double[] gains =
        shown.marked.stream()
            .mapToDouble(gain -> Definition.of(List.of(gain)).numbers(view.parameters())[0])
            .toArray();
    List<Complex> landmarks = new ArrayList<>();
    for (LocusSource.Part part : parts) {
      landmarks.addAll(part.landmarks(part.own(gains), shown.extras.contains(Extra.ASYMPTOTES)));
    }
    TimeBase timeBase = source.timeBase();
    LocusWindow window = LocusWindow.around(landmarks, timeBase.isDiscrete(), view);
    double[] marked =
        DoubleStream.concat(
                Arrays.stream(gains),
                Stream.ofNullable(view.parameters().get(PICKED)).mapToDouble(Double::doubleValue))
            .toArray();
    Layer layer = Layer.of();
    for (LocusSource.Part part : parts) {
      Style style = look.style().withSlot(part.path());
      LocusPicture picture =
          new LocusPicture(
              part.reaching(window.reach()),
              window,
              shown.extras,
              part.isSecond() ? style.withDash(Dash.DASHED) : style);
      layer = layer.plus(picture.layer(look.label(), part.own(marked), shown.ringSize));
    }
    layer = layer.withLimits(Channel.X, window.x()).withLimits(Channel.Y, window.y());
    if (shown.extras.contains(Extra.GRID)) {
      return layer.plus(DampingGrid.of(timeBase).sample(view));
    }
    return shown.extras.contains(Extra.AXES)
        ? RootPlane.withBackdrop(layer, timeBase)
        : RootPlane.named(layer, timeBase);
  }
}
