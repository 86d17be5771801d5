package org.symplot.backend.java2d.internal.png;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Collects literals and repeats, and writes them as a block with its own codes (RFC 1951). */
final class DeflateBlock {
  /** The longest repeat, in bytes. */
  static final int LONGEST = 258;

  /** The farthest that a repeat can reach back, in bytes. */
  static final int FARTHEST = 1 << 15;

  private static final int END = 256;
  private static final int FIRST_LENGTH = 257;
  private static final int SYMBOLS = 286;
  private static final int DISTANCES = 30;

  // A token is three literals, or has one of these bits.
  private static final int MATCH = 1 << 31;
  private static final int SINGLE = 1 << 30;

  /** No token takes more: two codes of 15 bits, and 18 extra bits. */
  private static final int TOKEN_BYTES = 6;

  private final int[] symbolCounts = new int[SYMBOLS];
  private final int[] distanceCounts = new int[DISTANCES];
  private int[] tokens = new int[1 << 12];
  private int size;

  private ByteBuffer out = ByteBuffer.allocate(0);
  private long pending;
  private int pendingBits;

  void literal(int value) {
    symbolCounts[value]++;
    add(SINGLE | value);
  }

  /** Three bytes, the highest first. */
  void literals(int values) {
    symbolCounts[values >> 16]++;
    symbolCounts[(values >> 8) & 255]++;
    symbolCounts[values & 255]++;
    add(values);
  }

  void match(int length, int distance) {
    symbolCounts[lengthSymbol(length - 3)]++;
    distanceCounts[group(distance - 1, 1)]++;
    add(MATCH | ((length - 3) << 16) | (distance - 1));
  }

  /** The block, and after it an empty stored one, which ends on a whole byte. */
  ByteBuffer finish(boolean last) {
    symbolCounts[END]++;
    HuffmanCode symbols = new HuffmanCode(symbolCounts);
    HuffmanCode distances = new HuffmanCode(distanceCounts);
    out = ByteBuffer.allocate(TOKEN_BYTES * size + 256).order(ByteOrder.LITTLE_ENDIAN);
    writeHeader(symbols, distances);
    for (int k = 0; k < size; k++) {
      int token = tokens[k];
      if (token < 0) {
        int length = (token >> 16) & 255;
        int distance = token & 0xffff;
        put(symbols, lengthSymbol(length));
        putLow(length, length == LONGEST - 3 ? 0 : extraBits(length, 2));
        put(distances, group(distance, 1));
        putLow(distance, extraBits(distance, 1));
      } else {
        if (token < SINGLE) {
          put(symbols, token >> 16);
          put(symbols, (token >> 8) & 255);
        }
        put(symbols, token & 255);
      }
      flush();
    }
    put(symbols, END);
    putLow(last ? 1 : 0, 3);
    putLow(0, -pendingBits & 7);
    flush();
    out.putInt(0xffff0000);
    return ByteBuffer.wrap(Arrays.copyOf(out.array(), out.position()));
  }

  /** Each length is written plainly in four bits, which wastes about a hundred bytes. */
  private void writeHeader(HuffmanCode... codes) {
    putLow(0b100, 3);
    putLow(SYMBOLS - FIRST_LENGTH, 5);
    putLow(DISTANCES - 1, 5);
    putLow(15, 4);
    // The three symbols for runs of lengths come first, and are not used.
    for (int k = 0; k < 19; k++) {
      putLow(k < 3 ? 0 : 4, 3);
      flush();
    }
    for (HuffmanCode code : codes) {
      for (int length : code.lengths) {
        putLow(Integer.reverse(length) >>> 28, 4);
        flush();
      }
    }
  }

  private void add(int token) {
    if (size == tokens.length) {
      tokens = Arrays.copyOf(tokens, 4 * size);
    }
    tokens[size++] = token;
  }

  private static int lengthSymbol(int excess) {
    return excess == LONGEST - 3 ? SYMBOLS - 1 : FIRST_LENGTH + group(excess, 2);
  }

  /** Lengths and distances are coded like floating-point numbers, with this many leading bits. */
  private static int group(int value, int leading) {
    int extra = extraBits(value, leading);
    return (extra << leading) + (value >> extra);
  }

  private static int extraBits(int value, int leading) {
    return 31 - leading - Integer.numberOfLeadingZeros(value | (1 << leading));
  }

  private void put(HuffmanCode code, int symbol) {
    pending |= (long) code.words[symbol] << pendingBits;
    pendingBits += code.lengths[symbol];
  }

  private void putLow(int value, int bits) {
    pending |= (long) (value & ((1 << bits) - 1)) << pendingBits;
    pendingBits += bits;
  }

  /** Writes eight bytes and keeps those that are whole. */
  private void flush() {
    out.putLong(out.position(), pending).position(out.position() + (pendingBits >> 3));
    pending >>>= pendingBits & ~7;
    pendingBits &= 7;
  }
}
