package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The contours of a field at increasing levels, in the unit square. */
public final class Contours {
  private final List<Drawing> drawings;
  private final Field field;
  private final Effort effort;

  /**
   * @param filled whether to trace the area above each level, and not only the level itself
   */
  public Contours(Field field, double[] levels, boolean filled, Effort effort) {
    this.field = field;
    this.effort = effort.sharedBy(levels.length);
    int accepted = filled ? Sign.ZERO | Sign.POSITIVE : Sign.ZERO;
    DoubleStream all = Arrays.stream(levels);
    drawings =
        (field.twin().isPresent() ? all.parallel() : all)
            .mapToObj(level -> trace(field.twin().orElse(field), level, accepted))
            .toList();
  }

  /** The lines at one of the levels. */
  public List<Path> lines(int level) {
    return drawings.get(level).lines();
  }

  /**
   * The rings of the band below one of the levels, or above the last. By the even-odd rule, the
   * rings of two nested areas fill what lies between them.
   */
  public List<Path> band(int level) {
    Drawing outer = level == 0 ? trace(field, 0, Sign.REAL) : drawings.get(level - 1);
    List<Path> rings = new ArrayList<>(outer.rings());
    if (level < drawings.size()) {
      rings.addAll(drawings.get(level).rings());
    }
    return rings;
  }

  public boolean isResolved() {
    return drawings.stream().allMatch(Drawing::resolved);
  }

  private Drawing trace(Field own, double level, int accepted) {
    Condition condition = new Condition.Comparison(0, accepted);
    return new Tracer(new Locus(List.of(own), level, condition, false), effort).trace();
  }
}
