package org.degopt.solver;

import java.util.Arrays;

/** A binary heap of long items with long keys. Stale entries are for the caller to skip. */
public final class MinHeap {
  private long[] keys = new long[64];
  private long[] items = new long[64];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public long minKey() {
    return keys[0];
  }

  public void push(long key, long item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int at = size++;
    for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
      move((at - 1) / 2, at);
    }
    keys[at] = key;
    items[at] = item;
  }

  /** Removes and returns an item with the least key. */
  public long pop() {
    long top = items[0];
    size--;
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= keys[size]) {
        break;
      }
      move(child, at);
      at = child;
    }
    move(size, at);
    return top;
  }

  private void move(int from, int to) {
    keys[to] = keys[from];
    items[to] = items[from];
  }
}
