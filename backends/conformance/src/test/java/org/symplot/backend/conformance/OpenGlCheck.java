package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.implicitSurface;
import static org.symplot.Symplot.parametric;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.surface;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.symplot.backend.Backends;
import org.symplot.backend.java2d.Pictures;
import org.symplot.figure.Figure;
import org.symplot.mark.Dash;
import org.symplot.scene.Scene;
import org.symplot.series.Range;

/** Needs a display with OpenGL; {@link ScreenTest} runs it. */
class OpenGlCheck {
  @Test
  void everyMarkIsWhereItsDataSays() {
    assertThat(Conformance.failures(Backends.named("jogl"), "png")).isEmpty();
  }

  @Test
  void picturesMatchThoseOfTheSoftwareRenderer() {
    Range x = range("x", -2, 2);
    Range y = range("y", -2, 2);
    for (Figure figure :
        List.of(
            figure(surface("cos(x^2 + y^2)", x, y).wireframe()).zLimits(-0.5, 1),
            figure(surface("x y", x, y).opacity(0.6), surface("1 - x", x, y).opacity(0.6)),
            figure(implicitSurface("x^2 + 2y^2 + z^2 = 9")).size(4400, 3000),
            figure(parametric("cos(t)", "sin(t)", "t").colourBy("t").width(6).dash(Dash.DASHED)))) {
      Scene scene = figure.scene();
      BufferedImage software = Pictures.image(scene);
      BufferedImage card = Pictures.image(scene, Backends.preferring(Backends.named("jogl")));
      long unlike = 0;
      long coloured = 0;
      for (int row = 0; row < card.getHeight(); row++) {
        for (int column = 0; column < card.getWidth(); column++) {
          Color a = new Color(software.getRGB(column, row));
          Color b = new Color(card.getRGB(column, row));
          coloured += Math.abs(a.getRed() - a.getBlue()) > 30 ? 1 : 0;
          unlike +=
              Math.abs(a.getGreen() - b.getGreen()) + Math.abs(a.getBlue() - b.getBlue()) > 60
                  ? 1
                  : 0;
        }
      }
      assertThat((double) unlike / coloured).isLessThan(0.05);
    }
  }
}
