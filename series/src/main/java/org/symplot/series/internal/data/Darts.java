package org.symplot.series.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.figure.Frame;
import org.symplot.mark.BandMark;
import org.symplot.mark.Dash;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;

/**
 * Collects arrowheads inside an overlay. They are shaped on the picture, so neither the aspect nor
 * a logarithmic axis distorts them: darts in the plane, cones in space.
 *
 * <p>A head is placed by a segment in data coordinates, which gives its tip and its direction. Its
 * colour value is NaN for a line of one colour.
 */
public final class Darts {
  private static final double HALF_WIDTH = 0.38;
  private static final double NOTCH = 0.8;
  private static final int SIDES = 10;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Head(double[] tip, double[] direction, double length, double value) {}

  private final Picture picture;
  private final Style style;
  private final List<Head> heads = new ArrayList<>();

  /** Heads that match a line of this style in colour and weight. */
  public Darts(Frame frame, Style line) {
    this.picture = new Picture(frame);
    this.style = line.withSlot(line.slot().orElse(0)).withDash(Dash.SOLID);
  }

  /** A head that ends a shaft. It shrinks with a short shaft, and covers the shaft's round cap. */
  public Darts atEnd(double[] tail, double[] tip, double value) {
    double shaft = Vectors.distance(picture.place(tail), picture.place(tip));
    double length = Math.min(fullLength(), 0.45 * shaft + style.width());
    return shaft < style.width() ? this : add(tail, tip, length, 1.1 * style.width(), value);
  }

  /** A head that is centred on a point of a curve, and points away from an earlier point. */
  public Darts onCurve(double[] earlier, double[] point, double value) {
    return add(earlier, point, fullLength(), 0.55 * fullLength(), value);
  }

  /** The heads, as guides. */
  public List<Mark> marks() {
    if (heads.isEmpty()) {
      return List.of();
    }
    List<Mark> marks =
        picture.frame().dimensions() == 2
            ? heads.stream().map(this::dart).toList()
            : List.of(cones());
    return marks.stream().map(mark -> mark.withStyle(style).withRole(Role.GUIDE)).toList();
  }

  private double fullLength() {
    return 4 + 3.2 * style.width();
  }

  private Darts add(double[] from, double[] to, double length, double lead, double value) {
    double[] end = picture.place(to);
    double[] direction = Vectors.unit(Vectors.minus(end, picture.place(from)));
    if (Vectors.isFinite(direction)) {
      heads.add(new Head(Vectors.plus(end, lead, direction), direction, length, value));
    }
    return this;
  }

  private Mark dart(Head head) {
    double[] across = {-head.direction()[1], head.direction()[0]};
    double[] base = Vectors.plus(head.tip(), -head.length(), head.direction());
    double[][] corners =
        new Points(2)
            .add(picture.point(head.tip()))
            .add(picture.point(Vectors.plus(base, HALF_WIDTH * head.length(), across)))
            .add(picture.point(Vectors.plus(head.tip(), -NOTCH * head.length(), head.direction())))
            .add(picture.point(Vectors.plus(base, -HALF_WIDTH * head.length(), across)))
            .columns();
    BandMark dart = BandMark.polygon(corners[0], corners[1]);
    return Double.isNaN(head.value()) ? dart : dart.colouredBy(head.value());
  }

  /** Each cone has two fans, the mantle and the base, with rims of their own for a sharp edge. */
  private Mark cones() {
    Points vertices = new Points(3);
    IntStream.Builder triangles = IntStream.builder();
    for (Head head : heads) {
      double[] d = head.direction();
      double[] u =
          Vectors.unit(
              Math.abs(d[2]) < 0.9 ? new double[] {-d[1], d[0], 0} : new double[] {0, -d[2], d[1]});
      double[] v = {
        d[1] * u[2] - d[2] * u[1], d[2] * u[0] - d[0] * u[2], d[0] * u[1] - d[1] * u[0]
      };
      double[] base = Vectors.plus(head.tip(), -head.length(), d);
      double radius = 0.85 * HALF_WIDTH * head.length();
      for (int turn : new int[] {1, -1}) {
        int hub = vertices.size();
        vertices.add(picture.point(turn > 0 ? head.tip() : base));
        for (int side = 0; side < SIDES; side++) {
          double angle = turn * 2 * Math.PI * side / SIDES;
          double[] rim = Vectors.plus(base, radius * Math.cos(angle), u);
          vertices.add(picture.point(Vectors.plus(rim, radius * Math.sin(angle), v)));
          triangles.add(hub).add(hub + 1 + side).add(hub + 1 + (side + 1) % SIDES);
        }
      }
    }
    double[][] columns = vertices.columns();
    MeshMark mesh = MeshMark.of(columns[0], columns[1], columns[2], triangles.build().toArray());
    double[] values = new double[vertices.size()];
    Arrays.setAll(values, vertex -> heads.get(vertex / (2 * SIDES + 2)).value());
    return Arrays.stream(values).allMatch(Double::isNaN) ? mesh : mesh.colouredBy(values);
  }
}
