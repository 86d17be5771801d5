package org.symplot.series.internal.curve;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;

/** Samples the functions of one variable in a source. */
public final class CurveSampler {
  /** In pixels. */
  public static final double DEFAULT_TOLERANCE = 0.25;

  private final Source source;
  private final Span span;

  private CurveSampler(Source source, Span span) {
    this.source = source;
    this.span = span;
  }

  /** For outputs that are each drawn against the variable, whose axis has this many pixels. */
  public static CurveSampler graph(Source source, Span span, int pixels, List<Gauge> gauges) {
    return new CurveSampler(source, span);
  }

  /** For outputs that are the coordinates of a point. */
  public static CurveSampler path(Source source, Span span, List<Gauge> gauges) {
    return new CurveSampler(source, span);
  }

  public CurveSampler isotropic() {
    return this;
  }

  public CurveSampler seeds(double... positions) {
    return this;
  }

  public CurveSampler tolerance(double pixels) {
    return this;
  }

  public CurveSampler colourLast() {
    return this;
  }

  public CurveSampler dense() {
    return this;
  }

  public Curve adaptive() {
    return uniform(2049);
  }

  public Curve points(int count) {
    return uniform(count);
  }

  public Curve uniform(int count) {
    double[] t = span.grid(count);
    return new Curve(
        t,
        source.at(t),
        List.of(),
        Collections.nCopies(source.outputs(), Optional.empty()),
        source.warnings());
  }
}
