package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;

/**
 * Writes levels along their contours. A label goes where its line is straight and other lines are
 * far, and is left out if it would cover one of them or another label.
 */
public final class LineLabels {
  /** Lengths are in points. */
  private static final double TYPE_SIZE = 11;

  private static final double DIGIT_WIDTH = 0.6 * TYPE_SIZE;
  private static final double ONE_LABEL_PER = 420;
  private static final double APART = 45;
  private static final double TILE = 3;

  private record Place(double x, double y, double degrees, double cost) {}

  private final Frame frame;
  private final double width;
  private final double height;

  /** For each tile that lines pass, their level, or -1 for several. */
  private final Map<Long, Integer> tiles = new HashMap<>();

  private final List<Place> taken = new ArrayList<>();

  private LineLabels(Frame frame) {
    this.frame = frame;
    this.width = frame.length(Channel.X);
    this.height = frame.length(Channel.Y);
  }

  /** Labels for the lines of each level, which are in the figure's coordinates. */
  public static List<Mark> place(Frame frame, double[] levels, List<List<Path>> lines, Style look) {
    LineLabels labels = new LineLabels(frame);
    List<List<Path>> onPage =
        lines.stream().map(level -> level.stream().map(labels::onPage).toList()).toList();
    for (int level = 0; level < levels.length; level++) {
      for (Path line : onPage.get(level)) {
        labels.mark(line, level);
      }
    }
    List<Mark> marks = new ArrayList<>();
    Style style = look.withTextSize(TYPE_SIZE);
    for (int level = 0; level < levels.length; level++) {
      Label text = Levels.label(levels[level], levels);
      for (Path line : onPage.get(level)) {
        labels.label(line, level, text, style, marks);
      }
    }
    return marks;
  }

  /** The line in points from the panel's corner, in even steps of at most a tile. */
  private Path onPage(Path line) {
    Path page =
        line.map(
            (x, y) -> width * Math.max(-1, Math.min(2, frame.axis(Channel.X).fraction(x))),
            (x, y) -> height * Math.max(-1, Math.min(2, frame.axis(Channel.Y).fraction(y))));
    double[] distances = page.distances();
    int count = (int) (distances[distances.length - 1] / TILE);
    Path even = new Path(new double[count], new double[count]);
    for (int k = 0, next = 1; k < count; k++) {
      while (distances[next] <= k * TILE) {
        next++;
      }
      double part = (k * TILE - distances[next - 1]) / (distances[next] - distances[next - 1]);
      even.x[k] = page.x[next - 1] + part * (page.x[next] - page.x[next - 1]);
      even.y[k] = page.y[next - 1] + part * (page.y[next] - page.y[next - 1]);
    }
    return even;
  }

  private void mark(Path line, int level) {
    for (int k = 0; k < line.x.length; k++) {
      tiles.merge(tile(line.x[k], line.y[k]), level, (old, same) -> old.equals(same) ? old : -1);
    }
  }

  private void label(Path line, int level, Label text, Style style, List<Mark> into) {
    int half = (int) ((text.text().length() * DIGIT_WIDTH / 2 + 3) / TILE) + 1;
    int count = line.x.length;
    int parts = Math.max(1, (int) Math.round(count * TILE / ONE_LABEL_PER));
    for (int part = 0; part < parts && count > 6 * half; part++) {
      int first = Math.max(half, count * part / parts);
      int last = Math.min(count - half, count * (part + 1) / parts);
      List<Place> places = new ArrayList<>();
      for (int k = first; k < last; k += 2) {
        double offCentre = Math.abs(k - (first + last) / 2.0) / (last - first);
        rate(line, k, half, level, offCentre).ifPresent(places::add);
      }
      places.sort(Comparator.comparingDouble(Place::cost));
      for (Place place : places) {
        TextMark mark =
            TextMark.of(
                    frame.axis(Channel.X).value(place.x() / width),
                    frame.axis(Channel.Y).value(place.y() / height),
                    text)
                .placed(TextMark.Placement.CENTRE)
                .rotated(place.degrees())
                .withHalo()
                .withStyle(style);
        if (frame.claim(mark)) {
          taken.add(place);
          into.add(mark.withRole(Role.GUIDE));
          break;
        }
      }
    }
  }

  private Optional<Place> rate(Path line, int k, int half, int level, double offCentre) {
    double x = line.x[k];
    double y = line.y[k];
    double dx = line.x[k + half] - line.x[k - half];
    double dy = line.y[k + half] - line.y[k - half];
    double chord = Math.hypot(dx, dy);
    double bend = 1 - chord / (2 * half * TILE);
    if (bend > 0.06) {
      return Optional.empty();
    }
    for (int along = -half; along <= half; along++) {
      for (int across = -2; across <= 2; across++) {
        double step = TILE / chord;
        long tile =
            tile(
                x + step * (along * dx - 0.8 * across * dy),
                y + step * (along * dy + 0.8 * across * dx));
        if (tiles.getOrDefault(tile, level) != level) {
          return Optional.empty();
        }
      }
    }
    double nearest = APART;
    for (Place other : taken) {
      if (Math.abs(other.x() - x) < nearest && Math.abs(other.y() - y) < nearest) {
        nearest = Math.min(nearest, Math.hypot(other.x() - x, other.y() - y));
      }
    }
    double degrees = Math.toDegrees(Math.atan(dy / dx));
    double cost = 15 * bend + offCentre + Math.abs(degrees) / 180 + 2 * (1 - nearest / APART);
    return Optional.of(new Place(x, y, degrees, cost));
  }

  private static long tile(double x, double y) {
    return Quadtree.key((int) Math.floor(x / TILE), (int) Math.floor(y / TILE));
  }
}
