package org.degopt.solver.auto.improve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;
import org.degopt.solver.auto.state.Scoring;

/**
 * A working subgraph that also follows what couples all the vertices: the number of edges and the
 * rankings. A flip takes constant time, since when a vertex rises to degree k, the one position
 * that changes is the last below those that reach k already.
 */
final class CoupledSubgraph {
  private static final class Ranks {
    final BitSet members = new BitSet();
    final List<DegreeFunction> positions;

    /** For each degree, how many members have at least that. */
    final int[] reaching;

    Ranks(Ranking ranking) {
      ranking.vertices().forEach(members::set);
      positions = ranking.functions();
      reaching = new int[ranking.maxDegree() + 1];
    }

    /** Returns the loss of a step by one vertex between the degrees k - 1 and k. */
    long step(int k, boolean up) {
      DegreeFunction f = positions.get(positions.size() - (up ? ++reaching[k] : reaching[k]--));
      return up ? f.at(k - 1) - f.at(k) : f.at(k) - f.at(k - 1);
    }
  }

  final WorkingSubgraph local;
  private final Ranks[] rankings;

  /** The edges, with the chosen ones first, and where each stands. */
  private final int[] edges;

  private final int[] position;

  /** For each number of edges, how far it is from a permitted one. */
  private final int[] miscount;

  private int count;
  private long rankLoss;

  /** Starts with no edges. */
  CoupledSubgraph(Instance instance) {
    int size = instance.host().graph().size();
    local = new WorkingSubgraph(instance, new boolean[size]);
    edges = IntStream.range(0, size).toArray();
    position = edges.clone();
    miscount = new int[size + 1];
    for (int c = 0; c <= size; c++) {
      miscount[c] = instance.edgeCounts().contains(c) ? 0 : c == 0 ? size + 1 : miscount[c - 1] + 1;
    }
    for (int c = size - 1; c >= 0; c--) {
      miscount[c] = Math.min(miscount[c], miscount[c + 1] + 1);
    }
    rankings = instance.rankings().stream().map(Ranks::new).toArray(Ranks[]::new);
    rankLoss =
        Arrays.stream(rankings)
            .flatMap(ranks -> ranks.positions.stream())
            .mapToLong(f -> Scoring.vertexLoss(f, 0))
            .sum();
  }

  /** Returns the loss with forbidden degrees interpolated, whatever the number of edges. */
  long softLoss() {
    return local.softLoss() + rankLoss;
  }

  /** Returns how far the number of edges is from a permitted one. */
  int miscount() {
    return miscount[count];
  }

  boolean isFeasible() {
    return local.violation() == 0 && miscount() == 0;
  }

  /** Returns a random edge among the chosen ones or among the others, or -1 if there is none. */
  int anyEdge(boolean chosen, SplittableRandom random) {
    int among = chosen ? count : edges.length - count;
    return among == 0 ? -1 : edges[(chosen ? 0 : count) + random.nextInt(among)];
  }

  /** Does the same among the edges at v. */
  int anyEdgeAt(int v, boolean chosen, SplittableRandom random) {
    int among = chosen ? local.degree(v) : local.graph.degree(v) - local.degree(v);
    return among == 0
        ? -1
        : local.edgeAt(v, (chosen ? 0 : local.degree(v)) + random.nextInt(among));
  }

  void moveTo(boolean[] chosen) {
    for (int e = 0; e < chosen.length; e++) {
      if (local.has(e) != chosen[e]) {
        flip(e);
      }
    }
  }

  void flip(int e) {
    local.flip(e);
    boolean up = local.has(e);
    int border = up ? count++ : --count;
    edges[position[e]] = edges[border];
    position[edges[border]] = position[e];
    edges[border] = e;
    position[e] = border;
    rerank(local.graph.tail(e), up);
    rerank(local.graph.head(e), up);
  }

  private void rerank(int v, boolean up) {
    for (Ranks ranks : rankings) {
      if (ranks.members.get(v)) {
        rankLoss += ranks.step(local.degree(v) + (up ? 0 : 1), up);
      }
    }
  }
}
