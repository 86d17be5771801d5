package org.symplot.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Mark;
import org.symplot.numeric.internal.Heap;

/**
 * The layers that were sampled for one scene. A revised scene takes over those whose view has not
 * changed, and holds on to no others. It is filled on one thread, and only read from then on.
 */
final class Samples {
  /** Two coordinates, with some to spare. Ten million of them must fit a heap of 1 GB. */
  private static final long BYTES_PER_POINT = 20;

  private static final long BYTES_PER_POINT_IN_SPACE = 48;

  private record Sampled(View view, Layer layer) {}

  /** The bytes that the layers take. */
  private long held;

  private final IdentityHashMap<Series, List<List<Series>>> parts = new IdentityHashMap<>();
  private final IdentityHashMap<Series, List<Sampled>> layers = new IdentityHashMap<>();
  private final IdentityHashMap<Series, Series> owners = new IdentityHashMap<>();
  private IdentityHashMap<Series, List<Sampled>> earlier = new IdentityHashMap<>();

  /** An empty set that draws on this one until it is {@link #finish finished}. */
  Samples next() {
    Samples next = new Samples();
    next.parts.putAll(parts);
    next.earlier = layers;
    return next;
  }

  void finish() {
    earlier = new IdentityHashMap<>();
  }

  /** A series' {@link Series#panels}, which are the same objects in every revision. */
  List<List<Series>> partsOf(Series series) {
    List<List<Series>> rows = parts.computeIfAbsent(series, Series::panels);
    rows.forEach(row -> row.forEach(part -> owners.put(part, series)));
    return rows;
  }

  /** Samples a series, which is told only of the parameters that it or its whole declares. */
  Layer of(Series series, View whole) {
    Map<String, Double> own = new HashMap<>(whole.parameters());
    if (!own.isEmpty()) {
      Set<String> declared = new HashSet<>(series.parameters());
      declared.addAll(owners.getOrDefault(series, series).parameters());
      own.keySet().retainAll(declared);
    }
    View view = whole.withParameters(own);
    Layer layer =
        earlier.getOrDefault(series, List.of()).stream()
            .filter(sampled -> sampled.view.sameAs(view))
            .map(Sampled::layer)
            .findFirst()
            .orElseGet(() -> series.sample(view));
    layers.computeIfAbsent(series, key -> new ArrayList<>()).add(new Sampled(view, layer));
    for (Mark mark : layer.marks()) {
      held += mark instanceof ImageMark image ? 8L * image.columns() * image.rows() : 0;
      long each = mark.points().dimensions() == 2 ? BYTES_PER_POINT : BYTES_PER_POINT_IN_SPACE;
      held += each * mark.points().size();
    }
    Heap.require((double) held, "The series of the figure so far", "Give fewer series or samples");
    return layer;
  }
}
