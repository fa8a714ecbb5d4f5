package org.degopt.solver.auto.improve;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.MinHeap;
import org.degopt.solver.auto.bound.EnvelopeBound;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.concave.Envelopes;
import org.degopt.solver.concave.Matching;

/**
 * Repairs a subgraph with forbidden degrees by matching. Each vertex is held, by a steep penalty,
 * to the concave stretch of its function that it is on or near, and matching finds the best edges
 * for all of them at once. Those that still fall in a gap try the stretch beyond it, a few at a
 * time. That moves whole alternating trails, so it finds regular subgraphs where single flips
 * cannot.
 */
final class Diving {
  private static final int MAX_SOLVES = 40;

  /** Too many edges cost more than too few, since giving edges up is the safer way out. */
  private static final int EXCESS = 4;

  private final Instance instance;
  private final Graph graph;
  private final SplittableRandom random;
  private final DegreeFunction[] held;
  private final int[] goal;
  private final long penalty;

  private Diving(Instance instance, SplittableRandom random) {
    this.instance = instance;
    this.random = random;
    graph = instance.host().graph();
    held = new DegreeFunction[graph.order()];
    Arrays.setAll(held, instance::function);
    goal = new int[graph.order()];
    long spread = Arrays.stream(held).mapToLong(f -> f.max() - f.min()).max().orElse(0);
    long heaviest =
        IntStream.range(0, graph.size())
            .mapToLong(e -> Math.abs(instance.weight(e)))
            .max()
            .orElse(0);
    penalty = Math.min(2 * (spread + heaviest) + 1, (1L << 48) / (2L * graph.size() + 1));
  }

  /** Dives towards the degrees that a subgraph has. */
  static boolean[] from(
      Instance instance, boolean[] start, SplittableRandom random, Search search) {
    return towards(
        instance, Scoring.degrees(instance.host().graph(), start), start, random, search);
  }

  /**
   * Returns the last subgraph that it reached, which may still be infeasible, or else the start.
   */
  static boolean[] towards(
      Instance instance, int[] degrees, boolean[] start, SplittableRandom random, Search search) {
    return new Diving(instance, random).run(degrees, start, search);
  }

  private boolean[] run(int[] degree, boolean[] start, Search search) {
    for (int v = 0; v < degree.length; v++) {
      holdTo(v, Scoring.nearestAllowed(instance.function(v), degree[v]));
    }
    boolean[] chosen = start;
    for (int solves = 0; solves < MAX_SOLVES; solves++) {
      Optional<boolean[]> matched = match(search);
      chosen = matched.orElse(chosen);
      if (matched.isEmpty() || !moveOffenders(Scoring.degrees(graph, chosen))) {
        break;
      }
    }
    return chosen;
  }

  private Optional<boolean[]> match(Search search) {
    Instance current = Instance.of(instance.host(), v -> held[v]).withWeights(instance::weight);
    if (!Envelopes.fits(current)) {
      return Optional.empty();
    }
    if (!instance.limitsEdgeCount()) {
      return Matching.best(new Envelopes(current), search);
    }
    Incumbent counted = new Incumbent(current.withEdgeCounts(instance.edgeCounts()), false);
    EnvelopeBound envelopes = new EnvelopeBound(counted);
    envelopes.flow(0, search);
    envelopes.matching(0, search);
    return Optional.ofNullable(counted.solution());
  }

  /** Moves the half that is furthest from its goal, and returns whether there was any. */
  private boolean moveOffenders(int[] degree) {
    MinHeap furthest = new MinHeap();
    int offenders = 0;
    for (int v = 0; v < degree.length; v++) {
      DegreeFunction f = instance.function(v);
      int next = degree[v];
      while (!f.allows(next)) {
        next += degree[v] < goal[v] ? -1 : 1;
      }
      if (next != degree[v]) {
        double way = (Math.abs(degree[v] - next) + random.nextDouble()) / Math.abs(goal[v] - next);
        furthest.push((long) (1e9 * way), (long) v << 32 | next);
        offenders++;
      }
    }
    for (int i = 0; 2 * i < offenders; i++) {
      long move = furthest.pop();
      holdTo((int) (move >> 32), (int) move);
    }
    return offenders > 0;
  }

  /** Keeps a function on a concave stretch around a degree, and lets it fall steeply beyond. */
  private void holdTo(int v, int degree) {
    DegreeFunction f = instance.function(v);
    int low = degree;
    int high = degree;
    while (f.allows(high + 1) && (high == low || isConcaveAt(f, high))) {
      high++;
    }
    while (f.allows(low - 1) && (high == low || isConcaveAt(f, low))) {
      low--;
    }
    int first = low;
    int last = high;
    goal[v] = degree;
    held[v] =
        DegreeFunction.tabulate(
            f.hostDegree(),
            k -> {
              int inside = Math.max(first, Math.min(last, k));
              return k < f.lowest() || k > f.highest()
                  ? DegreeFunction.FORBIDDEN
                  : f.at(inside)
                      - f.max()
                      - penalty * (k < inside ? inside - k : (long) EXCESS * (k - inside));
            });
  }

  private static boolean isConcaveAt(DegreeFunction f, int k) {
    return f.at(k + 1) - f.at(k) <= f.at(k) - f.at(k - 1);
  }
}
