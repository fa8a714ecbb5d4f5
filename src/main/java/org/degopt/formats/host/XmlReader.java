package org.degopt.formats.host;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Xml;
import org.degopt.graph.InputException;

/**
 * GraphML and GEXF, which share their shape: keys with defaults, then nodes and edges with data.
 * Nested graphs are flattened.
 */
final class XmlReader {
  private static final String DRAWN_LABEL = "y:label";

  /** A node, whose target is empty, or an edge. It was given these GEXF attributes so far. */
  private record Element(
      String id, String target, Map<String, String> attributes, Set<String> given) {}

  private final Source source;
  private final Xml xml;
  private final Network network;

  /** These go by the kind of element, a space and the key's id. */
  private final Map<String, String> keyNames = new HashMap<>();

  private final Map<String, String> nodeDefaults = Network.attributes();
  private final Map<String, String> edgeDefaults = Network.attributes();
  private final Deque<Element> open = new ArrayDeque<>();

  /** Whether each open graph's edges are directed unless they say otherwise. */
  private final Deque<Boolean> directed = new ArrayDeque<>();

  private boolean inDrawnLabel;
  private String kind = "";
  private String key = "";
  private int graphs;

  private XmlReader(Source source, Xml xml, Network network) {
    this.source = source;
    this.xml = xml;
    this.network = network;
  }

  static HostFile read(Source source, ReadOptions options) {
    Xml xml = new Xml(source);
    String root = xml.next() ? xml.tag() : "";
    if (!root.matches("graphml|gexf")) {
      throw new InputException(
          "expected <graphml> or <gexf>, found <%s>; no other XML is read"
              .formatted(Quoting.printable(root)));
    }
    XmlReader reader =
        new XmlReader(source, xml, new Network(source, options, root.equals("gexf")));
    while (xml.next()) {
      reader.visit();
    }
    if (reader.graphs == 0) {
      throw new InputException("there is no <graph> in it");
    }
    return reader.network.build();
  }

  private void visit() {
    boolean inGraph = List.of("graph", "nodes", "edges").contains(xml.parent());
    if (inDrawnLabel) {
      drawnLabel(xml.text());
    }
    // yEd puts a label's text before the elements that say where it is drawn.
    inDrawnLabel = List.of("NodeLabel", "EdgeLabel", "Label.Text").contains(xml.tag());
    switch (xml.tag()) {
      case "graph" -> {
        if (open.isEmpty() && ++graphs > 1) {
          throw Network.severalGraphs();
        }
        directed.push(
            "directed".equals(xml.attribute("edgedefault"))
                || "directed".equals(xml.attribute("defaultedgetype")));
        if ("dynamic".equals(xml.attribute("mode"))) {
          source.note("ignored the times of a dynamic graph");
        }
      }
      case "/graph" -> directed.pop();
      case "Label" -> drawnLabel(Objects.requireNonNullElse(xml.attribute("Text"), ""));
      case "position" -> place(number("x"), number("y"));
      // yEd gives the top left corner of a box, on a screen where y grows downwards.
      case "Geometry" -> place(middle("x", "width"), -middle("y", "height"));
      case "RectD" -> place(middle("X", "Width"), -middle("Y", "Height"));
      case "hyperedge" ->
          throw new InputException("hyperedges are read from hMETIS .hgr files only");
      case "locator" ->
          throw new InputException("a <locator> points to another file, which is not read");
      case "key" -> {
        kind = Objects.requireNonNullElse(xml.attribute("for"), "all");
        define("attr.name");
      }
      case "attributes" -> kind = xml.required("class");
      case "attribute" -> define("title");
      case "/default" -> {
        if (kind.equals("node") || kind.equals("all")) {
          nodeDefaults.put(key, xml.text());
        }
        if (kind.equals("edge") || kind.equals("all")) {
          edgeDefaults.put(key, xml.text());
        }
      }
      case "node", "edge" -> {
        if (inGraph) {
          enter();
        }
      }
      case "data" -> key = nameOf(xml.required("key"));
      case "/data" -> {
        if (xml.parent().equals("node") || xml.parent().equals("edge")) {
          put(key, xml.text());
        }
      }
      case "attvalue" ->
          attvalue(
              nameOf(xml.required(xml.attribute("id") == null ? "for" : "id")),
              xml.required("value"));
      case "/node" -> {
        if (inGraph) {
          network.declare(open.element().id, withDrawnLabel(open.pop().attributes));
        }
      }
      case "/edge" -> {
        if (inGraph) {
          network.edge(
              open.element().id, open.element().target, withDrawnLabel(open.pop().attributes));
        }
      }
      default -> {}
    }
  }

  private void define(String nameAttribute) {
    key = Objects.requireNonNullElse(xml.attribute(nameAttribute), xml.required("id"));
    keyNames.put(kind + " " + xml.required("id"), key);
  }

  private String nameOf(String id) {
    String owner = open.isEmpty() || !open.element().target.isEmpty() ? "edge " : "node ";
    return keyNames.getOrDefault(owner + id, keyNames.getOrDefault("all " + id, id));
  }

  private void enter() {
    boolean node = xml.tag().equals("node");
    Map<String, String> attributes = Network.attributes();
    attributes.putAll(node ? nodeDefaults : edgeDefaults);
    for (String own : List.of("label", "weight")) {
      Optional.ofNullable(xml.attribute(own)).ifPresent(value -> attributes.put(own, value));
    }
    if (!node && isDirected()) {
      network.directed();
    }
    open.push(
        node
            ? new Element(xml.required("id"), "", attributes, new HashSet<>())
            : new Element(
                xml.required("source"), xml.required("target"), attributes, new HashSet<>()));
  }

  /** GraphML's edges have "directed", and GEXF's have "type". */
  private boolean isDirected() {
    String own = xml.attribute(xml.attribute("directed") != null ? "directed" : "type");
    return own == null ? Boolean.TRUE.equals(directed.peek()) : own.matches("true|1|directed");
  }

  /** An edge's value that changes over time is no number, so it cannot pass for a weight. */
  private void attvalue(String name, String value) {
    Element element = open.peek();
    boolean changes =
        element != null
            && !element.target.isEmpty()
            && !element.given.add(name)
            && !value.equals(element.attributes.get(name));
    put(name, changes ? "a value that changes over time" : value);
  }

  /** Keeps the first label that yEd shows on the open node or edge, on one line. */
  private void drawnLabel(String text) {
    if (!open.isEmpty() && !text.isBlank()) {
      open.element().attributes.putIfAbsent(DRAWN_LABEL, text.replaceAll("\\s+", " "));
    }
  }

  /** A drawn label serves where the data has neither a label nor a name. */
  private static Map<String, String> withDrawnLabel(Map<String, String> attributes) {
    String drawn = attributes.remove(DRAWN_LABEL);
    if (drawn != null
        && attributes.getOrDefault("label", "").isEmpty()
        && attributes.getOrDefault("name", "").isEmpty()) {
      attributes.put("label", drawn);
    }
    return attributes;
  }

  private void place(double x, double y) {
    if (!open.isEmpty() && open.element().target.isEmpty()) {
      Coordinates.drawn(open.element().attributes, x, y);
    }
  }

  private double middle(String start, String length) {
    return number(start) + (xml.attribute(length) == null ? 0 : number(length) / 2);
  }

  private double number(String attribute) {
    return network.wantsPositions() ? Coordinates.number(xml.attribute(attribute)) : Double.NaN;
  }

  private void put(String name, String value) {
    if (!open.isEmpty()) {
      open.element().attributes.put(name, value);
    }
  }
}
