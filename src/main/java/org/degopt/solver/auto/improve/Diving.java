package org.degopt.solver.auto.improve;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.MinHeap;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.concave.Envelopes;
import org.degopt.solver.concave.Matching;
import org.degopt.solver.concave.Relaxation;

/**
 * Rounds the envelopes to a solution, a few vertices at a time. A vertex that the best subgraph
 * under the envelopes leaves in a valley of its function is held to the concave hill on one side,
 * and matching solves again. That moves whole alternating trails at once, so it finds regular
 * subgraphs and teams where single flips cannot. A hold is only a steep penalty: a vertex that
 * cannot reach its hill tries the next.
 */
public final class Diving {
  private static final int MAX_SOLVES = 60;

  private final Instance instance;
  private final Graph graph;
  private final SplittableRandom random;
  private final DegreeFunction[] held;

  /** The top of the hill that each vertex is held to, or -1. */
  private final int[] hill;

  private final IdentityHashMap<DegreeFunction, int[]> corners = new IdentityHashMap<>();
  private final long penalty;

  /** The share of the way across a valley from which a vertex is rounded up. */
  private final double reluctance;

  private Diving(Instance instance, SplittableRandom random) {
    this.instance = instance;
    this.random = random;
    graph = instance.host().graph();
    held = new DegreeFunction[graph.order()];
    Arrays.setAll(held, instance::function);
    hill = new int[graph.order()];
    Arrays.fill(hill, -1);
    long spread = Arrays.stream(held).mapToLong(f -> f.max() - f.min()).max().orElse(0);
    long heaviest =
        IntStream.range(0, graph.size())
            .mapToLong(e -> Math.abs(instance.weight(e)))
            .max()
            .orElse(0);
    penalty = Math.min(2 * (spread + heaviest) + 1, (1L << 48) / (2L * graph.size() + 1));
    reluctance = Double.parseDouble(System.getProperty("rel", "0.9"));
  }

  /** Dives from the envelopes. The result may be infeasible. */
  public static boolean[] run(Instance instance, SplittableRandom random, Search search) {
    return new Diving(instance, random).dive(search);
  }

  /** Dives from the hills that a subgraph is on or near. The result may be infeasible. */
  public static boolean[] repair(
      Instance instance, boolean[] start, SplittableRandom random, Search search) {
    Diving dive = new Diving(instance, random);
    int[] degree = Scoring.degrees(dive.graph, start);
    for (int v = 0; v < degree.length; v++) {
      dive.holdTo(v, nearestAllowed(instance.function(v), degree[v]));
    }
    return dive.dive(search);
  }

  private boolean[] dive(Search search) {
    double share = Double.parseDouble(System.getProperty("sh", "0.5"));
    boolean[] chosen = new boolean[graph.size()];
    int solves;
    for (solves = 0; solves < MAX_SOLVES / share / 3; solves++) {
      Instance current = Instance.of(instance.host(), v -> held[v]).withWeights(instance::weight);
      Relaxation relaxation = new Relaxation(new Envelopes(current), search);
      Matching matching = relaxation.isSolved() ? Matching.complete(relaxation, search) : null;
      if (matching == null || !matching.isSolved()) {
        break;
      }
      chosen = matching.chosen();
      if (!hold(Scoring.degrees(graph, chosen), share)) {
        break;
      }
    }

    return chosen;
  }

  /** Holds the vertices that are nearest to a hill. Returns whether any was in a valley. */
  private boolean hold(int[] degree, double share) {
    MinHeap nearest = new MinHeap();
    int offenders = 0;

    for (int v = 0; v < degree.length; v++) {
      DegreeFunction f = instance.function(v);
      int k = degree[v];
      if (hill[v] >= 0) {
        if (!f.allows(k)) {
          int next = nextAllowed(f, k, k < hill[v] ? -1 : 1);
          double distance = (Math.abs(k - next) + random.nextDouble()) / Math.abs(hill[v] - next);
          nearest.push((long) (1e9 * distance), (long) v << 32 | next);
          offenders++;
        }
        continue;
      }
      int[] hull = corners.computeIfAbsent(f, Envelopes::corners);
      int above = -Arrays.binarySearch(hull, k) - 1;
      if (above > 0) {
        double way =
            (k - hull[above - 1] + random.nextDouble() - 0.5) / (hull[above] - hull[above - 1]);
        boolean up = way > reluctance;
        double distance = up ? (1 - way) / (1 - reluctance) : way / reluctance;
        nearest.push((long) (1e9 * distance), (long) v << 32 | hull[up ? above : above - 1]);
        offenders++;
      }
    }
    for (int i = 0; i < share * offenders; i++) {
      long choice = nearest.pop();
      holdTo((int) (choice >> 32), (int) choice);
    }
    return offenders > 0;
  }

  /** Keeps a function on a concave stretch around a degree, and lets it fall steeply beyond. */
  private void holdTo(int v, int top) {
    DegreeFunction f = instance.function(v);
    int low = top;
    int high = top;
    while (f.allows(high + 1) && (high == low || isConcaveAt(f, high))) {
      high++;
    }
    while (f.allows(low - 1) && (high == low || isConcaveAt(f, low))) {
      low--;
    }
    int first = low;
    int last = high;
    hill[v] = top;
    held[v] =
        DegreeFunction.tabulate(
            f.hostDegree(),
            k -> {
              int inside = Math.max(first, Math.min(last, k));
              return k < f.lowest() || k > f.highest()
                  ? DegreeFunction.FORBIDDEN
                  : f.at(inside) - penalty * (k < inside ? inside - k : 4L * (k - inside));
            });
  }

  private static boolean isConcaveAt(DegreeFunction f, int k) {
    return f.at(k + 1) - f.at(k) <= f.at(k) - f.at(k - 1);
  }

  private static int nextAllowed(DegreeFunction f, int from, int direction) {
    int k = from;
    while (!f.allows(k)) {
      k += direction;
    }
    return k;
  }

  private static int nearestAllowed(DegreeFunction f, int k) {
    int distance = 0;
    while (!f.allows(k + distance) && !f.allows(k - distance)) {
      distance++;
    }
    return f.allows(k + distance) ? k + distance : k - distance;
  }
}
