package org.symplot.backend.java2d.internal.png;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.scene.Size;

class PngTest {
  @ParameterizedTest
  @ValueSource(ints = {100, 256, 401})
  void noiseIsReadBack(int height) throws IOException {
    assertReadBack(new Random(height).ints(333L * height).toArray(), 333, height);
  }

  /** Runs, copies of the row above and of earlier stretches, and gradients, across rows' ends. */
  @ParameterizedTest
  @ValueSource(ints = {100, 101, 259, 1600, 12_000})
  void repeatsOfEveryKindAreReadBack(int width) throws IOException {
    Random random = new Random(width);
    int[] pixels = new int[width * 130];
    for (int at = 1; at < pixels.length; ) {
      int back =
          List.of(1, width, 1 + random.nextInt(40), 1 + random.nextInt(12_000))
              .get(random.nextInt(4));
      int step = random.nextBoolean() ? 0 : random.nextInt(1 << random.nextInt(1, 25));
      int end = Math.min(pixels.length, at + 1 + random.nextInt(1 << random.nextInt(11)));
      for (; at < end; at++) {
        pixels[at] = pixels[Math.max(0, at - back)] + step;
      }
    }
    assertReadBack(pixels, width, 130);
  }

  @Test
  void aBlankPictureIsReadBack() throws IOException {
    assertReadBack(new int[100 * 100], 100, 100);
  }

  @Test
  void countsThatGrowLikeFibonaccisStillGetACompleteCodeOfShortWords() {
    int[] counts = new int[30];
    Arrays.setAll(counts, k -> k < 2 ? 1 : counts[k - 1] + counts[k - 2]);
    int[] lengths = new HuffmanCode(counts).lengths;
    assertThat(Arrays.stream(lengths).max().orElseThrow()).isLessThanOrEqualTo(15);
    assertThat(Arrays.stream(lengths).mapToDouble(bits -> Math.pow(2, -bits)).sum()).isEqualTo(1);
  }

  /** Another decoder reads the same pixels, and the checksums hold. */
  private static void assertReadBack(int[] colours, int width, int height) throws IOException {
    int[] pixels = Arrays.stream(colours).map(pixel -> pixel | 0xff000000).toArray();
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
