package org.degopt.solver.auto.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.solver.IntList;
import org.degopt.solver.auto.state.Scoring;
import org.jspecify.annotations.Nullable;

/**
 * For a set of edges, the least loss at which they give each vector of degrees to their scope: the
 * vertices that have edges outside the set too. A vector is packed into a long, a field a vertex.
 */
final class DegreeTable {
  /** The table of no edges. */
  static final DegreeTable NOTHING =
      new DegreeTable(new int[0], new int[0], new int[0], -1, null, null);

  static {
    NOTHING.put(0, 0, 0, 0);
  }

  /** The vertices, ascending. */
  final int[] scope;

  /** How many of each one's edges are in the set, and where its field starts. */
  private final int[] covered;

  private final int[] position;
  private final int edge;
  private final @Nullable DegreeTable left;
  private final @Nullable DegreeTable right;
  private long[] keys = new long[2];
  private long[] losses = new long[2];

  /**
   * For each entry, the entries of the two tables that it came from; or whether the edge is chosen.
   */
  private int[] origins = new int[4];

  private int[] slots = new int[4];
  private int size;
  private long leastLoss = Scoring.INFEASIBLE;

  private DegreeTable(
      int[] scope,
      int[] covered,
      int[] position,
      int edge,
      @Nullable DegreeTable left,
      @Nullable DegreeTable right) {
    this.scope = scope;
    this.covered = covered;
    this.position = position;
    this.edge = edge;
    this.left = left;
    this.right = right;
  }

  static DegreeTable ofEdge(Instance instance, int e) {
    Graph graph = instance.host().graph();
    DegreeTable table =
        new DegreeTable(
            new int[] {graph.tail(e), graph.head(e)},
            new int[] {1, 1},
            new int[] {0, 1},
            e,
            null,
            null);
    table.put(0, Scoring.edgeLoss(instance.weight(e), false), 0, 0);
    if (instance.function(graph.tail(e)).highest() > 0
        && instance.function(graph.head(e)).highest() > 0) {
      table.put(3, Scoring.edgeLoss(instance.weight(e), true), 1, 0);
    }
    return table;
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  long leastLoss() {
    return leastLoss;
  }

  /**
   * Returns the table of both sets of edges, without the entries whose loss must reach the limit.
   */
  static DegreeTable join(Instance instance, DegreeTable one, DegreeTable other, long limit)
      throws Elimination.TooWide {
    Layout layout = new Layout(instance, one, other);
    DegreeTable joined =
        new DegreeTable(
            layout.scope.toArray(),
            layout.covered.toArray(),
            layout.position.toArray(),
            -1,
            one,
            other);
    long[] ones = one.moved(instance, layout.inOne);
    long[] others = other.moved(instance, layout.inOther);
    for (int a = 0; a < ones.length; a++) {
      for (int b = 0; b < others.length; b++) {
        long key = ones[a] + others[b];
        long loss = one.losses[a] + other.losses[b];
        long ahead = 0;
        for (int i = 0; i < layout.checks.size() && loss + ahead < limit; i++) {
          Check check = layout.checks.get(i);
          long least = check.leastLoss[(int) (key >>> check.position) & check.mask];
          if (check.finished) {
            loss += least;
          } else {
            ahead += least;
          }
        }
        if (loss + ahead < limit) {
          joined.put(key & layout.kept, loss, a, b);
        }
      }
    }
    one.release();
    other.release();
    return joined;
  }

  /** Marks the edges of the first entry. */
  void traceBack(boolean[] chosen) {
    Deque<DegreeTable> tables = new ArrayDeque<>(List.of(this));
    IntList entries = new IntList();
    entries.add(0);
    while (!tables.isEmpty()) {
      DegreeTable table = tables.removeLast();
      int entry = entries.removeLast();
      if (table.left != null && table.right != null) {
        tables.add(table.left);
        tables.add(table.right);
        entries.add(table.origins[2 * entry]);
        entries.add(table.origins[2 * entry + 1]);
      } else if (table.edge >= 0) {
        chosen[table.edge] = table.origins[2 * entry] == 1;
      }
    }
  }

  /**
   * A field whose value a join changes or completes, with the least loss that each value leaves its
   * vertex.
   */
  private static final class Check {
    final int position;
    final int mask;
    final boolean finished;
    final long[] leastLoss;

    Check(DegreeFunction f, int covered, int position, int bits) {
      this.position = position;
      mask = (1 << bits) - 1;
      int open = f.hostDegree() - covered;
      finished = open == 0;
      leastLoss = new long[mask + 1];
      for (int d = 0; d <= mask; d++) {
        leastLoss[d] = Scoring.INFEASIBLE;
        for (int k = d; k <= Math.min(d + open, f.highest()) && leastLoss[d] > 0; k++) {
          leastLoss[d] = Math.min(leastLoss[d], Scoring.vertexLoss(f, k));
        }
      }
    }
  }

  /** The fields of a join: the union of two scopes. */
  private static final class Layout {
    final IntList scope = new IntList();
    final IntList covered = new IntList();
    final IntList position = new IntList();
    final List<Check> checks = new ArrayList<>();
    final int[] inOne;
    final int[] inOther;
    long kept;

    Layout(Instance instance, DegreeTable one, DegreeTable other) throws Elimination.TooWide {
      inOne = new int[one.scope.length];
      inOther = new int[other.scope.length];
      int next = 0;
      for (int i = 0, j = 0; i < inOne.length || j < inOther.length; ) {
        int v =
            Math.min(
                i < inOne.length ? one.scope[i] : Integer.MAX_VALUE,
                j < inOther.length ? other.scope[j] : Integer.MAX_VALUE);
        DegreeFunction f = instance.function(v);
        int fromOne = i < inOne.length && one.scope[i] == v ? one.covered[i] : 0;
        int fromOther = j < inOther.length && other.scope[j] == v ? other.covered[j] : 0;
        int bits = bits(Math.min(fromOne, f.highest()) + Math.min(fromOther, f.highest()));
        if (next + bits >= Long.SIZE) {
          throw new Elimination.TooWide();
        }
        if (fromOne > 0) {
          inOne[i++] = next;
        }
        if (fromOther > 0) {
          inOther[j++] = next;
        }
        boolean finished = fromOne + fromOther == f.hostDegree();
        if (finished || (fromOne > 0 && fromOther > 0)) {
          checks.add(new Check(f, fromOne + fromOther, next, bits));
        }
        if (!finished) {
          scope.add(v);
          covered.add(fromOne + fromOther);
          position.add(next);
          kept |= ((1L << bits) - 1) << next;
        }
        next += bits;
      }
    }
  }

  private static int bits(int most) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(most);
  }

