package org.degopt.solver.auto.state;

import java.util.stream.LongStream;
import org.degopt.graph.Graph;
import org.degopt.graph.Subgraph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;

/** Sums over a solution that is given as a Boolean for each edge. */
public final class Scoring {
  /** The loss of a subgraph with a forbidden degree or number of edges. */
  public static final long INFEASIBLE = Long.MAX_VALUE / 2;

  private Scoring() {}

  public static int[] degrees(Graph graph, boolean[] chosen) {
    int[] degree = new int[graph.order()];
    for (int e = 0; e < chosen.length; e++) {
      if (chosen[e]) {
        degree[graph.tail(e)]++;
        degree[graph.head(e)]++;
      }
    }
    return degree;
  }

  /** Returns how far a solution's score is below the instance's ceiling. */
  public static long loss(Instance instance, boolean[] chosen) {
    int[] degree = degrees(instance.host().graph(), chosen);
    long loss = 0;
    for (int v = 0; v < degree.length; v++) {
      if (!instance.function(v).allows(degree[v])) {
        return INFEASIBLE;
      }
      loss += vertexLoss(instance.function(v), degree[v]);
    }
    for (int e = 0; e < chosen.length; e++) {
      loss += edgeLoss(instance.weight(e), chosen[e]);
    }
    for (Ranking ranking : instance.rankings()) {
      int[] ascending = ranking.vertices().stream().mapToInt(v -> degree[v]).sorted().toArray();
      for (int r = 0; r < ascending.length; r++) {
        loss += vertexLoss(ranking.functions().get(r), ascending[r]);
      }
    }
    return instance.edgeCounts().contains(count(chosen)) ? loss : INFEASIBLE;
  }

  public static int count(boolean[] chosen) {
    int count = 0;
    for (boolean taken : chosen) {
      count += taken ? 1 : 0;
    }
    return count;
  }

  public static long vertexLoss(DegreeFunction f, int degree) {
    return f.allows(degree) ? f.max() - f.at(degree) : INFEASIBLE;
  }

  /** Returns the allowed degree nearest to one, and the higher of two. */
  public static int nearestAllowed(DegreeFunction f, int k) {
    int distance = 0;
    while (!f.allows(k + distance) && !f.allows(k - distance)) {
      distance++;
    }
    return f.allows(k + distance) ? k + distance : k - distance;
  }

  public static long edgeLoss(long weight, boolean chosen) {
    return Math.max(0, chosen ? -weight : weight);
  }

  public static boolean[] of(Graph graph, Subgraph subgraph) {
    boolean[] chosen = new boolean[graph.size()];
    subgraph.forEachEdge((u, v) -> chosen[graph.edge(u, v)] = true);
    return chosen;
  }

  /** Gives a piece the edge counts that are left to it, when so many edges are chosen outside. */
  public static Instance counting(Instance piece, Instance whole, int outside) {
    return !whole.limitsEdgeCount()
        ? piece
        : piece.withEdgeCounts(
            IntegerSet.of(
                LongStream.rangeClosed(0, piece.host().size())
                    .filter(count -> whole.edgeCounts().contains(outside + count))
                    .toArray()));
  }

  /** Forbids the degrees that alone lose as much as the limit. */
  public static Instance withLossBelow(Instance instance, long limit) {
    return Instance.of(
            instance.host(),
            v -> {
              DegreeFunction f = instance.function(v);
              return f.max() - f.min() < limit
                  ? f
                  : DegreeFunction.tabulate(
                      f.hostDegree(),
                      k -> vertexLoss(f, k) < limit ? f.at(k) : DegreeFunction.FORBIDDEN);
            })
        .withWeights(instance::weight);
  }
}
