package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.List;

/** The contours of a field at increasing levels, in the unit square. */
public final class Contours {
  private final List<Drawing> drawings = new ArrayList<>();
  private final Field field;
  private final Effort effort;

  /**
   * @param filled whether to trace the area above each level, and not only the level itself
   */
  public Contours(Field field, double[] levels, boolean filled, Effort effort) {
    this.field = field;
    this.effort = effort.sharedBy(levels.length);
    for (double level : levels) {
      drawings.add(trace(level, filled ? Sign.ZERO | Sign.POSITIVE : Sign.ZERO));
    }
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
    Drawing outer = level == 0 ? trace(0, Sign.REAL) : drawings.get(level - 1);
    List<Path> rings = new ArrayList<>(outer.rings());
    if (level < drawings.size()) {
      rings.addAll(drawings.get(level).rings());
    }
    return rings;
  }

  public boolean isResolved() {
    return drawings.stream().allMatch(Drawing::resolved);
  }

  private Drawing trace(double level, int accepted) {
    Condition condition = new Condition.Comparison(0, accepted);
    return new Tracer(new Locus(List.of(field), level, condition, false), effort).trace();
  }
}