  /** Returns the keys with each field moved to a new position. */
  private long[] moved(Instance instance, int[] to) {
    long[] moved = new long[size];
    for (int i = 0; i < scope.length; i++) {
      long mask = (1L << bits(Math.min(covered[i], instance.function(scope[i]).highest()))) - 1;
      for (int entry = 0; entry < size; entry++) {
        moved[entry] |= (keys[entry] >>> position[i] & mask) << to[i];
      }
    }
    return moved;
  }

  private void put(long key, long loss, int a, int b) {
    int slot = find(key);
    int entry = slots[slot] - 1;
    if (entry < 0) {
      if (size == keys.length) {
        grow();
        slot = find(key);
      }
      entry = size++;
      slots[slot] = size;
      keys[entry] = key;
    } else if (losses[entry] <= loss) {
      return;
    }
    losses[entry] = loss;
    origins[2 * entry] = a;
    origins[2 * entry + 1] = b;
    leastLoss = Math.min(leastLoss, loss);
  }

  /** Open addressing: a slot holds an entry's number plus one. */
  private int find(long key) {
    int slot = (int) ((key * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * size);
    losses = Arrays.copyOf(losses, 2 * size);
    origins = Arrays.copyOf(origins, 4 * size);
    slots = new int[4 * size];
    for (int entry = 0; entry < size; entry++) {
      slots[find(keys[entry])] = entry + 1;
    }
  }

  /** A joined table is needed only for tracing back. */
  private void release() {
    if (left != null) {
      keys = NOTHING.keys;
      losses = NOTHING.losses;
      slots = NOTHING.slots;
    }
  }
}
