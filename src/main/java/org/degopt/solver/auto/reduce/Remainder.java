package org.degopt.solver.auto.reduce;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.solver.DisjointSets;
import org.degopt.solver.IntList;

/**
 * An instance of which some edges are decided and the others open. A vertex's degree and function
 * count only its open edges. Every change goes into a journal.
 */
final class Remainder {
  private static final int OPEN = -1;

  final Instance instance;
  final Graph graph;
  private final Journal journal;
  private final DegreeFunction[] function;
  private final int[] shift;
  private final int[] degree;
  private final int[] decidedBy;
  private long takenWeight;

  Remainder(Instance instance, Journal journal) {
    this.instance = instance;
    this.journal = journal;
    graph = instance.host().graph();
    function = new DegreeFunction[graph.order()];
    Arrays.setAll(function, instance::function);
    shift = new int[graph.order()];
    degree = new int[graph.order()];
    Arrays.setAll(degree, graph::degree);
    decidedBy = new int[graph.size()];
    Arrays.fill(decidedBy, OPEN);
  }

  boolean isOpen(int e) {
    return decidedBy[e] == OPEN;
  }

  int degree(int v) {
    return degree[v];
  }

  /** Returns the score of v with k of its open edges. */
  long score(int v, int k) {
    return function[v].at(shift[v] + k);
  }

  boolean allows(int v, int k) {
    return score(v, k) != DegreeFunction.FORBIDDEN;
  }

  /** Returns whether v allows no other number of open edges than k. */
  boolean allowsNothingBut(int v, int k) {
    for (int other = 0; other <= degree[v]; other++) {
      if (other != k && allows(v, other)) {
        return false;
      }
    }
    return true;
  }

  /** Takes or drops an edge, because of one of its ends. */
  void decide(int e, int by, boolean take) {
    close(e, by);
    if (take) {
      shift[graph.tail(e)]++;
      shift[graph.head(e)]++;
      takenWeight += instance.weight(e);
    }
    journal.decided(e, take);
  }

  /** Returns about how many steps it takes to fold so many leaves into v. */
  long costToFold(int v, int leaves) {
    return (long) leaves * (Math.min(degree[v] - leaves, function[v].highest()) + 1);
  }

  /**
   * Closes the edges from v to some leaves, and lets its function take the best of them.
   *
   * @param leaves the edges, best first
   * @param total what the first j of them gain together
   */
  void fold(int v, int[] leaves, long[] total) {
    for (int e : leaves) {
      close(e, v);
    }
    long[] folded = new long[degree[v] + 1];
    int[] taken = new int[degree[v] + 1];
    Arrays.fill(folded, DegreeFunction.FORBIDDEN);
    for (int k = 0; k <= degree[v]; k++) {
      for (int j = 0; j <= leaves.length && shift[v] + k + j <= function[v].highest(); j++) {
        if (allows(v, k + j) && score(v, k + j) + total[j] > folded[k]) {
          folded[k] = score(v, k + j) + total[j];
          taken[k] = j;
        }
      }
    }
    function[v] = DegreeFunction.of(folded);
    shift[v] = 0;
    journal.folded(v, leaves, taken);
  }

  /** Returns a vertex, those that decided its edges, those that decided theirs, and so on. */
  List<Integer> causes(int stuck) {
    SortedSet<Integer> causes = new TreeSet<>(List.of(stuck));
    Deque<Integer> unexplained = new ArrayDeque<>(causes);
    while (!unexplained.isEmpty()) {
      int v = unexplained.remove();
      for (int i = 0; i < graph.degree(v) && instance.function(v).isSatisfiable(); i++) {
        int cause = decidedBy[graph.edgeAt(v, i)];
        if (cause != OPEN && causes.add(cause)) {
          unexplained.add(cause);
        }
      }
    }
    return List.copyOf(causes);
  }

  /** Returns the score of the edges that were taken and of the vertices with no open edge. */
  long settledScore() {
    long score = takenWeight;
    for (int v = 0; v < degree.length; v++) {
      score += degree[v] == 0 ? score(v, 0) : 0;
    }
    return score;
  }

  /**
   * Returns the connected pieces that have an open edge. It goes through the edges in their order,
   * since a search of a large host would miss the cache.
   */
  List<Subinstance> split() {
    DisjointSets joined = new DisjointSets(degree.length);
    for (int e = 0; e < decidedBy.length; e++) {
      if (isOpen(e)) {
        joined.join(graph.tail(e), graph.head(e));
      }
    }
    List<IntList> vertices = new ArrayList<>();
    List<IntList> edges = new ArrayList<>();
    int[] part = new int[degree.length];
    int[] position = new int[degree.length];
    for (int v = 0; v < degree.length; v++) {
      if (degree[v] == 0) {
        continue;
      }
      int least = joined.least(v);
      part[v] = least == v ? vertices.size() : part[least];
      if (least == v) {
        vertices.add(new IntList());
        edges.add(new IntList());
      }
      position[v] = vertices.get(part[v]).size();
      vertices.get(part[v]).add(v);
    }
    for (int e = 0; e < decidedBy.length; e++) {
      if (isOpen(e)) {
        edges.get(part[graph.tail(e)]).add(e);
      }
    }
    List<Subinstance> parts = new ArrayList<>();
    for (int p = 0; p < vertices.size(); p++) {
      int[] members = vertices.get(p).toArray();
      parts.add(
          members.length == graph.order() && edges.get(p).size() == graph.size()
              ? new Subinstance(instance)
              : new Subinstance(
                  graph,
                  members,
                  v -> position[v],
                  edges.get(p).toArray(),
                  (i, hostDegree) -> function(members[i]),
                  instance::weight));
    }
    return parts;
  }

  /** Vertices that shared a function and kept their edges share it still. */
  private DegreeFunction function(int v) {
    return degree[v] == function[v].hostDegree()
        ? function[v]
        : DegreeFunction.tabulate(degree[v], k -> score(v, k));
  }

  private void close(int e, int by) {
    decidedBy[e] = by;
    degree[graph.tail(e)]--;
    degree[graph.head(e)]--;
  }
}
