package org.degopt.formats.edges;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.Host;
import org.degopt.graph.Hypergraph;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;

/**
 * Collects edges by the names of their ends, and says what is wrong with those that a host cannot
 * have.
 */
public final class EdgeList {
  /** What can be wrong with a list. */
  public enum Fault {
    /** It speaks of vertices that the host lacks. */
    STRANGER,
    /**
     * It has a loop, or a hyperedge that the host lacks. A pair that is no edge stays in the list.
     */
    ABSENT,
    REPEATED
  }

  private static final int MAX_PROBLEMS = 20;

  private final Host host;
  private final Subgraph.Builder edges = Subgraph.builder();
  private final Map<Fault, Set<String>> problems = new EnumMap<>(Fault.class);
  private final BitSet hyperedges = new BitSet();

  /** Tables lose the padding around a name. */
  private final Map<String, List<Integer>> unpadded = new HashMap<>();

  public EdgeList(Host host) {
    this.host = host;
  }

  /** Adds the elements of a JSON array, each a list of names. */
  public void addAll(JsonNode list) {
    for (JsonNode edge : list) {
      add(
          JsonInput.array(edge, "an edge's ends").stream()
              .map(end -> JsonInput.text(end, "a name"))
              .toList());
    }
  }

  void add(List<String> ends) {
    add(ends.stream().mapToInt(this::vertex).toArray());
  }

  /** Adds an edge or hyperedge, unless an end is -1. */
  void add(int... ends) {
    if (Arrays.stream(ends).anyMatch(v -> v < 0)) {
      return;
    }
    Hypergraph hypergraph = host.hypergraph().orElse(null);
    if (hypergraph == null) {
      if (ends.length != 2) {
        throw new InputException("expected an edge as two names, found " + names(ends));
      }
      edges.add(ends[0], ends[1]);
      return;
    }
    int e = hypergraph.edge(ends);
    if (e < 0 || hyperedges.get(e)) {
      report(
          e < 0 ? Fault.ABSENT : Fault.REPEATED,
          "hyperedge " + names(ends) + (e < 0 ? " is not in the host" : " is listed twice"));
      return;
    }
    hyperedges.set(e);
    int v = hypergraph.order() + e;
    IntStream.range(0, host.degree(v)).forEach(i -> edges.add(v, host.graph().neighbour(v, i)));
  }

  /** Returns the vertex with this name, or reports that there is none and returns -1. */
  public int vertex(String name) {
    int v = host.names().indexOf(name);
    if (v >= 0) {
      return v;
    }
    if (unpadded.isEmpty()) {
      unpadded.put("", new ArrayList<>());
      IntStream.range(0, host.order())
          .filter(u -> !Lines.strip(host.name(u)).equals(host.name(u)))
          .forEach(
              u ->
                  unpadded
                      .computeIfAbsent(Lines.strip(host.name(u)), key -> new ArrayList<>())
                      .add(u));
    }
    List<Integer> padded = unpadded.getOrDefault(name, List.of());
    if (padded.size() == 1) {
      return padded.get(0);
    }
    report(Fault.STRANGER, "the host has no vertex named " + Quoting.excerpt(name));
    return -1;
  }

  void report(Fault fault, String problem) {
    Set<String> known = problems.computeIfAbsent(fault, none -> new LinkedHashSet<>());
    if (known.size() < MAX_PROBLEMS) {
      known.add(problem);
    }
  }

  /** Returns the edges, and leaves none here. */
  public Subgraph subgraph() {
    return edges.build();
  }

  public List<String> problems(Fault... kinds) {
    return Arrays.stream(kinds)
        .flatMap(kind -> problems.getOrDefault(kind, Set.of()).stream())
        .toList();
  }

  private String names(int[] ends) {
    return Quoting.excerpt(Arrays.stream(ends).mapToObj(host::name).collect(joining(" ")));
  }
}
