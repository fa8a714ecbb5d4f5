package org.degopt;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;
import org.degopt.problem.InstanceBuilder;
import org.degopt.problem.Result;
import org.jspecify.annotations.Nullable;

/**
 * A JGraphT graph as a host, with the way back to its own vertices and edges. Directions are
 * ignored, parallel edges merge and loops drop. Later changes to the graph have no effect.
 *
 * @param <V> the type of the graph's vertices
 * @param <E> the type of its edges
 */
public final class GraphHost<V, E> {
  private final Map<V, Integer> index = new LinkedHashMap<>();
  private final Map<Integer, E> edges = new HashMap<>();
  private final Host host;

  private GraphHost(
      org.jgrapht.Graph<V, E> graph, @Nullable Function<? super E, BigDecimal> weight) {
    graph.vertexSet().forEach(vertex -> index.put(vertex, index.size()));
    GraphBuilder builder = new GraphBuilder();
    for (E edge : graph.edgeSet()) {
      int u = indexOf(graph.getEdgeSource(edge));
      int v = indexOf(graph.getEdgeTarget(edge));
      if (weight == null) {
        builder.add(u, v);
      } else {
        builder.add(u, v, weight.apply(edge));
      }
    }
    List<String> names = index.keySet().stream().map(String::valueOf).toList();
    Names.Builder distinct = Names.builder();
    names.forEach(distinct::add);
    host =
        builder.build(
            distinct.names().size() == names.size()
                ? distinct.build()
                : Names.numbered(names.size(), 0));
    graph
        .edgeSet()
        .forEach(
            edge ->
                edges.putIfAbsent(
                    host.graph()
                        .edge(
                            indexOf(graph.getEdgeSource(edge)), indexOf(graph.getEdgeTarget(edge))),
                    edge));
  }

  /** Returns the host of a graph, without weights. */
  public static <V, E> GraphHost<V, E> of(org.jgrapht.Graph<V, E> graph) {
    return new GraphHost<>(graph, null);
  }

  /**
   * Returns the host of a graph with exact weights, such as {@code e ->
   * BigDecimal.valueOf(graph.getEdgeWeight(e))}.
   */
  public static <V, E> GraphHost<V, E> of(
      org.jgrapht.Graph<V, E> graph, Function<? super E, BigDecimal> weight) {
    return new GraphHost<>(graph, weight);
  }

  /**
   * Returns the host. Its vertices are named as they print if that tells them apart, and otherwise
   * by number.
   */
  public Host host() {
    return host;
  }

  /** Returns the host with the vertices that pass a test on its left side. */
  public Host withSides(Predicate<? super V> isLeft) {
    List<V> vertices = new ArrayList<>(index.keySet());
    return host.withSides(v -> isLeft.test(vertices.get(v)));
  }

  /** Returns the host's name for a vertex, as {@link InstanceBuilder#valueAt} takes it. */
  public String name(V vertex) {
    return host.name(indexOf(vertex));
  }

  /**
   * Returns the graph's own edges for a result on this host, which are none if it has no subgraph.
   */
  public Set<E> edges(Result result) {
    Set<E> chosen = new LinkedHashSet<>();
    Optional.ofNullable(result.subgraph())
        .ifPresent(
            subgraph ->
                subgraph.forEachEdge(
                    (u, v) -> chosen.add(requireNonNull(edges.get(host.graph().edge(u, v))))));
    return Collections.unmodifiableSet(chosen);
  }

  private int indexOf(V vertex) {
    Integer v = index.get(vertex);
    if (v == null) {
      throw new InputException("the graph has no vertex " + vertex);
    }
    return v;
  }
}
