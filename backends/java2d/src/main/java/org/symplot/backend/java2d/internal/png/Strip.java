package org.symplot.backend.java2d.internal.png;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Some rows of a picture, filtered and deflated. Every row uses the Up filter, which suits charts.
 *
 * <p>Repeats are sought among whole pixels, and what equals the row above is passed over with one
 * comparison of arrays. zlib hashes every byte of that, which took half of a line plot's time.
 */
final class Strip {
  static final int ADLER_MODULUS = 65521;

  private static final int UP_FILTER = 2;
  private static final int LONGEST = DeflateBlock.LONGEST / 3;
  private static final int HASH_BITS = 12;

  private final int[] pixels;
  private final int width;
  private final int height;
  private final DeflateBlock block = new DeflateBlock();

  /** For each hash of two filtered pixels, where they last stood: as a pixel and as a byte. */
  private final int[] lastPixel = new int[1 << HASH_BITS];

  private final int[] lastByte = new int[1 << HASH_BITS];

  // Adler-32 is the sum of the bytes, and their sum weighted by how many are left from each on.
  private long sum;
  private long weightedSum;

  /** The strip's part of the picture's stream, and of the two sums of its checksum. */
  record Deflated(ByteBuffer bytes, long sum, long weightedSum) {}

  private Strip(int[] pixels, int width, int height) {
    this.pixels = pixels;
    this.width = width;
    this.height = height;
    Arrays.fill(lastByte, -2 * DeflateBlock.FARTHEST);
  }

  /** The rows from {@code first} to before {@code end}. */
  static Deflated deflate(int[] pixels, int width, int height, int first, int end) {
    Strip strip = new Strip(pixels, width, height);
    for (int row = first; row < end; row++) {
      strip.addRow(row, (row - first) * (1 + 3 * width));
    }
    return new Deflated(strip.block.finish(end == height), strip.sum, strip.weightedSum);
  }

  private void addRow(int row, int firstByte) {
    long left = (long) (height - row) * (1 + 3 * width) % ADLER_MODULUS;
    block.literal(UP_FILTER);
    sum += UP_FILTER;
    weightedSum += left * UP_FILTER;
    int start = row * width;
    int end = start + width;
    int previous = -1;
    int at = start;
    while (at < end) {
      int position = 1 + 3 * (at - start);
      int value = filtered(at);
      if (value == 0 && previous == 0 && row > 0) {
        at += addUnchanged(at, end);
        previous = -1;
        continue;
      }
      int count = addRepeat(at, end, firstByte + position, value, value == previous);
      if (count == 0) {
        block.literals(value);
      }
      addToChecksum(value, left - position);
      previous = value;
      at++;
      for (int k = 1; k < count; k++) {
        previous = filtered(at++);
        addToChecksum(previous, left - position - 3L * k);
      }
    }
    weightedSum = Math.floorMod(weightedSum, ADLER_MODULUS);
  }

  /** Adds the pixels that equal those above them, and returns their number. */
  private int addUnchanged(int at, int end) {
    int same = 1;
    if (at + 1 < end && pixels[at + 1] == pixels[at + 1 - width]) {
      int more = Arrays.mismatch(pixels, at + 1, end, pixels, at + 1 - width, end - width);
      same = more < 0 ? end - at : 1 + more;
    }
    for (int done = 0; done < same; done += LONGEST) {
      block.match(3 * Math.min(LONGEST, same - done), 3);
    }
    return same;
  }

  /** Adds a repeat of the last pixel, or of an earlier sequence, and returns its length or 0. */
  private int addRepeat(int at, int end, int position, int value, boolean asLast) {
    int from = at - 1;
    int distance = 3;
    if (!asLast) {
      if (at + 1 == end || value == 0) {
        return 0;
      }
      int hash = ((value * 0x01000193 + filtered(at + 1)) * 0x9E3779B1) >>> (32 - HASH_BITS);
      from = lastPixel[hash];
      distance = position - lastByte[hash];
      lastPixel[hash] = at;
      lastByte[hash] = position;
      if (distance > DeflateBlock.FARTHEST || filtered(from) != value) {
        return 0;
      }
    }
    // A filter's byte stands between two rows, so neither end of a repeat may leave its row.
    int most = Math.min(LONGEST, Math.min(end - at, asLast ? width : width - from % width));
    int count = 1;
    while (count < most && filtered(from + count) == filtered(at + count)) {
      count++;
    }
    if (count < (asLast ? 1 : 2)) {
      return 0;
    }
    block.match(3 * count, distance);
    return count;
  }

  private void addToChecksum(int value, long left) {
    int green = (value >> 8) & 255;
    int blue = value & 255;
    int all = (value >> 16) + green + blue;
    sum += all;
    weightedSum += left * all - green - 2L * blue;
  }

  /** A pixel less the one above it, channel by channel. */
  private int filtered(int at) {
    int pixel = pixels[at];
    int above = at < width ? 0 : pixels[at - width];
    return (((pixel | 0x808080) - (above & 0x7f7f7f)) ^ ((pixel ^ ~above) & 0x808080)) & 0xffffff;
  }
}
