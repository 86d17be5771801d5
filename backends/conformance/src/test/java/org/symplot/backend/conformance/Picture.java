package org.symplot.backend.conformance;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import javax.imageio.ImageIO;
import org.symplot.figure.Figure;
import org.symplot.figure.Layer;
import org.symplot.mark.Colour;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;

/** A saved and decoded PNG. */
record Picture(BufferedImage image) {
  /** The variable of the environment that names another back end for pictures in space. */
  static final String BACK_END = "SYMPLOT_TEST_BACK_END";

  static final int RED = 0xff0000;
  static final int BLUE = 0x0000ff;

  static Style in(int rgb) {
    return Style.DEFAULT.withColour(new Colour(rgb));
  }

  static double[] of(double... values) {
    return values;
  }

  static Figure figure(List<Mark> marks) {
    return Figure.of(view -> Layer.of(marks));
  }

  static Picture of(Figure figure, Path folder) {
    Path file = folder.resolve("picture.PNG");
    Optional.ofNullable(System.getenv(BACK_END)).map(figure::backend).orElse(figure).save(file);
    try {
      return new Picture(ImageIO.read(file.toFile()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int rgb(Point2D pixel) {
    return image.getRGB((int) pixel.getX(), (int) pixel.getY()) & 0xffffff;
  }

  /** The centres of the pixels whose colour passes a test. */
  List<Point2D> where(IntPredicate test) {
    List<Point2D> found = new ArrayList<>();
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    for (int i = 0; i < pixels.length; i++) {
      if (test.test(pixels[i] & 0xffffff)) {
        found.add(new Point2D.Double(i % width + 0.5, i / width + 0.5));
      }
    }
    return found;
  }

  Point2D centreOf(IntPredicate test) {
    List<Point2D> found = where(test);
    return new Point2D.Double(
        found.stream().mapToDouble(Point2D::getX).average().orElseThrow(),
        found.stream().mapToDouble(Point2D::getY).average().orElseThrow());
  }

  Rectangle2D boundsOf(IntPredicate test) {
    List<Point2D> found = where(test);
    Rectangle2D bounds = new Rectangle2D.Double(found.get(0).getX(), found.get(0).getY(), 0, 0);
    found.forEach(bounds::add);
    return bounds;
  }

  /** Red, also when lit or thinly covered. */
  static boolean isRed(int rgb) {
    return (rgb >> 16) > 60 + Math.max((rgb >> 8) & 255, rgb & 255);
  }

  static boolean isBlue(int rgb) {
    return (rgb & 255) > 60 + Math.max((rgb >> 8) & 255, rgb >> 16);
  }

  /** The page, a wall or a grid line. */
  static boolean isBlank(int rgb) {
    return Math.min(rgb >> 16, Math.min((rgb >> 8) & 255, rgb & 255)) > 200;
  }
}
