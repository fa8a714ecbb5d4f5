package org.degopt.verify;

import java.util.Arrays;

/** A hash table that keeps the least loss for each key. Its entries are numbered from 0. */
final class Losses {
  private long[] keys = new long[2];
  private long[] losses = new long[2];

  /** The number of an entry plus one, or 0 for none. At most half are in use. */
  private int[] slots = new int[4];

  private int size;
  private long least = Long.MAX_VALUE;

  int size() {
    return size;
  }

  long key(int entry) {
    return keys[entry];
  }

  long loss(int entry) {
    return losses[entry];
  }

  /** Returns the least of all losses, or the greatest long if there is none. */
  long least() {
    return least;
  }

  void offer(long key, long loss) {
    least = Math.min(least, loss);
    int entry = slots[slot(key)] - 1;
    if (entry >= 0) {
      losses[entry] = Math.min(losses[entry], loss);
      return;
    }
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      losses = Arrays.copyOf(losses, 2 * size);
      slots = new int[4 * size];
      for (int old = 0; old < size; old++) {
        slots[slot(keys[old])] = old + 1;
      }
    }
    keys[size] = key;
    losses[size] = loss;
    slots[slot(key)] = ++size;
  }

  private int slot(long key) {
    int slot = (int) ((((key * 0x9e3779b97f4a7c15L) >>> 32) * slots.length) >>> 32);
    while (slots[slot] > 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
