package org.symplot.series.internal.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.symplot.series.internal.data.Vectors;

/** Places on streamlines, hashed by cell so that those near a place are found at once. */
final class Crowd {
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Member(double[] place, double arc) {}

  private final double cell;
  private final Map<Integer, List<Member>> cells = new HashMap<>();

  /** For questions about distances of up to one cell. */
  Crowd(double cell) {
    this.cell = cell;
  }

  /** Adds a place with its signed distance along its line. */
  void add(double[] place, double arc) {
    cells.computeIfAbsent(key(place), key -> new ArrayList<>()).add(new Member(place, arc));
  }

  boolean isNear(double[] place, double distance) {
    return isNear(place, distance, Double.POSITIVE_INFINITY, 0);
  }

  /** Whether a member is within the distance, and further than the lag along the line. */
  boolean isNear(double[] place, double distance, double arc, double lag) {
    int home = key(place);
    for (int k = 0; k < (place.length == 2 ? 9 : 27); k++) {
      int layer = place.length == 2 ? 0 : k / 9 - 1;
      int key = home + (k % 3 - 1) + 1021 * (k / 3 % 3 - 1 + 1021 * layer);
      for (Member member : cells.getOrDefault(key, List.of())) {
        if (Math.abs(member.arc() - arc) > lag
            && Vectors.distance(member.place(), place) < distance) {
          return true;
        }
      }
    }
    return false;
  }

  private int key(double[] place) {
    int key = 0;
    for (int i = place.length - 1; i >= 0; i--) {
      key = 1021 * key + (int) Math.floor(place[i] / cell);
    }
    return key;
  }
}
