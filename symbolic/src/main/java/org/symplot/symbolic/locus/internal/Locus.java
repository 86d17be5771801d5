package org.symplot.symbolic.locus.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** The branches of a family of polynomials, and what is known about them. Thread-safe. */
public final class Locus {
  /**
   * Branches are followed to this multiple of the size of their features, unless a view is wider.
   */
  static final double FAR = 1e3;

  /** Values of the parameter that agree to this share of their size are the same. */
  private static final double SAME = 1e-13;

  /**
   * What is known beforehand, in terms of the polynomial's roots.
   *
   * @param repeats families whose roots are repeats of the traced ones
   */
  record Features(
      List<Event> meetings,
      List<Event> crossings,
      List<Complex> fixed,
      List<CoefficientFamily> repeats) {}

  private final Family family;
  private final Sheet sheet;
  private final Features features;
  private final NavigableMap<Double, Slice> seeds = new TreeMap<>();
  private final Trace outline;

  /** The slices include both ends of the range. */
  Locus(Family family, Sheet sheet, List<Slice> slices, Features features, double size) {
    this.family = family;
    this.sheet = sheet;
    this.features = features;
    slices.forEach(slice -> seeds.put(slice.parameter, slice));
    for (Event event :
        Stream.concat(features.crossings.stream(), features.meetings.stream()).toList()) {
      Slice slice = slice(event.parameter()).pinned(event);
      seeds.put(slice.parameter, slice);
    }
    outline = Tracer.follow(family, sheet, List.copyOf(seeds.values()), far(sheet, size), null);
  }

  /** The roots of a Padé approximant itself lie within a few times the radius of its disc. */
  static double far(Sheet sheet, double size) {
    return Double.isFinite(sheet.radius()) ? 4 * sheet.radius() : FAR * size;
  }

  private Slice slice(double parameter) {
    Slice below = Objects.requireNonNull(seeds.floorEntry(parameter)).getValue();
    Slice above = Objects.requireNonNull(seeds.ceilingEntry(parameter)).getValue();
    for (Slice seed : List.of(below, above)) {
      if (seed.parameter == parameter
          || Math.abs(seed.parameter - parameter)
              <= SAME * Math.min(Math.abs(parameter), Math.abs(seed.parameter))) {
        return seed;
      }
    }
    return family.solve(parameter, below.betterGuess(above));
  }

  public Sheet sheet() {
    return sheet;
  }

  /** The poles that move, at a value within the range, each as often as it occurs. */
  public List<Complex> polesAt(double parameter) {
    List<Complex> roots = new ArrayList<>(List.of(slice(parameter).roots));
    for (CoefficientFamily repeat : features.repeats) {
      roots.addAll(List.of(repeat.solve(parameter).roots));
    }
    return placed(roots);
  }

  public List<Complex> fixed() {
    return placed(features.fixed);
  }

  private List<Complex> placed(List<Complex> roots) {
    return roots.stream().filter(sheet::holds).map(sheet::place).toList();
  }

  public List<Event> meetings() {
    return reported(features.meetings).toList();
  }

  public List<Event> crossings() {
    return reported(features.crossings)
        .map(e -> new Event(e.parameter(), sheet.onBoundary(e.root()), e.multiplicity()))
        .toList();
  }

  private Stream<Event> reported(List<Event> events) {
    return events.stream()
        .filter(event -> sheet.holds(event.root()))
        .map(e -> new Event(e.parameter(), sheet.place(e.root()), e.multiplicity()))
        .sorted(Event.ASCENDING);
  }

  /**
   * Whether rounding moves some pole by more than a millionth of its size over much of the range.
   */
  public boolean isBlurred() {
    long blurred =
        seeds.values().stream()
            .filter(
                slice ->
                    IntStream.range(0, slice.roots.length)
                        .anyMatch(
                            k ->
                                sheet.holds(slice.roots[k])
                                    && slice.errors[k] > 1e-6 * slice.roots[k].abs()))
            .count();
    return family instanceof CoefficientFamily && blurred > seeds.size() / 10;
  }

  /** Points that a view should hold to show the locus. */
  public List<Complex> landmarks() {
    return Landmarks.of(this, outline);
  }

  private Trace trace(Focus focus) {
    double far =
        Double.isFinite(sheet.radius()) ? outline.far() : Math.max(outline.far(), focus.far());
    return Tracer.follow(family, sheet, List.copyOf(seeds.values()), far, focus);
  }

  /** The unbroken parts of the branches, without the points that others made necessary. */
  public List<List<Event>> branches(Focus focus) {
    Trace trace = trace(focus);
    List<List<Event>> branches = new ArrayList<>();
    Set<Complex> kept = new HashSet<>();
    features.meetings.forEach(event -> kept.add(event.root()));
    features.crossings.forEach(event -> kept.add(event.root()));
    for (Trace.Run run : trace.runs()) {
      List<Event> points = new ArrayList<>();
      Complex last = trace.pole(run.first(), run.branch());
      for (int k = run.first(); k <= run.last(); k++) {
        Slice slice = trace.slices().get(k);
        Complex pole = trace.pole(k, run.branch());
        if (k == run.first()
            || k == run.last()
            || kept.contains(slice.roots[run.branch()])
            || pole.subtract(last).abs() > focus.tolerance() * focus.remoteness(last, pole)) {
          points.add(new Event(slice.parameter, pole, 1));
          last = pole;
        }
      }
      branches.add(points);
    }
    return branches;
  }

  /** The point of a branch that is nearest to a given one, if there is any branch. */
  public Optional<Event> nearest(Complex point) {
    return Nearest.on(outline, point)
        .flatMap(
            rough -> {
              double radius =
                  Math.max(rough.distance(), 1e-9 * (point.abs() + outline.far() / FAR));
              return Nearest.on(trace(new Focus(point, 2 * radius, 1e-5 * radius)), point);
            })
        .map(found -> found.refined(family));
  }
}
