package org.symplot.series.internal.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.mark.Limits;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Span;

/**
 * The image of the Nyquist contour. Its detours round poles on the boundary are infinitely small,
 * so they skip no closed-loop pole, and their images are arcs at infinity.
 */
public final class Contour {
  /** What a stretch of the curve is the image of. */
  public enum Part {
    POSITIVE,
    NEGATIVE,
    DETOUR
  }

  /** A point of the curve, with its angle in radians. The gain is infinite on a detour. */
  public record Node(double gain, double angle) {}

  /** A stretch without a break, in the direction of rising frequency. */
  public record Stretch(Part part, List<Node> nodes) {}

  /** The orders are those of the poles at its ends: 0 or less where the gain stays finite. */
  private record Run(Stretch stretch, double startOrder, double endOrder) {}

  private static final double LEAST_ORDER = 0.02;

  private final List<Stretch> stretches = new ArrayList<>();
  private final List<String> warnings;
  private final boolean discrete;
  private final boolean closed;
  private double passedPoles;

  private Contour(Sweep positive, Sweep negative, boolean discrete, boolean closed, boolean left) {
    this.warnings = positive.warnings();
    this.discrete = discrete;
    this.closed = closed;
    List<Run> runs = new ArrayList<>(runs(negative, Part.NEGATIVE));
    Collections.reverse(runs);
    runs.addAll(runs(positive, Part.POSITIVE));
    for (int k = 0; k < runs.size(); k++) {
      Run run = runs.get(k);
      boolean last = k == runs.size() - 1;
      Run next = runs.get(last ? 0 : k + 1);
      stretches.add(run.stretch);
      double order = Math.min(run.endOrder, next.startOrder);
      if (order > LEAST_ORDER && (closed || (!last && run.stretch.part == next.stretch.part))) {
        boolean finite = !last || discrete;
        passedPoles += finite && left ? order : 0;
        stretches.add(detour(run.stretch, next.stretch, finite && left ? order : -order));
      }
    }
  }

  /**
   * The whole contour, or the part at some frequencies and their negatives.
   *
   * @param left whether poles on the boundary are passed on their stable side
   */
  public static Contour of(FrequencyPath path, Optional<Span> given, int count, boolean left) {
    if (!(path instanceof ModelPath model)) {
      Sweep sweep = path.sweep(given.orElse(new Span("w", 0, Double.MAX_VALUE / 2, false)), count);
      return new Contour(sweep, mirrored(sweep), false, false, left);
    }
    boolean automatic = count == Sampling.AUTOMATIC;
    Limits natural = path.naturalRange();
    Span span =
        given.orElseGet(
            () ->
                automatic
                    ? ContourRange.of(model)
                    : new Span("w", natural.low(), natural.high(), true));
    Sweep positive =
        automatic ? model.sweep(span, FrequencyPath.Chart.POLAR) : model.sweep(span, count);
    Sweep negative =
        model.isReal() ? mirrored(positive) : model.sweep(span, FrequencyPath.Chart.POLAR, -1);
    boolean discrete = model.system().timeBase().isDiscrete();
    return new Contour(positive, negative, discrete, automatic && given.isEmpty(), left);
  }

  private static Sweep mirrored(Sweep sweep) {
    double[] phases = Arrays.stream(sweep.phases()).map(phase -> -phase).toArray();
    return new Sweep(sweep.frequencies(), sweep.gains(), phases, List.of());
  }

  public List<Stretch> stretches() {
    return stretches;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Whether it is the image of the whole contour. */
  public boolean isClosed() {
    return closed;
  }

  /** How many poles on the boundary were passed on the left, and so count as unstable. */
  public int enclosedPoles() {
    return (int) Math.round(passedPoles);
  }

  /** How often the curve as it is drawn runs clockwise round −1. */
  public int encirclements() {
    double[] bearings =
        stretches.stream()
            .flatMap(stretch -> stretch.nodes.stream())
            .mapToDouble(n -> Complex.ofPolar(Math.min(n.gain, 1e9), n.angle).add(1).arg())
            .toArray();
    double turn = 0;
    for (int i = 0; i < bearings.length; i++) {
      turn += Math.IEEEremainder(bearings[i] - bearings[(i + 1) % bearings.length], 2 * Math.PI);
    }
    return (int) Math.round(turn / (2 * Math.PI));
  }

  private List<Run> runs(Sweep sweep, Part part) {
    List<Run> runs = new ArrayList<>();
    double[] w = sweep.frequencies();
    for (int first = 0; first < w.length; first++) {
      List<Node> nodes = new ArrayList<>();
      int end = first;
      for (; end < w.length && !Double.isNaN(sweep.gains()[end]); end++) {
        nodes.add(new Node(sweep.gains()[end], Math.toRadians(sweep.phases()[end])));
      }
      if (nodes.size() > 1) {
        double inner = order(sweep, first, end - 1, first == 0 ? 0 : w[first - 1]);
        double beyond = end < w.length ? w[end] : Double.POSITIVE_INFINITY;
        double outer = discrete && end == w.length ? 0 : order(sweep, end - 1, first, beyond);
        if (part == Part.NEGATIVE) {
          Collections.reverse(nodes);
          runs.add(new Run(new Stretch(part, nodes), outer, inner));
        } else {
          runs.add(new Run(new Stretch(part, nodes), inner, outer));
        }
      }
      first = end;
    }
    return runs;
  }

  /** The power with which the gain grows as a run's end nears a frequency. */
  private static double order(Sweep sweep, int end, int otherEnd, double centre) {
    IntToDoubleFunction distance =
        i ->
            Double.isInfinite(centre)
                ? 1 / sweep.frequencies()[i]
                : Math.abs(sweep.frequencies()[i] - centre);
    int far = end;
    while (far != otherEnd && distance.applyAsDouble(far) < 3 * distance.applyAsDouble(end)) {
      far += Integer.signum(otherEnd - end);
    }
    double order =
        Math.log(sweep.gains()[end] / sweep.gains()[far])
            / Math.log(distance.applyAsDouble(far) / distance.applyAsDouble(end));
    // A gain that is still small at infinity only ripples.
    return Double.isFinite(order) && (Double.isFinite(centre) || sweep.gains()[end] > 1e3)
        ? order
        : 0;
  }

  /** Out to infinity, round by about so many half turns anticlockwise, and in again. */
  private static Stretch detour(Stretch from, Stretch to, double halfTurns) {
    Node start = from.nodes.get(from.nodes.size() - 1);
    Node end = to.nodes.get(0);
    double wanted = Math.PI * halfTurns;
    double turn = wanted + Math.IEEEremainder(end.angle - start.angle - wanted, 2 * Math.PI);
    int steps = (int) Math.ceil(Math.abs(turn) / FrequencyGrid.STEP) + 1;
    List<Node> nodes = new ArrayList<>(List.of(start));
    for (int k = 0; k <= steps; k++) {
      nodes.add(new Node(Double.POSITIVE_INFINITY, start.angle + turn * k / steps));
    }
    nodes.add(end);
    return new Stretch(Part.DETOUR, nodes);
  }
}
