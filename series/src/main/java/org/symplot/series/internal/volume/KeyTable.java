package org.symplot.series.internal.volume;

/** A map from keys that are not negative to indices, by open addressing, without an object each. */
final class KeyTable {
  private final long[] keys;
  private final int[] values;
  private final int shift;

  /** With room for this many keys. */
  KeyTable(int room) {
    int size = Integer.highestOneBit(room + room / 4 + 1) * 2;
    keys = new long[size];
    values = new int[size];
    shift = Long.numberOfLeadingZeros(size - 1);
  }

  /** The key's value, which is the given one if the key is new. */
  int putIfAbsent(long key, int value) {
    int slot = slot(key);
    if (keys[slot] == 0) {
      keys[slot] = key + 1;
      values[slot] = value;
    }
    return values[slot];
  }

  private int slot(long key) {
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
    while (keys[slot] != 0 && keys[slot] != key + 1) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }
}
