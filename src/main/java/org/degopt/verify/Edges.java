package org.degopt.verify;

import java.util.function.Supplier;
import org.degopt.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The immutable edges of a problem, with their weights and states. While they are all open and
 * weigh the same, nothing is stored for each, so that a complete host need never be listed.
 */
final class Edges {
  static final byte OPEN = 0;
  static final byte IN = 1;
  static final byte OUT = 2;

  final long count;
  private final Supplier<Graph> graph;
  private final Score common;
  private final Score @Nullable [] weights;
  private final byte @Nullable [] states;

  /** Makes open edges of weight 0. */
  Edges(long count, Supplier<Graph> graph) {
    this(count, graph, Score.ZERO, null, null);
  }

  private Edges(
      long count,
      Supplier<Graph> graph,
      Score common,
      Score @Nullable [] weights,
      byte @Nullable [] states) {
    this.count = count;
    this.graph = graph;
    this.common = common;
    this.weights = weights;
    this.states = states;
  }

  /** Lists the edges, for a rule that goes on to visit them and the tables at their ends. */
  Graph graph(Work work) {
    Graph listed = graph.get();
    work.spend(3 * count);
    return listed;
  }

  boolean areAlike() {
    return weights == null && states == null;
  }

  Score weight(int e) {
    return weights == null ? common : weights[e];
  }

  byte state(int e) {
    return states == null ? OPEN : states[e];
  }

  /** Returns the most that edge e gives if it has this weight. */
  Score best(int e, Score weight) {
    return state(e) == OPEN ? weight.max(Score.ZERO) : state(e) == IN ? weight : Score.ZERO;
  }

  /** Returns the sum of the most that each edge gives. */
  Score best() {
    if (areAlike()) {
      return common.max(Score.ZERO).times(count);
    }
    Score sum = Score.ZERO;
    for (int e = 0; e < count; e++) {
      sum = sum.plus(best(e, weight(e)));
    }
    return sum;
  }

  Edges withWeight(Score ofAll) {
    return new Edges(count, graph, ofAll, null, states);
  }

  Edges withWeights(Score[] byEdge) {
    return new Edges(count, graph, Score.ZERO, byEdge, states);
  }

  Edges withStates(byte[] byEdge) {
    return new Edges(count, graph, common, weights, byEdge);
  }

  Edges withState(int e, byte state) {
    byte[] changed = states == null ? new byte[graph.get().size()] : states.clone();
    changed[e] = state;
    return withStates(changed);
  }
}
