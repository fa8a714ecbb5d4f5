package org.degopt.solver;

import org.degopt.graph.Graph;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;

/**
 * Tries every subgraph, in Gray code order so that each step flips one edge. It is the oracle for
 * the other solvers, so it prunes nothing.
 */
public final class BruteForce implements Solver {
  /** The most edges that it takes. */
  public static final int MAX_EDGES = 26;

  @Override
  public String name() {
    return "brute-force";
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    if (instance.host().size() > MAX_EDGES) {
      return Claim.unsupported(
          "brute force takes at most "
              + MAX_EDGES
              + " edges, and the host has "
              + instance.host().size()
              + (instance.host().hypergraph().isPresent() ? " in its incidence graph" : ""));
    }
    Graph graph = instance.host().graph();
    Walk walk = new Walk(instance);
    long bestScore = DegreeFunction.FORBIDDEN;
    int bestMask = 0;
    int step = 0;
    boolean complete;
    while (true) {
      long score = walk.score();
      if (score > bestScore) {
        bestScore = score;
        bestMask = walk.mask;
      }
      complete = ++step == 1 << graph.size();
      if (complete || (step % 4096 == 0 && search.isOver())) {
        break;
      }
      walk.flip(Integer.numberOfTrailingZeros(step));
    }
    if (bestScore == DegreeFunction.FORBIDDEN) {
      return complete ? Claim.infeasible() : Claim.unknown(Claim.NO_BOUND);
    }
    int chosen = bestMask;
    Subgraph best = graph.subgraph(e -> (chosen >> e & 1) != 0);
    return complete ? Claim.optimal(best, bestScore) : Claim.feasible(best, Claim.NO_BOUND);
  }

  /** The current subgraph, with the sum of its allowed terms and the number of forbidden ones. */
  private static final class Walk {
    private final Instance instance;
    private final Graph graph;
    private final int[] degree;
    private int mask;
    private long sum;
    private int forbidden;

    Walk(Instance instance) {
      this.instance = instance;
      graph = instance.host().graph();
      degree = new int[graph.order()];
      for (int v = 0; v < degree.length; v++) {
        account(v, 1);
      }
    }

    void flip(int e) {
      mask ^= 1 << e;
      int change = (mask >> e & 1) != 0 ? 1 : -1;
      sum += change * instance.weight(e);
      move(graph.tail(e), change);
      move(graph.head(e), change);
    }

    long score() {
      if (forbidden > 0 || !instance.edgeCounts().contains(Integer.bitCount(mask))) {
        return DegreeFunction.FORBIDDEN;
      }
      long score = sum;
      for (Ranking ranking : instance.rankings()) {
        int[] count = new int[ranking.maxDegree() + 1];
        ranking.vertices().forEach(v -> count[degree[v]]++);
        int d = 0;
        for (DegreeFunction f : ranking.functions()) {
          while (count[d] == 0) {
            d++;
          }
          count[d]--;
          score += f.at(d);
        }
      }
      return score;
    }

    private void move(int v, int change) {
      account(v, -1);
      degree[v] += change;
      account(v, 1);
    }

    private void account(int v, int sign) {
      DegreeFunction f = instance.function(v);
      if (f.allows(degree[v])) {
        sum += sign * f.at(degree[v]);
      } else {
        forbidden += sign;
      }
    }
  }
}
