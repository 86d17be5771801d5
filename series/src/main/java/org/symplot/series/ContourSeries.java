package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.BandMark;
import org.symplot.mark.Colour;
import org.symplot.mark.ColourMap;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scale;
import org.symplot.series.internal.plane.Contours;
import org.symplot.series.internal.plane.Drawing;
import org.symplot.series.internal.plane.Field;
import org.symplot.series.internal.plane.Levels;
import org.symplot.series.internal.plane.LineLabels;
import org.symplot.series.internal.plane.Path;
import org.symplot.series.internal.plane.PlaneFunction;
import org.symplot.series.internal.plane.Spread;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;

/**
 * The lines along which a function of two variables is constant, or the bands between them. Lines
 * are coloured by level unless they are given a colour. Immutable: each option returns a new
 * series.
 */
public final class ContourSeries extends StrokedSeries<ContourSeries> {
  private static final int MOST_LEVELS = 200;
  private static final Colour INK = new Colour(0x202020);
  private static final double LINE_WIDTH = 1.5;

  /** The levels are those given, or else about so many round ones. */
  private record Options(List<Double> given, int count, boolean filled, boolean labelled) {}

  private final PlaneFunction function;
  private final PlaneDomain domain;
  private final Options options;

  private ContourSeries(PlaneFunction function, PlaneDomain domain, Options options, Look look) {
    super(look);
    this.function = function;
    this.domain = domain;
    this.options = options;
  }

  /** The contours of a formula in the ranges' variables. */
  public static ContourSeries of(Expr formula, Range x, Range y) {
    return of(Definition.of(List.of(formula), x.variable(), y.variable()), x, y);
  }

  /** The contours of a Java function. It returns NaN where it has no value. */
  public static ContourSeries of(DoubleBinaryOperator function, Range x, Range y) {
    return of(Definition.ofLambdas(x.variable(), y.variable(), function), x, y);
  }

  private static ContourSeries of(Definition function, Range x, Range y) {
    return new ContourSeries(
        new PlaneFunction(function),
        PlaneDomain.of(x, y),
        new Options(List.of(), 10, false, false),
        Look.of(function.label(), Style.DEFAULT.withWidth(LINE_WIDTH)));
  }

  /** At these levels, in any order: from 1 to 200 finite numbers. */
  public ContourSeries levels(double... levels) {
    checkCount(levels.length);
    if (!Arrays.stream(levels).allMatch(Double::isFinite)) {
      throw new InputException("A contour level is not finite. Give finite numbers.");
    }
    List<Double> sorted =
        Arrays.stream(levels).map(v -> v + 0.0).sorted().distinct().boxed().toList();
    return with(new Options(sorted, sorted.size(), options.filled(), options.labelled()));
  }

  /** At round levels, as near to this count as they allow: from 1 to 200, and 10 by default. */
  public ContourSeries levelCount(int count) {
    checkCount(count);
    return with(new Options(List.of(), count, options.filled(), options.labelled()));
  }

  /** With the bands between the levels filled. A {@link #colour} is then that of lines on top. */
  public ContourSeries filled() {
    return with(new Options(options.given(), options.count(), true, options.labelled()));
  }

  /** With the levels written along the lines, where there is room. */
  public ContourSeries labelled() {
    return with(new Options(options.given(), options.count(), options.filled(), true));
  }

  /** With other colours for the levels. The default is viridis. */
  public ContourSeries colourMap(ColourMap colours) {
    return styled(look.style().withColourMap(colours));
  }

  /** With the first range as the radius and the second as the angle in radians, on polar axes. */
  public ContourSeries polar() {
    return new ContourSeries(function, domain.asPolar(), options, look);
  }

  /** Traced on an even grid of this many points along each range, which is not refined. */
  public ContourSeries samples(int count) {
    return samples(count, count);
  }

  /** Traced on an even grid of at most 10,000,000 points, which is not refined. */
  public ContourSeries samples(int alongX, int alongY) {
    return new ContourSeries(function, domain.withSamples(alongX, alongY), options, look);
  }

  @Override
  public Set<String> parameters() {
    return parameters(function.definition(), domain.first(), domain.second());
  }

  @Override
  ContourSeries with(Look changed) {
    return new ContourSeries(function, domain, options, changed);
  }

  private ContourSeries with(Options changed) {
    return new ContourSeries(function, domain, changed, look);
  }

