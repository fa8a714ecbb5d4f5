package org.degopt.polytope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.degopt.graph.Host;
import org.degopt.solver.Realization;

/**
 * The enumerators of K_n by the criterion of Erdős and Gallai, and of K_m,n by that of Gale and
 * Ryser.
 */
final class GraphicalSequences {
  private final Space space;
  private final Budget budget;
  private final List<Point> found = new ArrayList<>();

  private GraphicalSequences(Space space, Budget budget) {
    this.space = space;
    this.budget = budget;
  }

  static Points enumerate(Space space, Budget budget) {
    GraphicalSequences sequences = new GraphicalSequences(space, budget);
    Host host = space.host();
    if (host.hasSides()) {
      int n = space.leftLength() - 1;
      sequences.chooseLeft(new int[host.order() - n], 0, n);
    } else {
      sequences.extend(new int[host.order()], 0, 0);
    }
    return new Points(space, sequences.found, point -> Realization.of(host, space.degrees(point)));
  }

  /** Extends a descending sequence, and drops it once no completion can pass the criterion. */
  private void extend(int[] d, int length, int sum) {
    if (!mayBeGraphical(d, length)) {
      return;
    }
    if (length == d.length) {
      if (sum % 2 == 0) {
        add(d, new int[0]);
      }
      return;
    }
    for (int next = 0; next <= (length == 0 ? d.length - 1 : d[length - 1]); next++) {
      d[length] = next;
      extend(d, length + 1, sum + next);
    }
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

  private void chooseLeft(int[] left, int length, int n) {
    if (length < left.length) {
      for (int next = 0; next <= (length == 0 ? n : left[length - 1]); next++) {
        left[length] = next;
        chooseLeft(left, length + 1, n);
      }
      return;
    }
    int[] room = new int[n + 1];
    Arrays.setAll(room, k -> Arrays.stream(left).map(d -> Math.min(d, k)).sum());
    chooseRight(left, room, new int[n], 0, 0);
  }

  /**
   * Gale–Ryser: the k greatest right degrees sum to at most {@code room[k]}, and all to exactly
   * that.
   */
  private void chooseRight(int[] left, int[] room, int[] right, int length, int sum) {
    int n = right.length;
    if (length == n) {
      add(left, right);
      return;
    }
    int most = Math.min(room[length + 1] - sum, length == 0 ? left.length : right[length - 1]);
    for (int next = most; next >= 0 && next * (n - length) >= room[n] - sum; next--) {
      right[length] = next;
      chooseRight(left, room, right, length + 1, sum + next);
    }
  }

  private void add(int[] left, int[] right) {
    int[] x = new int[space.length()];
    for (int d : left) {
      x[d]++;
    }
    for (int d : right) {
      x[space.leftLength() + d]++;
    }
    found.add(Point.of(x));
    Budget.hold(found.size(), x.length);
    budget.reach("%d enumerators found", found.size());
  }
}
