package org.degopt.graph;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * A degree enumerator: how many vertices have each degree.
 *
 * @param counts the number of vertices by degree, for the degrees that occur
 */
public record Enumerator(SortedMap<Integer, Integer> counts) {
  /** Keeps an unmodifiable copy. */
  public Enumerator {
    counts = Collections.unmodifiableSortedMap(new TreeMap<>(counts));
  }

  /** Counts the degrees of the vertices that pass a test. */
  public static Enumerator of(int[] degrees, IntPredicate vertices) {
    int[] tally = new int[degrees.length + 1];
    for (int v = 0; v < degrees.length; v++) {
      if (vertices.test(v)) {
        tally[degrees[v]]++;
      }
    }
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int d = 0; d < tally.length; d++) {
      if (tally[d] > 0) {
        counts.put(d, tally[d]);
      }
    }
    return new Enumerator(counts);
  }
}
