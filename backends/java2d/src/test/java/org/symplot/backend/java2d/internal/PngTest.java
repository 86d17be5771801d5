package org.symplot.backend.java2d.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.scene.Size;

class PngTest {
  @ParameterizedTest
  @ValueSource(ints = {100, 256, 401})
  void anotherDecoderReadsTheSamePixelsAndTheChecksumHolds(int height) throws IOException {
    int width = 333;
    int[] pixels =
        new Random(height).ints(width * height).map(pixel -> pixel | 0xff000000).toArray();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Png.write(pixels, new Size(width, height), 1, out);

    BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
    assertThat(image.getRGB(0, 0, width, height, null, 0, width)).isEqualTo(pixels);

    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    for (ByteBuffer file = ByteBuffer.wrap(out.toByteArray()).position(8); file.hasRemaining(); ) {
      byte[] chunk = new byte[4 + file.getInt()];
      CRC32 crc = new CRC32();
      file.get(chunk);
      crc.update(chunk);
      assertThat(file.getInt()).isEqualTo((int) crc.getValue());
      if (new String(chunk, 0, 4, StandardCharsets.US_ASCII).equals("IDAT")) {
        stream.write(chunk, 4, chunk.length - 4);
      }
    }
    assertThat(
            new InflaterInputStream(new ByteArrayInputStream(stream.toByteArray())).readAllBytes())
        .hasSize(height * (1 + 3 * width));
  }
}
