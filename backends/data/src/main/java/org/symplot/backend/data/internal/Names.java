package org.symplot.backend.data.internal;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.symplot.mark.BandMark;
import org.symplot.mark.Coordinates;
import org.symplot.mark.ImageMark;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.TextMark;

/** The words that both formats use for marks. */
final class Names {
  static final List<String> AXES = List.of("x", "y", "z");

  private static final Map<Class<? extends Mark>, String> KINDS =
      Map.of(
          LineMark.class,
          "line",
          PointsMark.class,
          "points",
          BandMark.class,
          "band",
          MeshMark.class,
          "mesh",
          ImageMark.class,
          "image",
          TextMark.class,
          "text");

  private Names() {}

  static String kind(Mark mark) {
    return Objects.requireNonNull(KINDS.get(mark.getClass()));
  }

  static String role(Mark mark) {
    return mark.role().name().toLowerCase(Locale.ROOT);
  }

  /** A cell's own colour as {@code #rrggbbaa}. */
  static String colour(ImageMark image, int cell) {
    return "#" + HexFormat.of().toHexDigits(Integer.rotateLeft(image.argb(cell), 8));
  }

  /** The points that a file lists for a mark. */
  static Coordinates listed(Mark mark) {
    return mark instanceof LineMark line ? line.samples() : mark.points();
  }
}
