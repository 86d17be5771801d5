package org.symplot.backend.java2d.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.symplot.scene.Size;

/**
 * Encodes opaque pixels as PNG. Strips are deflated in parallel and joined at byte boundaries, and
 * every row uses the Up filter, which suits charts; ImageIO tries five filters on one thread.
 */
final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte[] ZLIB_HEADER = {0x78, 0x5e};
  private static final byte UP_FILTER = 2;
  private static final int LEVEL = 2;
  private static final int STRIP_ROWS = 128;
  private static final int ADLER_MODULUS = 65521;

  /** Pixels per metre at one pixel per point: 96 to the inch. */
  private static final double DENSITY = 96 / 0.0254;

  private record Strip(ByteArrayOutputStream deflated, long adler, int length) {}

  private Png() {}

  static void write(int[] pixels, Size size, double scale, OutputStream out) throws IOException {
    List<Strip> strips =
        IntStream.range(0, (size.height() + STRIP_ROWS - 1) / STRIP_ROWS)
            .parallel()
            .mapToObj(strip -> deflate(pixels, size, strip * STRIP_ROWS))
            .toList();
    out.write(SIGNATURE);
    byte[] eightBitRgb = {8, 2, 0, 0, 0};
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(size.width())
            .putInt(size.height())
            .put(eightBitRgb)
            .array());
    int density = (int) Math.round(DENSITY * scale);
    chunk(
        out, "pHYs", ByteBuffer.allocate(9).putInt(density).putInt(density).put((byte) 1).array());
    chunk(out, "IDAT", ZLIB_HEADER);
    // Adler-32 is a byte sum and the sum of its prefixes, so the strips' checksums combine.
    long sum = 1;
    long sumOfSums = 0;
    for (Strip strip : strips) {
      chunk(out, "IDAT", strip.deflated().toByteArray());
      sumOfSums =
          Math.floorMod(
              sumOfSums + (strip.adler() >>> 16) + strip.length() * (sum - 1), ADLER_MODULUS);
      sum = Math.floorMod(sum + (strip.adler() & 0xffff) - 1, ADLER_MODULUS);
    }
    chunk(out, "IDAT", ByteBuffer.allocate(4).putInt((int) (sumOfSums << 16 | sum)).array());
    chunk(out, "IEND", new byte[0]);
  }

  private static Strip deflate(int[] pixels, Size size, int firstRow) {
    int rows = Math.min(STRIP_ROWS, size.height() - firstRow);
    int stride = 1 + 3 * size.width();
    byte[] filtered = new byte[rows * stride];
    for (int row = 0; row < rows; row++) {
      filter(pixels, firstRow + row, size.width(), filtered, row * stride);
    }
    Adler32 adler = new Adler32();
    adler.update(filtered);
    Deflater deflater = new Deflater(LEVEL, true);
    try {
      deflater.setInput(filtered);
      if (firstRow + rows == size.height()) {
        deflater.finish();
      }
      ByteArrayOutputStream deflated = new ByteArrayOutputStream();
      byte[] buffer = new byte[1 << 16];
      int count;
      do {
        count = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
        deflated.write(buffer, 0, count);
      } while (count == buffer.length);
      return new Strip(deflated, adler.getValue(), filtered.length);
    } finally {
      deflater.end();
    }
  }

  private static void filter(int[] pixels, int row, int width, byte[] filtered, int start) {
    filtered[start] = UP_FILTER;
    int end = (row + 1) * width;
    for (int x = 0; x < width; x++) {
      if (row > 0 && pixels[end - width + x] == pixels[end - 2 * width + x]) {
        int same =
            Arrays.mismatch(pixels, end - width + x, end, pixels, end - 2 * width + x, end - width);
        if (same < 0) {
          return;
        }
        x += same;
      }
      int pixel = pixels[row * width + x];
      int above = row == 0 ? 0 : pixels[(row - 1) * width + x];
      if (pixel != above) {
        int at = start + 1 + 3 * x;
        filtered[at] = (byte) ((pixel >> 16) - (above >> 16));
        filtered[at + 1] = (byte) ((pixel >> 8) - (above >> 8));
        filtered[at + 2] = (byte) (pixel - above);
      }
    }
  }

  private static void chunk(OutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 crc = new CRC32();
    crc.update(name);
    crc.update(data);
    out.write(ByteBuffer.allocate(8).putInt(data.length).put(name).array());
    out.write(data);
    out.write(ByteBuffer.allocate(4).putInt((int) crc.getValue()).array());
  }
}
