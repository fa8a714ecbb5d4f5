package org.degopt.formats.host;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.degopt.formats.host.JsonGraph.Link;
import org.degopt.formats.host.JsonGraph.Node;
import org.degopt.formats.host.JsonGraph.NodeId;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Positions;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/** Reads one node or one link, in the shapes that programs give them in JSON. */
final class JsonElements {
  /** Cytoscape, Graphology and JSON Graph Format each keep the attributes under a key. */
  private static final List<String> WRAPPERS = List.of("data", "attributes", "metadata");

  private record Ends(String source, String target) {}

  private static final List<Ends> ENDS =
      List.of(
          new Ends("source", "target"),
          new Ends("from", "to"),
          new Ends("src", "dst"),
          new Ends("tail", "head"),
          new Ends("node1", "node2"),
          new Ends("u", "v"));

  private final Source source;
  private final Network network;
  private final List<Ends> ends;

  /** The links share one object for each end. */
  private final Map<NodeId, NodeId> ids = new HashMap<>();

  private long nodes;

  JsonElements(Source source, ReadOptions options, Network network) {
    this.source = source;
    this.network = network;
    ends =
        options.source() == null && options.target() == null
            ? ENDS
            : List.of(
                new Ends(
                    Objects.requireNonNullElse(options.source(), "source"),
                    Objects.requireNonNullElse(options.target(), "target")));
  }

  /** Reads an object, or a bare id. */
  Node node(JsonNode element) {
    if (element.isArray() && element.size() == 2 && element.get(1).isObject()) {
      return node(id(element.get(0)), element.get(1));
    }
    if (!element.isObject()) {
      return new Node(id(element), Map.of(), source.line());
    }
    JsonNode id =
        Stream.of(element.get("id"), element.path("data").get("id"), element.get("key"))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    return node(id == null ? null : id(id), element);
  }

  Node node(@Nullable NodeId id, JsonNode element) {
    Map<String, JsonNode> fields = fields(element);
    Map<String, String> attributes = attributes(fields);
    if (nodes++ < Positions.MAX_VERTICES) {
      place(fields, attributes);
    }
    return new Node(id, attributes, source.line());
  }

  /**
   * Cytoscape's position and the x and y of a D3 simulation are on a screen, where y grows
   * downwards. NetworkX writes a pair as a list.
   */
  private static void place(Map<String, JsonNode> fields, Map<String, String> attributes) {
    fields.forEach(
        (name, value) -> {
          if (Coordinates.isPair(name) && value.isArray()) {
            Coordinates.drawn(attributes, number(value.get(0)), number(value.get(1)));
          } else if (Coordinates.isPair(name) && value.isObject()) {
            double y = number(value.get("y"));
            Coordinates.drawn(attributes, number(value.get("x")), name.equals("position") ? -y : y);
          }
        });
    if (fields.containsKey("vy") || fields.containsKey("py")) {
      Coordinates.drawn(attributes, number(fields.get("x")), -number(fields.get("y")));
    }
    Coordinates.drawn(attributes, number(fields.get("fx")), -number(fields.get("fy")));
  }

  private static double number(@Nullable JsonNode value) {
    return value == null ? Double.NaN : Coordinates.number(value.asText());
  }

  /** Returns whether an object has the two ends of a link. */
  boolean isLink(JsonNode element) {
    return ends(fields(element)).isPresent();
  }

  /** Reads an object, or a list of two ends and perhaps a weight or an object of attributes. */
  Link link(JsonNode element) {
    if (element.isArray()) {
      return pair(element);
    }
    Map<String, JsonNode> fields = fields(element);
    Ends keys =
        ends(fields)
            .orElseThrow(
                () ->
                    new InputException(
                        "expected a link with the keys %s and %s, found %s; name other keys with --source-column and --target-column"
                            .formatted(
                                Quoting.excerpt(ends.get(0).source),
                                Quoting.excerpt(ends.get(0).target),
                                Quoting.excerpt(element.toString()))));
    NodeId from = id(Objects.requireNonNull(fields.remove(keys.source)));
    NodeId to = id(Objects.requireNonNull(fields.remove(keys.target)));
    return link(from, to, attributes(fields));
  }

  /** Reads an entry of a node's adjacency list. */
  Link neighbour(NodeId from, JsonNode element) {
    return link(from, id(element), attributes(fields(element)));
  }

  private Link pair(JsonNode list) {
    JsonNode third = list.path(2);
    if (list.size() != 2 && !(list.size() == 3 && (third.isNumber() || third.isObject()))) {
      throw new InputException(
          "expected two ends and at most a weight, found %s; save a matrix as CSV"
              .formatted(Quoting.excerpt(list.toString())));
    }
    return link(
        id(list.get(0)),
        id(list.get(1)),
        third.isNumber() ? Map.of("weight", third.asText()) : attributes(fields(third)));
  }

  private Link link(NodeId from, NodeId to, Map<String, String> attributes) {
    return new Link(
        from,
        to,
        network.offer(attributes),
        "true".equals(attributes.get("undirected")),
        source.line());
  }

  private Optional<Ends> ends(Map<String, JsonNode> fields) {
    return ends.stream()
        .filter(keys -> fields.containsKey(keys.source) && fields.containsKey(keys.target))
        .findFirst();
  }

  /** NetworkX writes a tuple as a list, and D3 puts the whole node in place of its id. */
  private NodeId id(JsonNode given) {
    JsonNode id = !given.isObject() ? given : given.path(given.has("id") ? "id" : "index");
    NodeId read =
        new NodeId(
            id.isArray() ? id.toString() : JsonInput.text(id, "a node's id"),
            id.isInt() ? Math.max(-1, id.intValue()) : -1);
    return ids.computeIfAbsent(read, same -> same);
  }

  /** Returns an object's own fields, and those in its wrappers; the keys ignore case. */
  private static Map<String, JsonNode> fields(JsonNode element) {
    Map<String, JsonNode> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Stream.concat(WRAPPERS.stream().map(element::path), Stream.of(element))
        .flatMap(object -> object.properties().stream())
        .filter(field -> !field.getValue().isNull())
        .forEach(field -> fields.put(field.getKey(), field.getValue()));
    return fields;
  }

  private static Map<String, String> attributes(Map<String, JsonNode> fields) {
    Map<String, String> attributes = Network.attributes();
    fields.forEach(
        (key, value) -> {
          if (value.isValueNode()) {
            attributes.put(key, value.asText());
          }
        });
    return attributes;
  }
}
