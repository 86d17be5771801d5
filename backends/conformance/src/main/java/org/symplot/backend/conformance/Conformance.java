package org.symplot.backend.conformance;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.symplot.backend.Backend;
import org.symplot.figure.Figure;
import org.symplot.figure.Layer;
import org.symplot.mark.BandMark;
import org.symplot.mark.Colour;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;
import org.symplot.scene.Scene;

/**
 * Checks that a back end puts each of the six marks where its data says, in its colour. It finds
 * the axes from two markers, so any layout passes. Space is seen from above.
 */
public final class Conformance {
  private static final int RED = 0xff0000;
  private static final int BLUE = 0x0000ff;
  private static final int LOW_CORNER = 0x00ff00;
  private static final int HIGH_CORNER = 0xff00ff;

  /** How a back end's files become pixels. */
  @FunctionalInterface
  public interface Viewer {
    /** The picture of a file. */
    BufferedImage view(byte[] file) throws IOException;
  }

  /** A colour, or anything but red and blue, that must be near a point. */
  private record Probe(double x, double y, OptionalInt colour) {}

  private final Backend backend;
  private final String extension;
  private final Viewer viewer;
  private final boolean space;
  private final List<String> failures = new ArrayList<>();

  private Conformance(Backend backend, String extension, Viewer viewer, boolean space) {
    this.backend = backend;
    this.extension = extension;
    this.viewer = viewer;
    this.space = space;
  }

  /** What a back end gets wrong in a format that ImageIO reads. An empty list is a pass. */
  public static List<String> failures(Backend backend, String extension) {
    return failures(backend, extension, file -> ImageIO.read(new ByteArrayInputStream(file)));
  }

  /** The same for any format, in the plane and in space as far as the back end accepts them. */
  public static List<String> failures(Backend backend, String extension, Viewer viewer) {
    List<Conformance> runs =
        Stream.of(false, true)
            .map(space -> new Conformance(backend, extension, viewer, space))
            .filter(run -> backend.accepts(run.scene(List.of(), false)))
            .toList();
    runs.forEach(Conformance::run);
    return runs.isEmpty()
        ? List.of("It accepts no scene.")
        : runs.stream().flatMap(run -> run.failures.stream()).toList();
  }

  private void run() {
    double gap = Double.NaN;
    check(
        "a line with a gap",
        line(row(1, 4, gap, 6, 9), row(5, 5, gap, 5, 5)),
        red(2, 5),
        clear(5, 5),
        red(8, 5));
    check("points", points(row(3, 7), row(8, 2)), red(3, 8), red(7, 2), clear(5, 5));
    double[] x = row(1, 9, 9, 1, gap, 4, 6, 6, 4);
    double[] y = row(1, 1, 9, 9, gap, 4, 4, 6, 6);
    check(
        "a band with a hole",
        space ? BandMark.polygon(x, y, new double[x.length]) : BandMark.polygon(x, y),
        red(2, 5),
        clear(5, 5));
    int[] triangle = {0, 1, 2};
    check(
        "a mesh",
        space
            ? MeshMark.of(row(1, 9, 1), row(1, 1, 9), new double[3], triangle)
            : MeshMark.of(row(1, 9, 1), row(1, 1, 9), triangle),
        red(3, 3),
        clear(7, 7));
    ImageMark image =
        ImageMark.ofColours(
            new Limits(1, 9), new Limits(1, 9), 1, new int[] {0xff000000 | RED, 0xff000000 | BLUE});
    check(
        "an image",
        space ? image.atHeight(0) : image,
        red(5, 3),
        new Probe(5, 7, OptionalInt.of(BLUE)));
    Label word = Label.of("MM");
    check(
        "text",
        space ? TextMark.of(3, 7, 0, word) : TextMark.of(3, 7, word),
        red(3, 7),
        clear(7, 3));
    compare(
        "a logarithmic axis",
        scene(List.of(dressed(points(row(10), row(5)))), true),
        red(5, 5),
        clear(1, 5));
  }