  private static void checkCount(int count) {
    if (count < 1 || count > MOST_LEVELS) {
      throw new InputException(
          "There cannot be " + count + " contour levels. Give from 1 to " + MOST_LEVELS + ".");
    }
  }

  @Override
  Layer draw(View view) {
    Field field = domain.field(function, view);
    boolean logarithmic = view.scale(Channel.COLOUR) == Scale.LOG;
    Optional<Limits> spread = view.limits(Channel.COLOUR).or(() -> Spread.of(field, logarithmic));
    double[] levels =
        options.given().isEmpty()
            ? spread.map(s -> Levels.within(s, options.count(), logarithmic)).orElse(new double[0])
            : options.given().stream().mapToDouble(Double::doubleValue).toArray();
    Contours contours = new Contours(field, levels, options.filled(), domain.effort(view));
    UnaryOperator<Path> place = domain.placement(view);
    List<List<Path>> lines =
        IntStream.range(0, levels.length)
            .mapToObj(level -> contours.lines(level).stream().map(place).toList())
            .toList();
    Layer layer = Layer.of(List.of());
    if (levels.length > 0) {
      double[] edges =
          Levels.edges(levels, options.filled() ? spread : Optional.empty(), logarithmic);
      // A step to spare keeps lines away from the ends of the colour map, one of which is faint.
      layer =
          options.filled()
              ? bands(contours, edges, place)
              : layer.withLimits(Channel.COLOUR, new Limits(edges[0], edges[edges.length - 1]));
    }
    if (!options.filled() || options.labelled() || look.style().colour().isPresent()) {
      layer = layer.plus(Layer.of(lines(levels, lines)));
    }
    if (options.labelled()) {
      Style text =
          Style.DEFAULT.withColour(look.style().colour().filter(ContourSeries::isDark).orElse(INK));
      layer = layer.withOverlay(frame -> LineLabels.place(frame, levels, lines, text));
    }
    List<String> warnings = new ArrayList<>(field.warnings(true));
    if (!contours.isResolved()) {
      warnings.add(Drawing.UNRESOLVED);
    } else if (warnings.isEmpty()
        && lines.stream().allMatch(List::isEmpty)
        && (!options.filled() || levels.length == 0)) {
      warnings.add(
          levels.length == 0
              ? "The function is constant for " + domain + ", so it has no contours. Check it."
              : ("The function passes through none of the levels for " + domain + ". ")
                  + "Give other levels; if it only jumps, fill the contours or use a heat map.");
    }
    return domain
        .framed(layer, view)
        .withLabel(Channel.COLOUR, look.label())
        .withWarnings(warnings);
  }

  /** Whether text in a colour can be read on its white halo. */
  private static boolean isDark(Colour colour) {
    int rgb = colour.rgb();
    return 0.2 * (rgb >> 16) + 0.7 * ((rgb >> 8) & 255) + 0.1 * (rgb & 255) < 170;
  }

  /** The edges are the levels with one more at each end. */
  private Layer bands(Contours contours, double[] edges, UnaryOperator<Path> place) {
    List<Mark> marks = new ArrayList<>();
    Style style =
        Style.DEFAULT.withColourMap(look.style().colourMap()).withOpacity(look.style().opacity());
    for (int band = 0; band + 1 < edges.length; band++) {
      List<Path> rings = contours.band(band);
      if (!rings.isEmpty()) {
        BandMark polygon = place.apply(Path.joined(rings)).polygon();
        marks.add(polygon.colouredBy(edges[band] / 2 + edges[band + 1] / 2).withStyle(style));
      }
    }
    return Layer.of(marks).withColourBands(edges);
  }

  private List<Mark> lines(double[] levels, List<List<Path>> lines) {
    Style style = look.style();
    if (options.filled()) {
      style =
          style.withColour(style.colour().orElse(INK)).withWidth(Math.max(0.05, style.width() / 2));
    }
    List<Mark> marks = new ArrayList<>();
    for (int level = 0; level < levels.length; level++) {
      LineMark line = Path.joined(lines.get(level)).line();
      double[] values = new double[line.points().size()];
      Arrays.fill(values, levels[level]);
      if (values.length > 0) {
        Mark mark = style.colour().isPresent() ? line : line.colouredBy(values);
        boolean inLegend = look.style().colour().isPresent() && !options.filled();
        marks.add(mark.withStyle(style).withLabel(inLegend ? look.label() : Label.NONE));
      }
    }
    return marks;
  }
}
