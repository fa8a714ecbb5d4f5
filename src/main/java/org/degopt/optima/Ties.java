package org.degopt.optima;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.degopt.graph.Graph;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.verify.Verifier;

/**
 * The subgraphs known to tie with a proven optimum, as sets of edge numbers. None enters twice, and
 * none but through the verifier.
 */
final class Ties {
  private final Instance instance;
  private final Graph graph;
  private final long best;
  private final long slack;
  private final int limit;
  private final Search search;
  private final List<BitSet> inOrder = new ArrayList<>();
  private final Set<BitSet> seen = new HashSet<>();
  private long greatestLoss;

  /** Opens with an optimum. A score that is at most the slack below its own is a tie. */
  Ties(Instance instance, Subgraph optimum, long slack, int limit, Search search) {
    this.instance = instance;
    this.slack = slack;
    this.limit = limit;
    this.search = search;
    graph = instance.host().graph();
    best = Verifier.verify(instance, optimum).score().orElseThrow();
    offer(edges(optimum));
  }

  Instance instance() {
    return instance;
  }

  long best() {
    return best;
  }

  long slack() {
    return slack;
  }

  /** Returns how far the worst of them is from the optimum, as a value. */
  BigDecimal spread() {
    return instance.scale().value(greatestLoss).abs();
  }

  int count() {
    return inOrder.size();
  }

  BitSet get(int i) {
    return inOrder.get(i);
  }

  /** Returns those that came after the first so many. */
  List<BitSet> since(int count) {
    return List.copyOf(inOrder.subList(count, count()));
  }

  /** Returns whether one more is known than was asked for, which shows the list incomplete. */
  boolean overflows() {
    return count() > limit;
  }

  /** Returns whether to stop looking. */
  boolean isOver() {
    return overflows() || search.isOver();
  }

  /**
   * Keeps a set of edges if it is a new tie, and returns whether it is.
   *
   * @throws Undecided if it beats the optimum
   */
  boolean offer(BitSet edges) {
    if (seen.contains(edges)) {
      return false;
    }
    OptionalLong score = Verifier.verify(instance, subgraph(edges)).score();
    if (score.isEmpty() || score.getAsLong() < best - slack) {
      return false;
    }
    if (score.getAsLong() > best) {
      throw Undecided.refuted(
          "claimed the optimum %s, but a subgraph has the value %s"
              .formatted(shown(best), shown(score.getAsLong())));
    }
    greatestLoss = Math.max(greatestLoss, best - score.getAsLong());
    BitSet kept = (BitSet) edges.clone();
    seen.add(kept);
    inOrder.add(kept);
    return true;
  }

  /** Returns as many as were asked for. Each is built when it is read, since they may be large. */
  List<Subgraph> subgraphs() {
    return new AbstractList<>() {
      @Override
      public Subgraph get(int i) {
        return subgraph(inOrder.subList(0, size()).get(i));
      }

      @Override
      public int size() {
        return Math.min(limit, count());
      }
    };
  }

  BitSet edges(Subgraph subgraph) {
    BitSet edges = new BitSet();
    subgraph.forEachEdge((u, v) -> edges.set(graph.edge(u, v)));
    return edges;
  }

  Subgraph subgraph(BitSet edges) {
    Subgraph.Builder subgraph = Subgraph.builder();
    for (int e = edges.nextSetBit(0); e >= 0; e = edges.nextSetBit(e + 1)) {
      subgraph.add(graph.tail(e), graph.head(e));
    }
    return subgraph.build();
  }

  private String shown(long score) {
    return instance.scale().value(score).toPlainString();
  }
}
