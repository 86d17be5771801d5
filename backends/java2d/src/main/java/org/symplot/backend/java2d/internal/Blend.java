package org.symplot.backend.java2d.internal;

import java.util.Arrays;

/** Accumulates colours with opacity, for their mean. */
public final class Blend {
  private long alpha;
  private long red;
  private long green;
  private long blue;
  private int count;

  public void add(int argb) {
    long weight = (argb >> 24) & 255L;
    alpha += weight;
    red += weight * ((argb >> 16) & 255);
    green += weight * ((argb >> 8) & 255);
    blue += weight * (argb & 255);
    count++;
  }

  /** The mean of the colours added since the last call, as {@code 0xAARRGGBB}. */
  public int take() {
    int mean = 0;
    if (alpha > 0) {
      double share = 1.0 / alpha;
      mean =
          (int) ((double) alpha / count + 0.5) << 24
              | (int) (red * share + 0.5) << 16
              | (int) (green * share + 0.5) << 8
              | (int) (blue * share + 0.5);
    }
    alpha = 0;
    red = 0;
    green = 0;
    blue = 0;
    count = 0;
    return mean;
  }

  /** One colour seen through another. */
  public static int over(int front, int back) {
    double near = (front >>> 24) / 255.0;
    double far = (back >>> 24) / 255.0 * (1 - near);
    if (far == 0) {
      return front;
    }
    int mixed = (int) (255 * (near + far) + 0.5) << 24;
    double share = near / (near + far);
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int) (share * ((front >> shift) & 255) + (1 - share) * ((back >> shift) & 255) + 0.5)
              << shift;
    }
    return mixed;
  }

  /** Averages each square of samples, in rows of this width, into a pixel. */
  public static void shrink(int[] colours, int width, int samples, int[] pixels) {
    Blend blend = new Blend();
    int columns = width / samples;
    int[] empty = new int[width];
    for (int row = 0; row < colours.length / width / samples; row++) {
      int first = columns;
      int end = 0;
      for (int start = row * samples * width; start < (row + 1) * samples * width; start += width) {
        int left = Arrays.mismatch(colours, start, start + width, empty, 0, width);
        int right = left < 0 ? 0 : width;
        while (right > 64
            && Arrays.equals(colours, start + right - 64, start + right, empty, 0, 64)) {
          right -= 64;
        }
        first = left < 0 ? first : Math.min(first, left / samples);
        end = Math.max(end, (right + samples - 1) / samples);
      }
      Arrays.fill(pixels, row * columns, (row + 1) * columns, 0);
      for (int column = first; column < end; column++) {
        pixels[row * columns + column] =
            samples == 2
                ? blend.meanOfFour(colours, width, (row * width + column) * 2)
                : blend.mean(colours, width, (row * width + column) * samples, samples);
      }
    }
  }

  /** The usual case without loops. */
  private int meanOfFour(int[] colours, int width, int corner) {
    int a = colours[corner];
    int b = colours[corner + 1];
    int c = colours[corner + width];
    int d = colours[corner + width + 1];
    if ((a & b & c & d) >>> 24 != 255) {
      return (a | b | c | d) == 0 ? 0 : mean(colours, width, corner, 2);
    }
    int redBlue = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff);
    int green = (a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00);
    return 0xff000000 | ((redBlue >> 2) & 0xff00ff) | ((green >> 2) & 0xff00);
  }

  /** Most pixels are empty or opaque throughout, and their channels are summed side by side. */
  private int mean(int[] colours, int width, int corner, int samples) {
    int all = -1;
    int any = 0;
    int redBlue = 0;
    int green = 0;
    for (int y = 0; y < samples; y++) {
      for (int x = 0; x < samples; x++) {
        int argb = colours[corner + y * width + x];
        all &= argb;
        any |= argb;
        redBlue += argb & 0xff00ff;
        green += argb & 0xff00;
      }
    }
    if (all == any) {
      return all;
    }
    if (all >>> 24 == 255) {
      // Rounded up, the reciprocal gives the exact quotients at the cost of one division.
      int share = (1 << 20) / (samples * samples) + 1;
      return 0xff000000
          | (((redBlue >> 16) * share) >> 20) << 16
          | (((green >> 8) * share) >> 20) << 8
          | (((redBlue & 0xffff) * share) >> 20);
    }
    for (int y = 0; y < samples; y++) {
      for (int x = 0; x < samples; x++) {
        add(colours[corner + y * width + x]);
      }
    }
    return take();
  }
}
