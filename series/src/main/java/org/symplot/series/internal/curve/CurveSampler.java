package org.symplot.series.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.symplot.mark.Limits;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;

/**
 * Samples the functions of one variable in a source, with a gauge for each. All share their
 * positions, and are broken wherever one of them is. Immutable: each option returns a new sampler.
 *
 * <pre>{@code
 * Curve gain = CurveSampler.graph(source, span, 800, List.of(Gauge.of(view, Channel.Y)))
 *     .dense().adaptive();
 * }</pre>
 */
public final class CurveSampler {
  /** In pixels. */
  public static final double DEFAULT_TOLERANCE = 0.25;

  /** A path has no pixels along its variable, so its span is divided into this many columns. */
  private static final int PATH_COLUMNS = 2048;

  record Wishes(double tolerance, boolean isotropic, boolean dense) {}

  private final Course course;
  private final Wishes wishes;

  /** A bit for each output that is a position, and not a colour. */
  private final int drawn;

  private CurveSampler(Course course, Wishes wishes, int drawn) {
    this.course = course;
    this.wishes = wishes;
    this.drawn = drawn;
  }

  private CurveSampler(Course course) {
    this(course, new Wishes(DEFAULT_TOLERANCE, false, false), -1);
  }

  /** For outputs that are each drawn against the variable, whose axis has this many pixels. */
  public static CurveSampler graph(Source source, Span span, int pixels, List<Gauge> gauges) {
    return new CurveSampler(new Course(source, span, gauges, false, pixels));
  }

  /** For outputs that are the coordinates of a point. */
  public static CurveSampler path(Source source, Span span, List<Gauge> gauges) {
    return new CurveSampler(new Course(source, span, gauges, true, PATH_COLUMNS));
  }

  /** For a path whose axes will have equal units. */
  public CurveSampler isotropic() {
    return with(new Wishes(wishes.tolerance, true, wishes.dense));
  }

  /** With another greatest distance between the line and the curve. */
  public CurveSampler tolerance(double pixels) {
    return with(new Wishes(pixels, wishes.isotropic, wishes.dense));
  }

  /** With about a thousand samples even on a straight line. */
  public CurveSampler dense() {
    return with(new Wishes(wishes.tolerance, wishes.isotropic, true));
  }

  /** With the last output as a colour: its jumps are sharp, but do not break the line. */
  public CurveSampler colourLast() {
    return new CurveSampler(course, wishes, ~(1 << (course.outputs - 1)));
  }

  private CurveSampler with(Wishes changed) {
    return new CurveSampler(course, changed, drawn);
  }

  /** As many points as the picture takes. */
  public Curve adaptive() {
    Survey survey = new Survey(course, wishes);
    Remarks remarks = new Remarks(survey.result, survey.prover);
    List<String> warnings = new ArrayList<>(course.source.warnings());
    remarks.gaps().ifPresent(warnings::add);
    remarks.rounding(survey.even).or(remarks::detail).ifPresent(warnings::add);
    return assemble(survey).withWarnings(List.copyOf(warnings));
  }

  /** Exactly this many evenly spaced points, with a warning if a line through them is false. */
  public Curve uniform(int count) {
    return even(count, true);
  }

  /** Exactly this many evenly spaced points that will not be joined. */
  public Curve points(int count) {
    return even(count, false);
  }

  private Curve even(int count, boolean joined) {
    double[] t = course.span.grid(count);
    double[][] values = course.source.at(t);
    // The survey is not drawn. It only has to find the breaks that are wide enough to be seen.
    Survey survey =
        new Survey(course, new Wishes(8 * wishes.tolerance(), wishes.isotropic(), wishes.dense()));
    Curve truth = assemble(survey);
    Remarks remarks = new Remarks(survey.result, survey.prover);
    List<String> warnings = new ArrayList<>(course.source.warnings());
    remarks.missing(t, values).map(lone -> remarks.gaps().orElse(lone)).ifPresent(warnings::add);
    remarks
        .rounding(survey.even)
        .or(() -> joined ? remarks.crossing(truth, t, values) : Optional.empty())
        .ifPresent(warnings::add);
    List<Optional<Limits>> limits = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      double[] output = values[k];
      limits.add(
          truth.limits().get(k).filter(cut -> height(output) > 3 * (cut.high() - cut.low())));
    }
    return new Curve(t, values, List.of(), List.copyOf(limits), List.copyOf(warnings));
  }

  private static double height(double[] values) {
    return Sampling.extent(values).map(all -> all.high() - all.low()).orElse(0.0);
  }

  private Curve assemble(Survey survey) {
    return new Pieces(survey.result.ruler(), Thinning.of(survey.result), drawn)
        .curve(survey.limits());
  }
}
