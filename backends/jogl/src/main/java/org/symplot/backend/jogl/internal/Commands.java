package org.symplot.backend.jogl.internal;

import com.jogamp.opengl.GL3;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.backend.java2d.internal.space.Projection;
import org.symplot.mark.BandMark;
import org.symplot.mark.ImageMark;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Style;
import org.symplot.scene.Axis;
import org.symplot.scene.Panel3D;

/** The draw calls for the marks of one shot, and the buffers and textures that they alone use. */
final class Commands implements AutoCloseable {
  private static final int SCALE_UNIT = 0;
  private static final int PICTURE_UNIT = 1;
  private static final int SHADES = 1024;
  private static final int MOST_TEXELS = 2048;

  private final GL3 gl;
  private final Shot shot;
  private final double perPoint;
  private final List<Consumer<Program>> areas = new ArrayList<>();
  private final List<Consumer<Program>> inks = new ArrayList<>();
  private final List<Runnable> deletions = new ArrayList<>();

  Commands(GL3 gl, Shot shot, double samplesPerPoint, Meshes meshes) {
    this.gl = gl;
    this.shot = shot;
    this.perPoint = samplesPerPoint;
    Panel3D panel = shot.panel();
    for (Mark mark : panel.marks()) {
      if (mark instanceof MeshMark mesh) {
        add(areas, meshes.of(gl, mesh, panel), tint(mark).andThen(p -> p.whole("kind", 0)));
      } else if (mark instanceof BandMark band) {
        int argb = Pens.colours(band, panel).applyAsInt(0);
        add(
            areas,
            own(Geometry.of(band, panel), false),
            p -> p.whole("kind", 1).whole("scaled", 0).colour("colour", argb));
      } else if (mark instanceof ImageMark image) {
        addImage(image);
      } else if (mark instanceof LineMark line) {
        addLine(line);
        addMarkers(line, Pens.dot(line.style()));
      } else if (mark instanceof PointsMark) {
        addMarkers(mark, mark.style());
      }
    }
  }

  /** Of two marks at one depth the later wins. */
  void draw(Program area, Program ink) {
    double widest =
        shot.panel().marks().stream()
            .filter(LineMark.class::isInstance)
            .mapToDouble(line -> line.style().width() * perPoint / 2 + 1)
            .max()
            .orElse(0);
    // Areas recede by their slope, so that a line that lies on one is not half buried.
    gl.glPolygonOffset((float) widest, 0);
    gl.glEnable(GL3.GL_POLYGON_OFFSET_FILL);
    areas.forEach(command -> command.accept(area.use()));
    gl.glDisable(GL3.GL_POLYGON_OFFSET_FILL);
    inks.forEach(command -> command.accept(ink.use()));
  }

  private static void add(List<Consumer<Program>> to, Batch batch, Consumer<Program> setting) {
    to.add(setting.andThen(program -> batch.draw()));
  }

  private Batch own(Geometry geometry, boolean ink) {
    Batch batch = new Batch(gl, geometry, ink);
    deletions.add(batch::delete);
    return batch;
  }

  private Consumer<Program> tint(Mark mark) {
    Optional<Runnable> scale =
        shot.panel()
            .colourScale(mark)
            .map(s -> IntStream.range(0, SHADES).map(i -> s.rgb((i + 0.5) / SHADES)).toArray())
            .map(shades -> texture(SCALE_UNIT, shades, SHADES, GL3.GL_NEAREST));
    return program -> {
      scale.ifPresent(Runnable::run);
      program.whole("scaled", scale.isPresent() ? 1 : 0).colour("colour", Pens.argb(mark.style()));
    };
  }

  private void addLine(LineMark line) {
    double[] pattern = line.style().dash().pattern(line.style().width());
    double[] ends = new double[4];
    for (int k = 0; k < ends.length && pattern.length > 0; k++) {
      ends[k] = (k == 0 ? 0 : ends[k - 1]) + perPoint * pattern[k % pattern.length];
    }
    double radius = Math.max(0.5, line.style().width() * perPoint / 2);
    Projection inSamples = shot.projection().placed(perPoint, 0, 0);
    add(
        inks,
        own(Geometry.segments(line, shot.panel(), inSamples), true),
        tint(line).andThen(p -> p.whole("marker", 0).set("radius", radius).set("dashes", ends)));
  }

