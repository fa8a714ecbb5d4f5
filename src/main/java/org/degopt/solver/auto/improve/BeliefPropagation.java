package org.degopt.solver.auto.improve;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;

/**
 * Max-sum belief propagation with reinforcement. Each vertex tells each of its edges how much it
 * gains if that edge is chosen, given what the far ends of its other edges said. Unlike one price a
 * vertex, this sees that a vertex wants some of its edges together or not at all. The beliefs are
 * fed back into the weights, more and more, until they settle on one subgraph.
 */
public final class BeliefPropagation {
  private static final double DAMPING = 0.5;
  private static final double NOISE = 0.1;
  private static final double FEEDBACK = 10;

  private final Instance instance;
  private final Graph graph;
  private final double certain;
  private final double[] weight;

  /** At 2e, what the tail of edge e gains by it; at 2e+1, the head. */
  private final double[] gain;

  /**
   * The edges at each vertex, best first as of its last turn, so that sorting them again is quick.
   */
  private final int[][] ranked;

  private final double[] offer;
  private final double[] sum;
  private final double[] withFromTop;
  private final double[] withoutFromTop;

  private BeliefPropagation(Instance instance, double unit, SplittableRandom random) {
    this.instance = instance;
    graph = instance.host().graph();
    certain = 1000 * unit;
    weight = new double[graph.size()];
    Arrays.setAll(weight, e -> instance.weight(e) + NOISE * unit * (random.nextDouble() - 0.5));
    gain = new double[2 * graph.size()];
    ranked = new int[graph.order()][];
    Arrays.setAll(
        ranked,
        v ->
            IntStream.range(0, graph.degree(v))
                .map(i -> 2 * graph.edgeAt(v, i) + (graph.tail(graph.edgeAt(v, i)) == v ? 0 : 1))
                .toArray());
    int top = instance.host().maxDegree();
    offer = new double[top];
    sum = new double[top + 1];
    withFromTop = new double[top + 2];
    withoutFromTop = new double[top + 2];
  }

  /** Returns the subgraph believed best after at most so many sweeps. It may be infeasible. */
  public static boolean[] run(
      Instance instance, long unit, long sweeps, SplittableRandom random, Search search) {
    BeliefPropagation messages = new BeliefPropagation(instance, (double) unit, random);
    boolean[] chosen = new boolean[messages.weight.length];
    for (long sweep = 0, calm = 0; sweep < sweeps && calm < 20 && !search.isOver(); sweep++) {
      for (int v = 0; v < messages.ranked.length; v++) {
        messages.speak(v);
      }
      double feedback = FEEDBACK * sweep / sweeps / sweeps;
      calm++;
      for (int e = 0; e < chosen.length; e++) {
        double belief = messages.weight[e] + messages.gain[2 * e] + messages.gain[2 * e + 1];
        calm = chosen[e] == belief > 0 ? calm : 0;
        chosen[e] = belief > 0;
        messages.weight[e] += feedback * Math.max(-3.0 * unit, Math.min(3.0 * unit, belief));
      }
    }
    return chosen;
  }

  /**
   * At degree k a vertex takes its k best offers; with or without one edge, the best of the others.
   */
  private void speak(int v) {
    int[] ends = ranked[v];
    int h = ends.length;
    for (int i = 0; i < h; i++) {
      int end = ends[i];
      double value = weight[end / 2] + gain[end ^ 1];
      int at = i;
      for (; at > 0 && offer[at - 1] < value; at--) {
        offer[at] = offer[at - 1];
        ends[at] = ends[at - 1];
      }
      offer[at] = value;
      ends[at] = end;
    }
    DegreeFunction f = instance.function(v);
    for (int k = 1; k <= h; k++) {
      sum[k] = sum[k - 1] + offer[k - 1];
    }
    withFromTop[h + 1] = Double.NEGATIVE_INFINITY;
    withoutFromTop[h] = Double.NEGATIVE_INFINITY;
    for (int k = h; k >= 1; k--) {
      withFromTop[k] = Math.max(withFromTop[k + 1], score(f, k) + sum[k]);
      withoutFromTop[k - 1] = Math.max(withoutFromTop[k], score(f, k - 1) + sum[k]);
    }
    double withBelow = Double.NEGATIVE_INFINITY;
    double withoutBelow = Double.NEGATIVE_INFINITY;
    for (int r = 0; r < h; r++) {
      withBelow = r == 0 ? withBelow : Math.max(withBelow, score(f, r) + sum[r - 1]);
      withoutBelow = Math.max(withoutBelow, score(f, r) + sum[r]);
      double difference =
          Math.max(withBelow, withFromTop[r + 1] - offer[r])
              - Math.max(withoutBelow, withoutFromTop[r + 1] - offer[r]);
      gain[ends[r]] =
          DAMPING * gain[ends[r]]
              + (1 - DAMPING) * Math.max(-certain, Math.min(certain, difference));
    }
  }

  private static double score(DegreeFunction f, int k) {
    return f.allows(k) ? (double) f.at(k) : Double.NEGATIVE_INFINITY;
  }
}
