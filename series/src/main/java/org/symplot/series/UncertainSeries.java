package org.symplot.series;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.symplot.figure.Layer;
import org.symplot.figure.Series;
import org.symplot.figure.View;
import org.symplot.mark.Limits;
import org.symplot.numeric.uncertainty.Tolerances;

/**
 * A series at the values of some uncertain parameters, over the band or scatter that they cause.
 */
public final class UncertainSeries extends StrokedSeries<UncertainSeries> {
  private final StyledSeries<?> series;
  private final Tolerances tolerances;

  UncertainSeries(StyledSeries<?> series, Tolerances tolerances) {
    super(series.look);
    this.series = series;
    this.tolerances = tolerances;
  }

  @Override
  public Set<String> parameters() {
    return series.parameters().stream()
        .filter(name -> !tolerances.names().contains(name))
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public Optional<Limits> naturalRange(Map<String, Double> parameters) {
    return series.naturalRange(Bands.joined(parameters, tolerances.values()));
  }

  @Override
  public List<List<Series>> panels() {
    return series.panels().stream()
        .map(
            row ->
                row.stream()
                    .<Series>map(part -> new UncertainSeries((StyledSeries<?>) part, tolerances))
                    .toList())
        .toList();
  }

  @Override
  UncertainSeries with(Look changed) {
    return new UncertainSeries(series.with(changed), tolerances);
  }

  @Override
  Layer draw(View view) {
    View nominal = view.withParameters(Bands.joined(view.parameters(), tolerances.values()));
    Layer drawn = series.draw(nominal);
    if (Collections.disjoint(series.parameters(), tolerances.names())) {
      return drawn;
    }
    Layer spread = series.spread(nominal, drawn, tolerances);
    // Limits that keep a pole out of sight hold for its band too.
    return drawn
        .withMarks(Stream.concat(spread.marks().stream(), drawn.marks().stream()).toList())
        .withWarnings(spread.warnings());
  }
}
