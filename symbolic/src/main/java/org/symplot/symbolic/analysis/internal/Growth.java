package org.symplot.symbolic.analysis.internal;

import java.util.List;

/** What the worst of some modes does in the long run, from best to worst. */
public enum Growth {
  DECAYS,
  LASTS,
  GROWS;

  /** For a system with these poles. */
  public static Growth of(List<Root> poles) {
    return poles.stream()
        .map(
            pole ->
                pole.side() == 0
                    ? onBoundary(pole.multiplicity())
                    : pole.side() > 0 ? GROWS : DECAYS)
        .reduce(DECAYS, Growth::worse);
  }

  static Growth onBoundary(int multiplicity) {
    return multiplicity > 1 ? GROWS : multiplicity == 1 ? LASTS : DECAYS;
  }

  public Growth worse(Growth other) {
    return compareTo(other) < 0 ? other : this;
  }
}
