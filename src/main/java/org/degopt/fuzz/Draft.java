package org.degopt.fuzz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.degopt.graph.Graph;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;
import org.degopt.problem.Scale;

/** A mutable copy of an instance, for rewriting and shrinking. */
final class Draft {
  /** A vertex: its scores by degree, its side, and the ranking that it belongs to, or -1. */
  static final class Vertex {
    long[] scores;
    final boolean left;
    final int ranking;

    Vertex(long[] scores, boolean left, int ranking) {
      this.scores = scores;
      this.left = left;
      this.ranking = ranking;
    }
  }

  record Edge(Vertex u, Vertex v, long weight) {}

  final List<Vertex> vertices = new ArrayList<>();
  final List<Edge> edges = new ArrayList<>();

  /** For each ranking, the scores of each position. There may be more positions than vertices. */
  final List<List<long[]>> rankings = new ArrayList<>();

  IntegerSet edgeCounts;
  Scale scale;
  private final boolean sides;

  Draft(Instance instance) {
    edgeCounts = instance.edgeCounts();
    scale = instance.scale();
    sides = instance.host().hasSides();
    append(instance);
  }

  /** Adds a disjoint copy of an instance's vertices, edges and rankings. */
  void append(Instance instance) {
    Graph graph = instance.host().graph();
    int first = vertices.size();
    for (int v = 0; v < graph.order(); v++) {
      int vertex = v;
      int ranking =
          IntStream.range(0, instance.rankings().size())
              .filter(r -> instance.rankings().get(r).vertices().contains(vertex))
              .map(r -> r + rankings.size())
              .findFirst()
              .orElse(-1);
      vertices.add(new Vertex(table(instance.function(v)), instance.host().isLeft(v), ranking));
    }
    for (int e = 0; e < graph.size(); e++) {
      edges.add(
          new Edge(
              vertices.get(first + graph.tail(e)),
              vertices.get(first + graph.head(e)),
              instance.weight(e)));
    }
    instance
        .rankings()
        .forEach(ranking -> rankings.add(ranking.functions().stream().map(Draft::table).toList()));
  }

  void remove(Vertex vertex) {
    vertices.remove(vertex);
    edges.removeIf(edge -> edge.u.equals(vertex) || edge.v.equals(vertex));
  }

  /** Removes an edge as if it were chosen: its ends and the edge count need one less. */
  void take(int e) {
    int size = edges.size();
    Edge edge = edges.remove(e);
    for (Vertex end : List.of(edge.u, edge.v)) {
      end.scores = Arrays.copyOfRange(end.scores, 1, end.scores.length);
    }
    IntegerSet old = edgeCounts;
    if (!old.equals(IntegerSet.ALL)) {
      // The count of size is out of reach, and keeps the set from being empty.
      edgeCounts =
          IntegerSet.of(
              LongStream.rangeClosed(0, size)
                  .filter(k -> k == size || old.contains(k + 1))
                  .toArray());
    }
  }

  /** Changes every score and weight. */
  void map(LongUnaryOperator change) {
    Stream.concat(
            vertices.stream().map(vertex -> vertex.scores), rankings.stream().flatMap(List::stream))
        .forEach(scores -> map(scores, change));
    edges.replaceAll(edge -> new Edge(edge.u, edge.v, change.applyAsLong(edge.weight)));
  }

  static void map(long[] scores, LongUnaryOperator change) {
    Arrays.setAll(
        scores,
        d -> scores[d] == DegreeFunction.FORBIDDEN ? scores[d] : change.applyAsLong(scores[d]));
  }

  /** Returns the instance, with each table cut to its vertex's degree. */
  Instance instance() {
    GraphBuilder builder = new GraphBuilder();
    edges.forEach(edge -> builder.add(vertices.indexOf(edge.u), vertices.indexOf(edge.v)));
    Graph graph = builder.build(vertices.size());
    long[] weights = new long[graph.size()];
    edges.forEach(
        edge ->
            weights[graph.edge(vertices.indexOf(edge.u), vertices.indexOf(edge.v))] = edge.weight);
    List<Ranking> ranked = new ArrayList<>();
    for (int r = 0; r < rankings.size(); r++) {
      int ranking = r;
      List<Integer> members =
          IntStream.range(0, vertices.size())
              .filter(v -> vertices.get(v).ranking == ranking)
              .boxed()
              .toList();
      if (!members.isEmpty()) {
        ranked.add(
            new Ranking(
                members,
                rankings.get(r).stream().limit(members.size()).map(DegreeFunction::of).toList()));
      }
    }
    Host host = sides ? Host.of(graph).withSides(v -> vertices.get(v).left) : Host.of(graph);
    return Instance.of(
            host,
            v -> DegreeFunction.of(Arrays.copyOf(vertices.get(v).scores, graph.degree(v) + 1)))
        .withWeights(e -> weights[e])
        .withEdgeCounts(edgeCounts)
        .withRankings(ranked)
        .withScale(scale);
  }

  private static long[] table(DegreeFunction f) {
    return IntStream.rangeClosed(0, f.hostDegree()).mapToLong(f::at).toArray();
  }
}
