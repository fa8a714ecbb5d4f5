package org.degopt.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;

/** Scores a subgraph from its edges alone, by the definition of the problem. */
public final class Verifier {
  private static final int MAX_PROBLEMS = 20;

  private final Instance instance;
  private final Host host;
  private final List<String> problems = new ArrayList<>();
  private long unlisted;
  private long score;
  private int previousTail = -1;
  private int previousHead = -1;

  private Verifier(Instance instance) {
    this.instance = instance;
    this.host = instance.host();
  }

  /**
   * Checks that the edges are distinct, in the host and within the constraints, and scores them.
   */
  public static Verification verify(Instance instance, Subgraph subgraph) {
    return new Verifier(instance).run(subgraph);
  }

  private Verification run(Subgraph subgraph) {
    subgraph.forEachRun(this::checkRun);
    if (problems.isEmpty()) {
      if (instance.hasFixedEdges()) {
        checkFixedEdges(subgraph);
      }
      int[] degrees = subgraph.degrees(host.order());
      scoreVertices(degrees);
      scoreRankings(degrees);
      scoreEdges(subgraph);
    }
    if (unlisted > 0) {
      problems.add("and " + unlisted + " more");
    }
    return new Verification(
        problems, problems.isEmpty() ? OptionalLong.of(score) : OptionalLong.empty());
  }

  private void checkRun(int u, int first, int last) {
    if (last >= host.order()) {
      report(() -> "the host has no vertex number " + last);
      return;
    }
    if (u == previousTail && first <= previousHead) {
      report(() -> edge(u, first) + " is listed twice");
    }
    previousTail = u;
    previousHead = last;
    if (!host.joins(u, first, last)) {
      IntStream.rangeClosed(first, last)
          .filter(v -> !host.joins(u, v, v))
          .forEach(v -> report(() -> edge(u, v) + " is not in the host"));
    }
  }

  private void checkFixedEdges(Subgraph subgraph) {
    Graph graph = host.graph();
    BitSet chosen = new BitSet();
    subgraph.forEachEdge((u, v) -> chosen.set(graph.edge(u, v)));
    reportEach(
        graph.subgraph(e -> instance.isRequired(e) && !chosen.get(e)), "is required, and missing");
    reportEach(graph.subgraph(e -> instance.isForbidden(e) && chosen.get(e)), "is forbidden");
  }

  private void reportEach(Subgraph edges, String fault) {
    host.forEachEdge(
        edges, ends -> report(() -> "edge " + String.join(" -- ", ends) + " " + fault));
  }

  private void scoreVertices(int[] degrees) {
    for (int v = 0; v < degrees.length; v++) {
      DegreeFunction f = instance.function(v);
      if (f.allows(degrees[v])) {
        score += f.at(degrees[v]);
      } else {
        int vertex = v;
        report(
            () ->
                "vertex "
                    + host.name(vertex)
                    + " has degree "
                    + degrees[vertex]
                    + ", which is not allowed");
      }
    }
  }

  private void scoreRankings(int[] degrees) {
    for (Ranking ranking : instance.rankings()) {
      int[] ascending = ranking.vertices().stream().mapToInt(v -> degrees[v]).sorted().toArray();
      for (int r = 0; r < ascending.length; r++) {
        score += ranking.functions().get(r).at(ascending[r]);
      }
    }
  }

  private void scoreEdges(Subgraph subgraph) {
    if (!instance.edgeCounts().contains(subgraph.size())) {
      report(
          () ->
              "there are "
                  + subgraph.size()
                  + " edges, but the permitted numbers are "
                  + instance.edgeCounts());
    }
    if (instance.isWeighted()) {
      Graph graph = host.graph();
      subgraph.forEachEdge((u, v) -> score += instance.weight(graph.edge(u, v)));
    }
  }

  private String edge(int u, int v) {
    return "edge " + host.name(u) + " -- " + host.name(v);
  }

  private void report(Supplier<String> problem) {
    if (problems.size() < MAX_PROBLEMS) {
      problems.add(problem.get());
    } else {
      unlisted++;
    }
  }
}
