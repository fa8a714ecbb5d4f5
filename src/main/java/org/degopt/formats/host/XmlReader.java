package org.degopt.formats.host;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Xml;
import org.degopt.graph.InputException;

/**
 * GraphML and GEXF, which share their shape: keys with defaults, then nodes and edges with data.
 * Nested graphs are flattened.
 */
final class XmlReader {
  private record Element(String id, String target, Map<String, String> attributes) {}

  private final Xml xml;
  private final Network network;

  /** These go by the kind of element, a space and the key's id. */
  private final Map<String, String> keyNames = new HashMap<>();

  private final Map<String, String> nodeDefaults = Network.attributes();
  private final Map<String, String> edgeDefaults = Network.attributes();
  private final Deque<Element> open = new ArrayDeque<>();
  private String kind = "";
  private String key = "";
  private int graphs;

  private XmlReader(Xml xml, Network network) {
    this.xml = xml;
    this.network = network;
  }

  static HostFile read(Source source, ReadOptions options) {
    Xml xml = new Xml(source);
    if (!xml.next() || !xml.tag().matches("graphml|gexf")) {
      throw new InputException("expected <graphml> or <gexf>; no other XML is read");
    }
    XmlReader reader = new XmlReader(xml, new Network(source, options, xml.tag().equals("gexf")));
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
    switch (xml.tag()) {
      case "graph" -> {
        if (open.isEmpty() && ++graphs > 1) {
          throw new InputException("it holds several graphs; save each in a file of its own");
        }
      }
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
          put(
              nameOf(xml.required(xml.attribute("id") == null ? "for" : "id")),
              xml.required("value"));
      case "/node" -> {
        if (inGraph) {
          network.declare(open.element().id, open.pop().attributes);
        }
      }
      case "/edge" -> {
        if (inGraph) {
          network.edge(open.element().id, open.element().target, open.pop().attributes);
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
    open.push(
        node
            ? new Element(xml.required("id"), "", attributes)
            : new Element(xml.required("source"), xml.required("target"), attributes));
  }

  private void put(String name, String value) {
    if (!open.isEmpty()) {
      open.element().attributes.put(name, value);
    }
  }
}
