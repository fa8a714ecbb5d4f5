package org.degopt.formats.host;

import java.util.Map;
import java.util.function.Consumer;
import org.degopt.formats.text.Characters;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;

/** GML: nested lists of keys and values, in which one {@code graph} holds its nodes and edges. */
final class GmlReader {
  private final Characters in;
  private final Network network;

  private GmlReader(Source source, ReadOptions options) {
    in = new Characters(source);
    network = new Network(source, options, false);
  }

  static HostFile read(Source source, ReadOptions options) {
    GmlReader reader = new GmlReader(source, options);
    int graphs = 0;
    for (reader.in.skipBlanks(); reader.in.peek() != Characters.END; reader.in.skipBlanks()) {
      if (!reader.word().equalsIgnoreCase("graph")) {
        reader.value();
      } else if (++graphs > 1) {
        throw new InputException("it holds several graphs; save each in a file of its own");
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
      value();
      return;
    }
    Map<String, String> attributes = Network.attributes();
    list(name -> attributes.put(name, value()));
    if (key.equalsIgnoreCase("node")) {
      network.declare(required(attributes, "id"), attributes);
    } else {
      network.edge(required(attributes, "source"), required(attributes, "target"), attributes);
    }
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
    in.skipBlanks();
    if (!in.takeIf('[')) {
      return in.takeIf('"') ? string() : word();
    }
    for (long depth = 1; depth > 0; ) {
      in.skipBlanks();
      char c = in.take("a list");
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (c == '"') {
        string();
      }
    }
    return "";
  }

  private String word() {
    String word = in.takeWhile(c -> !Characters.isSpace(c) && "[]\"".indexOf(c) < 0);
    if (word.isEmpty()) {
      throw new InputException("expected a key or a value, found '" + in.take("a list") + "'");
    }
    return word;
  }

  private String string() {
    String text = in.takeWhile(c -> c != '"');
    in.take("a string");
    return Entities.decode(text);
  }
}
