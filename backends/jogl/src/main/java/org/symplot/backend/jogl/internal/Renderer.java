package org.symplot.backend.jogl.internal;

import com.jogamp.opengl.GL3;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.List;
import org.symplot.backend.java2d.internal.space.Projection;
import org.symplot.mark.ImageMark;
import org.symplot.scene.Direction;
import org.symplot.scene.Lighting;
import org.symplot.scene.Panel3D;

/**
 * Draws the marks of a shot in tiles. Opaque ones are multisampled. If any is translucent, layers
 * are peeled from the front at twice the resolution, so that surfaces may cross.
 */
final class Renderer {
  private static final int TILE = 2048;
  private static final int MOST_LAYERS = 12;
  private static final int MULTISAMPLES = 4;

  private final GL3 gl;
  private final Program area;
  private final Program ink;
  private final Program layer;
  private final Target multisampled;
  private final List<Target> peels;
  private final Target blended;
  private final Target result;
  private final Meshes meshes = new Meshes();
  private final int[] query = new int[1];
  private final int[] noVertices = new int[1];

  Renderer(GL3 gl) {
    this.gl = gl;
    area = new Program(gl, "area");
    ink = new Program(gl, "ink");
    layer = new Program(gl, "layer");
    for (Program program : List.of(area, ink, layer)) {
      program.use().whole("scale", 0).whole("picture", 1).whole("peeled", 2);
    }
    multisampled = new Target(gl, MULTISAMPLES);
    peels = List.of(new Target(gl, 0), new Target(gl, 0));
    blended = new Target(gl, 0);
    result = new Target(gl, 0);
    gl.glGenQueries(1, query, 0);
    gl.glGenVertexArrays(1, noVertices, 0);
    gl.glEnable(GL3.GL_SCISSOR_TEST);
    gl.glEnable(GL3.GL_DEPTH_CLAMP);
    gl.glDepthFunc(GL3.GL_LEQUAL);
    gl.glBlendFunc(GL3.GL_ONE_MINUS_DST_ALPHA, GL3.GL_ONE);
  }

  BufferedImage draw(Shot shot) {
    Rectangle box = shot.pixels();
    boolean translucent =
        shot.panel().marks().stream()
            .anyMatch(mark -> mark.style().opacity() < 1 || mark instanceof ImageMark);
    int factor = translucent ? 2 : 1;
    int side = TILE / factor;
    BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB_PRE);
    meshes.nextPicture();
    light(shot, translucent);
    try (Commands commands = new Commands(gl, shot, factor * shot.canvas().scale(), meshes)) {
      for (int top = 0; top < box.height; top += side) {
        for (int left = 0; left < box.width; left += side) {
          int width = Math.min(side, box.width - left);
          int height = Math.min(side, box.height - top);
          aim(shot, new Rectangle(box.x + left, box.y + top, width, height), factor);
          if (translucent) {
            peel(commands, factor * width, factor * height);
          } else {
            multisample(commands, width, height);
          }
          (translucent ? blended : multisampled).resolve(result, width, height, factor);
          int[] tile = new int[width * height];
          gl.glReadPixels(
              0,
              0,
              width,
              height,
              GL3.GL_BGRA,
              GL3.GL_UNSIGNED_INT_8_8_8_8_REV,
              IntBuffer.wrap(tile));
          image.getRaster().setDataElements(left, top, width, height, tile);
        }
      }
    }
    int error = gl.glGetError();
    if (error != GL3.GL_NO_ERROR) {
      throw new IllegalStateException(
          "OpenGL failed with error " + error + ". Use the back end software for this figure.");
    }
    return image;
  }

  private void light(Shot shot, boolean translucent) {
    Panel3D panel = shot.panel();
    Lighting lighting = panel.lighting();
    Direction towards = lighting.towardsLight();
    area.use()
        .set("box", panel.boxLength(0), panel.boxLength(1), panel.boxLength(2))
        .set("light", towards.x(), -towards.y(), towards.z())
        .set(
            "lighting",
            lighting.ambient(),
            lighting.diffuse(),
            lighting.specular(),
            lighting.back())
        .set("shininess", lighting.shininess());
    ink.use()
        .colour("background", 0xff000000 | shot.canvas().theme().background().rgb())
        .whole("fading", translucent ? 0 : 1);
  }

  private void aim(Shot shot, Rectangle tile, int factor) {
    Projection view =
        shot.projection()
            .placed(factor * shot.canvas().scale(), -factor * tile.x, -factor * tile.y);
    double depth = 200;
    for (int axis = 0; axis < 3; axis++) {
      depth += Math.abs(view.along(Projection.DEPTH, axis));
    }
    List<String> rows = List.of("rowX", "rowY", "rowDepth");
    for (Program program : List.of(area, ink)) {
      // Layers less than a sample apart are one, or the joints of a line would blend twice.
      program.use().set("target", factor * tile.width, factor * tile.height, depth, 0.25 / depth);
      for (int row = 0; row < 3; row++) {
        program.set(
            rows.get(row),
            view.along(row, 0),
            view.along(row, 1),
            view.along(row, 2),
            view.project(row, 0, 0, 0));
      }
    }
  }

  private void multisample(Commands commands, int width, int height) {
    multisampled.bind(width, height);
    multisampled.clear();
    gl.glEnable(GL3.GL_SAMPLE_ALPHA_TO_COVERAGE);
    gl.glEnable(GL3.GL_SAMPLE_ALPHA_TO_ONE);
    drawMarks(commands, false);
    gl.glDisable(GL3.GL_SAMPLE_ALPHA_TO_COVERAGE);
    gl.glDisable(GL3.GL_SAMPLE_ALPHA_TO_ONE);
  }

  private void drawMarks(Commands commands, boolean behind) {
    area.use().whole("peeling", behind ? 1 : 0);
    ink.use().whole("peeling", behind ? 1 : 0);
    gl.glEnable(GL3.GL_DEPTH_TEST);
    commands.draw(area, ink);
    gl.glDisable(GL3.GL_DEPTH_TEST);
  }

  private void peel(Commands commands, int width, int height) {
    blended.bind(width, height);
    blended.clear();
    int[] drawn = {1};
    for (int pass = 0; pass < MOST_LAYERS && drawn[0] != 0; pass++) {
      Target current = peels.get(pass % 2);
      current.bind(width, height);
      current.clear();
      bindTexture(1, 0);
      bindTexture(2, peels.get(1 - pass % 2).depths());
      gl.glBeginQuery(GL3.GL_ANY_SAMPLES_PASSED, query[0]);
      drawMarks(commands, pass > 0);
      gl.glEndQuery(GL3.GL_ANY_SAMPLES_PASSED);
      gl.glGetQueryObjectuiv(query[0], GL3.GL_QUERY_RESULT, drawn, 0);
      blended.bind(width, height);
      layer.use();
      bindTexture(1, current.colours());
      gl.glEnable(GL3.GL_BLEND);
      gl.glBindVertexArray(noVertices[0]);
      gl.glDrawArrays(GL3.GL_TRIANGLE_STRIP, 0, 4);
      gl.glDisable(GL3.GL_BLEND);
    }
  }

  private void bindTexture(int unit, int texture) {
    gl.glActiveTexture(GL3.GL_TEXTURE0 + unit);
    gl.glBindTexture(GL3.GL_TEXTURE_2D, texture);
  }
}
