package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.symplot.series.internal.plane.Crossing.Chord;
import org.symplot.series.internal.plane.Crossing.Stroke;

/** Strings the chords of all cells together into lines and rings. */
final class Outline {
  /** Chords that are closer than this, in pixels, are the two sides of one curve. */
  private static final double SAME = 1e-4;

  /** The same for chords that share an end. */
  private static final double FORKED = 0.25;

  /** Steps along the frame are this short, since polar coordinates bend them. */
  private static final double FRAME_STEP = 1.0 / 256;

  private final List<Chord> strokes = new ArrayList<>();

  Outline(List<Quadtree.Cell> cells, double pixel) {
    for (Quadtree.Cell cell : cells) {
      Chord last = null;
      for (Chord chord : cell.chords) {
        boolean again = last != null && repeats(last, chord, pixel);
        if (!again && chord.length() > 0 && chord.stroke() != Stroke.NONE) {
          strokes.add(chord);
        }
        last = chord;
      }
    }
  }

  private static boolean repeats(Chord one, Chord other, double pixel) {
    boolean joined = one.from().equals(other.from()) || one.to().equals(other.to());
    double apart = one.from().distance(other.from()) + one.to().distance(other.to());
    return one.stroke() == other.stroke() && apart < (joined ? FORKED : SAME) * pixel;
  }

  /** The chords that are drawn, each once. */
  List<Chord> strokes() {
    return strokes;
  }

  List<Path> lines(Stroke stroke) {
    return chains(strokes.stream().filter(chord -> chord.stroke() == stroke).toList());
  }

  /**
   * The rings around the inside, for the even-odd rule: the chords, and the parts of the square's
   * frame that lie inside.
   */
  static List<Path> rings(List<Chord> chords, boolean originInside) {
    List<Chord> border = new ArrayList<>();
    List<Crossing> stops = new ArrayList<>();
    for (Chord chord : chords) {
      int last = border.size() - 1;
      if (last >= 0 && border.get(last).equals(chord)) {
        border.remove(last);
      } else if (!chord.from().equals(chord.to())) {
        border.add(chord);
      }
      for (Crossing end : List.of(chord.from(), chord.to())) {
        if (!end.twice && (end.u == 0 || end.u == 1 || end.v == 0 || end.v == 1)) {
          stops.add(end);
        }
      }
    }
    stops.sort(Comparator.comparingDouble(Outline::aroundFrame));
    if (originInside) {
      Crossing origin = Crossing.at(0, 0);
      stops.add(0, origin);
      stops.add(origin);
    }
    for (int k = 0; k + 1 < stops.size(); k += 2) {
      Crossing from = stops.get(k);
      double end = originInside && k + 2 == stops.size() ? 4 : aroundFrame(stops.get(k + 1));
      for (int step = (int) (aroundFrame(from) / FRAME_STEP) + 1; step * FRAME_STEP < end; step++) {
        Crossing next = onFrame(step * FRAME_STEP);
        border.add(new Chord(from, next));
        from = next;
      }
      border.add(new Chord(from, stops.get(k + 1)));
    }
    return chains(border).stream().filter(ring -> ring.thickness() > 1e-7).toList();
  }

  /** The way from the origin to a point of the frame, anticlockwise. */
  private static double aroundFrame(Crossing point) {
    return point.v == 0 || point.u == 1 ? point.u + point.v : 4 - point.u - point.v;
  }

  private static Crossing onFrame(double way) {
    return way <= 2
        ? Crossing.at(Math.min(way, 1), Math.max(way - 1, 0))
        : Crossing.at(Math.max(3 - way, 0), Math.min(4 - way, 1));
  }

  /** Walks every chord once: from the loose ends first, and then around what is left. */
  private static List<Path> chains(List<Chord> chords) {
    Map<Crossing, List<Crossing>> links = new LinkedHashMap<>();
    for (Chord chord : chords) {
      links.computeIfAbsent(chord.from(), end -> new ArrayList<>(2)).add(chord.to());
      links.computeIfAbsent(chord.to(), end -> new ArrayList<>(2)).add(chord.from());
    }
    List<Path> paths = new ArrayList<>();
    for (boolean loose : new boolean[] {true, false}) {
      links.forEach(
          (start, onward) -> {
            while (loose ? onward.size() % 2 == 1 : !onward.isEmpty()) {
              paths.add(walk(start, links));
            }
          });
    }
    return paths;
  }

  private static Path walk(Crossing start, Map<Crossing, List<Crossing>> links) {
    List<Crossing> points = new ArrayList<>(List.of(start));
    List<Crossing> onward = links.getOrDefault(start, List.of());
    while (!onward.isEmpty()) {
      Crossing next = onward.remove(onward.size() - 1);
      onward = links.getOrDefault(next, List.of());
      onward.remove(points.get(points.size() - 1));
      points.add(next);
    }
    return new Path(
        points.stream().mapToDouble(point -> point.u).toArray(),
        points.stream().mapToDouble(point -> point.v).toArray());
  }
}
