package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.mark.Label;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.internal.control.SystemPath;
import org.symplot.series.internal.control.SystemSource;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.Damping;
import org.symplot.symbolic.lti.RootLocus;
import org.symplot.symbolic.lti.TransferFunction;

/** The loci of a series, once a figure has given values to the parameters. */
final class LocusSource {
  /**
   * One locus.
   *
   * @param path the index of its path, which gives its colour
   * @param name what tells it from the others
   * @param sign that of its gains, or 0 for a parameter in a range
   * @param paired whether the locus of the other sign is drawn too
   */
  record Part(RootLocus locus, int path, String name, int sign, boolean paired) {
    /** Whether it shares its poles and zeros with the part before. */
    boolean isSecond() {
      return paired && sign < 0;
    }

    /** The gains that are marked on this locus and not on its partner. */
    double[] own(double[] gains) {
      return Arrays.stream(gains).filter(gain -> !paired || (gain < 0) == (sign < 0)).toArray();
    }

    Part reaching(double radius) {
      return new Part(locus.reaching(radius), path, name, sign, paired);
    }

    /** Those of the locus and the marked poles; of a delay's endless poles, the rightmost two. */
    List<Complex> landmarks(double[] gains, boolean withCentroid) {
      List<Complex> points = new ArrayList<>(locus.landmarks());
      for (double gain : gains) {
        List<Damping> poles = locus.polesAt(gain);
        poles.stream()
            .skip(Double.isFinite(locus.radius()) ? Math.max(0, poles.size() - 2) : 0)
            .forEach(pole -> points.add(pole.pole()));
      }
      locus
          .asymptotes()
          .filter(lines -> withCentroid)
          .ifPresent(lines -> points.add(lines.centroid()));
      return points;
    }
  }

  private record Result(Map<String, Double> values, List<Part> parts) {}

  private final SystemSource<TransferFunction> system;
  private final @Nullable Range range;
  private final int[] signs;
  private volatile @Nullable Result latest;

  private LocusSource(TransferFunction system, @Nullable Range range, int... signs) {
    this.system = new SystemSource<>(system, bound -> bound);
    this.range = range;
    this.signs = signs;
  }

  static LocusSource ofGains(TransferFunction loop, int sign) {
    return new LocusSource(loop, null, sign);
  }

  static LocusSource over(TransferFunction system, Range range) {
    return new LocusSource(system, range);
  }

  LocusSource withSigns(int... chosen) {
    if (range != null) {
      throw new InputException(
          "A locus over " + range + " has no gain of its own. Give the range negative values.");
    }
    return new LocusSource(system.system(), null, chosen);
  }

  Label label() {
    return system.label();
  }

  TimeBase timeBase() {
    return system.system().timeBase();
  }

  Set<String> parameters() {
    Set<String> names = new LinkedHashSet<>(system.parameters());
    if (range != null) {
      names.remove(range.variable());
      names.addAll(range.parameters());
    }
    return names;
  }

  /** The last result is kept, so that moving a marked gain does not find the loci again. */
  List<Part> at(Map<String, Double> parameters) {
    Map<String, Double> values = new HashMap<>(parameters);
    values.keySet().retainAll(parameters());
    Result result = latest;
    if (result == null || !result.values.equals(values)) {
      result = new Result(values, parts(values));
      latest = result;
    }
    return result.parts;
  }

  private List<Part> parts(Map<String, Double> values) {
    if (range != null) {
      Span span = range.span(values);
      Map<String, Double> others = new HashMap<>(values);
      others.remove(span.variable());
      RootLocus locus = RootLocus.over(system.at(others), span.variable(), span.low(), span.high());
      return List.of(new Part(locus, 0, "", 0, false));
    }
    List<SystemPath> paths = SystemPath.of(system.at(values));
    // A constant path of a matrix has no locus; a system with no other is refused.
    List<SystemPath> moving = paths.stream().filter(path -> !isConstant(path.system())).toList();
    List<SystemPath> drawn = moving.isEmpty() ? paths : moving;
    List<Part> parts = new ArrayList<>();
    for (int k = 0; k < drawn.size(); k++) {
      TransferFunction loop = drawn.get(k).system();
      for (int sign : signs) {
        RootLocus locus = sign > 0 ? RootLocus.of(loop) : RootLocus.ofNegativeGains(loop);
        String name =
            Stream.of(drawn.get(k).name(), sign > 0 ? "" : "K < 0")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        parts.add(new Part(locus, k, name, sign, signs.length > 1));
      }
    }
    return List.copyOf(parts);
  }

  private static boolean isConstant(TransferFunction path) {
    return !path.reduced().toExpr().variables().contains(path.timeBase().variable());
  }
}
