package org.symplot.series;

import static org.symplot.series.internal.data.Picture.AXES;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.field.Region;
import org.symplot.series.internal.field.Survey;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Source;
import org.symplot.symbolic.Expr;

/** The components and ranges of a field, and what its arrows and its streamlines share. */
record VectorField(Definition components, List<Range> ranges) {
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

  /** The colour value at each point, unless the look has one colour. */
  Optional<double[]> colours(Look look, View view, Source source, double[][] points) {
    if (look.colouring().isPresent()) {
      return look.colouring().map(by -> by.values(view, components.variables(), points, points));
    }
    return look.style().colour().isPresent()
        ? Optional.empty()
        : Optional.of(Survey.magnitudes(source.at(points)));
  }

  /** With the axes, the colour bar and the warnings of the field. */
  Layer framed(Layer layer, Look look, View view, Region region, Survey survey) {
    Layer framed = layer.withWarnings(survey.warnings());
    for (int i = 0; i < dimensions(); i++) {
      framed = StyledSeries.along(framed, AXES.get(i), ranges.get(i).span(view, AXES.get(i)));
    }
    if (look.colouring().isPresent()) {
      framed = framed.withLabel(Channel.COLOUR, look.colouring().orElseThrow().label());
    } else if (look.style().colour().isEmpty()) {
      framed = framed.withLabel(Channel.COLOUR, "Magnitude");
      if (survey.colourLimits().isPresent()) {
        framed = framed.withLimits(Channel.COLOUR, survey.colourLimits().orElseThrow());
      }
    }
    return region.isTrueToScale() ? framed.withEqualAspect() : framed;
  }
}
