package org.symplot.numeric.response.internal;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.core.DD;

/** The Dirac impulses that are on their way round a loop. Not thread-safe. */
final class Kicks {
  /** Beside the unit impulse that started them, weaker ones are lost in rounding. */
  private static final double NEGLIGIBLE = 1e-18;

  private record Kick(DD time, double area) {}

  private final TreeMap<Double, Kick> pending = new TreeMap<>();

  /** Impulses that arrive together, by whichever path, become one. */
  void add(DD time, double area) {
    Map.Entry<Double, Kick> near = pending.ceilingEntry(time.hi() * (1 - Signal.ROUNDING));
    if (near != null && near.getKey() <= time.hi() * (1 + Signal.ROUNDING)) {
      pending.put(near.getKey(), new Kick(near.getValue().time, near.getValue().area + area));
    } else if (Math.abs(area) > NEGLIGIBLE) {
      pending.put(time.hi(), new Kick(time, area));
    }
  }

  /** The time of the next impulse. */
  DD next() {
    return pending.isEmpty() ? DD.of(Forcing.FOREVER) : pending.firstEntry().getValue().time;
  }

  /** Removes the impulses that are due, and returns their area. */
  double take(double now) {
    double area = 0;
    while (!pending.isEmpty() && pending.firstKey() <= now * (1 + 2 * Signal.ROUNDING)) {
      area += pending.pollFirstEntry().getValue().area;
    }
    return area;
  }
}
