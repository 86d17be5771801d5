package org.symplot.series.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.series.internal.source.Span;

/** What a sampled curve must be warned of. */
final class Remarks {
  /** Rounding errors of this share of the height distort a picture. */
  private static final double DISTORTING = 0.01;

  /** A curve that is a blur in more than this share of its columns cannot be read. */
  private static final double MOST_BLURRED = 0.25;

  private record Gap(double from, double to, Knot witness) {}

  private final Refinement.Result result;
  private final Course course;
  private final Span span;
  private final Prover prover;

  Remarks(Refinement.Result result, Prover prover) {
    this.result = result;
    this.course = result.ruler().course;
    this.span = course.span;
    this.prover = prover;
  }

  /**
   * Describes the longest gap. A lone point without a value, as in sin(x)/x, is not one, and
   * neither is the overflow within a column of a pole.
   */
  Optional<String> gaps() {
    List<Knot> knots = result.knots();
    List<Gap> gaps = new ArrayList<>();
    for (int from = 0, to = 0; from < knots.size(); from = ++to) {
      while (to < knots.size() && !knots.get(to).defined) {
        to++;
      }
      if (to > from) {
        Knot first = knots.get(from);
        Knot last = knots.get(to - 1);
        boolean pole = (first.previous.poles | last.next.poles) != 0;
        if (course.share(first.t, last.t) >= (pole ? 1.0 / course.columns : Pieces.LONE)) {
          Knot centre = course.single(course.between(first.t, last.t, 0.5));
          gaps.add(new Gap(first.t, last.t, centre.defined ? first : centre));
        }
      }
    }
    return gaps.stream()
        .max(Comparator.comparingDouble(gap -> course.share(gap.from, gap.to)))
        .map(gap -> explain(gap.witness, stretch(gap.from, gap.to), gaps.size() - 1));
  }

  /** Describes the first of some samples that have no value. */
  Optional<String> missing(double[] t, double[][] values) {
    BitSet rows = new BitSet();
    for (int k = 0; k < values.length; k++) {
      Gauge gauge = course.gauges.get(k);
      double[] column = values[k];
      for (int i = 0; i < column.length; i++) {
        if (!Double.isFinite(gauge.place(column[i]))) {
          rows.set(i);
        }
      }
    }
    int[] missing = rows.stream().toArray();
    return Arrays.stream(missing)
        .mapToObj(
            i -> explain(course.single(t[i]), "at " + span.describe(t[i]), missing.length - 1))
        .findFirst();
  }

  private String explain(Knot witness, String place, int others) {
    String where =
        place
            + (others == 0
                ? ""
                : " and in " + others + (others == 1 ? " more place" : " more places"));
    return Arrays.stream(witness.values).allMatch(Double::isFinite)
        ? "The curve is not positive "
            + where
            + ", which leaves a gap on a logarithmic axis. Use a linear axis, or plot its absolute value."
        : course.source.explainGap(new double[] {witness.t}, where);
  }

  /**
   * Rounding shows as noise, as wide bounds at a point or as a level stretch, so only there are a
   * few values compared with ones in high precision.
   */
  Optional<String> rounding(List<Knot> even) {
    double[] uncertain =
        even.stream()
            .filter(knot -> knot.defined && isUncertain(knot))
            .mapToDouble(knot -> knot.t)
            .toArray();
    double[] level =
        IntStream.range(1, even.size() - 1)
            .filter(i -> isLevel(even.get(i - 1), even.get(i), even.get(i + 1)))
            .mapToDouble(i -> even.get(i).t)
            .toArray();
    double[] noisy =
        Arrays.stream(result.noisy())
            .filter(t -> isUncertain(course.single(t)))
            .limit(1000)
            .toArray();
    return Stream.of(uncertain, noisy, level, result.unresolved())
        .flatMapToDouble(Remarks::endsAndMiddle)
        .mapToObj(course::single)
        .flatMap(
            knot -> course.source.checkRounding(new double[] {knot.t}, distortion(knot)).stream())
        .findFirst();
  }

  private boolean isUncertain(Knot knot) {
    if (!prover.beside(knot.t, 1).isWhole()) {
      return false;
    }
    double[] noise = prover.widths();
    return IntStream.range(0, noise.length)
        .anyMatch(k -> noise[k] > DISTORTING * result.ruler().windows.get(k).height());
  }

  private boolean isLevel(Knot a, Knot b, Knot c) {
    return b.defined && Arrays.equals(a.values, b.values) && Arrays.equals(b.values, c.values);
  }

  /** The error of a value that would show, which is larger outside the view. */
  private double distortion(Knot knot) {
    double most = 0;
    for (int k = 0; k < course.outputs; k++) {
      Window window = result.ruler().windows.get(k);
      double place = knot.places[k];
      double error = DISTORTING * window.height() + window.distance(place) / 2;
      most = Math.max(most, course.gauges.get(k).value(place + error) - knot.values[k]);
    }
    return most;
  }

  private static DoubleStream endsAndMiddle(double[] places) {
    return places.length == 0
        ? DoubleStream.empty()
        : DoubleStream.of(places[0], places[places.length / 2], places[places.length - 1])
            .distinct();
  }

  /** Says where the budget ran out, or where so much is an envelope that the curve is lost. */
  Optional<String> detail() {
    double[] places = result.unresolved();
    int[] blurred = result.columns().blurred();
    if (blurred.length > MOST_BLURRED * course.columns) {
      places =
          new double[] {
            span.at((double) blurred[0] / course.columns),
            span.at((blurred[blurred.length - 1] + 1.0) / course.columns)
          };
    }
    return places.length == 0
        ? Optional.empty()
        : Optional.of(
            "The curve has more detail than its samples can follow "
                + stretch(places[0], places[places.length - 1])
                + ". Narrow the range to see it.");
  }

  /** Says where a line through even samples would cross a break of the true curve. */
  Optional<String> crossing(Curve truth, double[] t, double[][] values) {
    for (Break cut : truth.breaks()) {
      double at = (truth.variable()[cut.before()] + truth.variable()[cut.after()]) / 2;
      int found = Arrays.binarySearch(t, at);
      int above = Math.max(1, Math.min(t.length - 1, found < 0 ? -found - 1 : found));
      if (cut.kind() != Break.Kind.SEAM && isDrawn(values, above - 1) && isDrawn(values, above)) {
        return Optional.of(
            (cut.kind() == Break.Kind.GAP ? "The curve has a gap" : "The curve jumps or has a pole")
                + (" near "
                    + span.describe(at)
                    + ", and evenly spaced samples are joined across it. ")
                + "Leave their number open to break the line there.");
      }
    }
    return Optional.empty();
  }

  private boolean isDrawn(double[][] values, int row) {
    for (int k = 0; k < values.length; k++) {
      if (!Double.isFinite(course.gauges.get(k).place(values[k][row]))) {
        return false;
      }
    }
    return true;
  }

  private String stretch(double from, double to) {
    return span.brief(from).equals(span.brief(to))
        ? "near " + span.describe(from)
        : "for " + span.variable() + " from " + span.brief(from) + " to " + span.brief(to);
  }
}
