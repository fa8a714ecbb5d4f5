package org.degopt.formats.host;

import java.util.Map;
import java.util.function.Consumer;
import org.degopt.formats.text.Characters;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/** GML: nested lists of keys and values, in which one {@code graph} holds its nodes and edges. */
final class GmlReader {
  private final Characters in;
  private final Network network;

  /** Gephi's y grows upwards, and that of yEd, Cytoscape and the other editors downwards. */
  private boolean byGephi;

  private GmlReader(Source source, ReadOptions options) {
    in = new Characters(source);
    network = new Network(source, options, false);
  }

  static HostFile read(Source source, ReadOptions options) {
    GmlReader reader = new GmlReader(source, options);
    int graphs = 0;
    for (reader.in.skipBlanks(); reader.in.peek() != Characters.END; reader.in.skipBlanks()) {
      String key = reader.word();
      if (!key.equalsIgnoreCase("graph")) {
        reader.remark(key);
      } else if (++graphs > 1) {
        throw Network.severalGraphs();
      } else {
        reader.list(reader::member);
      }
    }
    if (graphs == 0) {
      throw new InputException("expected 'graph [ ... ]'");
    }
    return reader.network.build();
  }

  private void member(String key) {
    if (key.equalsIgnoreCase("directed")) {
      if (value().equals("1")) {
        network.directed();
      }
      return;
    }
    if (!key.equalsIgnoreCase("node") && !key.equalsIgnoreCase("edge")) {
      remark(key);
      return;
    }
    Map<String, String> attributes = Network.attributes();
    if (key.equalsIgnoreCase("node")) {
      list(name -> nodeAttribute(name, attributes));
      network.declare(required(attributes, "id"), attributes);
    } else {
      list(name -> attributes.put(name, value()));
      network.edge(required(attributes, "source"), required(attributes, "target"), attributes);
    }
  }

  private void remark(String key) {
    byGephi |= value().startsWith("Gephi") && key.equalsIgnoreCase("creator");
  }

  private void nodeAttribute(String name, Map<String, String> attributes) {
    boolean graphics = name.equalsIgnoreCase("graphics");
    if (!network.wantsPositions() || !(graphics || Coordinates.isPair(name))) {
      attributes.put(name, value());
      return;
    }
    Map<String, String> inner = Network.attributes();
    // NetworkX writes a pair by giving its key twice.
    attributes.merge(name, value(inner), (x, y) -> x + " " + y);
    double y = Coordinates.number(inner.get("y"));
    Coordinates.drawn(
        attributes, Coordinates.number(inner.get("x")), graphics && !byGephi ? -y : y);
  }

  private static String required(Map<String, String> attributes, String key) {
    String value = attributes.get(key);
    if (value == null) {
      throw new InputException("the list that ends here has no '" + key + "'");
    }
    return value;
  }

  /** Reads a list. The action gets each key, and must read its value. */
  private void list(Consumer<String> action) {
    in.skipBlanks();
    if (!in.takeIf('[')) {
      throw new InputException("expected '['");
    }
    for (in.skipBlanks(); !in.takeIf(']'); in.skipBlanks()) {
      String key = word();
      if (!Character.isLetter(key.charAt(0)) && key.charAt(0) != '_') {
        throw new InputException("expected a key, found " + Quoting.excerpt(key));
      }
      action.accept(key);
    }
  }

  /** Reads a value. A list is skipped, and reads as empty. */
  private String value() {
    return value(null);
  }

  /** Reads a value. Of a list, each word is kept under the word before it, unless one is there. */
  private String value(@Nullable Map<String, String> words) {
    in.skipBlanks();
    if (!in.takeIf('[')) {
      return in.takeIf('"') ? string() : word();
    }
    String before = "";
    for (long depth = 1; depth > 0; ) {
      in.skipBlanks();
      if (words != null && in.peek() != Characters.END && isInWord(in.peek())) {
        String word = word();
        words.putIfAbsent(before, word);
        before = word;
        continue;
      }
      char c = in.take("a list");
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (c == '"') {
        string();
      }
    }
    return "";
  }

  private String word() {
    String word = in.takeWhile(GmlReader::isInWord);
    if (word.isEmpty()) {
      throw new InputException("expected a key or a value, found '" + in.take("a list") + "'");
    }
    return word;
  }

  private static boolean isInWord(int c) {
    return !Characters.isSpace(c) && "[]\"".indexOf(c) < 0;
  }

  private String string() {
    String text = in.takeWhile(c -> c != '"');
    in.take("a string");
    return Entities.decode(text);
  }
}
