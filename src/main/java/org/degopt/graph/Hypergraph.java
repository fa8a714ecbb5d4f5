package org.degopt.graph;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable hypergraph with distinct hyperedges, each a non-empty set of vertices.
 *
 * <p>{@link Host#of(Hypergraph)} gives its incidence graph, in which hyperedge e is the vertex
 * {@code order() + e}. An instance on that host lets such a vertex take all of its edges or none,
 * so solvers and the verifier need not know about hypergraphs.
 */
public final class Hypergraph {
  private final Names names;
  private final List<List<Integer>> edges;
  private final Map<List<Integer>, Integer> index;
  private final @Nullable Decimals weights;

  private Hypergraph(Builder builder) {
    names = builder.names;
    edges = List.copyOf(builder.index.keySet());
    index = new HashMap<>(builder.index);
    Decimals.Builder given = new Decimals.Builder();
    builder.weights.forEach(given::add);
    weights = builder.weights.isEmpty() ? null : given.build();
  }

  /** Starts a hypergraph on the named vertices. */
  public static Builder builder(Names vertices) {
    return new Builder(vertices);
  }

  /** Returns the number of vertices. */
  public int order() {
    return names.count();
  }

  /** Returns the number of hyperedges. */
  public int size() {
    return edges.size();
  }

  /** Returns the vertices of hyperedge e in ascending order. */
  public List<Integer> ends(int e) {
    return edges.get(e);
  }

  /** Returns the hyperedge with these vertices, in any order, or -1 if there is none. */
  public int edge(int... ends) {
    return index.getOrDefault(Arrays.stream(ends).sorted().boxed().toList(), -1);
  }

  /** Returns the weight of each hyperedge, if they have weights. */
  public Optional<Decimals> weights() {
    return Optional.ofNullable(weights);
  }

  /** Returns the hyperedges that a subgraph of the incidence graph takes, in ascending order. */
  public int[] chosen(Subgraph subgraph) {
    int[] degrees = subgraph.degrees(order() + size() + 1);
    return IntStream.range(0, size()).filter(e -> degrees[order() + e] > 0).toArray();
  }

  /** Returns the incidence graph, perhaps with a last vertex that is joined to every hyperedge. */
  Graph incidence(boolean counted) {
    GraphBuilder graph = new GraphBuilder();
    for (int e = 0; e < size(); e++) {
      for (int v : ends(e)) {
        graph.add(v, order() + e);
      }
      if (counted) {
        graph.add(order() + e, order() + size());
      }
    }
    return graph.build(order() + size() + (counted ? 1 : 0));
  }

  Names incidenceNames(boolean counted) {
    return Names.of(
        Stream.of(
                IntStream.range(0, order()).mapToObj(names::of),
                IntStream.rangeClosed(1, size()).mapToObj(e -> "(hyperedge " + e + ")"),
                Stream.of("(hyperedge count)").filter(name -> counted))
            .flatMap(part -> part)
            .toList());
  }

  /** Collects hyperedges. A repeated one merges, and so does a vertex repeated in one. */
  public static final class Builder {
    private final Names names;
    private final Map<List<Integer>, Integer> index = new LinkedHashMap<>();
    private final List<BigDecimal> weights = new ArrayList<>();

    private Builder(Names names) {
      this.names = names;
    }

    /** Adds a hyperedge on vertices numbered from 0. */
    public Builder add(int... ends) {
      indexOf(ends);
      return this;
    }

    /** Adds a weighted hyperedge. Either every hyperedge has a weight, or none has. */
    public Builder add(int[] ends, BigDecimal weight) {
      int e = indexOf(ends);
      if (e >= weights.size()) {
        weights.add(weight);
      } else if (weights.get(e).compareTo(weight) != 0) {
        throw new InputException(
            "a hyperedge is given twice with different weights, "
                + weights.get(e)
                + " and "
                + weight
                + "; keep one");
      }
      return this;
    }

    /** Returns the hypergraph, with its hyperedges in the order in which they came. */
    public Hypergraph build() {
      if (!weights.isEmpty() && weights.size() != index.size()) {
        throw new InputException("some hyperedges have a weight and others have none");
      }
      return new Hypergraph(this);
    }

    private int indexOf(int[] ends) {
      if (ends.length == 0 || Arrays.stream(ends).anyMatch(v -> v < 0 || v >= names.count())) {
        throw new InputException(
            "a hyperedge needs at least one vertex, and all must be among the " + names.count());
      }
      return index.computeIfAbsent(
          Arrays.stream(ends).sorted().distinct().boxed().toList(), key -> index.size());
    }
  }
}
