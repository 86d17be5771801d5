package org.symplot.series;

import static org.symplot.series.internal.data.Picture.AXES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Colour;
import org.symplot.mark.ColourMap;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scale;
import org.symplot.series.internal.field.Region;
import org.symplot.series.internal.field.Survey;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Source;
import org.symplot.symbolic.Expr;

/** The components and ranges of a field, and what its arrows and its streamlines share. */
record VectorField(Definition components, List<Range> ranges, Optional<HeatMapSeries> background) {
  /** Viridis without its last yellow, in which thin lines would be lost on white. */
  private static final ColourMap STROKES =
      ColourMap.of(
          IntStream.rangeClosed(0, 16)
              .mapToObj(k -> new Colour(ColourMap.VIRIDIS.rgb(0.87 * k / 16) & 0xffffff))
              .toArray(Colour[]::new));

  /** Colours that are light enough for dark lines to stand out on all of them. */
  private static final ColourMap GROUND =
      ColourMap.of(
          new Colour(0xfdfbe9), new Colour(0xbfe5c4), new Colour(0x72c3d0), new Colour(0x5b8fd6));

  private static final Colour INK = new Colour(0x1f2430);

  VectorField(Definition components, List<Range> ranges) {
    this(components, ranges, Optional.empty());
  }

  static VectorField of(List<Expr> components, List<Range> given) {
    int count = components.size();
    if (count < 2 || count > 3 || given.size() > count) {
      throw new InputException(
          ("The field has " + count + " components and " + given.size() + " ranges. ")
              + "Give two of each for the plane, or three of each for space.");
    }
    String[] usual = Colouring.COORDINATES.subList(0, count).toArray(String[]::new);
    List<Range> ranges = Range.complete(components, given, usual);
    return new VectorField(
        Definition.of(components, ranges.stream().map(Range::variable).toArray(String[]::new)),
        ranges);
  }

  /** The look that a field starts with. */
  Look look() {
    return Look.of(components.label(), Style.DEFAULT.withWidth(1.3).withColourMap(STROKES));
  }

  /** With a heat map of the magnitude. */
  VectorField withBackground() {
    if (dimensions() != 2) {
      throw new InputException("A field in space has no background. Show it on slices instead.");
    }
    Range x = ranges.get(0);
    Range y = ranges.get(1);
    if (components.formulas().isPresent()) {
      // Unlike a square, a maximum has no value where a component is complex.
      Expr[] both = components.formulas().orElseThrow().toArray(Expr[]::new);
      Expr magnitude = Definition.fill("sqrt(max(a, -a)^2 + max(b, -b)^2)", both);
      return new VectorField(components, ranges, Optional.of(HeatMapSeries.of(magnitude, x, y)));
    }
    Source source = components.bind(Map.of());
    HeatMapSeries map =
        HeatMapSeries.of(
            (a, b) -> Survey.magnitudes(source.at(new double[] {a}, new double[] {b}))[0], x, y);
    return new VectorField(components, ranges, Optional.of(map));
  }

  int dimensions() {
    return ranges.size();
  }

  Range[] rangeArray() {
    return ranges.toArray(Range[]::new);
  }

  /** The ranges in full, or as far as the figure's limits show them. */
  Region region(View view, boolean whole) {
    return new Region(
        IntStream.range(0, dimensions())
            .mapToObj(
                i ->
                    whole
                        ? ranges.get(i).span(view, AXES.get(i))
                        : ranges.get(i).seen(view, AXES.get(i)))
            .toList(),
        view.size());
  }

  /** The look of the lines, which leave the colours to a background. */
  Look strokes(Look look) {
    if (background.isEmpty()) {
      return look;
    }
    Style style = look.style();
    return look.withStyle(style.withColour(style.colour().orElse(INK)));
  }

  /** The colour value at each point, unless the look has one colour. */
  Optional<double[]> colours(Look look, View view, Source source, double[][] points) {
    if (look.colouring().isPresent()) {
      if (background.isPresent()) {
        throw new InputException(
            "A field with a background cannot be coloured by another quantity too. Leave one out.");
      }
      return look.colouring().map(by -> by.values(view, components.variables(), points, points));
    }
    return look.style().colour().isPresent()
        ? Optional.empty()
        : Optional.of(Survey.magnitudes(source.at(points)));
  }

  /** With the background, the axes, the colour bar and the warnings of the field. */
  Layer framed(Layer layer, Look look, View view, Region region, Survey survey) {
    Layer framed = ground(look, view).plus(layer).withWarnings(survey.warnings());
    for (int i = 0; i < dimensions(); i++) {
      framed = StyledSeries.along(framed, AXES.get(i), ranges.get(i).span(view, AXES.get(i)));
    }
    if (look.colouring().isPresent()) {
      framed = framed.withLabel(Channel.COLOUR, look.colouring().orElseThrow().label());
    } else if (look.style().colour().isEmpty()) {
      framed = framed.withLabel(Channel.COLOUR, "Magnitude");
      if (survey.colourLimits().isPresent() && view.scale(Channel.COLOUR) == Scale.LINEAR) {
        framed = framed.withLimits(Channel.COLOUR, survey.colourLimits().orElseThrow());
      }
    }
    return region.isTrueToScale() ? framed.withEqualAspect() : framed;
  }

  /** The image alone: its warnings would repeat the field's in terms that the user never wrote. */
  private Layer ground(Look look, View view) {
    if (background.isEmpty()) {
      return Layer.of();
    }
    ColourMap chosen = look.style().colourMap();
    Layer map =
        background.orElseThrow().colourMap(chosen.equals(STROKES) ? GROUND : chosen).draw(view);
    Layer image = Layer.of(map.marks()).withLabel(Channel.COLOUR, "Magnitude");
    return map.limits(Channel.COLOUR)
        .map(limits -> image.withLimits(Channel.COLOUR, limits))
        .orElse(image);
  }
}
