package org.symplot.backend.java2d.internal.png;

import java.util.Arrays;

/** A canonical prefix code with words of at most 15 bits. */
final class HuffmanCode {
  private static final int LONGEST = 15;

  /** For each symbol; 0 if it does not occur. */
  final int[] lengths;

  /** For each symbol, with the first bit lowest. */
  final int[] words;

  /** Where a word would be too long, the counts are halved, which evens out the rare ones. */
  HuffmanCode(int[] counts) {
    lengths = new int[counts.length];
    words = new int[counts.length];
    int halvings = 0;
    while (!assignLengths(counts, halvings)) {
      halvings++;
    }
    int word = 0;
    for (int length = 1; length <= LONGEST; length++) {
      for (int symbol = 0; symbol < counts.length; symbol++) {
        if (lengths[symbol] == length) {
          words[symbol] = Integer.reverse(word++) >>> (32 - length);
        }
      }
      word <<= 1;
    }
  }

  /**
   * Huffman's method with two queues: the sorted leaves, and the joined nodes as they are made. The
   * first two symbols always get a word, since a code needs two to be complete.
   */
  private boolean assignLengths(int[] counts, int halvings) {
    long[] leaves = new long[counts.length];
    int used = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] > 0 || symbol < 2) {
        leaves[used++] = ((long) Math.max(1, counts[symbol] >> halvings) << 32) | symbol;
      }
    }
    Arrays.sort(leaves, 0, used);
    long[] weights = new long[2 * used - 1];
    int[] parents = new int[weights.length];
    for (int leaf = 0; leaf < used; leaf++) {
      weights[leaf] = leaves[leaf] >> 32;
    }
    int leaf = 0;
    int joined = used;
    for (int node = used; node < weights.length; node++) {
      for (int side = 0; side < 2; side++) {
        boolean isLeaf = leaf < used && (joined == node || weights[leaf] <= weights[joined]);
        int child = isLeaf ? leaf++ : joined++;
        parents[child] = node;
        weights[node] += weights[child];
      }
    }
    int[] depths = new int[weights.length];
    for (int node = weights.length - 2; node >= 0; node--) {
      depths[node] = depths[parents[node]] + 1;
      if (depths[node] > LONGEST) {
        return false;
      }
      if (node < used) {
        lengths[(int) leaves[node]] = depths[node];
      }
    }
    return true;
  }
}