  private static double[] row(double... values) {
    return values;
  }

  private static Probe red(double x, double y) {
    return new Probe(x, y, OptionalInt.of(RED));
  }

  private static Probe clear(double x, double y) {
    return new Probe(x, y, OptionalInt.empty());
  }

  private Mark line(double[] x, double[] y) {
    return space ? LineMark.of(x, y, new double[x.length]) : LineMark.of(x, y);
  }

  private Mark points(double[] x, double[] y) {
    return space ? PointsMark.of(x, y, new double[x.length]) : PointsMark.of(x, y);
  }

  private static Mark dressed(Mark mark) {
    return dressed(mark, RED);
  }

  private static Mark dressed(Mark mark, int rgb) {
    return mark.withStyle(
        Style.DEFAULT.withColour(new Colour(rgb)).withWidth(4).withMarkerSize(12).withTextSize(24));
  }

  /** The markers are at 0 and 10, or on a logarithmic x axis at 1 and 100. */
  private Scene scene(List<Mark> marks, boolean logarithmic) {
    List<Mark> all = new ArrayList<>(marks);
    all.add(dressed(points(row(logarithmic ? 1 : 0), row(0)), LOW_CORNER));
    all.add(dressed(points(row(logarithmic ? 100 : 10), row(10)), HIGH_CORNER));
    Figure figure = Figure.of(view -> Layer.of(all)).yLimits(-1, 11).size(800, 600);
    figure = logarithmic ? figure.logX().xLimits(0.5, 200) : figure.xLimits(-1, 11);
    return (space ? figure.camera(-90, 90) : figure).scene();
  }

  private void check(String what, Mark mark, Probe... probes) {
    compare(what, scene(List.of(dressed(mark)), false), probes);
  }

  private void compare(String what, Scene scene, Probe... probes) {
    String name = what + (space ? " in space: " : " in the plane: ");
    BufferedImage picture;
    try {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      backend.write(scene, extension, file);
      picture = viewer.view(file.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Rectangle whole = new Rectangle(picture.getWidth(), picture.getHeight());
    Optional<Point2D> low = centre(picture, whole, LOW_CORNER);
    Optional<Point2D> high = centre(picture, whole, HIGH_CORNER);
    if (low.isEmpty()
        || high.isEmpty()
        || low.get().getX() >= high.get().getX()
        || low.get().getY() <= high.get().getY()) {
      failures.add(
          name + "the markers at the corners are missing, or not at lower left and upper right.");
      return;
    }
    for (Probe probe : probes) {
      Point2D from = low.get();
      Rectangle near =
          new Rectangle(
              (int) (from.getX() + probe.x / 10 * (high.get().getX() - from.getX())) - 5,
              (int) (from.getY() + probe.y / 10 * (high.get().getY() - from.getY())) - 5,
              11,
              11);
      boolean found = centre(picture, near, probe.colour.orElse(RED)).isPresent();
      if (found != probe.colour.isPresent()) {
        failures.add(name + "(" + probe.x + ", " + probe.y + ") has the wrong colour.");
      }
    }
  }

  /** Of the pixels in a box that are near a colour. Lighting and smoothing may shift it. */
  private static Optional<Point2D> centre(BufferedImage picture, Rectangle box, int rgb) {
    Rectangle seen = box.intersection(new Rectangle(picture.getWidth(), picture.getHeight()));
    double x = 0;
    double y = 0;
    int count = 0;
    for (int row = seen.y; row < seen.getMaxY(); row++) {
      for (int column = seen.x; column < seen.getMaxX(); column++) {
        int pixel = picture.getRGB(column, row);
        boolean near = true;
        for (int shift = 0; shift < 24; shift += 8) {
          near &= Math.abs((pixel >> shift & 255) - (rgb >> shift & 255)) < 100;
        }
        x += near ? column : 0;
        y += near ? row : 0;
        count += near ? 1 : 0;
      }
    }
    return count == 0 ? Optional.empty() : Optional.of(new Point2D.Double(x / count, y / count));
  }
}
