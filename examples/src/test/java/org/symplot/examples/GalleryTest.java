package org.symplot.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalleryTest {
  @Test
  void everyExampleDrawsInColourWithoutAWarningAndIsInTheManual(@TempDir Path folder)
      throws IOException {
    for (var example : Gallery.figures().entrySet()) {
      String name = example.getKey() + ".png";
      assertThat(example.getValue().get().save(folder.resolve(name))).as(name).isEmpty();
      BufferedImage picture = ImageIO.read(folder.resolve(name).toFile());
      int[] pixels =
          picture.getRGB(
              0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
      long coloured =
          Arrays.stream(pixels)
              .filter(rgb -> Math.abs((rgb >> 16 & 255) - (rgb & 255)) > 60)
              .count();
      // The sparsest pictures are pole-zero maps, whose only colour is a few markers.
      assertThat(coloured).as(name).isGreaterThan(1500);
      assertThat(Path.of("../docs/images", name)).exists();
    }
  }
}
