package org.degopt.graph;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers names in the order in which they first come. A large file looks one up at random for each
 * end of each edge, so a short ASCII name is packed into a long, and costs one cache miss where a
 * HashMap costs five.
 */
final class NameIndex {
  private static final int PACKED_LENGTH = 9;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> others = new HashMap<>();

  /** Pairs of a packed name, or 0, and its number. */
  private long[] table = new long[32];

  private boolean frozen;

  void freeze() {
    frozen = true;
  }

  /** Returns the number of a name, adding it if it is new. */
  int add(String name) {
    if (frozen) {
      throw new IllegalStateException("the names have been built");
    }
    long key = pack(name);
    int number =
        key == 0 ? others.computeIfAbsent(composed(name), absent -> names.size()) : addPacked(key);
    if (number == names.size()) {
      names.add(name);
    }
    return number;
  }

  /** Returns the number of a name, or -1. */
  int find(String name) {
    long key = pack(name);
    if (key == 0) {
      return others.getOrDefault(composed(name), -1);
    }
    int slot = slot(key);
    return table[slot] == 0 ? -1 : (int) table[slot + 1];
  }

  /** Returns a view of the names, each as it was first spelt. */
  List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /**
   * Returns the form in which names are compared: an accent is the same whether or not it is a
   * character of its own.
   */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  private int addPacked(long key) {
    if (3L * (names.size() - others.size()) > table.length) {
      long[] old = table;
      table = new long[2 * old.length];
      for (int i = 0; i < old.length; i += 2) {
        if (old[i] != 0) {
          System.arraycopy(old, i, table, slot(old[i]), 2);
        }
      }
    }
    int slot = slot(key);
    if (table[slot] == 0) {
      table[slot] = key;
      table[slot + 1] = names.size();
    }
    return (int) table[slot + 1];
  }

  private int slot(long key) {
    long mixed = key * 0x9e3779b97f4a7c15L;
    int slot = (int) (((mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L) >>> 32) & (table.length - 2);
    while (table[slot] != 0 && table[slot] != key) {
      slot = (slot + 2) & (table.length - 2);
    }
    return slot;
  }

  /** Returns 0 for a name that does not fit. */
  private static long pack(String name) {
    long key = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (i == PACKED_LENGTH || c == 0 || c > 127) {
        return 0;
      }
      key = (key << 7) | c;
    }
    return key;
  }
}
