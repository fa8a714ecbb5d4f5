package org.degopt.formats.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.degopt.formats.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a DOT graph. In a strict graph, or under the same key, a statement that repeats an
 * edge changes that edge's attributes and makes no new one.
 */
final class DotEdges {
  private record Identity(String one, String other, @Nullable String key) {}

  private record Edge(String from, String to, Map<String, String> attributes, long line) {}

  private final Source source;
  private final Network network;
  private final boolean strict;
  private final boolean directed;
  private final Map<Identity, Edge> known = new HashMap<>();
  private final List<Edge> waiting = new ArrayList<>();

  DotEdges(Source source, Network network, boolean strict, boolean directed) {
    this.source = source;
    this.network = network;
    this.strict = strict;
    this.directed = directed;
  }

  /** The defaults reach only an edge that is new. */
  void add(String from, String to, Map<String, String> defaults, Map<String, String> own) {
    if (directed) {
      network.directed();
    }
    String key = own.get("key");
    Edge edge = new Edge(from, to, Network.attributes(), source.line());
    edge.attributes.putAll(defaults);
    edge.attributes.putAll(own);
    if (!strict && key == null && waiting.isEmpty()) {
      network.edge(from, to, edge.attributes);
      return;
    }
    Edge earlier = strict || key != null ? known.putIfAbsent(identity(from, to, key), edge) : null;
    if (earlier == null) {
      waiting.add(edge);
      return;
    }
    source.note(
        "an edge that is stated again is one edge, with its last attributes, as in Graphviz");
    // Graphviz drops a statement whose new key would make a second edge in a strict graph.
    if (key == null || key.equals(earlier.attributes.get("key"))) {
      earlier.attributes.putAll(own);
    }
  }

  /** Passes on the edges that a later statement could have changed. */
  void finish() {
    for (Edge edge : waiting) {
      source.at(edge.line);
      network.edge(edge.from, edge.to, edge.attributes);
    }
  }

  private Identity identity(String from, String to, @Nullable String key) {
    boolean inOrder = directed || from.compareTo(to) <= 0;
    return new Identity(inOrder ? from : to, inOrder ? to : from, strict ? null : key);
  }
}
