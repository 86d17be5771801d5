package org.symplot.symbolic.locus.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** Reads from a search where branches meet each other or the boundary, away from the two ends. */
final class Encounters {
  /** An event at a slice, with the branches that take part. */
  private record Sighting(int slice, List<Integer> branches, Event event) {
    boolean continues(Sighting earlier, double width) {
      double gap = event.parameter() - earlier.event.parameter();
      return branches.stream().anyMatch(earlier.branches::contains)
          && (slice - earlier.slice <= 1
              || gap <= 1e-9 * Math.abs(event.parameter()) + Family.FINEST * width);
    }
  }

  private Encounters() {}

  /** Roots meet where they are equal, or still shift against each other in the finest step. */
  static List<Event> meetings(Trace trace, Family family) {
    List<Sighting> seen = new ArrayList<>();
    for (int k = 0; k < trace.slices().size(); k++) {
      int index = k;
      Slice slice = trace.slices().get(k);
      Slice last = trace.slices().get(Math.max(0, k - 1));
      boolean finest =
          k > 0
              && !trace.jumps().get(k)
              && Double.isNaN(family.between(last.parameter, slice.parameter));
      Clusters.Link link =
          (i, j) ->
              (slice.coincide(i, j) || (finest && last.shiftsAgainst(slice, i, j)))
                  && trace.pole(index, i).abs() <= trace.far()
                  && trace.pole(index, j).abs() <= trace.far();
      for (int[] cluster : Clusters.of(trace.branches(), link)) {
        Event event =
            new Event(slice.parameter, Clusters.mean(slice.roots, cluster), cluster.length);
        seen.add(new Sighting(k, Arrays.stream(cluster).boxed().toList(), event));
      }
    }
    return distinct(seen, trace);
  }

  /** Where a branch crosses the boundary, or joins or leaves it. Meetings there stand for all. */
  static List<Event> crossings(Trace trace, List<Event> meetings) {
    List<Sighting> seen = new ArrayList<>();
    Sheet sheet = trace.sheet();
    for (int k = 1; k < trace.slices().size(); k++) {
      for (int branch = 0; branch < trace.branches(); branch++) {
        double before = sheet.excess(trace.pole(k - 1, branch));
        double after = sheet.excess(trace.pole(k, branch));
        if (Math.signum(before) != Math.signum(after) && trace.isJoined(k, branch)) {
          int slice = Math.abs(before) < Math.abs(after) ? k - 1 : k;
          Complex point = sheet.onBoundary(trace.pole(slice, branch));
          Event event = new Event(trace.slices().get(slice).parameter, point, 1);
          seen.add(new Sighting(slice, List.of(branch), event));
        }
      }
    }
    double width = width(trace);
    List<Event> crossings = new ArrayList<>();
    for (Event event : distinct(seen, trace)) {
      double close = 1e-9 * Math.abs(event.parameter()) + Family.FINEST * width;
      double size = trace.far() / Locus.FAR;
      crossings.add(
          meetings.stream()
              .filter(meeting -> Math.abs(meeting.parameter() - event.parameter()) <= close)
              .filter(meeting -> meeting.root().subtract(event.root()).abs() <= 1e-4 * size)
              .filter(meeting -> Math.abs(sheet.excess(meeting.root())) <= 1e-9 * size)
              .map(m -> new Event(m.parameter(), sheet.onBoundary(m.root()), m.multiplicity()))
              .findFirst()
              .orElse(event));
    }
    return crossings.stream().distinct().toList();
  }

  private static double width(Trace trace) {
    List<Slice> slices = trace.slices();
    return slices.get(slices.size() - 1).parameter - slices.get(0).parameter;
  }

  /** Of each series of sightings, the middle one among those with the most branches. */
  private static List<Event> distinct(List<Sighting> seen, Trace trace) {
    double width = width(trace);
    List<List<Sighting>> groups = new ArrayList<>();
    for (Sighting sighting : seen) {
      Optional<List<Sighting>> group =
          groups.stream().filter(g -> sighting.continues(g.get(g.size() - 1), width)).findFirst();
      group.ifPresentOrElse(
          g -> g.add(sighting), () -> groups.add(new ArrayList<>(List.of(sighting))));
    }
    double low = trace.slices().get(0).parameter;
    double high = trace.slices().get(trace.slices().size() - 1).parameter;
    List<Event> events = new ArrayList<>();
    for (List<Sighting> group : groups) {
      int most = group.stream().mapToInt(s -> s.branches.size()).max().orElseThrow();
      List<Sighting> best = group.stream().filter(s -> s.branches.size() == most).toList();
      Event event = best.get(best.size() / 2).event;
      double first = group.get(0).event.parameter();
      double last = group.get(group.size() - 1).event.parameter();
      if (first - low > 1e-12 * Math.abs(low) + Family.FINEST * width
          && high - last > 1e-12 * Math.abs(high) + Family.FINEST * width
          && trace.sheet().holds(event.root())) {
        events.add(event);
      }
    }
    return events;
  }
}