  private void addMarkers(Mark mark, Style style) {
    Geometry markers = Geometry.markers(mark, shot.panel());
    if (markers.vertices().length > 0) {
      BufferedImage stamp = Pens.stamp(style, 0xffff0000, shot.canvas(), perPoint);
      Runnable bind = texture(PICTURE_UNIT, Canvas.raster(stamp), stamp.getWidth(), GL3.GL_LINEAR);
      add(
          inks,
          own(markers, true),
          tint(mark)
              .andThen(p -> bind.run())
              .andThen(p -> p.whole("marker", 1).set("radius", stamp.getWidth() / 2.0)));
    }
  }

  /** The cells in view are sampled evenly along the axes, which may be logarithmic. */
  private void addImage(ImageMark image) {
    Panel3D panel = shot.panel();
    double[] frame = new double[4];
    int[][] cells = new int[2][];
    for (int along = 0; along < 2; along++) {
      Axis axis = panel.axes().get(along);
      double low = Math.max(0, axis.fraction(image.edges(along).min()));
      double high = Math.min(1, axis.fraction(image.edges(along).max()));
      if (low >= high) {
        return;
      }
      frame[along] = low;
      frame[along + 2] = high;
      int side = along;
      int count = Math.min(MOST_TEXELS, Math.max(shot.pixels().width, shot.pixels().height));
      cells[along] =
          IntStream.range(0, count)
              .map(
                  i ->
                      Math.max(
                          0,
                          image.cellAt(side, axis.value(low + (high - low) * (i + 0.5) / count))))
              .toArray();
    }
    int[] colours = Pens.cells(image, panel.colourScale(image));
    int count = cells[0].length;
    int[] texels = new int[count * count];
    Arrays.setAll(
        texels, i -> colours[cells[1][i / count] * image.columns() + cells[0][i % count]]);
    Runnable bind = texture(PICTURE_UNIT, texels, count, GL3.GL_NEAREST);
    float[] corners = new float[4 * Geometry.CORNER];
    for (int corner = 0; corner < 4; corner++) {
      corners[Geometry.CORNER * corner] = (float) frame[corner % 2 * 2];
      corners[Geometry.CORNER * corner + 1] = (float) frame[corner / 2 * 2 + 1];
      corners[Geometry.CORNER * corner + 2] =
          (float) Outline.fraction(panel.axes().get(2), image.points().z().get(0));
    }
    add(
        areas,
        own(new Geometry(corners, new int[] {0, 1, 2, 2, 1, 3}), false),
        program -> {
          bind.run();
          program.whole("kind", 2).set("frame", frame);
        });
  }

  /** Uploads a texture, and returns what binds it. */
  private Runnable texture(int unit, int[] argb, int width, int filter) {
    int[] id = new int[1];
    gl.glGenTextures(1, id, 0);
    deletions.add(() -> gl.glDeleteTextures(1, id, 0));
    Runnable bind =
        () -> {
          gl.glActiveTexture(GL3.GL_TEXTURE0 + unit);
          gl.glBindTexture(GL3.GL_TEXTURE_2D, id[0]);
        };
    bind.run();
    gl.glTexImage2D(
        GL3.GL_TEXTURE_2D,
        0,
        GL3.GL_RGBA8,
        width,
        argb.length / width,
        0,
        GL3.GL_BGRA,
        GL3.GL_UNSIGNED_INT_8_8_8_8_REV,
        IntBuffer.wrap(argb));
    gl.glTexParameteri(GL3.GL_TEXTURE_2D, GL3.GL_TEXTURE_MIN_FILTER, filter);
    gl.glTexParameteri(GL3.GL_TEXTURE_2D, GL3.GL_TEXTURE_MAG_FILTER, filter);
    gl.glTexParameteri(GL3.GL_TEXTURE_2D, GL3.GL_TEXTURE_WRAP_S, GL3.GL_CLAMP_TO_EDGE);
    gl.glTexParameteri(GL3.GL_TEXTURE_2D, GL3.GL_TEXTURE_WRAP_T, GL3.GL_CLAMP_TO_EDGE);
    return bind;
  }

  @Override
  public void close() {
    deletions.forEach(Runnable::run);
  }
}
