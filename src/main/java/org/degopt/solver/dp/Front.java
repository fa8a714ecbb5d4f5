package org.degopt.solver.dp;

import org.degopt.problem.DegreeFunction;
import org.jspecify.annotations.Nullable;

/**
 * The states of the sweep that share their k, a and b, each with its best score. They are in order
 * of total, and then of falling slack.
 */
final class Front {
  static final Front EMPTY = new Front(0, false);

  /** From step k on, the sweep chose a and b. A run of equal choices is one link. */
  record Path(int k, int a, int b, @Nullable Path before) {}

  private final long[] keys;
  private final long[] scores;
  private final Path[] paths;
  private final boolean slackNeverHurts;
  private int size;

  /** If more slack never hurts, a state is dropped for one with more slack and no less score. */
  Front(int capacity, boolean slackNeverHurts) {
    keys = new long[capacity];
    scores = new long[capacity];
    paths = new Path[capacity];
    this.slackNeverHurts = slackNeverHurts;
  }

  int size() {
    return size;
  }

  int total(int i) {
    return (int) (keys[i] >> 32);
  }

  int slack(int i) {
    return Integer.MAX_VALUE - (int) keys[i];
  }

  long score(int i) {
    return scores[i];
  }

  Path path(int i) {
    return paths[i];
  }

  /** Adds a state that is not before the last in order. */
  void add(int total, int slack, long score, Path path) {
    add(((long) total << 32) | (Integer.MAX_VALUE - slack), score, path);
  }

  /** Returns the states of both, with a gain, which may be forbidden, on those of the other. */
  Front with(Front other, long gain) {
    if (other.size == 0 || gain == DegreeFunction.FORBIDDEN) {
      return this;
    }
    if (size == 0 && gain == 0) {
      return other;
    }
    Front both = new Front(size + other.size, other.slackNeverHurts);
    for (int i = 0, j = 0; i < size || j < other.size; ) {
      if (j == other.size || (i < size && keys[i] <= other.keys[j])) {
        both.add(keys[i], scores[i], paths[i++]);
      } else {
        both.add(other.keys[j], other.scores[j] + gain, other.paths[j++]);
      }
    }
    return both;
  }

  private void add(long key, long score, Path path) {
    boolean same = size > 0 && keys[size - 1] == key;
    boolean rival = same || (size > 0 && slackNeverHurts && keys[size - 1] >> 32 == key >> 32);
    if (rival && scores[size - 1] >= score) {
      return;
    }
    size += same ? 0 : 1;
    keys[size - 1] = key;
    scores[size - 1] = score;
    paths[size - 1] = path;
  }
}
