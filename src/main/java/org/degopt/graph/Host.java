package org.degopt.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The host graph H: an immutable simple graph with named vertices, and perhaps two sides and edge
 * weights. K_n and K_m,n stay implicit until {@link #graph} is called.
 */
public final class Host {
  private final Adjacency adjacency;
  private final Names names;
  private final @Nullable BitSet left;
  private final @Nullable Decimals weights;
  private final @Nullable Hypergraph hypergraph;

  /** The edges that were given with their greater end first. */
  private final BitSet headFirst;

  private final Map<Integer, Point> positions;
  private volatile @Nullable Graph graph;

  private Host(
      Adjacency adjacency,
      Names names,
      @Nullable BitSet left,
      @Nullable Decimals weights,
      @Nullable Hypergraph hypergraph) {
    this(adjacency, names, left, weights, hypergraph, new BitSet(), Map.of());
  }

  private Host(
      Adjacency adjacency,
      Names names,
      @Nullable BitSet left,
      @Nullable Decimals weights,
      @Nullable Hypergraph hypergraph,
      BitSet headFirst,
      Map<Integer, Point> positions) {
    this.headFirst = headFirst;
    this.positions = positions;
    this.hypergraph = hypergraph;
    this.adjacency = adjacency;
    this.names = names;
    this.left = left;
    this.weights = weights;
    graph = adjacency instanceof Adjacency.Stored stored ? stored.graph() : null;
  }

  /** Returns the host on a graph, with its vertices named 0, 1 and so on. */
  public static Host of(Graph graph) {
    return of(graph, Names.numbered(graph.order(), 0));
  }

  /** Returns the host on a graph with named vertices. */
  public static Host of(Graph graph, Names names) {
    if (names.count() != graph.order()) {
      throw new InputException(
          names.count() + " names were given for " + graph.order() + " vertices");
    }
    return new Host(new Adjacency.Stored(graph), names, null, null, null);
  }

  /** Returns the incidence graph of a hypergraph, on which an instance chooses whole hyperedges. */
  public static Host of(Hypergraph hypergraph) {
    return incidence(hypergraph, false);
  }

  /** Starts a host with named vertices and no edges. */
  public static HostBuilder builder() {
    return new HostBuilder();
  }

  private static Host incidence(Hypergraph hypergraph, boolean counted) {
    return new Host(
        new Adjacency.Stored(hypergraph.incidence(counted)),
        hypergraph.incidenceNames(counted),
        null,
        null,
        hypergraph);
  }

  /** Returns K_n, with its vertices named 0..n-1. */
  public static Host complete(int n) {
    return new Host(new Adjacency.Complete(n), Names.numbered(n, 0), null, null, null);
  }

  /** Returns K_m,n, with the left vertices L1..Lm and the right vertices R1..Rn. */
  public static Host completeBipartite(int m, int n) {
    Names names = Names.twoMode(m, n);
    BitSet left = new BitSet();
    left.set(0, m);
    return new Host(new Adjacency.CompleteBipartite(m, n), names, left, null, null);
  }

  /**
   * Returns this host with a left and a right side.
   *
   * @throws InputException if an edge joins two vertices of one side
   */
  public Host withSides(IntPredicate isLeft) {
    requireGraph("has no left and right side");
    BitSet side = new BitSet();
    IntStream.range(0, order()).filter(isLeft).forEach(side::set);
    Graph edges = graph();
    for (int e = 0; e < edges.size(); e++) {
      if (side.get(edges.tail(e)) == side.get(edges.head(e))) {
        throw new InputException(
            "edge %s -- %s joins two vertices of the %s side"
                .formatted(
                    name(edges.tail(e)),
                    name(edges.head(e)),
                    side.get(edges.tail(e)) ? "left" : "right"));
      }
    }
    return new Host(adjacency, names, side, weights, null, headFirst, positions);
  }

  /** Returns this host with a weight for each edge of {@link #graph}. */
  public Host withWeights(Decimals byEdge) {
    requireGraph("takes its weights from its builder");
    if (byEdge.size() != size()) {
      throw new InputException(byEdge.size() + " weights were given for " + size() + " edges");
    }
    return new Host(adjacency, names, left, byEdge, null, headFirst, positions);
  }

  Host withHeadsFirst(BitSet edges) {
    return new Host(adjacency, names, left, weights, hypergraph, edges, positions);
  }

  /** Returns this host with the places where a drawing puts its vertices, or some of them. */
  public Host withPositions(Map<Integer, Point> byVertex) {
    byVertex.keySet().forEach(v -> Objects.checkIndex(v, givenOrder()));
    return new Host(adjacency, names, left, weights, hypergraph, headFirst, Map.copyOf(byVertex));
  }

  /** Returns the places of the vertices that have one. */
  public Map<Integer, Point> positions() {
    return positions;
  }

  /**
   * Returns whether the edge between u and v was given with u first. Where that is not known, the
   * smaller end was.
   */
  public boolean isGivenFirst(int u, int v) {
    int e = headFirst.isEmpty() ? -1 : graph().edge(u, v);
    return (u < v) != (e >= 0 && headFirst.get(e));
  }

  /**
   * Returns this host of a hypergraph with a last vertex joined to every hyperedge, whose degree
   * counts the chosen ones.
   */
  public Host withHyperedgeCount() {
    return incidence(
            hypergraph().orElseThrow(() -> new InputException("the host is no hypergraph")), true)
        .withPositions(positions);
  }

  /** Returns the hypergraph of which this is the incidence graph, if there is one. */
  public Optional<Hypergraph> hypergraph() {
    return Optional.ofNullable(hypergraph);
  }

  /**
   * Returns the number of vertices that the user gave, which come first. It is the order, except
   * for a hypergraph.
   */
  public int givenOrder() {
    return hypergraph == null ? order() : hypergraph.order();
  }

  /** Returns the number of edges or hyperedges that the user gave. */
  public long givenSize() {
    return hypergraph == null ? size() : hypergraph.size();
  }

  /** Returns how many edges or hyperedges a subgraph takes. */
  public long countEdges(@Nullable Subgraph subgraph) {
    return hypergraph == null
        ? present(subgraph).size()
        : hypergraph.chosen(present(subgraph)).length;
  }

  /**
   * Visits the edges or hyperedges of a subgraph, each as the names of its ends, with a left one
   * first, or else as they were given.
   */
  public void forEachEdge(@Nullable Subgraph subgraph, Consumer<List<String>> action) {
    Hypergraph whole = hypergraph;
    if (whole == null) {
      present(subgraph)
          .forEachEdge(
              (u, v) ->
                  action.accept(
                      (hasSides() ? isLeft(u) : isGivenFirst(u, v))
                          ? List.of(name(u), name(v))
                          : List.of(name(v), name(u))));
    } else {
      Arrays.stream(whole.chosen(present(subgraph)))
          .forEach(e -> action.accept(whole.ends(e).stream().map(this::name).toList()));
    }
  }

  /**
   * Returns the edges that {@link #forEachEdge} visits.
   *
   * @throws InputException for the null that stands in a result that found no subgraph
   */
  public List<List<String>> edges(@Nullable Subgraph subgraph) {
    List<List<String>> edges = new ArrayList<>();
    forEachEdge(subgraph, edges::add);
    return Collections.unmodifiableList(edges);
  }

  private static Subgraph present(@Nullable Subgraph subgraph) {
    if (subgraph == null) {
      throw new InputException(
          "there is no subgraph; a result has one only if its status is optimal or feasible");
    }
    return subgraph;
  }

  private void requireGraph(String otherwise) {
    if (hypergraph != null) {
      throw new InputException("a hypergraph " + otherwise);
    }
  }

  /** Returns the number of vertices. */
  public int order() {
    return names.count();
  }

  /** Returns the number of edges. */
  public long size() {
    return adjacency.size();
  }

  /** Returns the degree of vertex v in the host. */
  public int degree(int v) {
    return adjacency.degree(v);
  }

  /** Returns the greatest degree, or 0 if there are no vertices. */
  public int maxDegree() {
    int max = 0;
    for (int v = 0; v < order(); v++) {
      max = Math.max(max, degree(v));
    }
    return max;
  }

  /** Returns whether u is joined to each of the vertices first..last, where {@code u <= first}. */
  public boolean joins(int u, int first, int last) {
    return u < first && adjacency.joins(u, first, last);
  }

  /** Returns the names of the vertices. */
  public Names names() {
    return names;
  }

  /** Returns the name of vertex v. */
  public String name(int v) {
    return names.of(v);
  }

  /**
   * Returns the vertex with this name.
   *
   * @throws InputException if there is none
   */
  public int vertex(String name) {
    return names.vertex(name);
  }

  /** Returns whether the host is two-mode: it has a left and a right side. */
  public boolean hasSides() {
    return left != null;
  }

  /** Returns whether v is on the left side. In a host without sides, every vertex is. */
  public boolean isLeft(int v) {
    return left == null || left.get(v);
  }

  /** Returns the weight of each edge of {@link #graph}, if the host has weights. */
  public Optional<Decimals> weights() {
    return Optional.ofNullable(weights);
  }

  /** Returns whether the host is K_n. */
  public boolean isComplete() {
    return size() == (long) order() * (order() - 1) / 2;
  }

  /**
   * Returns one side, if the host is K_m,n with m and n at least 1: the left side if it has sides,
   * and otherwise that of vertex 0.
   */
  public Optional<BitSet> completeBipartiteSide() {
    if (size() == 0) {
      return Optional.empty();
    }
    BitSet side = new BitSet();
    if (left != null) {
      side.or(left);
    } else {
      IntStream.range(0, order()).filter(v -> !joins(0, v, v)).forEach(side::set);
    }
    long m = side.cardinality();
    boolean complete =
        size() == m * (order() - m)
            && (left != null
                || IntStream.range(0, graph().size())
                    .allMatch(e -> side.get(graph().tail(e)) != side.get(graph().head(e))));
    return complete ? Optional.of(side) : Optional.empty();
  }

  /**
   * Returns the edges as an explicit graph, which a complete host builds on the first call.
   *
   * @throws InputException if there are too many edges to store
   */
  public Graph graph() {
    Graph known = graph;
    if (known == null) {
      known = adjacency.graph();
      graph = known;
    }
    return known;
  }
}
