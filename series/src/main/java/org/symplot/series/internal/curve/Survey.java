package org.symplot.series.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.mark.Limits;
import org.symplot.series.internal.source.Sampling;

/**
 * Refines a curve for the view that its first samples suggest, and again while what is found, a
 * spike or a pole, calls for another view.
 */
final class Survey {
  private static final int START = 129;

  /** Without intervals, what lies between the first samples is missed, so there are more. */
  private static final int BLIND_START = 1025;

  /** Every so many of the first samples are kept on a straight line. */
  private static final int KEPT = 8;

  private static final int MOST_PASSES = 5;

  final Prover prover;

  /** The first samples. */
  final List<Knot> even;

  final Refinement.Result result;
  private final Course course;
  private final List<Framing.Choice> choices;

  Survey(Course course, CurveSampler.Wishes wishes) {
    this.course = course;
    this.prover = new Prover(course);
    boolean blind = !prover.over(course.span.low(), course.span.high()).isKnown();
    this.even =
        List.of(
            course.at(scattered((blind || wishes.dense()) && !course.slow ? BLIND_START : START)));
    List<Framing> framings =
        IntStream.range(0, course.outputs).mapToObj(k -> new Framing(course, k, even)).toList();
    double tolerance = wishes.tolerance() * (course.slow ? 4 : 1);
    List<Window> windows = windows(framings.stream().map(Framing::guess).toList(), wishes);
    for (int pass = 1; ; pass++) {
      Refinement.Result found =
          new Refinement(new Ruler(course, windows, tolerance), prover, start(wishes.dense()))
              .run();
      List<Framing.Choice> chosen =
          framings.stream().map(framing -> framing.choose(found.knots())).toList();
      List<Window> wanted = windows(chosen.stream().map(Framing.Choice::window).toList(), wishes);
      if (pass == MOST_PASSES || serve(windows, wanted)) {
        this.result = found;
        this.choices = chosen;
        return;
      }
      windows = wanted;
    }
  }

  /** For each output, the limits that cut off its poles. */
  List<Optional<Limits>> limits() {
    List<Optional<Limits>> limits = new ArrayList<>();
    for (int k = 0; k < course.outputs; k++) {
      Gauge gauge = course.gauges.get(k);
      Window window = choices.get(k).window();
      limits.add(
          choices.get(k).cut()
              ? Sampling.extent(
                  new double[] {gauge.value(window.low()), gauge.value(window.high())})
              : Optional.empty());
    }
    return List.copyOf(limits);
  }

  /** Nearly even positions. On even ones, a period that divides the spacing would look constant. */
  private double[] scattered(int count) {
    double[] t = new double[count];
    for (int i = 0; i < count; i++) {
      double shift = i == 0 || i == count - 1 ? 0 : (double) i * i * Sampling.PROBE % 1 - 0.5;
      t[i] = course.span.at((i + 0.4 * shift) / (count - 1));
    }
    return course.inside(t);
  }

  /** Fresh knots for the first samples. */
  private Knot[] start(boolean dense) {
    int stride = dense ? 1 : Math.max(1, even.size() / START) * KEPT;
    return IntStream.range(0, even.size())
        .mapToObj(i -> even.get(i).copy(i % stride == 0))
        .toArray(Knot[]::new);
  }

  /** The windows of the view, given those that the values call for. */
  private List<Window> windows(List<Window> own, CurveSampler.Wishes wishes) {
    boolean isotropic = wishes.isotropic() && course.gauges.stream().noneMatch(Gauge::logarithmic);
    double side = own.stream().mapToDouble(window -> window.usable().height()).max().orElseThrow();
    List<Window> windows = new ArrayList<>();
    for (int k = 0; k < own.size(); k++) {
      Gauge gauge = course.gauges.get(k);
      Window free = own.get(k).usable();
      double spare = isotropic ? (side - free.height()) / 2 : 0;
      windows.add(
          gauge
              .fixed()
              .map(fixed -> new Window(gauge.place(fixed.low()), gauge.place(fixed.high())))
              .orElse(new Window(free.low() - spare, free.high() + spare)));
    }
    return windows;
  }

  /** Whether samples that are accurate in some windows are so in the others. */
  private static boolean serve(List<Window> used, List<Window> wanted) {
    for (int k = 0; k < used.size(); k++) {
      Window accurate = used.get(k).padded(Ruler.RIM, Ruler.RIM);
      Window needed = wanted.get(k);
      if (needed.low() < accurate.low()
          || needed.high() > accurate.high()
          || needed.height() < 0.8 * used.get(k).height()) {
        return false;
      }
    }
    return true;
  }
}
