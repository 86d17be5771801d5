package org.symplot.backend.software.internal;

import org.symplot.backend.java2d.internal.Blend;

/**
 * The translucent layers over each sample, nearest first: a k-buffer, which blends crossing
 * surfaces in the right order in fixed memory. Beyond its capacity the farthest layers merge.
 */
final class Veils {
  private static final int CAPACITY = 8;
  private static final int ALIKE = 32;

  private final byte[] counts;
  private final float[] depths;
  private final int[] colours;

  Veils(int samples) {
    counts = new byte[samples];
    depths = new float[samples * CAPACITY];
    colours = new int[samples * CAPACITY];
  }

  /**
   * Adds a layer, unless one of its colour lies within {@code sameWithin}, as at a line's joints.
   */
  void add(int sample, float depth, int argb, float sameWithin) {
    int first = sample * CAPACITY;
    int end = first + counts[sample];
    for (int layer = first; layer < end; layer++) {
      if (Math.abs(depths[layer] - depth) < sameWithin && isAlike(colours[layer], argb)) {
        return;
      }
    }
    if (counts[sample] == CAPACITY) {
      end--;
      colours[end - 1] = Blend.over(colours[end - 1], colours[end]);
    } else {
      counts[sample]++;
    }
    for (; end > first && depths[end - 1] <= depth; end--) {
      depths[end] = depths[end - 1];
      colours[end] = colours[end - 1];
    }
    depths[end] = depth;
    colours[end] = argb;
  }

  /** Neighbouring pieces of a line that is coloured by value differ a little. */
  private static boolean isAlike(int one, int other) {
    int difference = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      difference += Math.abs(((one >> shift) & 255) - ((other >> shift) & 255));
    }
    return one >>> 24 == other >>> 24 && difference < ALIKE;
  }

  /** Blends the layers that lie before the opaque samples onto them, and forgets all layers. */
  void drainOnto(int[] opaque, float[] opaqueDepths, float tie) {
    for (int sample = 0; sample < counts.length; sample++) {
      for (int layer = sample * CAPACITY + counts[sample] - 1;
          layer >= sample * CAPACITY;
          layer--) {
        if (depths[layer] >= opaqueDepths[sample] - tie) {
          opaque[sample] = Blend.over(colours[layer], opaque[sample]);
        }
      }
      counts[sample] = 0;
    }
  }
}
