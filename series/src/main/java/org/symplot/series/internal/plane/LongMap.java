package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A map from well-mixed keys, by open addressing. A HashMap makes two objects for each entry. */
final class LongMap<V> {
  private long[] keys = new long[1 << 10];
  private List<@Nullable V> values = empty(keys.length);
  private int size;

  @Nullable V get(long key) {
    return values.get(slot(key));
  }

  /** Adds a key that is not there yet, and returns the value. */
  V add(long key, V value) {
    if (2 * ++size > keys.length) {
      long[] oldKeys = keys;
      List<@Nullable V> oldValues = values;
      keys = new long[4 * oldKeys.length];
      values = empty(keys.length);
      for (int old = 0; old < oldKeys.length; old++) {
        V known = oldValues.get(old);
        if (known != null) {
          store(oldKeys[old], known);
        }
      }
    }
    store(key, value);
    return value;
  }

  private void store(long key, V value) {
    int slot = slot(key);
    keys[slot] = key;
    values.set(slot, value);
  }

  private int slot(long key) {
    int slot = (int) (key >>> Long.numberOfLeadingZeros(keys.length - 1));
    while (keys[slot] != key && values.get(slot) != null) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private List<@Nullable V> empty(int length) {
    return new ArrayList<>(Collections.<@Nullable V>nCopies(length, null));
  }
}
