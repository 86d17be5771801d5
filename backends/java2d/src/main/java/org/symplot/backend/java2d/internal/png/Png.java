package org.symplot.backend.java2d.internal.png;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.symplot.scene.Size;

/**
 * Encodes opaque pixels as PNG. Strips are deflated in parallel and joined at byte boundaries;
 * ImageIO tries five filters on one thread.
 */
public final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte[] ZLIB_HEADER = {0x78, 0x5e};
  private static final int STRIP_ROWS = 64;

  /** Pixels per metre at one pixel per point: 96 to the inch. */
  private static final double DENSITY = 96 / 0.0254;

  private Png() {}

  public static void write(int[] pixels, Size size, double scale, OutputStream out)
      throws IOException {
    List<Strip.Deflated> strips =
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
    long sum = 1;
    long weightedSum = (long) size.height() * (1 + 3 * size.width());
    for (Strip.Deflated strip : strips) {
      chunk(out, "IDAT", strip.bytes().array());
      sum = (sum + strip.sum()) % Strip.ADLER_MODULUS;
      weightedSum = (weightedSum + strip.weightedSum()) % Strip.ADLER_MODULUS;
    }
    chunk(out, "IDAT", ByteBuffer.allocate(4).putInt((int) (weightedSum << 16 | sum)).array());
    chunk(out, "IEND", new byte[0]);
  }

  private static Strip.Deflated deflate(int[] pixels, Size size, int firstRow) {
    int end = Math.min(size.height(), firstRow + STRIP_ROWS);
    return Strip.deflate(pixels, size.width(), size.height(), firstRow, end);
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
