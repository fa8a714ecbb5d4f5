package org.degopt.polytope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.degopt.polytope.SortedSequences.Criterion;
import org.degopt.solver.Realization;

/**
 * The points of K_n by the criterion of Erdős and Gallai, and of K_m,n by that of Gale and Ryser.
 */
final class GraphicalSequences {
  private final Space space;
  private final Host host;
  private final Budget budget;
  private final String stage;
  private final int[] left;
  private final int[] right;
  private final List<Point> found = new ArrayList<>();

  private GraphicalSequences(Space space, Budget budget) {
    this.space = space;
    this.budget = budget;
    host = space.host();
    stage = "%s " + space.noun() + "s found";
    left = IntStream.range(0, host.order()).filter(host::isLeft).toArray();
    right = IntStream.range(0, host.order()).filter(v -> !host.isLeft(v)).toArray();
  }

  /** Takes a complete host that has an edge. */
  static Points enumerate(Space space, Budget budget) {
    GraphicalSequences sequences = new GraphicalSequences(space, budget);
    if (space.host().hasSides()) {
      sequences.ofCompleteBipartite();
    } else {
      sequences.ofComplete();
    }
    return new Points(
        space, sequences.found, point -> Realization.of(space.host(), space.degrees(point)));
  }

  private void ofComplete() {
    sequencesOf(left)
        .forEach(
            space.restriction().sums(host, 2),
            timed(GraphicalSequences::mayBeGraphical),
            d -> add(d, new int[0]));
  }

  private void ofCompleteBipartite() {
    SortedSequences rights = sequencesOf(right);
    BitSet sums = space.restriction().sums(host, 1);
    sums.and(rights.possibleSums());
    sequencesOf(left)
        .forEach(
            sums,
            timed((a, length) -> true),
            a -> {
              int[] room = new int[right.length + 1];
              Arrays.setAll(room, k -> Arrays.stream(a).map(d -> Math.min(d, k)).sum());
              BitSet sum = new BitSet();
              sum.set(room[right.length]);
              rights.forEach(sum, timed((c, length) -> fits(c, length, room)), c -> add(a, c));
            });
  }

  private SortedSequences sequencesOf(int[] side) {
    return new SortedSequences(side.length, space.restriction().degrees(host, side[0]));
  }

  /** Consults the budget in dead ends too, where nothing is found for long. */
  private Criterion timed(Criterion criterion) {
    return (d, length) -> {
      budget.reach(stage, found.size());
      return criterion.admits(d, length);
    };
  }

  /** Erdős–Gallai, with each degree still to come taken at its greatest. */
  private static boolean mayBeGraphical(int[] d, int length) {
    int head = 0;
    for (int k = 1; k <= length && d[k - 1] >= k; k++) {
      head += d[k - 1];
      int room = k * (k - 1) + (d.length - length) * Math.min(k, d[length - 1]);
      for (int i = k; i < length; i++) {
        room += Math.min(k, d[i]);
      }
      if (head > room) {
        return false;
      }
    }
    return true;
  }

  /** Gale–Ryser: the k greatest right degrees sum to at most {@code room[k]}. */
  private static boolean fits(int[] c, int length, int[] room) {
    int head = 0;
    for (int k = 1; k <= length; k++) {
      head += c[k - 1];
      if (head > room[k]) {
        return false;
      }
    }
    return true;
  }

  /** Adds the enumerator of two descending sequences, or each way to arrange them. */
  private void add(int[] leftDegrees, int[] rightDegrees) {
    int[] a = leftDegrees.clone();
    do {
      int[] c = rightDegrees.clone();
      do {
        int[] x = new int[space.length()];
        for (int i = 0; i < a.length; i++) {
          space.count(x, left[i], a[i]);
        }
        for (int i = 0; i < c.length; i++) {
          space.count(x, right[i], c[i]);
        }
        found.add(Point.of(x));
        Budget.holdPoints(found.size(), x.length);
        budget.reach(stage, found.size());
      } while (space.sequences() && rearrange(c));
    } while (space.sequences() && rearrange(a));
  }

  /** Steps to the lexicographically previous arrangement, and returns whether there is one. */
  private static boolean rearrange(int[] d) {
    int fall = d.length - 2;
    while (fall >= 0 && d[fall] <= d[fall + 1]) {
      fall--;
    }
    if (fall < 0) {
      return false;
    }
    int smaller = d.length - 1;
    while (d[smaller] >= d[fall]) {
      smaller--;
    }
    swap(d, fall, smaller);
    for (int i = fall + 1, j = d.length - 1; i < j; i++, j--) {
      swap(d, i, j);
    }
    return true;
  }

  private static void swap(int[] d, int i, int j) {
    int held = d[i];
    d[i] = d[j];
    d[j] = held;
  }
}
