package org.degopt.formats.host;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;

/**
 * Collects a graph from a format that declares its vertices, and gives vertices and edges
 * attributes. It decides once, for all such formats, which attributes are names, sides, places and
 * weights.
 */
final class Network {
  private static final List<String> LABELS = List.of("label", "name");

  private final Source source;
  private final ReadOptions options;
  private final Entries entries;
  private final Map<Integer, String> labels = new HashMap<>();
  private final BitSet declared = new BitSet();
  private final BitSet sided = new BitSet();
  private final BitSet right = new BitSet();
  private final EdgeWeights weights;

  /** Some formats say that an edge without a weight has weight 1. */
  Network(Source source, ReadOptions options, boolean weightDefaultsToOne) {
    this.source = source;
    this.options = options;
    entries = new Entries(source, options);
    weights = new EdgeWeights(source, options, entries, weightDefaultsToOne);
  }

  /** Returns an empty set of attributes, whose keys ignore case. */
  static Map<String, String> attributes() {
    return new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  }

  static InputException severalGraphs() {
    return new InputException("it holds several graphs; save each in a file of its own");
  }

  /** Returns whether the vertices so far are few enough for their places to be kept. */
  boolean wantsPositions() {
    return entries.positions().wants(0);
  }

  /** Declares a vertex, which must be new. */
  void declare(String id, Map<String, String> attributes) {
    if (declared.get(entries.vertex(id))) {
      throw new InputException("vertex " + Quoting.excerpt(id) + " is declared twice");
    }
    describe(id, attributes);
  }

  /** Declares a vertex, or adds to what is known of it. */
  void describe(String id, Map<String, String> attributes) {
    int v = entries.vertex(id);
    declared.set(v);
    Coordinates.place(v, attributes, entries.positions());
    LABELS.stream()
        .map(key -> Lines.strip(attributes.getOrDefault(key, "")))
        .filter(label -> !label.isEmpty())
        .findFirst()
        .ifPresent(label -> labels.put(v, label));
    // NetworkX writes bipartite as 0 or 1, and igraph writes type as false or true.
    String side =
        attributes
            .getOrDefault("bipartite", attributes.getOrDefault("type", ""))
            .toLowerCase(Locale.ROOT);
    if (side.equals("true")
        || side.equals("false")
        || (attributes.containsKey("bipartite") && side.matches("[01](\\.0)?"))) {
      sided.set(v);
      right.set(v, side.startsWith("t") || side.startsWith("1"));
    }
  }

  /** Declares a vertex of which only the id is known, unless it has been declared. */
  void mention(String id) {
    declared.set(entries.vertex(id));
  }

  void edge(String from, String to, Map<String, String> attributes) {
    edge(from, to, offer(attributes));
  }

  void edge(String from, String to, EdgeWeights.Offer weight) {
    weights.edge(entries.vertex(from), entries.vertex(to), weight);
  }

  /** Returns what a reader that holds its edges back must keep of their attributes. */
  EdgeWeights.Offer offer(Map<String, String> attributes) {
    return weights.offer(attributes);
  }

  /** Records that the file declares a directed edge. */
  void directed() {
    entries.directed();
  }

  HostFile build() {
    weights.finish();
    source.at(0);
    List<String> ids = entries.names();
    if (declared.cardinality() < ids.size()) {
      throw new InputException(
          "an edge ends at "
              + Quoting.excerpt(ids.get(declared.nextClearBit(0)))
              + ", which is not among the file's vertices");
    }
    HostFile file = entries.build(Names.of(names(ids)));
    return sided.isEmpty() || file.host().hasSides() ? file : file.withHost(withSides(file.host()));
  }

  private List<String> names(List<String> ids) {
    Names known = options.known();
    if (labels.isEmpty()
        || options.ids()
        || (known != null
            && !labels.values().stream().allMatch(label -> known.indexOf(label) >= 0))) {
      return ids;
    }
    List<String> named =
        IntStream.range(0, ids.size()).mapToObj(v -> labels.getOrDefault(v, ids.get(v))).toList();
    if (Set.copyOf(named).size() < ids.size()) {
      source.note("the vertices go by their ids, since their labels repeat");
      return ids;
    }
    if (!named.equals(ids)) {
      source.note("the vertices go by their labels; give --ids for their ids");
    }
    return named;
  }

  private Host withSides(Host host) {
    if (sided.cardinality() < host.order()) {
      source.note(
          "the declared sides are ignored, since vertex "
              + host.name(sided.nextClearBit(0))
              + " has none");
      return host;
    }
    try {
      return host.withSides(v -> !right.get(v));
    } catch (InputException e) {
      source.note("the declared sides are ignored, since " + e.getMessage());
      return host;
    }
  }
}
