package org.degopt.solver.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.solver.model.LinearModel.Row;

/**
 * The variable of each edge. A vertex that takes all of its edges or none ties them together, so
 * one variable can stand for them all. Every hyperedge is such a vertex.
 */
final class EdgeVariables {
  /** What becomes of edges that are tied together. */
  enum Ties {
    /** Each keeps its own variable. */
    IGNORED,
    /** They share one. */
    MERGED,
    /** Each keeps its own, which equals that of the first. Only the first appears in other rows. */
    EQUATED
  }

  private EdgeVariables() {}

  /** Returns whether a function allows both extreme degrees and no other. */
  static boolean isAllOrNone(DegreeFunction f) {
    return f.allowed().length == 2 && f.allows(0) && f.allows(f.hostDegree());
  }

  /** Adds the variables, with their weights, to an empty model. Returns that of each edge. */
  static int[] add(Instance instance, Ties ties, LinearModel model) {
    Graph graph = instance.host().graph();
    int[] first =
        ties == Ties.IGNORED ? IntStream.range(0, graph.size()).toArray() : firstTied(instance);
    int[] variable = new int[graph.size()];
    for (int e = 0; e < graph.size(); e++) {
      variable[e] = first[e] == e ? model.addVariable(1, 0) : variable[first[e]];
      model.addScore(variable[e], instance.weight(e));
      if (first[e] != e && ties == Ties.EQUATED) {
        model.equal(new Row().plus(1, model.addVariable(1, 0)).plus(-1, variable[e]), 0);
      }
    }
    return variable;
  }

  /** Returns, for each edge, the first that it is tied to by a chain of vertices. */
  private static int[] firstTied(Instance instance) {
    Graph graph = instance.host().graph();
    boolean[] tying = new boolean[graph.order()];
    for (int v = 0; v < graph.order(); v++) {
      tying[v] = isAllOrNone(instance.function(v));
    }
    int[] first = new int[graph.size()];
    Arrays.fill(first, -1);
    Deque<Integer> reached = new ArrayDeque<>();
    for (int root = 0; root < graph.size(); root++) {
      for (reached.add(root); !reached.isEmpty(); ) {
        int e = reached.remove();
        if (first[e] >= 0) {
          continue;
        }
        first[e] = root;
        for (int v : new int[] {graph.tail(e), graph.head(e)}) {
          for (int i = 0; tying[v] && i < graph.degree(v); i++) {
            reached.add(graph.edgeAt(v, i));
          }
          tying[v] = false;
        }
      }
    }
    return first;
  }
}
