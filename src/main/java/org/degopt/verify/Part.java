package org.degopt.verify;

import java.util.ArrayList;
import java.util.List;
import org.degopt.graph.Graph;
import org.degopt.graph.GraphBuilder;

/** Collects the vertices and edges of a smaller problem, whose constant is 0. */
final class Part {
  private record Edge(int u, int v, Score weight, byte state) {}

  private final List<Row> rows = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  /** Adds a vertex, and returns its number. */
  int addVertex(Row row) {
    rows.add(row);
    return rows.size() - 1;
  }

  void addEdge(int u, int v, Score weight, byte state) {
    edges.add(new Edge(u, v, weight, state));
  }

  Problem problem() {
    GraphBuilder builder = new GraphBuilder();
    edges.forEach(edge -> builder.add(edge.u, edge.v));
    Graph graph = builder.build(rows.size());
    Score[] weights = new Score[edges.size()];
    byte[] states = new byte[edges.size()];
    for (Edge edge : edges) {
      int e = graph.edge(edge.u, edge.v);
      weights[e] = edge.weight;
      states[e] = edge.state;
    }
    Edges all = new Edges(graph.size(), () -> graph).withWeights(weights).withStates(states);
    return Problem.plain(rows.toArray(new Row[0]), all, Score.ZERO);
  }
}
